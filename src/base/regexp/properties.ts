// `\p{Name}`: which names exist depends on the pattern's encoding.

import { PROPERTY_FILTER } from '../../../generated/regexp-properties.js';
import type { Cursor } from './cursor.js';
import type { RegexpEncoding } from './encodings.js';
import { clip, fail } from './fault.js';
import { mayHold } from './name-filter.js';

/** The classes that every encoding has, in brackets (`[[:alpha:]]`) and as properties. */
const POSIX_CLASSES = 'alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit';
const JAPANESE_SCRIPTS = 'hiragana katakana han latin greek cyrillic';

/** The POSIX class whose name `text` starts with. */
export function posixClassAt(text: string): string | undefined {
  return POSIX_CLASSES.split(' ').find((name) => text.startsWith(name));
}

/** Takes the rest of a property after its `\p{`. */
export function readProperty(cursor: Cursor, encoding: RegexpEncoding): void {
  const [, name] = cursor.match(/\^?([^(){|}]*)\}/y) ?? fail('a \\p{ property is not closed');
  if (!exists(name.toLowerCase(), encoding)) fail(`the pattern's encoding has no character property {${clip(name)}}`);
}

function exists(name: string, encoding: RegexpEncoding): boolean {
  if (encoding === 'utf-8' || encoding === 'other') return mayHold(PROPERTY_FILTER, name.replace(/[ _-]/g, ''));
  return posixClassAt(name) === name || (encoding !== 'binary' && JAPANESE_SCRIPTS.split(' ').includes(name));
}
