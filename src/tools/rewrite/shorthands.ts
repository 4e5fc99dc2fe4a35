// In `{ size: }`, one word is both the key and the value, and an edit of either would change the other. So the pair is
// spelled out. The word stands for the key and the colon for the value, which gives each its own bytes to claim.

import type { Node } from '../../../generated/nodes.js';
import { FOLLOWING_WORDS } from '../../../generated/words.js';
import { Byte } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../../base/source/bytes.js';
import type { Span } from '../../base/source/span.js';
import { walk } from '../walking/walk.js';
import type { Claims } from './claims.js';
import { copy, type Edit } from './edit.js';

/** The word of each such pair, by its start. */
export function findShorthands(ast: Node | null): Map<number, Span> {
  const words = new Map<number, Span>();
  walk(ast, {
    Pair({ key: { expression_l: word }, value }): void {
      if (value.expression_l.begin === word.begin) words.set(word.begin, word);
    },
  });
  return words;
}

/** The further edits that spell out the pairs whose key or value one of `edits` has changed. */
export function spellOut(edits: readonly Edit[], claims: Claims<Edit>): Edit[] {
  const words = new Set(edits.flatMap(({ shorthand }) => shorthand ?? []));
  if (words.size === 0) return [];
  const withValue = new Set(edits.filter(givesValue).map(({ begin }) => begin));
  return [...words].flatMap((word) => {
    const colon = { begin: word.end, end: word.end + 1 };
    const claim = claims.find(colon);
    if ((claim && !claim.shorthand) || (!claim && withValue.has(colon.end))) return [];
    const bytes = Uint8Array.of(Byte.Colon, Byte.Space);
    const separator: Edit = { begin: word.end, end: word.end, segments: [{ kind: 'text', bytes }], exact: false };
    return claim ? [separator] : [separator, { ...colon, segments: [copy(word.begin, word.end)], exact: false }];
  });
}

/** Whether `edit` could be the caller's own way to spell out the pair before it. */
function givesValue({ begin, end, segments: [first], shorthand }: Edit): boolean {
  if (begin !== end || shorthand || first?.kind !== 'text') return false;
  const word = /^[ \t]*(\w+|[^\s,;#)}\]])/.exec(bytes_to_utf8_lossy(first.bytes))?.[1];
  return word !== undefined && !FOLLOWING_WORDS.includes(word);
}
