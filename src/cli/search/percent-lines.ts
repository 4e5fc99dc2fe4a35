// To the standard library's ERB, a line that starts with `%` can be Ruby. To Rails it is text, and so it is here.

import { lastAtOrBelow } from '../../base/source/search.js';
import { isTemplate } from '../../base/source/template.js';
import type { ParserResult } from '../../index.js';

/** Each without its `%`. A `%%` stands for a percent sign. */
export function percentLinesOf(result: ParserResult): Uint8Array[] {
  if (!isTemplate(result)) return [];
  const { input, texts } = result;
  const lines = Buffer.from(input)
    .toString('latin1')
    .matchAll(/(?<=^(?:\xef\xbb\xbf)?|\n)%(?!%)[^\n]*/g);
  const textBegins = texts.map(({ begin }) => begin);
  return [...lines]
    .filter(({ index }) => {
      const text = texts.at(lastAtOrBelow(textBegins, index));
      return text !== undefined && text.begin <= index && index < text.end;
    })
    .map(({ 0: line, index }) => input.subarray(index + 1, index + line.length));
}
