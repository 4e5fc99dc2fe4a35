// Locations count bytes of the decoded input, but a file that declares Shift_JIS must be written back in Shift_JIS.
// Encoding the whole text again would not do: some characters have two codes, and stray bytes have no character. So the
// edits are moved onto the file's own bytes, and the outcome is decoded again to prove that it reads as intended.

import type { Charset, Form } from '../../base/encodings/charsets.js';
import { findDeclaration } from '../../base/encodings/declaration.js';
import { findEncoding, type Reading } from '../../base/encodings/names.js';
import { legacyLength, needsNoTranscoding, transcode } from '../../base/encodings/transcode.js';
import { detectWideEncoding } from '../../base/encodings/wide.js';
import { Byte } from '../../base/source/ascii.js';
import { bomLength, bytes_to_utf8_lossy } from '../../base/source/bytes.js';
import { sameBytes } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import { join, lengthOf, type Piece } from './edit.js';

/** Longer characters number over a million, so only those that the file has are listed. */
const LONGEST_LISTED_FORM = 3;

const ENCODE_YOURSELF = 'take to_string() and encode it yourself';

/** An escape for a byte above ASCII, whose character depends on the file's encoding. */
const HIGH_ESCAPE = /\\(?:x[89a-fA-F][\da-fA-F]|[23][0-7]{2}|M-)/;

/** The edited file in the encoding that it declares. `input` is the decoded form of `original`. */
export function encode(
  input: Uint8Array,
  original: Uint8Array | null,
  pieces: readonly Piece[],
  isEdited: (span: Span) => boolean,
): Uint8Array {
  const output = join(input, pieces);
  const wide = detectWideEncoding(input);
  if (wide !== null && !sameBytes(output, input))
    throw new Error(`the file is in ${wide}, which Ruby cannot read: save it as UTF-8`);
  const name = findDeclaration(input)?.name ?? 'UTF-8';
  const encoding = findEncoding(name)?.reading;
  const keepsEncoding = checkDeclaration(input, output, pieces, isEdited);
  if (encoding === 'us-ascii' && keepsEncoding) {
    for (const piece of pieces) if (!('end' in piece)) encoderFor({ forms: [] }, name, new Uint8Array())(piece);
  }
  const wasDecoded = original !== null && !sameBytes(original, input);
  if (!wasDecoded && (isReadAsItIs(encoding) || needsNoTranscoding(output))) return output;
  const file = original ?? (needsNoTranscoding(input) ? input : null);
  if (file === null) {
    throw new Error(`the file is in ${name}: pass its bytes as new Rewriter(result, bytes), or ${ENCODE_YOURSELF}`);
  }
  if (typeof encoding !== 'object' || !sameBytes(transcode(file, encoding), input)) {
    throw new Error(`no built-in ${name} table turns the file's bytes into what was parsed: ${ENCODE_YOURSELF}`);
  }
  const locate = offsetsInFile(input, file, encoding, pieces);
  const encodeText = encoderFor(encoding, name, file);
  const moved = pieces.map((piece) =>
    'end' in piece ? { begin: locate(piece.begin), end: locate(piece.end) } : encodeText(piece),
  );
  const rewritten = join(file, moved);
  if (sameBytes(transcode(rewritten, encoding), output)) return rewritten;
  throw new Error(`the edits would be misread in ${name}, since they touch bytes that are no character of it`);
}

/** Whether `output` declares what `input` does. Throws if it does not, and that would change how it is read. */
function checkDeclaration(
  input: Uint8Array,
  output: Uint8Array,
  pieces: readonly Piece[],
  isEdited: (span: Span) => boolean,
): boolean {
  const [declaration, newDeclaration] = [findDeclaration(input), findDeclaration(output)];
  const [oldName, newName] = [declaration?.name ?? 'UTF-8', newDeclaration?.name ?? 'UTF-8'];
  const [before, after] = [oldName, newName].map(findEncoding);
  if (before === after && (before !== undefined || oldName === newName)) return true;
  // Editing the comment or writing one asks for the change. Pushing one down or pulling one up does not.
  const isSideEffect = declaration ? !isEdited(declaration.loc) : !isNew(newDeclaration?.loc.begin ?? 0, pieces);
  const readsAlike = needsNoTranscoding(output)
    ? !isSideEffect ||
      (before?.reading !== 'binary' && after?.reading !== 'binary' && !HIGH_ESCAPE.test(bytes_to_utf8_lossy(output)))
    : before?.reading === 'us-ascii' && after?.reading === 'utf-8' && !isSideEffect;
  if (readsAlike && after !== undefined && after.reading !== 'not-ascii-compatible') return false;
  throw new Error(`the edits move or change the encoding comment, from ${oldName} to ${newName}: ${ENCODE_YOURSELF}`);
}

/** Whether the byte at `offset` of the output is new text. */
function isNew(offset: number, pieces: readonly Piece[]): boolean {
  let end = 0;
  for (const piece of pieces) {
    end += lengthOf(piece);
    if (offset < end) return !('end' in piece);
  }
  return false;
}

function isReadAsItIs(encoding: Reading | undefined): boolean {
  return encoding === 'utf-8' || encoding === 'like-utf-8' || encoding === 'binary' || encoding === 'us-ascii';
}

/** Maps the offsets that `pieces` have in `input` to those in `file`. The two hold the same characters, one for one. */
function offsetsInFile(
  input: Uint8Array,
  file: Uint8Array,
  { forms }: Charset,
  pieces: readonly Piece[],
): (offset: number) => number {
  const found = new Map<number, number>();
  let inInput = bomLength(input);
  let inFile = inInput;
  for (const offset of pieces
    .flatMap((piece) => ('end' in piece ? [piece.begin, piece.end] : []))
    .sort((a, b) => a - b)) {
    while (inInput < offset) {
      do inInput++;
      while ((input[inInput] & 0xc0) === 0x80);
      inFile += (file[inFile] >= Byte.FirstNonAscii && legacyLength(file, inFile, forms)) || 1;
    }
    found.set(offset, offset === 0 ? 0 : inFile);
  }
  return (offset) => found.get(offset) ?? 0;
}

function encoderFor(charset: Charset, name: string, file: Uint8Array): (utf8: Uint8Array) => Uint8Array {
  let codes: Map<string, number[]> | undefined;
  function encodeCharacter(character: string): number[] {
    if (character < '\x80') return [character.charCodeAt(0)];
    codes ??= listCodes(charset, file);
    const code = codes.get(character);
    if (code === undefined)
      throw new Error(`an edit has the character ${character}, which cannot be written in ${name}`);
    return code;
  }
  return (utf8) => Uint8Array.from([...bytes_to_utf8_lossy(utf8)].flatMap(encodeCharacter));
}

/** The bytes for each character, found by decoding every code. One that has two gets the file's, or else the lower. */
function listCodes(charset: Charset, file: Uint8Array): Map<string, number[]> {
  const inFile = new Map<string, number[]>();
  for (let at = bomLength(file), length = 0; at < file.length; at += length || 1) {
    length = legacyLength(file, at, charset.forms);
    if (length > 1) inFile.set(file.subarray(at, at + length).join(), [...file.subarray(at, at + length)]);
  }
  const codes = [
    ...inFile.values(),
    ...charset.forms.filter((form) => form.length <= LONGEST_LISTED_FORM).flatMap(codesOf),
  ];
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
