// Locations count bytes of the decoded input, but a file that declares Shift_JIS must be written back in Shift_JIS.
// Encoding the whole text again would not do: some characters have two codes, and stray bytes have no character. So the
// edits are moved onto the file's own bytes, and the outcome is decoded again to prove that it reads as intended.

import type { Charset, Form } from '../encodings/charsets.js';
import { findDeclaration } from '../encodings/declaration.js';
import { type Encoding, findEncoding } from '../encodings/names.js';
import { legacyLength, needsNoTranscoding, transcode } from '../encodings/transcode.js';
import { bomLength, bytes_to_utf8_lossy } from '../source/bytes.js';
import { applySplices, type Splice } from './splice.js';

/** Longer characters, which only GB18030 and EUC-TW have, number over a million: too many to list. */
const LONGEST_LISTED_FORM = 3;

const ENCODE_YOURSELF = 'take to_string() and encode it yourself';

/** The edited file in the encoding that it declares. `input` is the decoded form of `original`. */
export function rewriteEncoded(input: Uint8Array, original: Uint8Array | null, splices: Splice[]): Uint8Array {
  const output = applySplices(input, splices);
  const name = findDeclaration(input)?.name ?? 'UTF-8';
  const encoding = findEncoding(name);
  const wasDecoded = original !== null && !sameBytes(original, input);
  if (!wasDecoded && (isReadAsItIs(encoding) || needsNoTranscoding(output))) return output;
  const file = original ?? (needsNoTranscoding(input) ? input : null);
  if (file === null) {
    throw new Error(`the file is in ${name}: pass its bytes as new Rewriter(result, bytes), or ${ENCODE_YOURSELF}`);
  }
  if (typeof encoding !== 'object' || !sameBytes(transcode(file, encoding), input)) {
    throw new Error(`no built-in ${name} table turns the file's bytes into what was parsed: ${ENCODE_YOURSELF}`);
  }
  if (!needsNoTranscoding(output) && findEncoding(findDeclaration(output)?.name ?? 'UTF-8') !== encoding) {
    throw new Error(`the edits move or change the comment that declares ${name}: ${ENCODE_YOURSELF}`);
  }
  const locate = offsetsInFile(input, file, encoding);
  const encode = encoderFor(encoding, name);
  const moved = splices.map(({ begin, end, bytes }) => ({
    begin: locate(begin),
    end: locate(end),
    bytes: encode(bytes),
  }));
  const rewritten = applySplices(file, moved);
  if (sameBytes(transcode(rewritten, encoding), output)) return rewritten;
  throw new Error(`the edits would be misread in ${name}, since they touch bytes that are no character of it`);
}

function isReadAsItIs(encoding: Encoding | undefined): boolean {
  return encoding === 'utf-8' || encoding === 'like-utf-8' || encoding === 'binary' || encoding === 'us-ascii';
}

function sameBytes(a: Uint8Array | null, b: Uint8Array): boolean {
  return a?.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Maps ascending offsets in `input` to offsets in `file`. The two hold the same characters, one for one. */
function offsetsInFile(input: Uint8Array, file: Uint8Array, { forms }: Charset): (offset: number) => number {
  let inInput = bomLength(input);
  let inFile = inInput;
  return (offset) => {
    while (inInput < offset) {
      do inInput++;
      while ((input[inInput] & 0xc0) === 0x80);
      inFile += (file[inFile] >= 0x80 && legacyLength(file, inFile, forms)) || 1;
    }
    return inFile;
  };
}

function encoderFor(charset: Charset, name: string): (utf8: Uint8Array) => Uint8Array {
  let codes: Map<string, number[]> | undefined;
  function encodeCharacter(character: string): number[] {
    if (character < '\x80') return [character.charCodeAt(0)];
    codes ??= listCodes(charset);
    const code = codes.get(character);
    if (code === undefined)
      throw new Error(`an edit has the character ${character}, which cannot be written in ${name}`);
    return code;
  }
  return (utf8) => Uint8Array.from([...bytes_to_utf8_lossy(utf8)].flatMap(encodeCharacter));
}

/** The bytes for each character, found by decoding every code. A character that has two gets the lower. */
function listCodes(charset: Charset): Map<string, number[]> {
  const codes = charset.forms.filter((form) => form.length <= LONGEST_LISTED_FORM).flatMap(codesOf);
  const characters = bytes_to_utf8_lossy(transcode(Uint8Array.from(codes.flat()), charset) ?? new Uint8Array());
  return new Map([...characters].map((character, index): [string, number[]] => [character, codes[index]]).reverse());
}

function codesOf(form: Form): number[][] {
  let codes: number[][] = [[]];
  for (const ranges of form) {
    const bytes: number[] = [];
    for (let i = 0; i < ranges.length; i += 2) {
      for (let byte = ranges[i]; byte <= ranges[i + 1]; byte++) bytes.push(byte);
    }
    codes = codes.flatMap((code) => bytes.map((byte) => [...code, byte]));
  }
  return codes;
}
