// The plan of one match: which bytes go, and the chunks that take their place.
//
// Mostly the template is simply written where the match was. But a match can stand where no expression can: as the key
// of `a: 1`, as both key and value of `a:`, or as a word of `%w[a b]`. The new code is then fitted to the place.

import type { Span } from '../../../../base/source/span.js';
import type { Pair } from '../../../../index.js';
import { isShorthand, spanOf } from '../../term.js';
import type { Chunk } from '../chunk.js';
import type { Replacement } from '../replacement.js';
import { withComments } from './comments.js';
import { Draft } from './draft.js';
import { withBelongings, withOwnComments } from './removal.js';
import { symbolIn, withQuotesIfNeeded, wordOf } from './spelling.js';
import { TermWriter } from './terms.js';

export function spanToReplace(replacement: Replacement): Span {
  const { file, found, terms, isRemoval } = replacement;
  const span = spanOf(terms);
  if (isRemoval) return withBelongings(file, found, span);
  // The comments around several statements are those of the first and the last, which may move.
  if (terms.length > 1) return withOwnComments(file, span);
  return { begin: span.begin, end: pairWithLabel(replacement)?.operator_l.end ?? span.end };
}

export function planChunks(replacement: Replacement): readonly Chunk[] {
  if (replacement.isRemoval) return [];
  const draft = new Draft(replacement);
  const pair = pairWithLabel(replacement);
  const word = newWord(replacement);
  if (pair !== null) writeAtLabel(draft, replacement, pair);
  else if (word !== null) draft.text(word);
  else new TermWriter(draft, replacement).all();
  return withComments(draft, replacement);
}

/** The pair `a: 1` or `a:`, if the match is its `a`. */
function pairWithLabel({ found, file, isIdentity }: Replacement): Pair | null {
  const parent = found.above()?.node;
  if (parent?.type !== 'Pair' || file.code.text(parent.operator_l) !== ':' || isIdentity) return null;
  return found.match.node === parent.key || isShorthand(parent) ? parent : null;
}

/** Writes all from the label through its colon. */
function writeAtLabel(draft: Draft, replacement: Replacement, pair: Pair): void {
  const { found, onlyTerm } = replacement;
  const label = found.match.text;
  // `size` to `self.size` makes `size: self.size` of `size:`.
  if (found.match.node !== pair.key) {
    draft.text(`${label}: `);
    new TermWriter(draft, replacement).all();
    return;
  }
  // `:size` to `:width` makes `width: 1` of `size: 1`, and `:size` to `"width"` makes `"width" => 1`.
  const symbol = onlyTerm && symbolIn(onlyTerm, found);
  if (symbol === null) new TermWriter(draft, replacement).all();
  draft.text(symbol === null ? ' =>' : `${withQuotesIfNeeded(symbol, 'key')}:`);
  if (isShorthand(pair)) draft.text(` ${label}`);
}

/** If the match is a word of `%w[a b]` or `%i[a b]`, and the template can be one too: that word. */
function newWord({ found, onlyTerm, isIdentity }: Replacement): string | null {
  const { node } = found.match;
  const isWord = (node.type === 'Str' || node.type === 'Sym') && node.begin_l === null;
  return isWord && onlyTerm?.node?.type === node.type && !isIdentity ? wordOf(onlyTerm, found) : null;
}
