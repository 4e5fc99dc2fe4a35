// The words that a file must hold to match, so that most files need not be parsed. Only what has one spelling counts:
// a string or a symbol can be written with escapes, and `a.call` as `a.()`. Every encoding that Ruby reads writes
// ASCII as ASCII, so the ASCII stretches of a name can be looked for in bytes that are not yet decoded.

import type { Snippet } from './snippet.js';
import { subterms, type Term } from './term.js';

export function requiredWords({ root }: Snippet): string[] {
  const words = new Set<string>();
  const pending = [...root.items];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    // The key of `in { "a": }` is a variable.
    if (term.hole !== null || term.kind === 'Sym' || term.node?.type === 'MatchVar') continue;
    for (const word of wordsOf(term)) words.add(word);
    for (const below of subterms(term)) pending.push(below);
  }
  // A longer word is likelier to be missing, and is found faster.
  return [...words].sort((a, b) => b.length - a.length);
}

function wordsOf({ code, name, node }: Term): string[] {
  if (name !== null) return name === 'call' ? [] : (name.match(/[@$]*\w+[?!]?/g) ?? []);
  if (node?.type === 'CSend') return ['&.'];
  if (node?.type === 'OrAsgn' || node?.type === 'AndAsgn' || node?.type === 'And' || node?.type === 'Or')
    return [code.text(node.operator_l)];
  return node !== null && 'keyword_l' in node ? [code.text(node.keyword_l)] : [];
}

/** Horspool's search: the last byte of a place that fails says how far on the next place is. */
export function searcherFor(word: string): (bytes: Uint8Array) => boolean {
  const wanted = new TextEncoder().encode(word);
  const last = wanted.length - 1;
  const skips = new Int32Array(256).fill(wanted.length);
  for (let at = 0; at < last; at++) skips[wanted[at]] = last - at;
  return (bytes) => {
    for (let end = last; end < bytes.length; end += skips[bytes[end]]) {
      let back = 0;
      while (back <= last && bytes[end - back] === wanted[last - back]) back++;
      if (back > last) return true;
    }
    return false;
  };
}
