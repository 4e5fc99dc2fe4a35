// A tree, held against grammar/nodes.yaml itself and not against what is generated from it.

import { readFileSync } from 'node:fs';
import { NODES_PATH, readNodes } from '../../codegen/schema/nodes.js';
import { isNode } from '../../src/base/schema/node-types.js';
import { children, Loc, type Node, walk } from '../../src/index.js';

export const schema = readNodes(readFileSync(NODES_PATH, 'utf8'));

/** By type of node: each field, with the kinds of value that it, or each item of it, may be. */
const allowed = new Map(
  schema.nodes.map(({ name, fields }) => [
    name,
    fields.map(({ name, type, holds }) => {
      const kinds = type.replace('[]', '').split(' | ');
      const types = (holds ?? [...schema.names.keys()]).flatMap((held) => schema.names.get(held));
      return {
        name,
        isList: type === 'Node[]',
        kinds: new Set(kinds.flatMap((one) => (one === 'Node' ? types : one))),
      };
    }),
  ]),
);

function kindOf(value: unknown): string {
  if (isNode(value)) return value.type;
  if (value instanceof Loc) return 'Loc';
  if (value instanceof Uint8Array) return 'Uint8Array';
  return value === null ? 'null' : typeof value;
}

/** Each field of `ast` that holds what its type does not allow, and each node whose children are out of order. */
export function breaches(ast: Node | null): string[] {
  const found: string[] = [];
  walk(ast, {
    enter(node) {
      for (const { name, isList, kinds } of allowed.get(node.type)) {
        for (const kind of (isList ? node[name] : [node[name]]).map(kindOf)) {
          if (!kinds.has(kind)) found.push(`${node.type}.${name} holds ${kind}`);
        }
      }
      const begins = children(node)
        .filter(({ type }) => type !== 'Skipped')
        .map(({ expression_l }) => expression_l.begin);
      if (begins.some((begin, at) => begin < begins[at - 1])) found.push(`${node.type} is out of order`);
    },
  });
  return found;
}
