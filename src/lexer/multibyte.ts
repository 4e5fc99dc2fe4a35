// Bytes above ASCII must form characters in names and literals. In comments and after `__END__` anything goes.
//
// The lexer sees a legacy file only once it is converted, which differs from Ruby in two corners. EUC-JP's `8F A2 B7`
// becomes the operator `~`. And Ruby takes one or two more characters for capitals, which start a constant, in
// Windows-1250, -1252 and -1253, and in 3.1's ISO-8859-16.

import { InvalidMultibyteChar } from '../../generated/messages.js';
import { Byte } from '../base/source/ascii.js';
import { characterLength } from '../base/source/utf8.js';
import type { Lexer } from './lexer.js';

/** Returns the end of the character at `at`, reporting it if the source's encoding has no such character. */
export function skipNonAscii(lexer: Lexer, at: number): number {
  const { bytes, encoding } = lexer;
  if (encoding === 'binary') return at + 1;
  const length = encoding === 'us-ascii' ? 0 : characterLength(bytes, at);
  if (length !== 0) return at + length;
  let end = at + 1;
  while (bytes[end] >= Byte.FirstNonAscii) end++;
  // A wrong encoding is one mistake, however many characters show it.
  if (lexer.report.lastError?.message.type !== 'InvalidMultibyteChar')
    lexer.error(new InvalidMultibyteChar(), at, at + 1);
  return end;
}

/** The same in the body of `<<'A'`. Ruby checks that only from 3.4 on, and even then not right after a backslash. */
export function skipInRawHeredoc(lexer: Lexer, at: number): number {
  const { bytes, report } = lexer;
  if (report.version >= 34 && bytes[at - 1] !== Byte.Backslash) return skipNonAscii(lexer, at);
  return at + (characterLength(bytes, at) || 1);
}
