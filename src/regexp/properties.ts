// `\p{Name}`: which names exist depends on the pattern's encoding.

import type { Cursor } from './cursor.js';
import { fail } from './fault.js';
import type { RegexpEncoding } from './preprocess.js';

/** The classes that every encoding has, in brackets (`[[:alpha:]]`) and as properties. */
export const POSIX_CLASS = /^(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit)$/;
const JAPANESE_SCRIPT = /^(hiragana|katakana|han|latin|greek|cyrillic)$/;

/** Takes the rest of a property after its `\p{`. */
export function readProperty(cursor: Cursor, encoding: RegexpEncoding): void {
  const [, name] = cursor.match(/\^?([^(){|}]*)\}/y) ?? fail('a \\p{ property is not closed');
  if (!exists(name.toLowerCase(), encoding)) fail(`the pattern's encoding has no character property {${name}}`);
}

function exists(name: string, encoding: RegexpEncoding): boolean {
  if (encoding === 'utf-8' || encoding === 'other') return true;
  return POSIX_CLASS.test(name) || (encoding !== 'binary' && JAPANESE_SCRIPT.test(name));
}
