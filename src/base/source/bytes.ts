// Ruby strings are bytes, and need not be valid in any encoding. This is the way from them to JavaScript's.

import { wrongType } from '../argument-checks/types.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads `bytes` as UTF-8, with U+FFFD for each sequence that is not valid. */
export function bytes_to_utf8_lossy(bytes: Uint8Array): string {
  if (!isBytes(bytes)) throw wrongType('bytes', 'a Uint8Array', bytes);
  return decoder.decode(bytes);
}

/** Unlike `instanceof`, this also knows a `Uint8Array` from another realm, such as a test runner's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  if (!ArrayBuffer.isView(value)) return false;
  return value instanceof Uint8Array || Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/** The length of the UTF-8 byte order mark that `bytes` start with, or 0. */
export function bomLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}
