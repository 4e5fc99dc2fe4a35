// In `return call 1 do ... end` and `return def name = call 1 do ... end`, the grammar has closed the `return` when it
// meets the `do`, yet the block is the call's. What follows such a node has to be put inside it.

import type { Break, Next, Node, Return } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { join } from './locations.js';

function isJump(node: Node): node is Return | Break | Next {
  return node.type === 'Return' || node.type === 'Break' || node.type === 'Next';
}

function heldBy(node: Node): Node | null {
  if (isJump(node)) return node.args[0] ?? null;
  return (node.type === 'Def' || node.type === 'Defs') && node.end_l === null ? node.body : null;
}

export function holdsCommand(node: Node): boolean {
  return heldBy(node) !== null;
}

/** Returns `outer`, after putting `extend` of its innermost node, which runs up to `end`, in that node's place. */
export function extendCommand(outer: Node, end: Loc, extend: (inner: Node) => Node): Node {
  let holder = outer;
  for (let inner = heldBy(holder); inner !== null; inner = heldBy(holder)) {
    holder.expression_l = join(holder.expression_l, end);
    if (!holdsCommand(inner)) {
      if (isJump(holder)) holder.args[0] = extend(inner);
      else if (holder.type === 'Def' || holder.type === 'Defs') holder.body = extend(inner);
      break;
    }
    holder = inner;
  }
  return outer;
}
