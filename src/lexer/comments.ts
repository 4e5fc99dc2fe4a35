// `#` comments, the magic comments among them, and `=begin` ... `=end`.

import { EmbeddedDocumentMeetsEof } from '../../generated/messages.js';
import { Byte, endsCode, isSpace, LOWER_CASE } from '../base/source/ascii.js';
import { Comment } from '../base/source/comment.js';
import { Loc } from '../base/source/loc.js';
import { MagicComment, type MagicCommentKind } from '../base/source/magic-comment.js';
import { readMagicPairs } from '../base/source/magic-pairs.js';
import { type Lexer, readAgain, SKIPPED } from './lexer.js';

const MAGIC_KINDS: ReadonlyMap<string, MagicCommentKind> = new Map([
  ['coding', 'encoding'],
  ['encoding', 'encoding'],
  ['frozen_string_literal', 'frozen_string_literal'],
  ['warn_indent', 'warn_indent'],
  ['shareable_constant_value', 'shareable_constant_value'],
]);
const MAGIC_INITIALS = [...MAGIC_KINDS.keys()].map((key) => key.charCodeAt(0));

/** Records the comment that starts at `begin`, and returns its end. */
export function readComment(lexer: Lexer, begin: number): number {
  const end = lexer.lineEnd(begin);
  lexer.comments.push(new Comment('inline', new Loc(begin, end)));
  if (mayBeMagic(lexer, begin, end)) readMagic(lexer, begin, end);
  return end;
}

/** A third of real code is comments, so nearly all must be ruled out without reading them through. */
function mayBeMagic(lexer: Lexer, begin: number, end: number): boolean {
  const { bytes, input } = lexer;
  if (lexer.emacsMark < begin) lexer.emacsMark = input.text.indexOf('-*-', begin) + 1 || input.text.length + 1;
  if (lexer.emacsMark <= end) return true;
  let at = begin + 1;
  while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
  if (!MAGIC_INITIALS.includes(bytes[at] | LOWER_CASE)) return false;
  while (bytes[at] > Byte.Colon || bytes[at] === Byte.Minus) at++;
  while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
  return bytes[at] === Byte.Colon;
}

function readMagic(lexer: Lexer, begin: number, end: number): void {
  for (const { key, value } of readMagicPairs(lexer.bytes, begin + 1, end) ?? []) {
    const kind = MAGIC_KINDS.get(lexer.input.text.slice(key.begin, key.end).replaceAll('-', '_').toLowerCase());
    if (kind !== undefined) lexer.magicComments.push(new MagicComment(kind, key, value));
  }
}

export function embeddedDocument(lexer: Lexer): number {
  const { begin, bytes, input } = lexer;
  const endsWord = (at: number): boolean => isSpace(bytes[at]) || endsCode(bytes[at]);
  if (!lexer.startsLine(begin) || !endsWord(lexer.end)) return readAgain(lexer, 1);
  let closer = begin;
  do closer = input.text.indexOf('\n=end', closer + 1);
  while (closer !== -1 && !endsWord(closer + '\n=end'.length));
  if (closer === -1) lexer.error(new EmbeddedDocumentMeetsEof());
  lexer.position = closer === -1 ? input.length : lexer.lineEnd(closer + 1);
  lexer.comments.push(new Comment('document', new Loc(begin, lexer.position)));
  return SKIPPED;
}
