// The text of a string or a symbol. Outside UTF-8, a `Str`'s value mixes two things: the file's characters, already
// converted to UTF-8, and the bytes of escapes such as `\xE9`, which are still in the file's encoding. Only the source
// tells them apart: in Latin-1, `"é"` and `"\xC3\xA9"` have the same value in the tree, but the second is `Ã©`.

import { Byte } from '../../base/source/ascii.js';
import { exactText } from '../../base/source/exact-text.js';
import { bytes_to_utf8_lossy, type Node, type ParserResult, parse } from '../../index.js';

/** A piece of text without interpolation, and the node that spells it. */
interface Piece {
  readonly bytes: Uint8Array;
  readonly node: Node;
}

/** A backslash with what it escapes (`\\`, `\xE9`, `\351`, `\M-\C-a`), or a character beyond ASCII. */
const ESCAPE_OR_CHARACTER = /\\(?:(?:M-|C-|c)\\)*(?:x\p{AHex}{1,2}|[0-7]{1,3}|(?:M-|C-|c)?\p{ASCII})|\P{ASCII}/gu;
const GIVES_HIGH_BYTE = /M-|x[89a-fA-F]\p{AHex}$|\\[2367][0-7]{2}$/u;

/** The bytes of a string, heredoc or symbol without interpolation, in UTF-8 if `result` is given. Else null. */
function bytesOf(node: Node, result?: ParserResult): Uint8Array | null {
  const pieces = piecesOf(node);
  if (pieces === null) return null;
  // A character may be split over adjacent literals, so they are joined first.
  const bytes = concat(pieces.map((piece) => piece.bytes));
  return result === undefined || result.encoding === 'UTF-8' ? bytes : convertEscapes(bytes, pieces, result);
}

export function textOf(node: Node, result?: ParserResult): string | undefined {
  const bytes = bytesOf(node, result);
  return bytes ? bytes_to_utf8_lossy(bytes) : undefined;
}

/** What two strings, or two symbols, share if they have the same bytes. Null for any other node. */
export function textIdentity(node: Node): string | null {
  return textIdentityIn(undefined, node);
}

export function textIdentityIn(result: ParserResult | undefined, node: Node): string | null {
  const bytes = bytesOf(node, result);
  if (bytes === null) return null;
  const kind = node.type === 'Sym' || node.type === 'Dsym' ? 'symbol' : 'string';
  const text = exactText(bytes);
  return text === null ? `${kind}, bytes ${bytes}` : `${kind} ${text}`;
}

function piecesOf(node: Node): Piece[] | null {
  if (node.type === 'Str') return [{ bytes: node.value, node }];
  if (node.type === 'Sym') return [{ bytes: node.name, node }];
  if (node.type !== 'Dstr' && node.type !== 'Dsym' && node.type !== 'Heredoc') return null;
  const parts = node.parts.map(piecesOf);
  return parts.every((part) => part !== null) ? parts.flat() : null;
}

function concat(lists: Uint8Array[]): Uint8Array {
  if (lists.length === 1) return lists[0];
  const bytes = new Uint8Array(lists.reduce((length, list) => length + list.length, 0));
  let at = 0;
  for (const list of lists) {
    bytes.set(list, at);
    at += list.length;
  }
  return bytes;
}

/** A run of escaped bytes goes on over ASCII, which can be half of a character: in Shift_JIS, `"\x83A"` is `ア`. */
function convertEscapes(bytes: Uint8Array, pieces: Piece[], result: ParserResult): Uint8Array {
  const escaped = pieces.flatMap((piece) => whichAreEscaped(piece, result));
  const runs: Uint8Array[] = [];
  let [begin, isRunEscaped, seen] = [0, false, 0];
  for (let at = 0; at <= bytes.length; at++) {
    if (at < bytes.length && (bytes[at] < Byte.FirstNonAscii || escaped[seen++] === isRunEscaped)) continue;
    const run = bytes.subarray(begin, at);
    runs.push(isRunEscaped ? toUtf8(run, result.encoding) : run);
    [begin, isRunEscaped] = [at, !isRunEscaped];
  }
  return concat(runs);
}

/** For each byte beyond ASCII in the piece, whether a byte escape gave it. */
function whichAreEscaped({ bytes, node }: Piece, { source }: ParserResult): boolean[] {
  const count = bytes.filter((byte) => byte >= Byte.FirstNonAscii).length;
  if (count === 0) return [];
  const escaped = (source.text(node).match(ESCAPE_OR_CHARACTER) ?? []).flatMap((text) => {
    if (text.startsWith('\\')) return GIVES_HIGH_BYTE.test(text) ? [true] : [];
    return Array.from(new TextEncoder().encode(text), () => false);
  });
  // The counts differ in `'é\xE9'`, where nothing is an escape, and in `"\u00e9"`, which is UTF-8 already.
  return escaped.length === count ? escaped : new Array<boolean>(count).fill(false);
}

/** `parse` converts its input, so this entry point needs no copy of the encodings' tables. */
function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  const head = new TextEncoder().encode(`# encoding: ${encoding}\n__END__\n`);
  return parse(concat([head, bytes])).input.subarray(head.length);
}
