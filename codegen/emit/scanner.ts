// generated/scanner.ts: the automaton that src/lexer/scan.ts runs.

import { MOST_BYTE_CLASSES } from '../limits.js';
import type { Dfa } from '../scanner/dfa.js';
import { banner } from './banner.js';
import { packTable } from './packing.js';

export function emitScanner({ classOfByte, rows }: Dfa): string {
  return `${banner('grammar/lexemes.ts')}
export const enum Scanner {
  Start = 1,
  /** A state's row starts at its number shifted left by this. */
  RowShift = ${Math.log2(MOST_BYTE_CLASSES + 1)},
}

export const CLASS_OF_BYTE: Uint8Array = new Uint8Array([${classOfByte.join(', ')}]);

/** For each state: the lexeme that ends there or 0, then the next state for each class of bytes. */
export const SCANNER_ROWS: readonly string[] = ${packTable(rows)};
`;
}
