// An `end` too many fits the grammar where it stands, and shows only at the end of the file. The indentation tells at
// once which one it is, and whether a `do` was left out for it.

import { TokenType } from '../../generated/tokens.js';
import { BARE_END, CLOSER, LEADING_DOT, type Line } from './lines.js';
import type { Reader } from './reader.js';

const BLOCK_PARAMETERS = /\|(?! )[^|\n]{1,200}\|[ \t]*(#|\r?\n|$)/y;
const END_OF_ARGUMENT = /end *[,)\]}]/y;
const END_OF_BLOCK = /end|rescue|ensure/y;

/** Whether the line after the `end` at `closer` shows that the statement that starts on `first` goes on. */
export function goesOnAfter({ lines, statements, effort }: Reader, closer: number, first: Line): boolean {
  if (!lines.has(closer, BARE_END)) return false;
  const next = lines.below(closer);
  if (next.indentation !== first.indentation)
    return next.indentation > first.indentation && !lines.has(next.begin, LEADING_DOT);
  // A body that is not indented has its own closer level with those of its statements.
  const level = statements.filter(({ line }) => line.indentation === first.indentation);
  effort.steps += statements.length;
  return level.length === 1 && lines.has(next.begin, CLOSER);
}

/** For the `end` that the lexer has just read: whether it would end a statement in the middle of its body. */
export function isExtraEnd(reader: Reader): boolean {
  const { lexer, lines, parser, statements } = reader;
  const closed = parser.after(TokenType.kEND);
  // In `go end`, the innermost statement is `go`.
  const first = closed && statements.slice(-2).find((statement) => statement.isCompleteIn(closed))?.line;
  if (!first) return false;
  const { indentation } = lines.at(lexer.begin);
  return indentation > first.indentation && goesOnAfter(reader, lexer.begin, first);
}

/** The `do` that is missing before the token that the lexer has just read, or null. */
export function missingDo(reader: Reader, token: TokenType): TokenType | null {
  const { lexer, lines, parser } = reader;
  const startsBlock =
    token === TokenType.tPIPE
      ? lines.has(lexer.begin, BLOCK_PARAMETERS)
      : token === TokenType.tNL && leavesBodyBehind(reader);
  if (!startsBlock || lexer.inLoopCondition.at(-1) || parser.accepts(TokenType.tAREF)) return null;
  const keywords = [...(lexer.inCommandArguments.at(-1) ? [TokenType.kDO_BLOCK] : []), TokenType.kDO];
  return keywords.find((keyword) => parser.after(keyword)?.takesStatement) ?? null;
}

/** At a line break: whether it ends a statement or an argument that has a body and an `end` below it. */
function leavesBodyBehind({ lexer, lines, parser, statements, codeEnd }: Reader): boolean {
  const statement = statements.at(-1);
  if (statement === undefined) return false;
  const isArgument = !parser.accepts(TokenType.tSEMI);
  if (!isArgument && !statement.isCompleteIn(parser)) return false;
  const closer = statement.extent?.closer;
  if (!closer || !lines.has(closer.begin, isArgument ? END_OF_ARGUMENT : END_OF_BLOCK)) return false;
  const isOuter = (statements.at(-2)?.line.indentation ?? -1) >= closer.indentation;
  return !isOuter && lines.below(Math.max(codeEnd, lexer.begin)).begin < closer.begin;
}
