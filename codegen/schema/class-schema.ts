// What nodes and messages have in common: each becomes a documented class with typed fields.

import type { YamlEntry } from './yaml-entry.js';

export interface FieldSchema<Type extends string = string> {
  name: string;
  type: Type;
  doc: string;
}

export interface ClassSchema<Field extends FieldSchema> {
  name: string;
  doc: string;
  example: string;
  fields: Field[];
}

/** The generated files use these names for something else. */
const TAKEN_CLASS_NAMES = ['Node', 'NodeArray', 'Message', 'Loc', 'Uint8Array'];
const PROTOTYPE_MEMBERS = ['type', 'text', 'constructor'];

export function readClassName(entry: YamlEntry): string {
  const name = entry.key;
  if (!/^[A-Z]\w*$/.test(name)) entry.fail(`\`${name}\` cannot name a class. Write it like \`BlockPass\`.`);
  if (TAKEN_CLASS_NAMES.includes(name)) entry.fail(`The name \`${name}\` is taken. Choose another.`);
  return name;
}

export function readClass(entry: YamlEntry): Omit<ClassSchema<FieldSchema>, 'fields'> {
  return { name: readClassName(entry), doc: entry.required('doc').text(), example: entry.required('example').text() };
}

export function readFieldName(entry: YamlEntry): string {
  const name = entry.key;
  if (!/^[a-z][a-z\d_]*$/.test(name)) entry.fail(`\`${name}\` cannot name a field. Write it like \`method_name\`.`);
  if (PROTOTYPE_MEMBERS.includes(name)) entry.fail(`The name \`${name}\` is taken. Choose another.`);
  return name;
}

export function readField<Type extends string>(entry: YamlEntry, types: readonly Type[]): FieldSchema<Type> {
  return { name: readFieldName(entry), type: entry.required('type').oneOf(types), doc: entry.required('doc').text() };
}
