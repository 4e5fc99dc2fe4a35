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
  const { statements } = reader;
  const depth = statements.findLastIndex(({ line }) => line.begin <= cut.owner);
  if (statements[depth]?.line.begin !== cut.owner || (!cut.endsStatement && depth < statements.length - 1)) return;
  for (let inner = statements.length - 1; inner > depth; inner = Math.min(inner, statements.length) - 1) {
    closeStatement(cut, statements[inner], reader, repairer);
    if (reader.lexer.literal !== null) return;
  }
  statements.length = Math.min(statements.length, depth + 1);
  if (statements.length > depth) closeStatement(cut, statements[depth], reader, repairer);
}

function closeStatement(cut: Cut, statement: Statement, reader: Reader, repairer: Repairer): void {
  const { lexer, lines, mistakes } = reader;
  statement.openLine = null;
  statement.overrun = null;
  statement.innerOverrun = null;

  const lineBegin = lines.at(cut.lineBreak).begin;
  const report = (): void => {
    reader.standAtBreak(cut.lineBreak);
    mistakes.report(reader.parser, TokenType.tNL, 'cut', statement.line.begin);
  };
  const limit = cut.at === cut.lineBreak ? cut.lineBreak : Number.POSITIVE_INFINITY;
  let isChanged = false;
  for (;;) {
    // A heredoc, or a string from a line above, goes on after its interpolation.
    if (lexer.literal !== null && (lexer.literal.begin < lineBegin || lexer.literal.heredoc !== null)) return;
    const { parser } = reader;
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
  if (cut.at === cut.lineBreak || reader.parser.takesStatement) return;
  reader.standAtBreak(Math.max(cut.lineBreak, reader.place));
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
