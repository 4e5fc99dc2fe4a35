// What the caller points at: a location, a node or a comment.

import type { Node } from '../../../generated/nodes.js';
import { wrongType } from '../../base/argument-checks/types.js';
import { isNode } from '../../base/schema/node-types.js';
import { bomLength } from '../../base/source/bytes.js';
import type { Comment } from '../../base/source/comment.js';
import { beforeLineBreak } from '../../base/source/lines.js';
import type { Loc } from '../../base/source/loc.js';
import type { Span } from '../../base/source/span.js';
import { characterLength } from '../../base/source/utf8.js';

/** A node is its code, heredoc bodies included; a comment is without its line break; a location is just its bytes. */
export type EditTarget = Node | Comment | Pick<Loc, 'begin' | 'end'>;

export interface Target extends Span {
  readonly node: Node | null;
  readonly exact: boolean;
  readonly shorthand?: Span;
}

export function readTarget(input: Uint8Array, target: EditTarget): Target {
  const node = isNode(target) ? target : null;
  const span = isNode(target) ? rangeOf(target) : isComment(target) ? target.location : target;
  if (typeof span?.begin !== 'number' || typeof span.end !== 'number') {
    throw wrongType('target', 'a Comment, a node or a Loc', target);
  }
  const { begin, end } = span;
  if (!Number.isInteger(begin) || !Number.isInteger(end) || begin < 0 || begin > end || end > input.length) {
    throw new RangeError(`${begin}...${end} is not a range in the input, which has ${input.length} bytes`);
  }
  if (splitsCharacter(input, begin) || splitsCharacter(input, end)) {
    throw new RangeError(`${begin}...${end} splits a character: locations count bytes, not string indexes`);
  }
  // A byte order mark is one only while it comes first.
  const first = bomLength(input);
  return {
    begin: Math.max(begin, first),
    end: Math.max(isComment(target) ? beforeLineBreak(input, end) : end, begin, first),
    node,
    exact: span === target,
  };
}

/** A branch without a body ends before its `then`. */
function rangeOf(node: Node): Span {
  if (node.type !== 'When' && node.type !== 'InPattern') return node.expression_l;
  const { expression_l, begin_l } = node;
  const hasThen = node.body === null && begin_l.end - begin_l.begin === 'then'.length;
  return hasThen ? { begin: expression_l.begin, end: begin_l.end } : expression_l;
}

/** Not by `instanceof`: the comment may come from another copy of the package. */
function isComment(target: EditTarget): target is Comment {
  return typeof target === 'object' && target !== null && 'location' in target && !('begin' in target);
}

function splitsCharacter(input: Uint8Array, offset: number): boolean {
  let lead = offset;
  while (lead > Math.max(0, offset - 3) && (input[lead] & 0xc0) === 0x80) lead--;
  return lead < offset && offset < lead + characterLength(input, lead);
}
