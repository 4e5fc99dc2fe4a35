// Comments that are meant as settings, and that Ruby passes over because of their place or their value.

import {
  CarriageReturnInShebang,
  InvalidMagicCommentValue,
  MagicCommentAfterCode,
  MagicCommentBesideCode,
} from '../../../../generated/warnings.js';
import { Byte, isSpace, lineBreakLength } from '../../../base/source/ascii.js';
import { bomLength } from '../../../base/source/bytes.js';
import { Loc, type MagicComment, type ParserResult } from '../../../index.js';
import type { Report } from './report.js';

const SHAREABLE_VALUES = ['none', 'literal', 'experimental_everything', 'experimental_copy'];

export function checkComments(report: Report): void {
  checkShebang(report);
  const { result } = report;
  const codeBegin = firstCode(result);
  const shareables = result.magic_comments.filter(({ kind }) => kind === 'shareable_constant_value');
  const lines = new Set(shareables.map(({ key_l }) => report.lineOf(key_l)));
  const commentLines = new Set([...lines].filter((line) => isCommentLine(result, line)));
  for (const comment of result.magic_comments) {
    const { kind, key_l } = comment;
    if (kind === 'frozen_string_literal' && key_l.begin > codeBegin) {
      report.warn(new MagicCommentAfterCode(kind), key_l);
    } else if (kind === 'shareable_constant_value' && !commentLines.has(report.lineOf(key_l))) {
      report.warn(new MagicCommentBesideCode(kind), key_l);
    } else if (kind !== 'encoding') checkValue(report, comment);
  }
}

function checkValue(report: Report, { kind, value_l }: MagicComment): void {
  const value = report.text(value_l);
  const expected = kind === 'shareable_constant_value' ? [...SHAREABLE_VALUES] : ['true', 'false'];
  if (!expected.includes(value.toLowerCase()))
    report.warn(new InvalidMagicCommentValue(kind, value, expected), value_l);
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

function isCommentLine({ input, source }: ParserResult, line: number): boolean {
  let at = source.line_loc(line).begin;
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
