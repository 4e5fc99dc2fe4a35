// Closes what the parser still has open at a cut, with made-up tokens.

import { TokenType } from '../../generated/tokens.js';
import { Mode } from '../lexer/mode.js';
import type { Cut } from './cuts.js';
import { ALL_ENDINGS, fillUpTo } from './insertion.js';
import { openerOf } from './opener.js';
import type { Reader } from './reader.js';
import type { Repairer } from './repairer.js';
import type { Simulation } from './simulation.js';
import type { Statement } from './statement.js';

/** Closes what `cut` ends, and reports that. */
export function closeAt(cut: Cut, reader: Reader, repairer: Repairer): void {
  const { lexer, lines, mistakes } = reader;
  const statement = reader.statements.at(-1);
  if (statement?.line.begin !== cut.owner) return;
  statement.openLine = null;
  statement.overrun = null;

  const lineBegin = lines.at(cut.lineBreak).begin;
  const report = (): void => {
    reader.standAtBreak(cut.lineBreak);
    mistakes.report(reader.parser, TokenType.tNL, 'cut', cut.owner);
  };
  let isChanged = false;
  for (;;) {
    // A heredoc, or a string from a line above, goes on after its interpolation.
    if (lexer.literal !== null && (lexer.literal.begin < lineBegin || lexer.literal.heredoc !== null)) return;
    const { parser } = reader;
    const tokens = cut.endsStatement ? towardsEnd(parser, statement) : towardsEndOfLine(parser, lineBegin);
    if (tokens.length === 0) break;
    report();
    repairer.skipped.giveBefore(tokens, TokenType.tNL, cut.lineBreak);
    isChanged = true;
  }

  if (!isChanged && !cut.endsStatement) return;
  // After `go size:` nothing is missing for the grammar, but Ruby would have read on.
  report();
  lexer.mode = cut.at === cut.lineBreak ? Mode.Operator : Mode.Statement;
  if (cut.at === cut.lineBreak || reader.parser.takesStatement) return;
  repairer.take(TokenType.tNL, lexer);
}

/** The tokens that close the innermost construct of `statement`, or let it end. */
function towardsEnd(parser: Simulation, statement: Statement): readonly TokenType[] {
  if (parser.top <= statement.height) return [];
  const ending = fillUpTo(parser, [TokenType.tSEMI])?.tokens.slice(0, -1);
  const filled = ending && parser.afterAll(ending);
  if (filled && statement.isCompleteIn(filled)) return ending;
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const isOwn = closing !== null && closing.parser.top >= statement.height && !closing.tokens.includes(TokenType.EOF);
  return isOwn ? closing.tokens : [];
}

/** Likewise for the brackets and literals that were opened from `lineBegin` on. A body stays open. */
function towardsEndOfLine(parser: Simulation, lineBegin: number): readonly TokenType[] {
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const closer = closing?.tokens.at(-1);
  const hasBody =
    closer === TokenType.kEND ||
    (closer === TokenType.tRCURLY && (parser.takesStatement || parser.accepts(TokenType.tSEMI)));
  if (closing !== null && !hasBody && closer !== TokenType.EOF) {
    const isOnLine = closer === TokenType.tCOLON || (openerOf(closing.parser)?.begin ?? lineBegin) >= lineBegin;
    if (isOnLine) return closing.tokens;
  }
  if (parser.takesStatement) return [];
  return fillUpTo(parser, [TokenType.tNL, TokenType.tCOMMA])?.tokens.slice(0, -1) ?? [];
}
