// How wide indentation is, which `<<~` heredocs and recovery must agree on.

import { Byte } from './ascii.js';

/** The column after a space or a tab. Ruby puts a tab stop at every eighth. */
export function columnAfter(column: number, byte: number): number {
  return byte === Byte.Tab ? (column | 7) + 1 : column + 1;
}
