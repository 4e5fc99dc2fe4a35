// Most regexps are ASCII, with only simple escapes, classes, groups and repeats. Those are valid under every flag,
// encoding and version, and one look at their bytes proves it. A `false` here means "look closer", not "invalid".

const enum Byte {
  Hash = 0x23,
  Open = 0x28,
  Close = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Dash = 0x2d,
  Colon = 0x3a,
  Question = 0x3f,
  OpenClass = 0x5b,
  Backslash = 0x5c,
  CloseClass = 0x5d,
  Caret = 0x5e,
  Brace = 0x7b,
  Bar = 0x7c,
  LastAscii = 0x7f,
}

/** Far below the limits on groups and nesting, so that neither needs counting. */
const MAX_LENGTH = 1000;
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
      case Byte.OpenClass:
        index = ordinaryClassEnd(pattern, index + 1);
        if (index < 0) return false;
        break;
      case Byte.Open:
        if (pattern[index + 1] === Byte.Question && pattern[index + 2] === Byte.Colon) index += 2;
        depth++;
        break;
      case Byte.Close:
        if (depth-- === 0) return false;
        break;
      case Byte.Star:
      case Byte.Plus:
      case Byte.Question:
        if (!repeatable) return false;
        break;
      default:
        if (byte === Byte.Brace || byte > Byte.LastAscii || (extended && byte === Byte.Hash)) return false;
        if (extended && byte <= 0x20) continue;
    }
    repeatable = byte !== Byte.Open && byte !== Byte.Bar;
  }
  return depth === 0;
}

/** A piece of an interpolated literal can only be wrong in its escapes and its non-ASCII text. */
export function isOrdinaryPiece(pattern: Uint8Array): boolean {
  for (let index = 0; index < pattern.length; index++) {
    const byte = pattern[index];
    if (byte > Byte.LastAscii || (byte === Byte.Backslash && !isSimpleEscape(pattern, ++index))) return false;
  }
  return true;
}

function isSimpleEscape(pattern: Uint8Array, index: number): boolean {
  return pattern[index] <= Byte.LastAscii && !ESCAPES_WITH_OPERAND.includes(String.fromCharCode(pattern[index]));
}

/** The index of the `]` that ends a class of plain characters, simple escapes and rising ranges, or -1. */
function ordinaryClassEnd(pattern: Uint8Array, start: number): number {
  const first = pattern[start] === Byte.Caret ? start + 1 : start;
  let escapeEnd = -1;
  for (let index = first; index < pattern.length; index++) {
    const byte = pattern[index];
    const next = pattern[index + 1];
    if (byte === Byte.CloseClass) return index > first ? index : -1;
    if (byte === Byte.OpenClass || byte > Byte.LastAscii) break;
    if (byte === Byte.Backslash) {
      escapeEnd = ++index;
      if (!isSimpleEscape(pattern, index)) break;
    } else if (byte === Byte.Dash && index > first && next !== Byte.CloseClass) {
      if (escapeEnd === index - 1 || next === Byte.Backslash || next < pattern[index - 1]) break;
    }
  }
  return -1;
}
