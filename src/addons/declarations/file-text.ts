// The text of a file, for the views that quote much of it.

import { bytes_to_utf8_lossy, type Comment } from '../../index.js';

export class FileText {
  readonly #input: Uint8Array;
  /** The whole input, if it has one character for each byte: slicing that is far cheaper than decoding each piece. */
  readonly #whole: string | null;

  constructor(input: Uint8Array) {
    this.#input = input;
    const whole = bytes_to_utf8_lossy(input);
    this.#whole = whole.length === input.length ? whole : null;
  }

  slice(begin: number, end: number): string {
    return this.#whole?.slice(begin, end) ?? bytes_to_utf8_lossy(this.#input.subarray(begin, end));
  }
}

/** The `text` of a comment without its `#`s, or without the lines of `=begin` and `=end`. */
export function withoutMarks({ kind }: Comment, text: string): string {
  if (kind === 'document') return text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n=end') + 1);
  let begin = 0;
  while (text[begin] === '#') begin++;
  return text.slice(begin);
}
