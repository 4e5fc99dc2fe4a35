// Closes what the parser still has open at a cut (see cuts.ts), with made-up tokens: `rows.each { go(1,` gets `)` and `}`.

import { BLOCK_CLOSERS } from '../../generated/keywords.js';
import { TokenType } from '../../generated/tokens.js';
import { Mode } from '../lexer/mode.js';
import type { Cut } from './cuts.js';
import type { Feeder } from './feeder.js';
import { ALL_ENDINGS, fillUpTo } from './insertion.js';
import type { OpenStatement } from './open-statement.js';
import { openerOf } from './opener.js';
import type { Repairer } from './repairer.js';
import type { Simulation } from './simulation.js';

/** Closes the statement of `cut` and those that are open inside it, innermost first, and reports the mistake. */
export function closeAt(cut: Cut, feeder: Feeder, repairer: Repairer): void {
  const { statements } = feeder;
  const depth = statements.findLastIndex(({ line }) => line.begin <= cut.owner);
  if (statements[depth]?.line.begin !== cut.owner || (!cut.endsStatement && depth < statements.length - 1)) return;
  for (let inner = statements.length - 1; inner > depth; inner = Math.min(inner, statements.length) - 1) {
    closeStatement(cut, statements[inner], feeder, repairer);
    if (feeder.lexer.literal !== null) return;
  }
  statements.length = Math.min(statements.length, depth + 1);
  if (statements.length > depth) closeStatement(cut, statements[depth], feeder, repairer);
}

function closeStatement(cut: Cut, statement: OpenStatement, feeder: Feeder, repairer: Repairer): void {
  const { lexer, lines, mistakes } = feeder;
  statement.openLine = null;
  statement.overrun = null;
  statement.innerOverrun = null;

  const lineBegin = lines.at(cut.lineBreak).begin;
  const report = (): void => {
    feeder.standAtBreak(cut.lineBreak);
    mistakes.report(feeder.parser, TokenType.tNL, 'cut', statement.line.begin);
  };
  // After a cut before the line break, the lexer has yet to read that, so nothing may stand beyond it.
  const limit = cut.at === cut.lineBreak ? cut.lineBreak : Number.POSITIVE_INFINITY;
  let isChanged = false;
  for (;;) {
    // In a heredoc, or a string from a line above, only the `#{` is closed, and the text goes on.
    if (lexer.literal !== null && (lexer.literal.begin < lineBegin || lexer.literal.heredoc !== null)) return;
    const { parser } = feeder;
    const tokens = cut.endsStatement ? towardsEnd(parser, statement) : towardsEndOfLine(parser, lineBegin);
    if (tokens.length === 0) break;
    report();
    repairer.skipped.giveBefore(tokens, TokenType.tNL, cut.lineBreak, limit);
    isChanged = true;
  }

  if (!isChanged && !cut.endsStatement) return;
  // After `go size:` nothing is missing for the grammar, but Ruby would have read on.
  report();
  lexer.mode = cut.at === cut.lineBreak ? Mode.Operator : Mode.Statement;
  if (cut.at === cut.lineBreak || feeder.parser.takesStatement) return;
  feeder.standAtBreak(Math.max(cut.lineBreak, feeder.place));
  repairer.take(TokenType.tNL, lexer);
}

/** The next tokens on the way to the end of `statement`: for `if go(1 +`, first a value and `)`, then `⏎` and `end`. */
function towardsEnd(parser: Simulation, statement: OpenStatement): readonly TokenType[] {
  if (parser.top <= statement.height) return [];
  const ending = fillUpTo(parser, [TokenType.tSEMI])?.tokens.slice(0, -1);
  const filled = ending && parser.afterAll(ending);
  if (filled && statement.isCompleteIn(filled)) return ending;
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const isOwn = closing !== null && closing.parser.top >= statement.height && !closing.tokens.includes(TokenType.EOF);
  return isOwn ? closing.tokens : [];
}

/** The same for only the brackets and literals opened from `lineBegin` on: in `if go(1`, the `(` but not the `if`. */
function towardsEndOfLine(parser: Simulation, lineBegin: number): readonly TokenType[] {
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const closer = closing?.tokens.at(-1) ?? TokenType.EOF;
  const hasBody =
    BLOCK_CLOSERS.includes(closer) ||
    (closer === TokenType.tRCURLY && (parser.takesStatement || parser.accepts(TokenType.tSEMI)));
  if (closing !== null && !hasBody && closer !== TokenType.EOF) {
    const isOnLine = closer === TokenType.tCOLON || (openerOf(closing.parser)?.begin ?? lineBegin) >= lineBegin;
    if (isOnLine) return closing.tokens;
  }
  if (parser.takesStatement) return [];
  return fillUpTo(parser, [TokenType.tNL, TokenType.tCOMMA])?.tokens.slice(0, -1) ?? [];
}
