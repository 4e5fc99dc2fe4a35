// A match can stand where no expression can: as the key of `a: 1`, as both key and value of `a:`, or as a word of
// `%w[a b]`. The template is then fitted to the place.

import type { Found } from '../match.js';
import { type Span, spanOf } from '../term.js';
import type { Layout } from './template.js';

export interface Frame {
  /** The source that goes. */
  readonly replaced: Span;
  /** The part of the template that comes, between two texts. */
  readonly span: Span;
  readonly before: string;
  readonly after: string;
}

export function frameOf(found: Found, layout: Layout): Frame {
  const { terms } = found;
  const parent = found.above()?.node;
  const [{ node, code, loc }] = terms;
  const plain = { replaced: spanOf(terms), span: layout.span, before: '', after: '' };
  if (isIdentity(found, layout)) return plain;
  const bare = bareLiteral(found, layout);
  if (parent?.type === 'Pair' && code.text(parent.operator_l) === ':') {
    const replaced = { begin: loc.begin, end: parent.operator_l.end };
    const isShorthand = parent.value.expression_l.begin < parent.operator_l.begin;
    if (node === parent.key) {
      const isLabel = bare !== null && /^[$\w\x80-\xff]+[?!]?$/.test(layout.text.slice(bare.begin, bare.end));
      const after = (isLabel ? ':' : ' =>') + (isShorthand ? ` ${code.text(loc)}` : '');
      return { replaced, span: isLabel ? bare : layout.span, before: '', after };
    }
    return isShorthand ? { ...plain, replaced, before: `${code.text(loc)}: ` } : plain;
  }
  const isWord = (node?.type === 'Str' || node?.type === 'Sym') && node.begin_l === null;
  return isWord && bare !== null ? { ...plain, span: bare } : plain;
}

/** Whether the template is only a hole that has captured the match itself. */
export function isIdentity({ terms, captured }: Found, { snippet }: Layout): boolean {
  const [first, second] = snippet.root.items;
  return second === undefined && captured.get(first?.hole?.name ?? '')?.terms[0] === terms[0];
}

/** The template without its quotes or colon, if it is one literal of the match's type. */
function bareLiteral({ terms }: Found, { snippet }: Layout): Span | null {
  const { items } = snippet.root;
  const node = items.length === 1 ? items[0].node : null;
  if ((node?.type !== 'Str' && node?.type !== 'Sym') || node.type !== terms[0].node?.type) return null;
  return node.begin_l && { begin: node.begin_l.end, end: node.end_l?.begin ?? node.expression_l.end };
}
