// The input in the two forms that the lexer reads fastest.

import { type FileEncoding, UTF_8 } from '../encodings/source-encoding.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Zeros after the last byte, so that looking a few bytes ahead needs no bounds check. */
const PADDING = 16;

export class Input {
  /** A copy in UTF-8, followed by zeros. */
  readonly bytes: Uint8Array;
  length: number;
  /** One character for each byte, and right for all ASCII: a string's `slice` and `indexOf` beat any loop. */
  readonly text: string;
  /** What the file was in, which still decides what some characters mean. */
  readonly declared: FileEncoding;
  readonly #buffer: ArrayBufferLike;

  constructor(content: string | Uint8Array, declared: FileEncoding = UTF_8) {
    this.declared = declared;
    let bytes = new Uint8Array(content.length + PADDING);
    let length = content.length;
    if (typeof content !== 'string') {
      bytes.set(content);
    } else {
      const { read, written } = encoder.encodeInto(content, bytes.subarray(0, length));
      if (read !== content.length) {
        const rest = encoder.encode(content.slice(read));
        length = written + rest.length;
        const whole = new Uint8Array(length + PADDING);
        whole.set(bytes.subarray(0, written));
        whole.set(rest, written);
        bytes = whole;
      }
    }
    this.bytes = bytes;
    this.#buffer = bytes.buffer;
    this.length = length;
    const text = typeof content === 'string' ? content : decoder.decode(this.view(0, length));
    this.text = text.length === length ? text : asciiText(bytes, length);
  }

  /** Makes the input seem to end at `end`, until the function that it returns is called. */
  cutShort(end: number): () => void {
    const { bytes, length } = this;
    const hidden = bytes[end];
    bytes[end] = 0;
    this.length = end;
    return () => {
      bytes[end] = hidden;
      this.length = length;
    };
  }

  /** The bytes from `begin` to `end`, not copied. */
  view(begin: number, end: number): Uint8Array {
    return new Uint8Array(this.#buffer, begin, end - begin);
  }
}

/** `bytes`, which are padded, with `?` for each that is not ASCII. */
function asciiText(bytes: Uint8Array, length: number): string {
  const copy = bytes.slice();
  mask(copy, new Int32Array(copy.buffer, 0, copy.length >> 2));
  return decoder.decode(copy.subarray(0, length));
}

/** Looks at four bytes at a time, since nearly all are ASCII. */
function mask(bytes: Uint8Array, words: Int32Array): void {
  for (let word = 0; word < words.length; word++) {
    if ((words[word] & 0x80808080) === 0) continue;
    for (let at = word * 4; at < word * 4 + 4; at++) if (bytes[at] > 0x7f) bytes[at] = 0x3f;
  }
}
