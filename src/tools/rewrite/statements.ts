// Which nodes are statements. Only those can go, or get a neighbour, with no effect on the code around them: if the
// `fetch` of `total =⏎ fetch⏎ show` went with its line, `show` would become the value.

import type { Node } from '../../../generated/nodes.js';
import { bodiesOf, needsOneStatement } from '../../base/schema/bodies.js';
import { Byte } from '../../base/source/ascii.js';
import { skipBlanks } from '../../base/source/lines.js';
import type { Path } from '../walking/path.js';
import { walk } from '../walking/walk.js';

export function keyOf({ type, expression_l: { begin, end } }: Node): string {
  return `${type} ${begin} ${end}`;
}

/** By `keyOf`, since a node may come from another parse of the same text. */
export function findStatements(input: Uint8Array, ast: Node | null): Set<string> {
  const keys = new Set<string>();
  const add = (nodes: readonly (Node | null)[]): void => {
    for (const node of nodes) if (node !== null && !isClause(input, node)) keys.add(keyOf(node));
  };
  add([ast]);
  walk(ast, { enter: (node) => add(statementsIn(input, node)) });
  return keys;
}

/** The same for one node, given the path of the node above it. */
export function isStatementBelow(input: Uint8Array, node: Node, above: Path | null): boolean {
  const holder = above?.node.type === 'RescueBody' ? above.parent : above?.node;
  return !isClause(input, node) && (!holder || holder.type === 'Begin' || statementsIn(input, holder).includes(node));
}

function statementsIn(input: Uint8Array, node: Node): Node[] {
  // Only the `Rescue` can tell whether its branches are clauses, or the modifier of `fetch rescue nil`.
  if (node.type === 'Rescue') return isClause(input, node) ? [node, ...node.rescue_bodies].flatMap(bodiesOf) : [];
  return node.type === 'RescueBody' || needsOneStatement(node) ? [] : bodiesOf(node);
}

/** A node that stands where a statement does, but has keywords of the construct around it. */
function isClause(input: Uint8Array, node: Node): boolean {
  if (node.type === 'Rescue') {
    const next = node.body && input[skipBlanks(input, node.body.expression_l.end)];
    return next !== Byte.Backslash && next !== 'r'.charCodeAt(0);
  }
  return node.type === 'Ensure' || node.type === 'EmptyElse' || (node.type === 'If' && node.end_l === null);
}
