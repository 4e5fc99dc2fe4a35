// The range of a node, from those of its parts.

import type { Node } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import { last } from './lists.js';

/** From the start of `first` to the end of `second`. */
export function join(first: Loc, second: Loc): Loc {
  return new Loc(first.begin, second.end);
}

/** From `first` to the end of `node`, or `first` alone if there is no node. */
export function upTo(first: Loc, node: Node | null): Loc {
  return node === null ? first : new Loc(first.begin, node.expression_l.end);
}

/** The same as `join`, for two nodes. */
export function between(first: Node, second: Node): Loc {
  return new Loc(first.expression_l.begin, second.expression_l.end);
}

/** All of a list that is not empty. */
export function around(nodes: readonly Node[]): Loc {
  return nodes.length === 1 ? nodes[0].expression_l : between(nodes[0], last(nodes));
}

/** The last token of a clause that has no body. A `then` is one of its tokens, but a separator is not. */
export function endOfHead(head: Loc, then: Loc): Loc {
  return then.end - then.begin > 1 ? then : head;
}

/** A label without its colon. */
export function withoutColon({ begin, end }: Loc): Loc {
  return new Loc(begin, Math.max(begin, end - 1));
}
