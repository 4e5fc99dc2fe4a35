// Before Onigmo sees a literal, Ruby turns its byte and Unicode escapes into characters and settles its encoding.
// This is all that Ruby checks in the static pieces of an interpolated literal.

import type { SourceEncoding } from '../encodings/source-encoding.js';
import { bytes_to_utf8_lossy } from '../source/bytes.js';
import { CommentStripper } from './comments.js';
import { Cursor } from './cursor.js';
import { readByteEscape } from './escapes.js';
import { fail } from './fault.js';

/** `'other'` is the file's legacy encoding, whose byte sequences and order of characters are not known here. */
export type RegexpEncoding = 'utf-8' | 'binary' | 'euc-jp' | 'windows-31j' | 'other';

export interface Preprocessed {
  /** Of the byte and Unicode escapes only `\xHH` for ASCII is left. In a binary pattern, each character is a byte. */
  text: string;
  encoding: RegexpEncoding;
}

const FLAG_ENCODINGS: Record<string, RegexpEncoding> = { n: 'binary', e: 'euc-jp', s: 'windows-31j', u: 'utf-8' };

/** What the bytes of one non-ASCII character look like, as a string with one unit a byte. */
const CHARACTER_BYTES: Record<RegexpEncoding, RegExp> = {
  'utf-8':
    /^([\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|([\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]$/,
  'euc-jp': /^(\x8e|\x8f?[\xa1-\xfe])[\xa1-\xfe]$/,
  'windows-31j': /^([\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][@-~\x80-\xfc])$/,
  binary: /^/,
  other: /^/,
};
const MAX_CHARACTER_BYTES = 4;

export function preprocess(pattern: Uint8Array, flags: string, source: SourceEncoding, version: number): Preprocessed {
  const flag = flags.replace(/[^nesu]/g, '').slice(-1);
  const fileEncoding = source === 'us-ascii' ? 'binary' : source;
  const own = FLAG_ENCODINGS[flag] ?? fileEncoding;
  const written = source === 'binary' ? bytesAsText(pattern) : bytes_to_utf8_lossy(pattern);
  const mayBeFileEncoding = own === source || (source === 'other' && /[es]/.test(flag));
  if (flag && !mayBeFileEncoding && /[^\0-\x7f]/.test(written)) {
    fail(`the ${flag} flag does not match the encoding of the non-ASCII text`);
  }

  const cursor = new Cursor(written);
  const comments = version >= 32 ? new CommentStripper(cursor, flags.includes('x')) : null;
  let text = '';
  let hasUnicodeEscape = false;
  let hasOwnCharacter = false;
  while (cursor.peek()) {
    if (comments?.skip()) continue;
    let part = readEscapedCharacter(cursor, own) ?? cursor.match(/\\[^u\x80-\uffff]|[^\\][^\\#()[\]]*/y)?.[0];
    if (part) {
      hasOwnCharacter ||= /[^\0-\x7f]/.test(part);
    } else if (cursor.eat('\\u')) {
      part = readUnicodeEscape(cursor);
      hasUnicodeEscape ||= /[^\0-\x7f]/.test(part);
    } else {
      // A backslash before a non-ASCII character means nothing.
      cursor.next();
      part = cursor.peek() ? '' : fail('the pattern ends in a backslash');
    }
    text += part;
  }
  if (hasUnicodeEscape && own !== 'utf-8') {
    if (flag) fail(`a non-ASCII \\u escape does not go with the ${flag} flag`);
    if (hasOwnCharacter) fail('a \\u escape is mixed with characters of another encoding');
  }
  return { text, encoding: hasUnicodeEscape ? 'utf-8' : own };
}

function bytesAsText(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');
}

/** The inverse of how `preprocess` reads a binary source: a group's name as the lexer would read it. */
export function binaryTextAsUtf8(text: string): string {
  return bytes_to_utf8_lossy(Uint8Array.from(text, (byte) => byte.charCodeAt(0)));
}

/** ASCII stays escaped, so that `\x28` does not become a parenthesis. */
function spell(code: number): string {
  return code < 0x80 ? `\\x${code.toString(16).padStart(2, '0')}` : String.fromCodePoint(code);
}

/** Reads the run of byte escapes that makes one character, if one starts here. */
function readEscapedCharacter(cursor: Cursor, encoding: RegexpEncoding): string | null {
  // Below \200, digits may be a back-reference, and are left to Onigmo.
  if (!cursor.match(/(?=\\([0xcCM]|[2-7][0-7]{2}))/y)) return null;
  let bytes = '';
  do {
    const byte = readByteEscape(cursor);
    if (byte < 0) break;
    if (!bytes && byte < 0x80) return spell(byte);
    bytes += String.fromCharCode(byte);
    if (CHARACTER_BYTES[encoding].test(bytes)) return encoding === 'utf-8' ? binaryTextAsUtf8(bytes) : bytes[0];
  } while (bytes.length < MAX_CHARACTER_BYTES);
  return fail(bytes ? `the escaped bytes are no ${encoding.toUpperCase()} character` : 'a byte escape is malformed');
}

function readUnicodeEscape(cursor: Cursor): string {
  const found = cursor.match(/([\da-f]{4})|\{[ \t-\r]*([\da-f][\da-f \t-\r]*)\}/iy);
  if (!found) fail('\\u needs four hex digits, or code points in braces');
  return (found[1] ?? found[2]).replace(/(\w+)\s*/g, (_, digits: string) => {
    const code = Number.parseInt(digits, 16);
    if (digits.length > 6 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
      fail('a \\u escape names no Unicode character');
    }
    return spell(code);
  });
}
