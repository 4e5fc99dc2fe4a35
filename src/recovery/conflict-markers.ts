import type { Lexer } from '../lexer/lexer.js';

/** The character of the marker, such as `<<<<<<< HEAD`, that a merge has left where the lexer's last token starts. */
export function conflictMarkerAt(lexer: Lexer): string | null {
  const { begin, input } = lexer;
  return lexer.startsLine(begin)
    ? (/^([<|=>])\1{6}(?!\S)/.exec(input.text.slice(begin, begin + 8))?.[1] ?? null)
    : null;
}
