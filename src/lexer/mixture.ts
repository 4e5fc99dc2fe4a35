// A `\u` escape beyond ASCII makes a string UTF-8. In a file of another encoding, it then cannot also hold that
// encoding's text, whether written out or as an escape such as `\xE9`.
// That is found within a string and between adjacent ones, but not across `#{"..."}` or after `?é`. Ruby 4.0 finds it
// between adjacent strings only while neither has an interpolation.

import { MixedEncodings } from '../../generated/messages.js';
import { Byte } from '../base/source/ascii.js';
import type { Lexer } from './lexer.js';

const enum Holds {
  Unicode = 1,
  FileText = 2,
  Both = 3,
}

/** What parts two texts of one string: nothing, as in a `<<~` heredoc, or the quotes of `"a" "b"`. */
const SAME_STRING = /^(?:[^\s#](?:[ \t]|\\\r?\n)*["'])*$/;

const lastTexts = new WeakMap<Lexer, { readonly end: number; readonly holds: number }>();

/** `text` is the token just read. Of its bytes, `unicodeLength` came from such escapes. */
export function refuseMixture(lexer: Lexer, text: Uint8Array, unicodeLength: number): void {
  const { begin, end, input } = lexer;
  const beyondAscii = text.reduce((count, byte) => count + Number(byte >= Byte.FirstNonAscii), 0);
  const last = lastTexts.get(lexer);
  const before =
    last?.holds && last.end <= begin && SAME_STRING.test(input.text.slice(last.end, begin)) ? last.holds : 0;
  const holds = before | (unicodeLength > 0 ? Holds.Unicode : 0) | (beyondAscii > unicodeLength ? Holds.FileText : 0);
  if (holds === Holds.Both && before !== Holds.Both) lexer.error(new MixedEncodings());
  lastTexts.set(lexer, { end, holds });
}
