// Before Onigmo sees a literal, Ruby turns its byte and Unicode escapes into characters and settles its encoding.
// This is all that Ruby checks in the static pieces of an interpolated literal.

import type { SourceEncoding } from '../encodings/source-encoding.js';
import { bytes_to_utf8_lossy } from '../source/bytes.js';
import { hexEscape } from '../source/exact-text.js';
import { CommentStripper } from './comments.js';
import { Cursor } from './cursor.js';
import {
  binaryTextAsUtf8,
  encodingFlags,
  encodingOf,
  isAsciiText,
  isCharacter,
  type RegexpEncoding,
} from './encodings.js';
import { readByteEscape } from './escapes.js';
import { fail } from './fault.js';

export interface Preprocessed {
  /** Of the byte and Unicode escapes only those for ASCII are left. In a binary pattern, each character is a byte. */
  text: string;
  encoding: RegexpEncoding;
  /** There is no telling where the pattern's characters end, or how they are ordered. */
  opaque: boolean;
}

export interface Literal {
  pattern: Uint8Array;
  flags: string;
  source: SourceEncoding;
  version: number;
  /** The pattern is only one static piece of the literal. */
  interpolated: boolean;
}

/** For each way to write a character, whether the pattern has a non-ASCII one written so. */
interface NonAscii {
  text: boolean;
  bytes: boolean;
  unicode: boolean;
}

const MAX_CHARACTER_BYTES = 4;

export function preprocess(literal: Literal): Preprocessed {
  const { pattern, flags, source, version, interpolated } = literal;
  const written =
    source === 'binary'
      ? pattern.reduce((text, byte) => text + String.fromCharCode(byte), '')
      : bytes_to_utf8_lossy(pattern);
  const [flag, otherFlag] = encodingFlags(flags).reverse();
  // Ruby's versions disagree on which flag counts for a piece.
  let unsure = (interpolated && otherFlag !== undefined) || hasDisputedEscape(written, version);
  if (!unsure && encodingOf(flag, source) !== source && !isAsciiText(written)) {
    unsure = mayPassMismatch(literal, flag, written);
    if (!unsure) fail(`non-ASCII text in this encoding does not go with the ${flag} flag`);
  }

  const encoding = unsure ? 'other' : encodingOf(flag, source);
  if (!/\\([0-7xucCM]|$)|[#\x80-\uffff]/.test(written)) return { text: written, encoding, opaque: unsure };
  const cursor = new Cursor(written);
  const comments = version >= 32 && written.includes('#') ? new CommentStripper(cursor, flags.includes('x')) : null;
  const [text, nonAscii] = resolveEscapes(cursor, encoding, comments);
  if (nonAscii.unicode && encoding !== 'utf-8' && !unsure) {
    if (flag && !interpolated) fail(`a non-ASCII \\u escape does not go with the ${flag} flag`);
    unsure = nonAscii.text || nonAscii.bytes;
    if (unsure && version < 34) fail('a \\u escape is mixed with characters of another encoding');
  }
  const opaque = unsure || (nonAscii.bytes && encoding === 'other');
  return { text, encoding: nonAscii.unicode ? 'utf-8' : encoding, opaque };
}

/** Releases of Ruby differ on the byte that `\M-\777` gives, and those of 3.4 on all its like but `\M-\x41`. */
function hasDisputedEscape(written: string, version: number): boolean {
  return (version === 34 ? /\\(c|[CM]-)\\[^cCMx]/ : /\\(c|[CM]-)\\[4-7][0-7]{2}/).test(written);
}

/** Whether to let through non-ASCII text in a pattern whose encoding is not plainly that of its file. */
function mayPassMismatch({ source, version, interpolated }: Literal, flag: string, written: string): boolean {
  // Such text in a US-ASCII file is the lexer's to refuse, and `e` or `s` may name a legacy file's own encoding.
  if (source === 'us-ascii' || (source === 'other' && 'es'.includes(flag))) return true;
  // From 3.4 on, Ruby takes it in a piece, and beside an escape that has forced an encoding.
  return version >= 34 && (interpolated || /\\[uxcCM23]/.test(written));
}

function resolveEscapes(
  cursor: Cursor,
  encoding: RegexpEncoding,
  comments: CommentStripper | null,
): [string, NonAscii] {
  const nonAscii = { text: false, bytes: false, unicode: false };
  let text = '';
  const add = (form: keyof NonAscii, part: string): void => {
    nonAscii[form] ||= !isAsciiText(part);
    text += part;
  };
  while (cursor.peek()) {
    if (comments?.skip()) continue;
    // Below \200, digits may be a back-reference, and are left to Onigmo.
    if (cursor.match(/(?=\\([0xcCM]|[2-7][0-7]{2}))/y)) add('bytes', readEscapedCharacter(cursor, encoding));
    else if (cursor.eat('\\u')) add('unicode', readUnicodeEscape(cursor));
    else add('text', readPlainText(cursor));
  }
  return [text, nonAscii];
}

/** Stops before whatever may start or end a comment. A backslash before a non-ASCII character is dropped. */
function readPlainText(cursor: Cursor): string {
  const found = cursor.match(/\\([\x80-\uffff])|\\.|[^\\][^\\#()[\]]*/sy) ?? fail('the pattern ends in a backslash');
  return found[1] ?? found[0];
}

/** ASCII stays escaped, so that `\x28` does not become a parenthesis. */
function spell(code: number): string {
  return code < 0x80 ? hexEscape(code) : String.fromCodePoint(code);
}

/** Takes the run of byte escapes that makes one character. Outside UTF-8, its first byte stands for it. */
function readEscapedCharacter(cursor: Cursor, encoding: RegexpEncoding): string {
  let bytes = '';
  while (bytes.length < MAX_CHARACTER_BYTES) {
    const byte = readByteEscape(cursor);
    if (byte < 0) break;
    if (!bytes && byte < 0x80) return spell(byte);
    bytes += String.fromCharCode(byte);
    if (isCharacter(bytes, encoding)) return encoding === 'utf-8' ? binaryTextAsUtf8(bytes) : bytes[0];
  }
  return fail(bytes ? `the escaped bytes are no ${encoding.toUpperCase()} character` : 'a byte escape is malformed');
}

function readUnicodeEscape(cursor: Cursor): string {
  const found = cursor.match(/([\da-f]{4})|\{[ \t-\r]*([\da-f][\da-f \t-\r]*)\}/iy);
  if (!found) fail('\\u needs four hex digits, or code points in braces');
  return (found[1] ?? found[2]).replace(/(\w+)\s*/g, (_: string, digits: string): string => {
    const code = Number.parseInt(digits, 16);
    if (digits.length > 6 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
      fail('a \\u escape names no Unicode character');
    }
    return spell(code);
  });
}
