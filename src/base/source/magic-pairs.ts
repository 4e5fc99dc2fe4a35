// The `key: value` pairs of a magic comment. The lexer lists them for the result, and the decoder needs the
// encoding among them before there is a lexer.

import { Byte, isSpace } from './ascii.js';
import { Loc } from './loc.js';

interface MagicPair {
  readonly key: Loc;
  /** Without its quotes. */
  readonly value: Loc;
}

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
    if (bytes[at] !== Byte.Colon) {
      if (emacs) continue;
      return null;
    }
    at = skipSpace(bytes, at + 1, end);
    if (at === end) break;
    const quoted = bytes[at] === Byte.DoubleQuote;
    const value = quoted ? quotedValue(bytes, at + 1, end) : bareValue(bytes, at, end);
    at = skipSpace(bytes, quoted ? value.end + 1 : value.end, end);
    if (!emacs && at < end) return null;
    pairs.push({ key: new Loc(keyBegin, keyEnd), value });
  }
  return pairs;
}

function quotedValue(bytes: Uint8Array, begin: number, end: number): Loc {
  let at = begin;
  while (at < end && bytes[at] !== Byte.DoubleQuote) at += bytes[at] === Byte.Backslash ? 2 : 1;
  return new Loc(begin, Math.min(at, end));
}

function bareValue(bytes: Uint8Array, begin: number, end: number): Loc {
  let at = begin;
  while (at < end && bytes[at] !== Byte.DoubleQuote && bytes[at] !== Byte.Semicolon && !isSpace(bytes[at])) at++;
  return new Loc(begin, at);
}

function findEmacsMark(bytes: Uint8Array, begin: number, end: number): number {
  for (let at = begin; at + 2 < end; at++) {
    if (bytes[at + 1] === Byte.Star && bytes[at] === Byte.Minus && bytes[at + 2] === Byte.Minus) return at;
  }
  return -1;
}

export function skipSpace(bytes: Uint8Array, begin: number, end: number): number {
  let at = begin;
  while (at < end && isSpace(bytes[at])) at++;
  return at;
}

function endsKey(byte: number): boolean {
  return (
    isSpace(byte) ||
    byte === Byte.Colon ||
    byte === Byte.Semicolon ||
    byte === Byte.DoubleQuote ||
    byte === Byte.SingleQuote
  );
}
