// Backslash escapes. Each function writes the bytes that an escape stands for to the buffer, and returns its end.

import { InvalidEscapeCharacter, InvalidHexEscape } from '../../generated/messages.js';
import { Byte, isSpace, lineBreakLength } from '../base/source/ascii.js';
import type { Lexer } from './lexer.js';
import { type Literal, Quoting } from './literal.js';
import { skipNonAscii } from './multibyte.js';
import { hexEnd, readUnicodeEscape } from './unicode-escapes.js';

const LETTERS = 'ntrfvaebs';
const LETTER_VALUES = '\n\t\r\f\v\x07\x1b\b ';

/** Escaped, these keep their backslash even as a regexp's delimiter, or the pattern would change. */
const REGEXP_METACHARACTERS = '$*+.?^|)]}>';

/** The backslash at `at`, by the rules of `literal`. */
export function readBackslash(lexer: Lexer, { quoting, open, close }: Literal, at: number): number {
  const { bytes, buffer } = lexer;
  const byte = bytes[at + 1];
  if (at + 1 >= lexer.input.length) return at + 1;
  const lineBreak = lineBreakLength(bytes, at + 1);
  if (lineBreak !== 0) {
    const isKept = (quoting & Quoting.Words) !== 0 || (close === Byte.LineFeed && !(quoting & Quoting.Expands));
    if (!isKept && !(quoting & Quoting.Expands)) buffer.push(Byte.Backslash);
    if (isKept || !(quoting & Quoting.Expands)) buffer.push(Byte.LineFeed);
    return at + 1 + lineBreak;
  }
  if (quoting & Quoting.Regexp) return readRegexpBackslash(lexer, close, at);
  if (quoting & Quoting.Expands && byte !== close) return readEscape(lexer, at, false);
  const isEscapable =
    byte === Byte.Backslash || byte === close || byte === open || (quoting & Quoting.Words && isSpace(byte));
  buffer.push(isEscapable ? byte : Byte.Backslash);
  return isEscapable ? at + 2 : at + 1;
}

/** A regexp keeps its escapes for the regexp engine. They are read here only to find their end and their faults. */
function readRegexpBackslash(lexer: Lexer, close: number, at: number): number {
  const { bytes, buffer } = lexer;
  const byte = bytes[at + 1];
  if (byte === close && !REGEXP_METACHARACTERS.includes(String.fromCharCode(byte))) {
    buffer.push(byte);
    return at + 2;
  }
  let end = byte >= Byte.FirstNonAscii ? at + 1 : at + 2;
  if (byte === Byte.LowerX || startsModifier(byte)) end = readByteEscape(lexer, at, at + 1, 0).end;
  buffer.append(bytes, at, end);
  return end;
}

/** An escape as in double quotes. A character literal holds `onlyOne` code point. */
export function readEscape(lexer: Lexer, at: number, onlyOne: boolean): number {
  const { bytes, buffer } = lexer;
  if (bytes[at + 1] === Byte.LowerU) return readUnicodeEscape(lexer, at, onlyOne);
  if (bytes[at + 1] >= Byte.FirstNonAscii) {
    const end = skipNonAscii(lexer, at + 1);
    buffer.append(bytes, at + 1, end);
    return end;
  }
  const { value, end } = readByteEscape(lexer, at, at + 1, 0);
  buffer.push(value);
  return end;
}

interface ByteEscape {
  readonly value: number;
  readonly end: number;
}

const enum Modifier {
  Control = 1,
  Meta = 2,
}

function startsModifier(byte: number): boolean {
  return byte === Byte.LowerC || byte === Byte.UpperC || byte === Byte.UpperM;
}

/** What follows a backslash, at `at`. `begin` is the first backslash of `\M-\C-a`, and `used` its modifiers so far. */
function readByteEscape(lexer: Lexer, begin: number, at: number, used: number): ByteEscape {
  const { bytes, input } = lexer;
  const byte = bytes[at];
  if (at >= input.length) return invalid(lexer, begin, at);
  if (startsModifier(byte)) return readModified(lexer, begin, at, used);
  if (byte === Byte.LowerX) {
    const end = hexEnd(bytes, at + 1, 2);
    if (end === at + 1) lexer.error(new InvalidHexEscape(), begin, end);
    return { value: Number.parseInt(input.text.slice(at + 1, end), 16) || 0, end };
  }
  let end = at;
  while (end < at + 3 && (bytes[end] & ~7) === Byte.Zero) end++;
  if (end > at) return { value: Number.parseInt(input.text.slice(at, end), 8) & 0xff, end };
  const letter = LETTERS.indexOf(input.text[at]);
  return letter === -1 ? plainByte(bytes, at) : { value: LETTER_VALUES.charCodeAt(letter), end: at + 1 };
}

function readModified(lexer: Lexer, begin: number, letter: number, used: number): ByteEscape {
  const { bytes } = lexer;
  const modifier = bytes[letter] === Byte.UpperM ? Modifier.Meta : Modifier.Control;
  const at = bytes[letter] === Byte.LowerC ? letter + 1 : letter + 2;
  if (at === letter + 2 && bytes[letter + 1] !== Byte.Minus) return invalid(lexer, begin, at, letter + 1);
  if (used & modifier) return invalid(lexer, begin, modifier === Modifier.Meta ? letter + 1 : at);
  const byte = bytes[at];
  const isUnicode = byte === Byte.Backslash && (bytes[at + 1] | 0x20) === Byte.LowerU;
  if (isUnicode) return invalid(lexer, begin, at + 2);
  if (byte >= Byte.FirstNonAscii) return invalid(lexer, begin, at);
  if (byte > Byte.Tilde || (byte < Byte.Space && !isSpace(byte))) return invalid(lexer, begin, at + 1);
  const { value, end } =
    byte === Byte.Backslash ? readByteEscape(lexer, begin, at + 1, used | modifier) : plainByte(bytes, at);
  if (modifier === Modifier.Meta) return { value: value | 0x80, end };
  return { value: byte === Byte.Question ? 0x7f : value & 0x9f, end };
}

function plainByte(bytes: Uint8Array, at: number): ByteEscape {
  return lineBreakLength(bytes, at) === 2 ? { value: Byte.LineFeed, end: at + 2 } : { value: bytes[at], end: at + 1 };
}

/** The text goes on at `resume`, since the byte that shows the mistake may be the literal's closer. */
function invalid(lexer: Lexer, begin: number, end: number, resume: number = end): ByteEscape {
  lexer.error(new InvalidEscapeCharacter(), begin, end);
  return { value: 0, end: Math.min(resume, lexer.input.length) };
}
