// Finds the encoding that a file declares. Ruby looks only at a comment that is alone on the first line, or on the
// second after a `#!` line; anywhere else the same words are an ordinary comment. An ERB template has a tag for it.

import { Byte, isSpace, LOWER_CASE } from '../source/ascii.js';
import { bomLength, bytes_to_utf8_lossy } from '../source/bytes.js';
import { Loc } from '../source/loc.js';
import { readMagicPairs, skipSpace } from '../source/magic-pairs.js';
import { findEncoding } from './names.js';

export interface Declaration {
  /** As written, less a suffix such as `-unix`. */
  readonly name: string;
  /** The name with its suffix, in UTF-8 bytes. */
  readonly loc: Loc;
  readonly isTag?: true;
}

const CODING = 'coding';

/** The first two lines of a string, as far as a comment that mentions an encoding. */
const HEAD_WITH_CODING = /^(?:\ufeff|#![^\n]*\n)?(?:<%|[ \t\v\f\r]*)#[^\n]*?coding[^\n]*\n?/i;

/** `<%# coding: koi8-r %>`, with the marks of Emacs or without. */
const TAG = /^(<%#(?:(?!%>).)*coding[:=][ \t]*)([\w.-]+?)[ \t]*(?:-\*-[ \t]*)?-?%>/;
const LONGEST_TAG = 200;

/** Emacs adds the kind of line break to the name. The encoding `UTF8-MAC` only looks as if it had one. */
const LINE_BREAK_SUFFIX = /(?<=.)-(?:unix|dos|(?<!^utf8-)mac)$/i;

/** From Ruby 3.4 on, which `isLenient` stands for, some names that are wrong as they stand are read another way. */
export function findDeclaration(input: string | Uint8Array, isLenient = true): Declaration | null {
  if (typeof input === 'string') {
    const head = HEAD_WITH_CODING.exec(input);
    return head && findDeclaration(new TextEncoder().encode(head[0]), isLenient);
  }
  if (input[bomLength(input)] === Byte.Less) return findInTag(input, bomLength(input));
  // After a byte order mark, `#!` does not start a shebang.
  let hash = input[0] === Byte.Hash && input[1] === Byte.Bang ? lineEnd(input, 0) : bomLength(input);
  while (input[hash] !== Byte.LineFeed && isSpace(input[hash])) hash++;
  if (input[hash] !== Byte.Hash) return null;
  const end = lineEnd(input, hash);
  if (findCoding(input, hash, end) === end) return null;
  const loc = findName(input, hash + 1, end);
  if (loc === null) return null;
  const written = declarationAt(input, loc);
  if (!isLenient || findEncoding(written.name)) return written;
  // The name ends at any punctuation, as in `utf-8,`, and whatever starts with `utf-8` is that.
  const word = declarationAt(input, findLooseName(input, hash + 1, end) ?? loc);
  if (findEncoding(word.name)) return word;
  return /^utf-8/i.test(written.name) ? { name: 'UTF-8', loc } : written;
}

function findInTag(bytes: Uint8Array, begin: number): Declaration | null {
  const tag = TAG.exec(String.fromCharCode(...bytes.subarray(begin, begin + LONGEST_TAG)));
  if (tag === null) return null;
  const nameBegin = begin + tag[1].length;
  return { ...declarationAt(bytes, new Loc(nameBegin, nameBegin + tag[2].length)), isTag: true };
}

function declarationAt(bytes: Uint8Array, loc: Loc): Declaration {
  return { name: textAt(bytes, loc).replace(LINE_BREAK_SUFFIX, ''), loc };
}

/** A comment that has the shape of a magic comment is read only as one: `# vim: fileencoding=koi8-r` declares nothing. */
function findName(bytes: Uint8Array, begin: number, end: number): Loc | null {
  const pairs = readMagicPairs(bytes, begin, end);
  if (pairs === null) return findLooseName(bytes, begin, end);
  return pairs.findLast(({ key }) => /^(?:en)?coding$/i.test(textAt(bytes, key)))?.value ?? null;
}

/** Any other comment declares the word after `coding:` or `coding=`, which is how Vim's mode lines work. */
function findLooseName(bytes: Uint8Array, begin: number, end: number): Loc | null {
  const separator = skipSpace(bytes, findCoding(bytes, begin, end), end);
  if (separator === end || !isSeparator(bytes[separator])) return null;
  const nameBegin = skipSpace(bytes, separator + 1, end);
  if (nameBegin === end) return null;
  let nameEnd = nameBegin;
  while (nameEnd < end && /[\w-]/.test(String.fromCharCode(bytes[nameEnd]))) nameEnd++;
  return new Loc(nameBegin, nameEnd);
}

/** The offset after the first `coding`, in any case, that a space or a separator follows; or `end`. */
function findCoding(bytes: Uint8Array, begin: number, end: number): number {
  for (let at = begin; at + CODING.length < end; at++) {
    let matched = 0;
    while (matched < CODING.length && (bytes[at + matched] | LOWER_CASE) === CODING.charCodeAt(matched)) matched++;
    const after = at + matched;
    if (matched === CODING.length && (isSeparator(bytes[after]) || isSpace(bytes[after]))) return after;
  }
  return end;
}

function isSeparator(byte: number): boolean {
  return byte === Byte.Colon || byte === Byte.Equals;
}

/** The offset after the line break, or the end of the input. */
function lineEnd(bytes: Uint8Array, from: number): number {
  return bytes.indexOf(Byte.LineFeed, from) + 1 || bytes.length;
}

function textAt(bytes: Uint8Array, { begin, end }: Loc): string {
  return bytes_to_utf8_lossy(bytes.subarray(begin, end));
}
