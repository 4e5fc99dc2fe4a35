// What the templates can call on a node's fields: their types, and the tables that are made of them.

import type { NodeField, NodeSchema } from './nodes.js';

/** src/base/schema/fields.ts reads these. */
const MARKS: Record<NodeField['type'], string> = {
  Node: '.',
  'Node | null': '.?',
  'Node[]': '*',
  Loc: '@',
  'Loc | null': '@?',
  string: '$',
  'string | null': '$?',
  Uint8Array: '%',
  number: '#',
};

function documentedType({ type, holds }: NodeField): string {
  if (holds === null) return type;
  const union = holds.join(' | ');
  return type.replace('Node', type === 'Node[]' && holds.length > 1 ? `(${union})` : union);
}

function childFields(fields: NodeField[]): NodeField[] {
  return fields.filter(({ type }) => type.startsWith('Node'));
}

export const nodeHelpers = {
  bodyFields: (fields: NodeField[]): NodeField[] => fields.filter(({ statements }) => statements),
  childFields,
  childNames: (nodes: NodeSchema[]): Set<string> =>
    new Set(nodes.flatMap(({ fields }) => childFields(fields).map(({ name }) => name))),
  documentedType,
  heldType: (field: NodeField): string =>
    field.holds && field.type === 'Node[]' ? `NodeArray<${field.holds.join(' | ')}>` : documentedType(field),
  narrowFields: (fields: NodeField[]): NodeField[] => fields.filter(({ holds }) => holds !== null),
  packedFields: (fields: NodeField[]): string => fields.map(({ name, type }) => name + MARKS[type]).join(''),
};
