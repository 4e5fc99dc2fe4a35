// Each distinct name in a file is made once. That saves a string for each later use, and gives the local variables
// a place to be marked, so that telling one from a method call needs no look-up.

import { PRIVATE_PLANE_A } from '../base/encodings/transcode.js';
import { Byte } from '../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../base/source/bytes.js';
import type { Input } from '../base/source/input.js';
import { characterLength } from '../base/source/utf8.js';

/** Differs between processes, so that no file can be written to make all its names collide. */
export const HASH_SEED: number = (Math.random() * 0x3fffffff) | 0;

/** Past this many, a file is generated data whose names hardly repeat, and keeping them only burdens the collector. */
const MOST_SHARED = 8192;

const NUMBERED_PARAMETERS = ['_1', '_2', '_3', '_4', '_5', '_6', '_7', '_8', '_9'];

export function mixHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

export class Name {
  readonly text: string;
  /** 1 to 9 for `_1` to `_9`, and otherwise 0. */
  readonly parameterNumber: number;
  /** The depth of the innermost open scope in which it is a local variable, or 0. */
  depth = 0;
  /** Its bytes, once a symbol has needed them. */
  symbol: Uint8Array | null = null;
  /** Where its bytes are in the input, or -1 if they are not all ASCII or were not found there. */
  readonly begin: number;

  readonly hash: number;
  isInTable = false;

  constructor(text: string, begin: number, hash: number) {
    this.text = text;
    this.parameterNumber = text.length === 2 ? NUMBERED_PARAMETERS.indexOf(text) + 1 : 0;
    this.begin = begin;
    this.hash = hash;
  }

  /** Whether it is known to be all ASCII. */
  get isPlain(): boolean {
    return this.begin >= 0;
  }
}

const NO_NAME = new Name('', -1, 0);

/** An open-addressed table. A slot holds a hash beside the number of its name, so that a miss touches no name. */
export class NameTable {
  readonly #input: Input;
  /** The number 0 marks a free slot, and so its name is never found. */
  readonly #names: Name[] = [NO_NAME];
  #slots: Int32Array;

  constructor(input: Input) {
    this.#input = input;
    // Real code has a new name about every 60 bytes.
    this.#slots = new Int32Array(Math.min(1 << 13, 1 << Math.max(4, 29 - Math.clz32(input.length))));
  }

  /** The name spelled by the bytes of `source` from `begin` to `end`. */
  of(source: Uint8Array, begin: number, end: number): Name {
    let hash = HASH_SEED;
    for (let i = begin; i < end; i++) hash = mixHash(hash, source[i]);
    return source === this.#input.bytes ? this.find(begin, end, hash) : this.#findByText(source, begin, end, hash);
  }

  /** The name spelled `text`, which need not stand in the input. */
  ofText(text: string): Name {
    const bytes = new TextEncoder().encode(text);
    return this.of(bytes, 0, bytes.length);
  }

  /** The name in the input from `begin` to `end`, whose hash the scanner has worked out. */
  find(begin: number, end: number, hash: number): Name {
    const slots = this.#slots;
    const { bytes } = this.#input;
    let slot = firstSlot(slots, hash);
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = nextSlot(slots, slot);
    if (slots[slot + 1] === 0) {
      if (isAscii(bytes, begin, end)) return this.#add(new Name(this.#input.text.slice(begin, end), begin, hash), slot);
    } else {
      const name = this.#names[slots[slot + 1]];
      if (isSpelled(name, bytes, begin, end)) return name;
    }
    return this.#findByText(bytes, begin, end, hash);
  }

  /** The slow way, for text that is not ASCII or not in the input, and for hashes that collide. */
  #findByText(source: Uint8Array, begin: number, end: number, hash: number): Name {
    const slots = this.#slots;
    const names = this.#names;
    const bytes = source.subarray(begin, end);
    const text = this.#input.declared.name === 'ASCII-8BIT' ? binaryName(bytes) : bytes_to_utf8_lossy(bytes);
    let slot = firstSlot(slots, hash);
    for (; slots[slot + 1] !== 0; slot = nextSlot(slots, slot)) {
      if (slots[slot] === hash && names[slots[slot + 1]].text === text) return names[slots[slot + 1]];
    }
    return this.#add(new Name(text, -1, hash), slot);
  }

  /** Makes sure that `name` is the one found from now on, as a variable's must be. */
  keep(name: Name): void {
    if (!name.isInTable) this.#put(name, freeSlot(this.#slots, name.hash));
  }

  #add(name: Name, slot: number): Name {
    if (this.#names.length < MOST_SHARED) this.#put(name, slot);
    return name;
  }

  #put(name: Name, slot: number): void {
    name.isInTable = true;
    this.#slots[slot] = name.hash;
    this.#slots[slot + 1] = this.#names.push(name) - 1;
    if (this.#names.length * 4 > this.#slots.length) this.#slots = enlarged(this.#slots);
  }
}

/**
 * In a binary file any bytes make a name, and U+FFFD for all that are not UTF-8 would make different names one. Each
 * such byte gets a private character instead, and so do the bytes that spell one of those.
 */
function binaryName(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; ) {
    const length = bytes[at] === 0xf3 && bytes[at + 1] === 0xb0 ? 0 : characterLength(bytes, at);
    text +=
      length === 0
        ? String.fromCodePoint(PRIVATE_PLANE_A + bytes[at])
        : bytes_to_utf8_lossy(bytes.subarray(at, at + length));
    at += length || 1;
  }
  return text;
}

function firstSlot(slots: Int32Array, hash: number): number {
  return (hash ^ (hash >>> 15)) & (slots.length - 2);
}

function nextSlot(slots: Int32Array, slot: number): number {
  return (slot + 2) & (slots.length - 2);
}

function freeSlot(slots: Int32Array, hash: number): number {
  let slot = firstSlot(slots, hash);
  while (slots[slot + 1] !== 0) slot = nextSlot(slots, slot);
  return slot;
}

function enlarged(old: Int32Array): Int32Array {
  const slots = new Int32Array(old.length * 4);
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    const slot = freeSlot(slots, old[from]);
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
  return slots;
}

function isSpelled(name: Name, bytes: Uint8Array, begin: number, end: number): boolean {
  if (!name.isPlain || name.text.length !== end - begin) return false;
  const offset = name.begin - begin;
  for (let at = begin; at < end; at++) if (bytes[at + offset] !== bytes[at]) return false;
  return true;
}

function isAscii(bytes: Uint8Array, begin: number, end: number): boolean {
  let bits = 0;
  for (let at = begin; at < end; at++) bits |= bytes[at];
  return bits < Byte.FirstNonAscii;
}
