// Which nodes are statements. Only those can go, or get a neighbour, with no effect on the code around them: if the
// `fetch` of `total =⏎ fetch⏎ show` went with its line, `show` would become the value.

import type { Node } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import type { Path } from '../walking/path.js';
import { walk } from '../walking/walk.js';
import { skipBlanks } from './lines.js';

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
  walk(ast, { enter: (node) => add(bodiesOf(input, node)) });
  return keys;
}

/** The same for one node, given the path of the node above it. */
export function isStatementBelow(input: Uint8Array, node: Node, above: Path | null): boolean {
  const holder = above?.node.type === 'RescueBody' ? above.parent : above?.node;
  return !isClause(input, node) && (!holder || holder.type === 'Begin' || bodiesOf(input, holder).includes(node));
}

function bodiesOf(input: Uint8Array, node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'Begin':
    case 'KwBegin':
      return node.statements;
    case 'If':
      return [node.if_true, node.if_false];
    case 'Case':
    case 'CaseMatch':
      return [node.else_body];
    case 'Ensure':
      return [node.body, node.ensure];
    case 'Rescue':
      return isClause(input, node) ? [node.body, node.else, ...node.rescue_bodies.flatMap(bodyOf)] : [];
    case 'RescueBody':
    case 'WhilePost':
    case 'UntilPost':
      return [];
    default:
      // A loop's modifier and an endless method have no `end`, and need their body.
      return 'end_l' in node && node.end_l === null ? [] : bodyOf(node);
  }
}

function bodyOf(node: Node): (Node | null)[] {
  return 'body' in node ? [node.body] : [];
}

/** A node that stands where a statement does, but has keywords of the construct around it. */
function isClause(input: Uint8Array, node: Node): boolean {
  if (node.type === 'Rescue') {
    const next = node.body && input[skipBlanks(input, node.body.expression_l.end)];
    return next !== Byte.Backslash && next !== 'r'.charCodeAt(0);
  }
  return node.type === 'Ensure' || node.type === 'EmptyElse' || (node.type === 'If' && node.end_l === null);
}
