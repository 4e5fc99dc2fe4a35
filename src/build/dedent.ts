// Takes the common indentation off the lines of a `<<~` heredoc.

import { type Node, Str } from '../../generated/nodes.js';
import { Byte } from '../lexer/byte.js';
import { columnAfter } from '../lexer/indentation.js';
import type { Parser } from '../parser/parser.js';

export function dedent({ lexer }: Parser, parts: Node[], columns: number): Node[] {
  if (columns === 0) return parts;
  const { bytes } = lexer;
  return parts.filter((part) => {
    if (!(part instanceof Str) || !lexer.startsLine(part.expression_l.begin)) return true;
    // The source is measured and not the value, because an escaped tab is not indentation.
    const { begin } = part.expression_l;
    let at = begin;
    for (let column = 0; bytes[at] === Byte.Space || bytes[at] === Byte.Tab; at++) {
      column = columnAfter(column, bytes[at]);
      if (column > columns) break;
    }
    part.value = part.value.subarray(at - begin);
    return part.value.length > 0;
  });
}
