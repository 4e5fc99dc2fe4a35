// Most captures are copied as they are. But the key of `a: 1` and the words of `%w[a b]` are literals only where they
// stand, and an empty `$$$` leaves a comma with nothing after it.

import { bytes_to_utf8_lossy } from '../../index.js';
import { byteString } from '../forms.js';
import { type Span, spanOf, type Term } from '../term.js';
import { isIdentity } from './frame.js';
import { nameIn, type Replacement } from './replacement.js';
import type { HoleMark } from './template.js';

/** The source at `span`, if any, between two texts. */
export interface Spelling {
  readonly before: string;
  readonly span: Span | null;
  readonly after: string;
}

/** How to write what `hole` has captured. Statements that become arguments, and the reverse, get new separators. */
export function spellingsOf(replacement: Replacement, { term, name }: HoleMark): Spelling[] {
  const captured = replacement.captured(name);
  const { terms } = captured;
  if (terms.length === 0) return [];
  const asName = term.kind === 'name' ? nameIn(captured) : null;
  if (asName !== null) return [written(asName)];
  if (isIdentity(replacement.found, replacement.layout)) return [copied(spanOf(terms))];
  const role = replacement.layout.snippet.roles.get(term) ?? captured.role;
  const spellings = terms.map(respelled);
  if (role === captured.role && !spellings.some(Boolean)) return [copied(spanOf(terms))];
  return terms.flatMap(({ loc }, index) => [
    written(index === 0 ? '' : role === 'statements' ? '; ' : ', '),
    spellings[index] ?? copied(loc),
  ]);
}

const written = (before: string): Spelling => ({ before, span: null, after: '' });
const copied = (span: Span): Spelling => ({ before: '', span, after: '' });

/** How to write `term` so that it means the same anywhere. Null if it does as it is. */
function respelled({ code, kind, name, node, loc }: Term): Spelling | null {
  if (kind === 'name') return written(name ?? '');
  if (node?.type === 'Str' && node.begin_l === null) return written(quoted(node.value));
  if (node?.type === 'Dstr' && node.begin_l === null) {
    // Adjacent literals, `"a" "b"`, have no quotes around them either.
    const isWord = node.parts.some(({ type }) => type !== 'Str' && type !== 'Dstr' && type !== 'Heredoc');
    return isWord ? { before: '"', span: loc, after: '"' } : null;
  }
  if (node?.type !== 'Sym' && node?.type !== 'Dsym') return null;
  if (node.begin_l !== null)
    return /^["']/.test(code.text(node.begin_l)) ? { before: ':', span: loc, after: '' } : null;
  if (node.type === 'Dsym') return { before: ':"', span: loc, after: '"' };
  const text = bytes_to_utf8_lossy(node.name);
  return written(`:${/^[\p{L}_][\p{L}\w]*[?!]?$/u.test(text) ? text : quoted(node.name)}`);
}

function quoted(value: Uint8Array): string {
  const text = bytes_to_utf8_lossy(value);
  const [source, unsafe] = text.includes('\ufffd') ? [byteString(value), /[^ -~]/g] : [text, /[^ -~\x80-\uffff]/g];
  const escaped = source
    .replace(/["\\]|#(?=[{$@])/g, '\\$&')
    .replace(unsafe, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `"${escaped}"`;
}

/** For each empty `$$$`, the text of the template that goes with it: a comma, a semicolon or a pair of bars. */
export function emptiedSpans(replacement: Replacement): Span[] {
  const { text, holes, span } = replacement.layout;
  const empty = holes.filter(({ name }) => replacement.captured(name).terms.length === 0);
  const spans: Span[] = [];
  for (let index = 0; index < empty.length; index++) {
    const first = empty[index];
    while (index + 1 < empty.length && /^\s*,\s*$/.test(text.slice(empty[index].end, empty[index + 1].begin))) index++;
    const [before, after] = [text.slice(span.begin, first.begin), text.slice(empty[index].end, span.end)];
    const [left, right] = SEPARATORS.find(([left, right]) => left.test(before) && right.test(after)) ?? [/$/, /^/];
    const length = (found: RegExpExecArray | null): number => found?.[0].length ?? 0;
    spans.push({ begin: first.begin - length(left.exec(before)), end: empty[index].end + length(right.exec(after)) });
  }
  return spans;
}

/** What goes before and after an empty `$$$`. The first that fits is taken. */
const SEPARATORS: readonly [RegExp, RegExp][] = [
  [/$/, /^ *,\s*/],
  [/,\s*$/, /^/],
  [/ *\|$/, /^\|/],
  [/(?<=^|[;\n{|] *)$/, /^ *; */],
  [/^$/, /^\r?\n/],
  [/\r?\n[ \t]*$/, /^(?=\r?\n|$)/],
  [/(?:; *| +)$/, /^(?= |\r?\n|$)/],
];
