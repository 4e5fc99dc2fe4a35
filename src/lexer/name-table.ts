// Each distinct name in a file is made once. That saves a string for each later use, and gives the local variables
// a place to be marked, so that telling one from a method call needs no look-up.

import { bytes_to_utf8_lossy } from '../source/bytes.js';
import type { Input } from '../source/input.js';
import { Byte } from './byte.js';

/** Differs between processes, so that no file can be written to make all its names collide. */
export const HASH_SEED: number = (Math.random() * 0x3fffffff) | 0;

export function mixHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

export class Name {
  readonly text: string;
  readonly isAscii: boolean;
  /** 1 to 9 for `_1` to `_9`, and otherwise 0. */
  readonly parameterNumber: number;
  /** The depth of the innermost open scope in which it is a local variable, or 0. */
  depth = 0;
  /** Its bytes, once a symbol has needed them. */
  symbol: Uint8Array | null = null;

  readonly source: Uint8Array;
  readonly begin: number;
  readonly length: number;
  next: Name | null;

  constructor(text: string, isAscii: boolean, source: Uint8Array, begin: number, end: number, next: Name | null) {
    const digit = source[begin + 1] - Byte.Zero;
    this.text = text;
    this.isAscii = isAscii;
    this.parameterNumber =
      end - begin === 2 && source[begin] === Byte.Underscore && digit > 0 && digit <= 9 ? digit : 0;
    this.source = source;
    this.begin = begin;
    this.length = end - begin;
    this.next = next;
  }
}

export class NameTable {
  private readonly input: Input;
  private readonly buckets: (Name | undefined)[];
  private readonly shift: number;

  constructor(input: Input) {
    // About one bucket for each 32 bytes: the table never has to grow.
    const bits = Math.max(4, 27 - Math.clz32(input.length));
    this.input = input;
    this.buckets = new Array(1 << bits);
    this.shift = 32 - bits;
  }

  /** The name spelled by the bytes of `source` from `begin` to `end`. */
  of(source: Uint8Array, begin: number, end: number): Name {
    let hash = HASH_SEED;
    for (let i = begin; i < end; i++) hash = mixHash(hash, source[i]);
    return this.find(source, begin, end, hash);
  }

  /** The same, where the scanner has worked out the hash. */
  find(source: Uint8Array, begin: number, end: number, hash: number): Name {
    const bucket = Math.imul(hash, 0x9e3779b1) >>> this.shift;
    const length = end - begin;
    for (let name = this.buckets[bucket] ?? null; name !== null; name = name.next) {
      if (name.length !== length) continue;
      const { source: known, begin: knownBegin } = name;
      let i = 0;
      while (i < length && known[knownBegin + i] === source[begin + i]) i++;
      if (i === length) return name;
    }
    return this.add(source, begin, end, bucket);
  }

  private add(source: Uint8Array, begin: number, end: number, bucket: number): Name {
    let bits = 0;
    for (let i = begin; i < end; i++) bits |= source[i];
    const isAscii = bits < Byte.FirstNonAscii;
    const text =
      isAscii && source === this.input.bytes
        ? this.input.text.slice(begin, end)
        : bytes_to_utf8_lossy(source.subarray(begin, end));
    const name = new Name(text, isAscii, source, begin, end, this.buckets[bucket] ?? null);
    this.buckets[bucket] = name;
    return name;
  }
}
