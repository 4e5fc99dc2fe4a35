// Comments are not in the tree, but documentation tools and formatters need to know which node each belongs to.

import type { Node } from '../../../generated/nodes.js';
import { checkResult } from '../../base/argument-checks/types.js';
import type { Comment } from '../../base/source/comment.js';
import { CommentOwners } from '../../base/source/comment-owners.js';
import { countBelow } from '../../base/source/search.js';
import type { ParserResult } from '../../result.js';
import { walk } from './walk.js';

/** The comments of one node, each list in source order. */
export interface NodeComments {
  /** On lines of their own above the node, with no code in between. */
  readonly leading: Comment[];
  /** Right after the node, on its last line. */
  readonly trailing: Comment[];
  /** Inside the node, and neither leading nor trailing any of its descendants. */
  readonly inner: Comment[];
}

type Attach = (node: Node | null, place: keyof NodeComments, comment: Comment) => void;

/**
 * Gives each comment to exactly one node. Nodes without comments are not in the map. Comments below the last
 * statement trail the root; if there is no tree, all are `inner` under the key `null`.
 */
export function attach_comments(result: ParserResult): Map<Node | null, NodeComments> {
  checkResult(result);
  const { ast } = result;
  const owners = new CommentOwners(result);
  const attached = new Map<Node | null, NodeComments>();
  const loose = new Set(owners.all);
  const attach: Attach = (node, place, comment) => {
    const lists = attached.get(node) ?? { leading: [], trailing: [], inner: [] };
    attached.set(node, lists);
    lists[place].push(comment);
    loose.delete(comment);
  };
  if (ast && loose.size > 0) attachNeighbours(ast, owners, attach);
  if (ast && loose.size > 0) attachInner(ast, [...loose], attach);
  for (const comment of loose) {
    if (ast) attach(ast, comment.location.begin < ast.expression_l.begin ? 'leading' : 'trailing', comment);
    else attach(null, 'inner', comment);
  }
  return attached;
}

/** The walk meets the largest of the nodes that share an edge first, so that one takes the comments at that edge. */
function attachNeighbours(ast: Node, owners: CommentOwners, attach: Attach): void {
  const above = new Map<number, readonly Comment[]>();
  const after = new Map<number, Comment>();
  for (const comment of owners.all) {
    const { side, offset } = owners.ownerOf(comment);
    if (side === 'above') above.set(offset, owners.above(offset));
    else after.set(offset, comment);
  }
  walk(ast, {
    enter(node): void {
      const { begin, end } = node.expression_l;
      if (begin === end) return;
      const leading = above.get(begin);
      if (leading && !isGrouping(node)) {
        above.delete(begin);
        for (const comment of leading) attach(node, 'leading', comment);
      }
      const trailing = after.get(end);
      if (trailing && !isGrouping(node) && !isClause(node)) {
        after.delete(end);
        attach(node, 'trailing', trailing);
      }
    },
  });
}

/** A node with no text of its own at its edges: the comment above a body's first statement is about that statement. */
function isGrouping(node: Node): boolean {
  if (node.type === 'Begin') return node.begin_l === null;
  return node.type === 'Rescue' || node.type === 'Ensure' || node.type === 'Kwargs';
}

/** A branch that starts with a keyword, but ends where its last statement does. */
function isClause(node: Node): boolean {
  if (node.type === 'If') return node.end_l === null;
  return node.type === 'When' || node.type === 'InPattern' || node.type === 'RescueBody';
}

/**
 * The walk leaves the smallest node around a comment first. It is not enough to descend from the root by range:
 * a heredoc's interpolations lie outside the heredoc's own range.
 */
function attachInner(ast: Node, comments: readonly Comment[], attach: Attach): void {
  const begins = comments.map(({ location }) => location.begin);
  // For an attached comment, an index up to which all are attached: enclosing nodes jump over them.
  const stretchEnd = new Uint32Array(comments.length);
  walk(ast, {
    leave(node): void {
      const { begin, end } = node.expression_l;
      const first = countBelow(begins, begin);
      let index = first;
      while (index < comments.length && begins[index] < end) {
        if (stretchEnd[index] === 0) {
          attach(node, 'inner', comments[index]);
          stretchEnd[index] = index + 1;
        }
        index = stretchEnd[index];
      }
      if (index > first) stretchEnd[first] = index;
    },
  });
}
