// Comments that are meant as settings, and that Ruby passes over because of their place or their value.

import {
  CarriageReturnInShebang,
  InvalidMagicCommentValue,
  MagicCommentAfterCode,
  MagicCommentBesideCode,
} from '../../../generated/warnings.js';
import { Loc, type MagicComment, type ParserResult } from '../../index.js';
import { Byte, isSpace, lineBreakLength } from '../../source/ascii.js';
import { bomLength } from '../../source/bytes.js';
import type { Report } from './report.js';

const SHAREABLE_VALUES = ['none', 'literal', 'experimental_everything', 'experimental_copy'];

export function booleanOf(value: string): boolean | null {
  return /^(?:true|false)$/i.test(value) ? value.toLowerCase() === 'true' : null;
}

export function checkComments(report: Report): void {
  checkShebang(report);
  const { magic_comments } = report.result;
  const codeBegin = magic_comments.length > 0 ? firstCode(report.result) : 0;
  for (const comment of magic_comments) checkMagicComment(report, comment, codeBegin);
}

function checkMagicComment(report: Report, { kind, key_l, value_l }: MagicComment, codeBegin: number): void {
  if (kind === 'encoding') return;
  const value = report.text(value_l);
  if (kind === 'frozen_string_literal' && key_l.begin > codeBegin) report.warn(new MagicCommentAfterCode(kind), key_l);
  else if (kind !== 'shareable_constant_value') {
    if (booleanOf(value) === null) report.warn(new InvalidMagicCommentValue(kind, value, ['true', 'false']), value_l);
  } else if (!isOnCommentLine(report.result, key_l)) report.warn(new MagicCommentBesideCode(kind), key_l);
  else if (!SHAREABLE_VALUES.includes(value.toLowerCase())) {
    report.warn(new InvalidMagicCommentValue(kind, value, [...SHAREABLE_VALUES]), value_l);
  }
}

/** The offset of the first token. */
function firstCode({ input, comments }: ParserResult): number {
  let at = bomLength(input);
  for (let next = 0; at < input.length; ) {
    if (comments.at(next)?.location.begin === at) at = comments[next++].location.end;
    else if (isSpace(input[at]) || (input[at] === Byte.Backslash && lineBreakLength(input, at + 1) > 0)) at++;
    else break;
  }
  return at;
}

function isOnCommentLine({ input, source }: ParserResult, { begin }: Loc): boolean {
  let at = source.line_loc(source.position(begin).line).begin;
  while (isSpace(input[at])) at++;
  return input[at] === Byte.Hash;
}

/** The system takes the carriage return for a part of the command's name. */
function checkShebang(report: Report): void {
  const { input } = report.result;
  const end = input[0] === Byte.Hash && input[1] === Byte.Bang ? input.indexOf(Byte.LineFeed) : -1;
  if (input[end - 1] !== Byte.Return) return;
  const line = new Loc(0, end - 1);
  if (report.text(line).includes('ruby')) report.warn(new CarriageReturnInShebang(), line);
}
