// The tabs that show the result as one text.

import { to_kuniri } from '../../src/addons/kuniri/index.js';
import { type ParserResult, to_json, to_sexp } from '../../src/index.js';
import type { TextName } from './protocol.js';

const LONGEST_TEXT = 5_000_000;
const DEEPEST_INDENT = 40;

/** A string, a list without nodes such as a location, or a mark of the structure. */
const JSON_PIECE = /"[^"\\]*(?:\\.[^"\\]*)*"|\[(?:\d+,\d+)?\]|[[\]{},:]/g;

export const TEXTS: Record<TextName, (result: ParserResult) => string> = {
  json: ({ ast }) => shortened(indented(to_json(ast).slice(0, LONGEST_TEXT))),
  sexp: ({ ast }) => shortened(to_sexp(ast)),
  kuniri: (result) => to_kuniri(result),
};

export function shortened(text: string): string {
  return text.length <= LONGEST_TEXT ? text : `${text.slice(0, LONGEST_TEXT)}\n… The rest is too long to show.`;
}

/** `JSON.stringify` would give each location four lines, and overflow the stack on a deep tree. */
function indented(json: string): string {
  let depth = 0;
  const newLine = (): string => `\n${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}`;
  return json.replace(JSON_PIECE, (piece) => {
    if (piece.length > 1) return piece;
    if (piece === ':') return ': ';
    if (piece === '}' || piece === ']') {
      depth -= 1;
      return newLine() + piece;
    }
    if (piece !== ',') depth += 1;
    return piece + newLine();
  });
}
