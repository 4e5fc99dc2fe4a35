// Runs the generated automaton of grammar/lexemes.ts. Its rows are unpacked when first reached, to keep start-up short.

import { CLASS_OF_BYTE, SCANNER_ROWS, Scanner } from '../../generated/scanner.js';
import { unpackRow } from '../base/tables/packed.js';
import type { Lexer } from './lexer.js';
import { HASH_SEED, mixHash } from './name-table.js';

const table = new Uint16Array(SCANNER_ROWS.length << Scanner.RowShift);
const isUnpacked = new Uint8Array(SCANNER_ROWS.length);

/** Returns the number of the lexeme at `begin`, of up to `longest` bytes, or 0 for none. Sets `end` and `hash`. */
export function scan(lexer: Lexer, begin: number, longest: number): number {
  const { bytes } = lexer;
  let row = Scanner.Start << Scanner.RowShift;
  let hash = HASH_SEED;
  let end = begin;
  for (;;) {
    const byte = bytes[end];
    const next = table[row + CLASS_OF_BYTE[byte]];
    if (next === 0) break;
    row = next << Scanner.RowShift;
    hash = mixHash(hash, byte);
    end++;
  }
  lexer.end = end;
  lexer.hash = hash;
  const lexeme = end - begin <= longest ? table[row] : 0;
  // It is too long, the row is not unpacked yet, or the text went past the end of a lexeme, as `1.` does in `1.next`.
  return lexeme || scanUpTo(lexer, begin, begin + longest);
}

/** The slow way, for a lexeme that ends at `limit` or before. */
export function scanUpTo(lexer: Lexer, begin: number, limit: number): number {
  const { bytes } = lexer;
  let lexeme = 0;
  let hash = HASH_SEED;
  lexer.end = begin + 1;
  for (let state: number = Scanner.Start, at = begin; state !== 0; at++) {
    const row = state << Scanner.RowShift;
    if (isUnpacked[state] === 0) unpackRow(SCANNER_ROWS, state, table, row);
    isUnpacked[state] = 1;
    if (table[row] !== 0) {
      lexeme = table[row];
      lexer.end = at;
      lexer.hash = hash;
    }
    if (at === limit) break;
    state = table[row + CLASS_OF_BYTE[bytes[at]]];
    hash = mixHash(hash, bytes[at]);
  }
  return lexeme;
}
