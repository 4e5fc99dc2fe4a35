// The `key: value` pairs of a magic comment. The lexer reads them in every comment, and the decoder needs the
// encoding among them before there is a lexer.

import { Loc } from './loc.js';

export interface MagicPair {
  readonly key: Loc;
  /** Without its quotes. */
  readonly value: Loc;
}

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const STAR = 0x2a;
const DASH = 0x2d;
const COLON = 0x3a;
const SEMICOLON = 0x3b;
const BACKSLASH = 0x5c;

/**
 * The pairs in the comment text from `begin` (after the `#`) to `end`, or `null` if it is an ordinary comment.
 * Between two `-*-` marks there may be many pairs, among other words. Without them, one pair is the whole comment.
 */
export function readMagicPairs(bytes: Uint8Array, begin: number, end: number): MagicPair[] | null {
  const opening = findEmacsMark(bytes, begin, end);
  if (opening === -1) return readPairs(bytes, begin, end, false);
  const closing = findEmacsMark(bytes, opening + 3, end);
  return closing === -1 ? null : readPairs(bytes, opening + 3, closing, true);
}

function readPairs(bytes: Uint8Array, begin: number, end: number, emacs: boolean): MagicPair[] | null {
  const pairs: MagicPair[] = [];
  let at = begin;
  while (at < end) {
    while (at < end && endsKey(bytes[at])) at++;
    const keyBegin = at;
    while (at < end && !endsKey(bytes[at])) at++;
    const keyEnd = at;
    at = skipSpace(bytes, at, end);
    if (at === end) break;
    if (bytes[at] !== COLON) {
      if (emacs) continue;
      return null;
    }
    at = skipSpace(bytes, at + 1, end);
    if (at === end) break;
    const quoted = bytes[at] === QUOTE;
    const value = quoted ? quotedValue(bytes, at + 1, end) : bareValue(bytes, at, end);
    at = skipSpace(bytes, quoted ? value.end + 1 : value.end, end);
    if (!emacs && at < end) return null;
    pairs.push({ key: new Loc(keyBegin, keyEnd), value });
  }
  return pairs;
}

function quotedValue(bytes: Uint8Array, begin: number, end: number): Loc {
  let at = begin;
  while (at < end && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return new Loc(begin, Math.min(at, end));
}

function bareValue(bytes: Uint8Array, begin: number, end: number): Loc {
  let at = begin;
  while (at < end && bytes[at] !== QUOTE && bytes[at] !== SEMICOLON && !isSpace(bytes[at])) at++;
  return new Loc(begin, at);
}

function findEmacsMark(bytes: Uint8Array, begin: number, end: number): number {
  for (let at = begin; at + 2 < end; at++) {
    if (bytes[at + 1] === STAR && bytes[at] === DASH && bytes[at + 2] === DASH) return at;
  }
  return -1;
}

export function skipSpace(bytes: Uint8Array, begin: number, end: number): number {
  let at = begin;
  while (at < end && isSpace(bytes[at])) at++;
  return at;
}

function endsKey(byte: number): boolean {
  return isSpace(byte) || byte === COLON || byte === SEMICOLON || byte === QUOTE || byte === APOSTROPHE;
}

export function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}
