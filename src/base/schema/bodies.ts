// Where statements stand. grammar/nodes.yaml marks the fields that hold them.

import { BODY_FIELDS } from '../../../generated/node-schema.js';
import type { Node } from '../../../generated/nodes.js';

/** Whether the field holds statements: a list of them, or else none, one, or a `Begin` of several. */
export function isBodyField({ type }: Node, field: string | null): boolean {
  return BODY_FIELDS[type]?.some((name) => name === field) ?? false;
}

/** What stands in the fields of `node` that hold statements. */
export function bodiesOf(node: Node): Node[] {
  return (BODY_FIELDS[node.type] ?? []).flatMap((field): Node | Node[] => Reflect.get(node, field) ?? []);
}

/** Whether its body is one statement, no more and no less: `go if ready`, `go while ready`, `def go = 1`. */
export function needsOneStatement(node: Node): boolean {
  return node.type === 'IfMod' || ('body' in node && 'end_l' in node && node.end_l === null);
}
