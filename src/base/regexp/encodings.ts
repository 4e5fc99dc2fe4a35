// A literal has the encoding of its file, unless one of the flags n, e, s and u gives it another.

import type { SourceEncoding } from '../encodings/source-encoding.js';
import { bytes_to_utf8_lossy } from '../source/bytes.js';

/** `'other'` is the file's legacy encoding, whose byte sequences and order of characters are not known here. */
export type RegexpEncoding = 'utf-8' | 'binary' | 'euc-jp' | 'windows-31j' | 'other';

const FLAG_ENCODINGS: Record<string, RegexpEncoding> = { n: 'binary', e: 'euc-jp', s: 'windows-31j', u: 'utf-8' };

export function isAsciiText(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** The encoding flags among `flags`. The last one decides. */
export function encodingFlags(flags: string): string[] {
  return flags.match(/[nesu]/g) ?? [];
}

export function encodingOf(flag: string | undefined, source: SourceEncoding): RegexpEncoding {
  if (flag) return FLAG_ENCODINGS[flag];
  return source === 'us-ascii' ? 'binary' : source;
}

/** Whether `bytes`, one to a unit, are exactly one non-ASCII character. */
export function isCharacter(bytes: string, encoding: RegexpEncoding): boolean {
  switch (encoding) {
    case 'utf-8':
      return bytes === '\xef\xbf\xbd' || /^[^\ufffd]$/u.test(binaryTextAsUtf8(bytes));
    case 'euc-jp':
      return /^(\x8e|\x8f?[\xa1-\xfe])[\xa1-\xfe]$/.test(bytes);
    case 'windows-31j':
      return /^([\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][@-~\x80-\xfc])$/.test(bytes);
    default:
      return true;
  }
}

export function binaryTextAsUtf8(bytes: string): string {
  return bytes_to_utf8_lossy(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
