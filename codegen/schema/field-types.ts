// The type of a node's field, as the classes, the reference and the table in generated/node-schema.ts spell it.

import type { NodeField } from './nodes.js';

/** src/tree/schema.ts reads these. */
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

export const fieldTypeHelpers = {
  documentedType,
  heldType: (field: NodeField): string =>
    field.holds && field.type === 'Node[]' ? `NodeArray<${field.holds.join(' | ')}>` : documentedType(field),
  narrowFields: (fields: NodeField[]): NodeField[] => fields.filter(({ holds }) => holds !== null),
  packedFields: (fields: NodeField[]): string => fields.map(({ name, type }) => name + MARKS[type]).join(''),
};
