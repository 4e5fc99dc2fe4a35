// The words that a file must hold to match, so that most files need not be parsed. Only what has one spelling counts:
// a string or a symbol can be written with escapes, and `a.call` as `a.()`. Every encoding that Ruby reads writes
// ASCII as ASCII, so the ASCII stretches of a name can be looked for in bytes that are not yet decoded.

import { lastAtOrBelow } from '../../base/source/search.js';
import { has_type } from '../../index.js';
import type { Snippet } from './snippet.js';
import { type Span, subterms, type Term } from './term.js';

export function requiredWords({ root }: Snippet): Word[] {
  const words = new Set<string>();
  const pending = [...root.items];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    // The key of `in { "a": }` is a variable.
    if (term.hole !== null || term.kind === 'Sym' || term.node?.type === 'MatchVar') continue;
    for (const word of wordsOf(term)) words.add(word);
    for (const below of subterms(term)) pending.push(below);
  }
  // A longer word is likelier to be missing, and is found faster.
  return [...words].sort((a, b) => b.length - a.length).map((text) => new Word(text));
}

function wordsOf({ code, name, node }: Term): string[] {
  if (name !== null) return name === 'call' ? [] : (name.match(/[@$]*\w+[?!]?/g) ?? operatorIn(name));
  if (node?.type === 'CSend') return ['&.'];
  if (node !== null && has_type(node, ['OpAsgn', 'OrAsgn', 'AndAsgn', 'And', 'Or']))
    return [code.text(node.operator_l)];
  return node !== null && 'keyword_l' in node ? [code.text(node.keyword_l)] : [];
}

/** `-a` calls `-@`, `a[1] = 2` calls `[]=`, and `not a` calls `!`. A name that is not ASCII gives nothing. */
function operatorIn(name: string): string[] {
  return name === '!' ? [] : (name.match(/^(?:[-+*/%<=>!~&|^]+|\[)/) ?? []);
}

export class Word {
  readonly text: string;
  readonly #bytes: Uint8Array;
  readonly #skips: Int32Array;

  constructor(text: string) {
    this.text = text;
    this.#bytes = new TextEncoder().encode(text);
    this.#skips = new Int32Array(256).fill(text.length);
    for (let at = 0; at < text.length - 1; at++) this.#skips[this.#bytes[at]] = text.length - 1 - at;
  }

  /** Horspool's search: the last byte of a place that fails says how far on the next place is. */
  indexIn(input: Uint8Array, from: number): number {
    const [wanted, skips] = [this.#bytes, this.#skips];
    const last = wanted.length - 1;
    if (last < 2) return shortIndexIn(input, wanted, from);
    for (let end = from + last; end < input.length; end += skips[input[end]]) {
      let back = 0;
      while (back <= last && input[end - back] === wanted[last - back]) back++;
      if (back > last) return end - last;
    }
    return -1;
  }
}

/** One or two bytes, as in `&.` and `<<`, are too few to skip by. */
function shortIndexIn(input: Uint8Array, wanted: Uint8Array, from: number): number {
  let at = input.indexOf(wanted[0], from);
  while (at !== -1 && wanted.length === 2 && input[at + 1] !== wanted[1]) at = input.indexOf(wanted[0], at + 1);
  return at;
}

const SAFE_DOT = new Word('&.');

export function mayHaveSafeCall(input: Uint8Array): boolean {
  return SAFE_DOT.indexIn(input, 0) !== -1;
}

const HEREDOC_OPENER = new Word('<<');

/** Tells which nodes can hold `word`. A heredoc's body lies outside the nodes around it, so its opener counts too. */
export function mayHold(word: Word, input: Uint8Array): (span: Span) => boolean {
  const offsets: number[] = [];
  for (const sought of [word, HEREDOC_OPENER]) {
    for (let at = sought.indexIn(input, 0); at !== -1; at = sought.indexIn(input, at + 1)) offsets.push(at);
  }
  offsets.push(-1);
  offsets.sort((a, b) => a - b);
  return ({ begin, end }) => offsets[lastAtOrBelow(offsets, end - 1)] >= begin;
}
