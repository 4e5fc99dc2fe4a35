// Reads and checks grammar/nodes.yaml.

import { type ClassSchema, type FieldSchema, readClass, readFieldName } from './class-schema.js';
import { isSet, type NodeNames, type NodeSet, readSet, typesOf } from './node-sets.js';
import { YamlEntry } from './yaml-entry.js';

export const NODES_PATH = 'grammar/nodes.yaml';

const PLAIN_TYPES = ['Loc', 'Loc | null', 'string', 'string | null', 'Uint8Array', 'number'] as const;

/** What a constructor takes for a field: any node, where the field holds some. */
type FieldType = (typeof PLAIN_TYPES)[number] | 'Node' | 'Node | null' | 'Node[]';

export interface NodeField extends FieldSchema<FieldType> {
  /** The nodes and sets that its type names; null unless it is narrower than `type`. */
  holds: string[] | null;
  /** Whether it holds statements. */
  statements: boolean;
  /** The value in the example; for a node or a `Loc`, the source text that it covers. */
  is: string | string[] | number | null;
}

export interface NodeSchema extends ClassSchema<NodeField> {
  recover: boolean;
  /** The version that the example needs, if the default is too old. */
  ruby_version: string | undefined;
  reordered: boolean;
}

export interface TreeSchema {
  nodes: NodeSchema[];
  sets: NodeSet[];
  names: NodeNames;
}

export function readNodes(yaml: string): TreeSchema {
  const entries = YamlEntry.read(NODES_PATH, yaml).entries();
  const classes = entries.filter((entry) => !isSet(entry));
  const names: NodeNames = new Map(classes.map(({ key }) => [key, [key]]));
  const sets = entries.filter(isSet).map((entry) => readSet(entry, names));
  return { nodes: classes.map((entry) => readNode(entry, names)), sets, names };
}

function readNode(entry: YamlEntry, names: NodeNames): NodeSchema {
  entry.allowOnly(['doc', 'example', 'recover', 'ruby_version', 'reordered', 'fields']);
  const node = readClass(entry);
  const fields = entry
    .required('fields')
    .entries()
    .map((field) => readNodeField(field, node.example, names));
  if (!fields.some(({ name, type }) => name === 'expression_l' && type === 'Loc')) {
    entry.fail(`\`${node.name}\` has no range. Add a field \`expression_l\` of type Loc.`);
  }
  const flag = (key: string): boolean => entry.optional(key)?.flag() ?? false;
  const ruby_version = entry.optional('ruby_version')?.text();
  if (flag('reordered') && fields.some(({ type }) => type === 'Node[]')) {
    entry.fail(`\`${node.name}\` has a list, which a walk never sorts. Remove \`reordered\`, and build it in order.`);
  }
  return { ...node, fields, recover: flag('recover'), ruby_version, reordered: flag('reordered') };
}

function readType(entry: YamlEntry, names: NodeNames): Pick<NodeField, 'type' | 'holds'> {
  const text = entry.text();
  const plain = PLAIN_TYPES.find((type) => type === text);
  if (plain) return { type: plain, holds: null };
  const list = /^(?:(\w+)|\((.+)\))\[\]$/.exec(text);
  const type = list ? 'Node[]' : text.endsWith(' | null') ? 'Node | null' : 'Node';
  if (text === type) return { type, holds: null };
  const holds = (list ? (list[1] ?? list[2]) : text.replace(/ \| null$/, '')).split(' | ');
  if (!holds.every((name) => /^[A-Z]\w*$/.test(name))) {
    entry.fail(`\`type\` must be one of '${PLAIN_TYPES.join("', '")}', or name nodes: Args | null, (Sym | Dsym)[].`);
  }
  typesOf(entry, holds, names);
  return { type, holds };
}

function readNodeField(entry: YamlEntry, example: string, names: NodeNames): NodeField {
  entry.allowOnly(['type', 'statements', 'doc', 'is']);
  const name = readFieldName(entry);
  const field = { name, ...readType(entry.required('type'), names), doc: entry.required('doc').text() };
  if (field.name.endsWith('_l') !== field.type.startsWith('Loc')) {
    entry.fail(`Locations, and no other fields, end in \`_l\`. Change the name or the type of \`${field.name}\`.`);
  }
  const is = readExpected(entry.required('is'), field.type);
  if (/^(Node|Loc)/.test(field.type)) {
    const absent = [is].flat().find((text) => typeof text === 'string' && !example.includes(text));
    if (absent) entry.fail(`The example does not hold \`${absent}\`. Set \`is\` to the text that the field covers.`);
  }
  const statements = entry.optional('statements')?.flag() ?? false;
  if (statements && !field.type.startsWith('Node')) {
    entry.fail(`\`${field.name}\` holds no nodes, and so no statements. Remove \`statements\`.`);
  }
  return { ...field, statements, is };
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
