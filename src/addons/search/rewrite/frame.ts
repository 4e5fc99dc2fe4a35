// A match can stand where no expression can: as the key of `a: 1`, or as both key and value of `a:`. The new code is
// then fitted to the place.

import type { Found } from '../match.js';
import { isShorthand, type Span, spanOf } from '../term.js';
import { Slots } from './slots.js';
import { symbolIn, withQuotesIfNeeded } from './spelling.js';
import type { Layout } from './template.js';

export interface Frame {
  /** The source that goes. */
  readonly replaced: Span;
  readonly before: string;
  /** What is written instead of the template: a symbol or a string without its colon or quotes. */
  readonly bare: string | null;
  readonly after: string;
}

export function frameOf(found: Found, { snippet }: Layout): Frame {
  const { terms, captured } = found;
  const [{ node, code, loc }] = terms;
  const parent = found.above()?.node;
  const plain = { replaced: spanOf(terms), before: '', bare: null, after: '' };
  const only = snippet.root.items.length === 1 ? snippet.root.items[0] : null;
  if (captured.get(only?.hole?.name ?? '')?.terms[0] === terms[0]) return plain;
  const symbol = only && symbolIn(only, found);
  if (parent?.type === 'Pair' && code.text(parent.operator_l) === ':') {
    const replaced = { begin: loc.begin, end: parent.operator_l.end };
    if (node !== parent.key) return isShorthand(parent) ? { ...plain, replaced, before: `${code.text(loc)}: ` } : plain;
    const after = (symbol === null ? ' =>' : ':') + (isShorthand(parent) ? ` ${code.text(loc)}` : '');
    return { replaced, before: '', bare: symbol && withQuotesIfNeeded(symbol, 'key'), after };
  }
  // A word of `%w[a b]` or `%i[a b]`.
  if ((node?.type !== 'Str' && node?.type !== 'Sym') || node.begin_l !== null || only?.node?.type !== node.type)
    return plain;
  const slots = new Slots(only);
  return { ...plain, bare: symbol ?? slots.text(slots.get('text')) ?? null };
}
