// JSON, written as bytes and made a string in large pieces. Joining a string for each key and number is far slower.

import { Byte } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../../base/source/bytes.js';

/** ASCII text as words of four bytes, to be written a word at a time. */
export interface Packed {
  readonly words: readonly number[];
  readonly length: number;
}

export function pack(text: string): Packed {
  const words: number[] = [];
  for (let at = 0; at < text.length; at++) words[at >> 2] |= text.charCodeAt(at) << (8 * (at & 3));
  return { words, length: text.length };
}

const BUFFER_SIZE = 65_536;
/** `\u001f`. */
const LONGEST_ESCAPE = 6;
/** A comma, brackets and two numbers of ten digits fit in this. */
const SLACK = 32;

let shared: DataView | undefined;

/** All instances share a buffer, so one must `flush` before another may run. */
export class JsonText {
  readonly #view: DataView;
  #at = 0;
  #text = '';

  constructor() {
    shared ??= new DataView(new ArrayBuffer(BUFFER_SIZE));
    this.#view = shared;
  }

  /** The text since the last call. */
  take(): string {
    this.flush();
    const text = this.#text;
    this.#text = '';
    return text;
  }

  flush(): void {
    this.#text += bytes_to_utf8_lossy(new Uint8Array(this.#view.buffer, 0, this.#at));
    this.#at = 0;
  }

  /** Any text, at the cost of a `flush`. */
  verbatim(text: string): void {
    this.flush();
    this.#text += text;
  }

  byte(byte: Byte): void {
    this.#view.setUint8(this.#room(0), byte);
    this.#at++;
  }

  packed({ words, length }: Packed): void {
    const at = this.#room(length);
    for (let i = 0; i < words.length; i++) this.#view.setInt32(at + 4 * i, words[i], true);
    this.#at = at + length;
  }

  /** `[begin,end]`. Like `quoted`, it writes nothing and returns false for what is rare. */
  range(begin: number, end: number): boolean {
    if ((begin & 0x3fffffff) !== begin || (end & 0x3fffffff) !== end) return false;
    const view = this.#view;
    const at = writeNumber(view, writeNumber(view, this.#room(0), Byte.OpenBracket, begin), Byte.Comma, end);
    view.setUint8(at, Byte.CloseBracket);
    this.#at = at + 1;
    return true;
  }

  /** A string literal, if `text` is ASCII and not very long. */
  quoted(text: string | Uint8Array): boolean {
    const { length } = text;
    if (length * LONGEST_ESCAPE > BUFFER_SIZE - SLACK) return false;
    const view = this.#view;
    let at = this.#room(length * LONGEST_ESCAPE);
    view.setUint8(at++, Byte.DoubleQuote);
    for (let i = 0; i < length; i++) {
      const code = typeof text === 'string' ? text.charCodeAt(i) : text[i];
      if (code >= Byte.FirstNonAscii) return false;
      if (code >= Byte.Space && code !== Byte.DoubleQuote && code !== Byte.Backslash) view.setUint8(at++, code);
      else at = writeEscape(view, at, code);
    }
    view.setUint8(at, Byte.DoubleQuote);
    this.#at = at + 1;
    return true;
  }

  /** Where `length` bytes and the slack can go. */
  #room(length: number): number {
    if (this.#at + length > BUFFER_SIZE - SLACK) this.flush();
    return this.#at;
  }
}

/** Writes `lead` and the digits of `number` at `at`, and returns where they end. */
function writeNumber(view: DataView, at: number, lead: Byte, number: number): number {
  view.setUint8(at, lead);
  let end = at + 2;
  for (let limit = 10; limit <= number; limit *= 10) end++;
  for (let i = end - 1, rest = number; i > at; i--) {
    const tens = (rest / 10) | 0;
    view.setUint8(i, Byte.Zero + rest - 10 * tens);
    rest = tens;
  }
  return end;
}

function writeEscape(view: DataView, at: number, code: number): number {
  const quoted = JSON.stringify(String.fromCharCode(code));
  for (let i = 1; i < quoted.length - 1; i++) view.setUint8(at + i - 1, quoted.charCodeAt(i));
  return at + quoted.length - 2;
}
