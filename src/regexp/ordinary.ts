// Most regexps are ASCII, with only simple escapes, classes, groups and repeats. Those are valid under every flag,
// encoding and version, and one look at their bytes proves it. A `false` here means "look closer", not "invalid".

const enum Byte {
  Space = 0x20,
  Bang = 0x21,
  Hash = 0x23,
  Open = 0x28,
  Close = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Dash = 0x2d,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Equals = 0x3d,
  Question = 0x3f,
  OpenClass = 0x5b,
  Backslash = 0x5c,
  CloseClass = 0x5d,
  Caret = 0x5e,
  Brace = 0x7b,
  Bar = 0x7c,
  LastAscii = 0x7f,
}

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
      case Byte.OpenClass:
        index = ordinaryClassEnd(pattern, index + 1);
        if (index < 0) return false;
        break;
      case Byte.Open:
        if (pattern[index + 1] === Byte.Question && isSimpleGroup(pattern[index + 2])) index += 2;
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
      case Byte.Brace:
        if (!repeatable || !isSimpleBrace(pattern, index + 1)) return false;
        break;
      default:
        if (byte > Byte.LastAscii) return false;
        if (extended && byte === Byte.Hash) return false;
        if (extended && byte <= Byte.Space) continue;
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

function isSimpleGroup(kind: number): boolean {
  return kind === Byte.Colon || kind === Byte.Equals || kind === Byte.Bang;
}

function isDigit(byte: number): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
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
