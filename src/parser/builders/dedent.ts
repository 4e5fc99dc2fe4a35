// Takes the common indentation off the lines of a `<<~` heredoc.

import { type Node, Str } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import { columnAfter } from '../../base/source/indentation.js';
import type { Parser } from '../parser.js';

export function dedent({ lexer }: Parser, parts: Node[], columns: number): Node[] {
  if (columns === 0) return parts;
  let hasEmptyPart = false;
  for (const part of parts) {
    if (!(part instanceof Str) || !lexer.startsLine(part.expression_l.begin)) continue;
    // The source is measured and not the value, because an escaped tab is not indentation.
    const length = indentationLength(lexer.bytes, part.expression_l.begin, columns);
    if (length > 0) part.value = part.value.subarray(length);
    hasEmptyPart ||= part.value.length === 0;
  }
  return hasEmptyPart ? parts.filter((part) => !(part instanceof Str) || part.value.length > 0) : parts;
}

/** The bytes that fit in `columns`. A tab that reaches past them stays. */
function indentationLength(bytes: Uint8Array, begin: number, columns: number): number {
  let at = begin;
  for (let column = 0; bytes[at] === Byte.Space || bytes[at] === Byte.Tab; at++) {
    column = columnAfter(column, bytes[at]);
    if (column > columns) break;
  }
  return at - begin;
}
