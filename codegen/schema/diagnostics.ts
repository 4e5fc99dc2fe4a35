// Reads and checks grammar/diagnostics.yaml.

import { ruby_versions } from '../../src/base/versions.js';
import { type ClassSchema, type FieldSchema, readClass, readField } from './class-schema.js';
import { compileText } from './message-text.js';
import { YamlEntry } from './yaml-entry.js';

export const DIAGNOSTICS_PATH = 'grammar/diagnostics.yaml';

const FIELD_TYPES = ['string', 'string[]', 'number', 'byte', 'Loc | null'];

export interface MessageSchema extends ClassSchema<FieldSchema> {
  text: string;
  /** `text` as a TypeScript expression over `this`. */
  textCode: string;
  rubyVersion: (typeof ruby_versions)[number] | undefined;
  wholeFile: boolean;
  repeat: number | undefined;
  latin1: boolean;
  /** Whether `warnings_of` gives it, and `parse` does not. */
  analysis: boolean;
}

export function readMessages(yaml: string): MessageSchema[] {
  return YamlEntry.read(DIAGNOSTICS_PATH, yaml).entries().map(readMessage);
}

function readMessage(entry: YamlEntry): MessageSchema {
  entry.allowOnly(['doc', 'text', 'analysis', 'example', 'ruby_version', 'whole_file', 'repeat', 'latin1', 'fields']);
  const fields = (entry.optional('fields')?.entries() ?? []).map((field) => {
    field.allowOnly(['type', 'doc']);
    return readField(field, FIELD_TYPES);
  });
  const text = entry.required('text');
  return {
    ...readClass(entry),
    fields,
    text: text.text(),
    textCode: compileText(text, fields),
    rubyVersion: entry.optional('ruby_version')?.oneOf(ruby_versions),
    wholeFile: entry.optional('whole_file')?.flag() ?? false,
    repeat: entry.optional('repeat')?.count(),
    latin1: entry.optional('latin1')?.flag() ?? false,
    analysis: entry.optional('analysis')?.flag() ?? false,
  };
}
