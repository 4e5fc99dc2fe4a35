// Names for the bytes that mean something in Ruby's source, and the classes that it sorts them into.

export const enum Byte {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperC = 67,
  UpperM = 77,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerC = 99,
  LowerO = 111,
  LowerS = 115,
  LowerU = 117,
  LowerX = 120,
  OpenBrace = 123,
  Pipe = 124,
  CloseBrace = 125,
  Tilde = 126,
  FirstNonAscii = 128,
}

export function isSpace(byte: number): boolean {
  return byte === Byte.Space || (byte >= Byte.Tab && byte <= Byte.Return);
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

export function startsName(byte: number): boolean {
  return isLetter(byte) || byte === Byte.Underscore || byte >= Byte.FirstNonAscii;
}

export function continuesName(byte: number): boolean {
  return startsName(byte) || isDigit(byte);
}

/** The length of the line break at `at`: 0 if there is none, and 2 for CRLF, which Ruby reads as LF everywhere. */
export function lineBreakLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] === Byte.LineFeed) return 1;
  return bytes[at] === Byte.Return && bytes[at + 1] === Byte.LineFeed ? 2 : 0;
}

/** Ruby stops reading at NUL, ^D and ^Z. */
export function endsCode(byte: number): boolean {
  return byte === 0 || byte === 0x04 || byte === 0x1a;
}

/** The bit that makes a capital small. */
export const LOWER_CASE = 0x20;
