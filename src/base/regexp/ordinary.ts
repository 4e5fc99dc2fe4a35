// Most regexps are ASCII, with only simple escapes, classes, groups and repeats. Those are valid under every flag,
// encoding and version, and one look at their bytes proves it. A `false` here means "look closer", not "invalid".

import { Byte, isDigit } from '../source/ascii.js';

/** Below the limits on groups and nesting, so that neither needs counting. */
const MAX_LENGTH = 4000;
export const MAX_REPEAT = 100_000;
const ESCAPES_WITH_OPERAND = '0123456789CMPcgkpux';

export function isOrdinary(pattern: Uint8Array, extended: boolean): boolean {
  if (pattern.length > MAX_LENGTH) return false;
  let depth = 0;
  let repeatable = false;
  for (let index = 0; index < pattern.length; index++) {
    const byte = pattern[index];
    switch (byte) {
      case Byte.Backslash:
        if (!isSimpleEscape(pattern, ++index)) return false;
        break;
      case Byte.OpenBracket:
        index = ordinaryClassEnd(pattern, index + 1);
        if (index < 0) return false;
        break;
      case Byte.OpenParenthesis:
        if (pattern[index + 1] === Byte.Question && isSimpleGroup(pattern[index + 2])) index += 2;
        depth++;
        break;
      case Byte.CloseParenthesis:
        if (depth-- === 0) return false;
        break;
      case Byte.Star:
      case Byte.Plus:
      case Byte.Question:
        if (!repeatable) return false;
        break;
      case Byte.OpenBrace:
        if (!repeatable || !isSimpleBrace(pattern, index + 1)) return false;
        break;
      default:
        if (byte >= Byte.FirstNonAscii) return false;
        if (extended && byte === Byte.Hash) return false;
        if (extended && byte <= Byte.Space) continue;
    }
    repeatable = byte !== Byte.OpenParenthesis && byte !== Byte.Pipe;
  }
  return depth === 0;
}

/** A piece of an interpolated literal can only be wrong in its escapes and its non-ASCII text. */
export function isOrdinaryPiece(pattern: Uint8Array): boolean {
  for (let index = 0; index < pattern.length; index++) {
    const byte = pattern[index];
    if (byte >= Byte.FirstNonAscii || (byte === Byte.Backslash && !isSimpleEscape(pattern, ++index))) return false;
  }
  return true;
}

function isSimpleEscape(pattern: Uint8Array, index: number): boolean {
  return pattern[index] < Byte.FirstNonAscii && !ESCAPES_WITH_OPERAND.includes(String.fromCharCode(pattern[index]));
}

function isSimpleGroup(kind: number): boolean {
  return kind === Byte.Colon || kind === Byte.Equals || kind === Byte.Bang;
}

/** After a `{`: no count that may be too big, and no range that may run backwards. */
function isSimpleBrace(pattern: Uint8Array, start: number): boolean {
  let index = start;
  let low = 0;
  let high = 0;
  while (isDigit(pattern[index])) low = low * 10 + pattern[index++] - Byte.Zero;
  if (pattern[index++] !== Byte.Comma || !isDigit(pattern[index])) high = low;
  else while (isDigit(pattern[index])) high = high * 10 + pattern[index++] - Byte.Zero;
  return low <= high && high <= MAX_REPEAT;
}

/** The index of the `]` that ends a class of plain characters, simple escapes and rising ranges, or -1. */
function ordinaryClassEnd(pattern: Uint8Array, start: number): number {
  const first = pattern[start] === Byte.Caret ? start + 1 : start;
  let escapeEnd = -1;
  for (let index = first; index < pattern.length; index++) {
    const byte = pattern[index];
    const next = pattern[index + 1];
    if (byte === Byte.CloseBracket) return index > first ? index : -1;
    if (byte === Byte.OpenBracket || byte >= Byte.FirstNonAscii) break;
    if (byte === Byte.Backslash) {
      escapeEnd = ++index;
      if (!isSimpleEscape(pattern, index)) break;
    } else if (byte === Byte.Minus && index > first && next !== Byte.CloseBracket) {
      if (escapeEnd === index - 1 || next === Byte.Backslash || next < pattern[index - 1]) break;
    }
  }
  return -1;
}
