// Reads and checks grammar/nodes.yaml.

import { type ClassSchema, type FieldSchema, readClass, readField } from './class-schema.js';
import { YamlEntry } from './yaml-entry.js';

export const NODES_PATH = 'grammar/nodes.yaml';

const FIELD_TYPES = [
  'Node',
  'Node | null',
  'Node[]',
  'Loc',
  'Loc | null',
  'string',
  'string | null',
  'Uint8Array',
  'number',
] as const;

type FieldType = (typeof FIELD_TYPES)[number];

interface NodeField extends FieldSchema<FieldType> {
  /** The value in the example; for a node or a `Loc`, the source text that it covers. */
  is: string | string[] | number | null;
}

interface NodeSchema extends ClassSchema<NodeField> {
  recover: boolean;
}

export function readNodes(yaml: string): NodeSchema[] {
  return YamlEntry.read(NODES_PATH, yaml).entries().map(readNode);
}

function readNode(entry: YamlEntry): NodeSchema {
  entry.allowOnly(['doc', 'example', 'recover', 'fields']);
  const node = readClass(entry);
  const fields = entry
    .required('fields')
    .entries()
    .map((field) => readNodeField(field, node.example));
  if (!fields.some(({ name, type }) => name === 'expression_l' && type === 'Loc')) {
    entry.fail(`\`${node.name}\` has no range. Add a field \`expression_l\` of type Loc.`);
  }
  return { ...node, fields, recover: entry.optional('recover')?.flag() ?? false };
}

function readNodeField(entry: YamlEntry, example: string): NodeField {
  entry.allowOnly(['type', 'doc', 'is']);
  const field = readField(entry, FIELD_TYPES);
  if (field.name.endsWith('_l') !== field.type.startsWith('Loc')) {
    entry.fail(`Locations, and no other fields, end in \`_l\`. Change the name or the type of \`${field.name}\`.`);
  }
  const is = readExpected(entry.required('is'), field.type);
  if (/^(Node|Loc)/.test(field.type)) {
    const absent = [is].flat().find((text) => typeof text === 'string' && !example.includes(text));
    if (absent) entry.fail(`The example does not hold \`${absent}\`. Set \`is\` to the text that the field covers.`);
  }
  return { ...field, is };
}

function readExpected(entry: YamlEntry, type: FieldType): NodeField['is'] {
  const value = entry.value();
  if (type === 'number') return typeof value === 'number' ? value : entry.fail('`is` must be a number here.');
  if (type === 'Node[]') {
    if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
    return entry.fail("`is` must list the text of each node here, as in ['1', b].");
  }
  if (typeof value === 'string' || (value === null && type.endsWith('| null'))) return value;
  return entry.fail(`\`is\` must be text for a field of type ${type}. Put it in quotes.`);
}
