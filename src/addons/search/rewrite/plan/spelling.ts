// Most captures are copied as they are. But the key of `a: 1` and the words of `%w[a b]` are literals only where they
// stand, and a symbol can become a name.

import { bytes_to_utf8_lossy } from '../../../../index.js';
import { byteString } from '../../forms.js';
import type { Found } from '../../match.js';
import { Term } from '../../term.js';
import { Slots } from './slots.js';

/** The term's source, if `isKept`, between two texts. */
export interface Spelling {
  readonly before: string;
  readonly isKept: boolean;
  readonly after: string;
}

const LABEL = /^[\p{L}_][\p{L}\w]*[?!]?$/u;
const SYMBOL =
  /^(?:[\p{L}_][\p{L}\w]*[?!=]?|(?:@@?|\$)[\p{L}\w]+|\[\]=?|\*\*|[-+]@|<=>|={2,3}|[=!]~|!=|<<|>>|[<>]=?|[-+*/%&|^~!<>`])$/u;

const written = (before: string): Spelling => ({ before, isKept: false, after: '' });

/** How to write `term` so that it means the same anywhere. Null if it does as it is. */
export function respelled({ code, kind, name, node }: Term): Spelling | null {
  if (kind === 'name') return written(name ?? '');
  if (node?.type === 'Str' && node.begin_l === null) return written(quoted(node.value));
  if (node?.type === 'Dstr' && node.begin_l === null) {
    // Adjacent literals, `"a" "b"`, have no quotes around them either.
    const isWord = node.parts.some(({ type }) => type !== 'Str' && type !== 'Dstr' && type !== 'Heredoc');
    return isWord ? { before: '"', isKept: true, after: '"' } : null;
  }
  if (node?.type !== 'Sym' && node?.type !== 'Dsym') return null;
  if (node.begin_l !== null)
    return /^["']/.test(code.text(node.begin_l)) ? { before: ':', isKept: true, after: '' } : null;
  if (node.type === 'Dsym') return { before: ':"', isKept: true, after: '"' };
  const text = bytes_to_utf8_lossy(node.name);
  return written(`:${SYMBOL.test(text) ? text : quoted(node.name)}`);
}

/** What a term gives where a name stands: `$X.$NAME` is `a.b` for `b`, and for `:b`. */
export function nameOf(term: Term): string | null {
  const [name] = term.kind === 'Sym' ? term.parts : [term];
  return name instanceof Term ? name.name : null;
}

/** The name of a symbol that a template writes: as itself, as `:$NAME`, or as a hole that has captured one. */
export function symbolIn(term: Term, { captured }: Found): string | null {
  const [name] = term.kind === 'Sym' ? term.parts : [term];
  if (!(name instanceof Term) || name.hole === null) return term.kind === 'Sym' ? nameOf(term) : null;
  const [taken] = captured.get(name.hole.name ?? '')?.terms ?? [];
  return taken !== undefined && (term.kind === 'Sym' || taken.kind === 'Sym') ? nameOf(taken) : null;
}

/** A symbol or a string of the template as a word of `%i[]` or `%w[]`. */
export function wordOf(term: Term, found: Found): string | null {
  return symbolIn(term, found) ?? new Slots(term).text('text') ?? null;
}

/** `name` as it stands after the colon of a symbol, or before that of a key. */
export function withQuotesIfNeeded(name: string, place: 'symbol' | 'key'): string {
  return (place === 'key' ? LABEL : SYMBOL).test(name) ? name : quoted(new TextEncoder().encode(name));
}

function quoted(value: Uint8Array): string {
  const text = bytes_to_utf8_lossy(value);
  const [source, unsafe] = text.includes('\ufffd') ? [byteString(value), /[^ -~]/g] : [text, /[^ -~\x80-\uffff]/g];
  const escaped = source
    .replace(/["\\]|#(?=[{$@])/g, '\\$&')
    .replace(unsafe, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `"${escaped}"`;
}
