// An `end` without an opener closes the construct around it, and Ruby fails only at the last `end` of the file. The
// indentation tells at once which one it is, and whether it is one too many or its `do` was left out:
//
//     def open              it 'opens'
//       load                  shop.open
//       end                 end
//       save
//     end

import { TokenType } from '../../generated/tokens.js';
import type { Feeder } from './feeder.js';
import { AFTER_DO_BODY, BARE_END, CLOSER_OR_CLAUSE, END_OF_ARGUMENT } from './keywords.js';
import { LEADING_DOT, type Line } from './lines.js';

const BLOCK_PARAMETERS = /\|(?! )[^|\n]{1,200}\|[ \t]*(#|\r?\n|$)/y;

/**
 * Whether the statement that starts on `first` goes on after the `end` at `closer`: the next line is indented under it,
 * as `save` is above, or is its real `end`.
 */
export function goesOnAfter({ lines, statements, effort }: Feeder, closer: number, first: Line): boolean {
  if (!lines.has(closer, BARE_END)) return false;
  const next = lines.below(closer);
  if (next.indentation !== first.indentation)
    return next.indentation > first.indentation && !lines.has(next.begin, LEADING_DOT);
  // In `module A⏎module B⏎end⏎end`, two statements are level, and so are rightly their two closers.
  const level = statements.filter(({ line }) => line.indentation === first.indentation);
  effort.steps += statements.length;
  return level.length === 1 && lines.has(next.begin, CLOSER_OR_CLAUSE);
}

/** For the `end` that the lexer has just read: whether it would end a statement in the middle of its body. */
export function isExtraEnd(feeder: Feeder, end: TokenType): boolean {
  const { lexer, lines, parser, statements } = feeder;
  const closed = parser.after(end);
  // In `go end`, the innermost statement is `go`.
  const first = closed && statements.slice(-2).find((statement) => statement.isCompleteIn(closed))?.line;
  if (!first) return false;
  const { indentation } = lines.at(lexer.begin);
  return indentation > first.indentation && goesOnAfter(feeder, lexer.begin, first);
}

/**
 * The `do` that is missing before the token just read, or null: before the `|` of `rows.each |row|`, or the line break
 * of `it 'opens'` above. The grammar has several tokens for `do`.
 */
export function missingDo(feeder: Feeder, token: TokenType): TokenType | null {
  const { lexer, lines, parser } = feeder;
  const startsBlock =
    token === TokenType.tPIPE
      ? lines.has(lexer.begin, BLOCK_PARAMETERS)
      : token === TokenType.tNL && leavesBodyBehind(feeder);
  // `while ready` needs no `do`, and the `|` of `def |` is a name.
  if (!startsBlock || lexer.inLoopCondition.at(-1) || parser.accepts(TokenType.tAREF)) return null;
  const keywords = [...(lexer.inCommandArguments.at(-1) ? [TokenType.kDO_BLOCK] : []), TokenType.kDO];
  return keywords.find((keyword) => parser.after(keyword)?.takesStatement) ?? null;
}

/**
 * At a line break: whether it ends a statement or an argument that has a body and an `end` below it, like `it 'opens'`.
 */
function leavesBodyBehind({ lexer, lines, parser, statements, codeEnd }: Feeder): boolean {
  const statement = statements.at(-1);
  if (statement === undefined) return false;
  const isArgument = !parser.accepts(TokenType.tSEMI);
  if (!isArgument && !statement.isCompleteIn(parser)) return false;
  const closer = statement.extent?.closer;
  if (!closer || !lines.has(closer.begin, isArgument ? END_OF_ARGUMENT : AFTER_DO_BODY)) return false;
  const isOuter = (statements.at(-2)?.line.indentation ?? -1) >= closer.indentation;
  return !isOuter && lines.below(Math.max(codeEnd, lexer.begin)).begin < closer.begin;
}
