// One mistake often makes several tokens misfit. This reports the first of them, and keeps quiet about the rest.

import { TokenType } from '../../generated/tokens.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Lexer } from '../lexer/lexer.js';
import { Loc } from '../source/loc.js';
import { lastAtOrBelow } from '../source/search.js';
import type { Simulation } from './simulation.js';
import { describeUnexpected, type Finding } from './syntax-error.js';

/** An error this soon after another, or on its line, is taken for the same mistake. */
const QUIET_TOKENS = 3;

export class Mistakes {
  /** How many tokens did not fit, reported or not. */
  misfits = 0;
  /** From each place where tokens were made up to the end of its line, in order. */
  private readonly repaired: Loc[] = [];
  private readonly reported = new Set<Diagnostic | null>();
  private readonly lexer: Lexer;
  private quietTokens = 0;
  private quietUntil = 0;

  constructor(lexer: Lexer) {
    this.lexer = lexer;
  }

  /** For the token that the lexer has just read. */
  report(parser: Simulation, token: TokenType, finding?: Finding): void {
    const { lexer } = this;
    const isNew = this.quietTokens <= 0 && (lexer.begin >= this.quietUntil || token === TokenType.EOF);
    if (isNew || finding === 'missing end') {
      lexer.error(describeUnexpected(lexer, parser, token, finding));
      this.reported.add(lexer.report.lastError);
    }
    this.noteError();
  }

  /** For a token in which the lexer has reported an error. */
  noteLexerError(): void {
    const { begin, report } = this.lexer;
    if (begin < this.quietUntil && report.diagnostics.at(-1) === report.lastError) report.diagnostics.pop();
    this.reported.add(report.lastError);
    this.noteError();
  }

  private noteError(): void {
    const { lexer } = this;
    this.misfits++;
    this.quietTokens = QUIET_TOKENS;
    // Not `lineEnd`, which stops before the line break where the input is cut short.
    if (lexer.begin >= this.quietUntil)
      this.quietUntil = lexer.input.text.indexOf('\n', lexer.begin) + 1 || Number.POSITIVE_INFINITY;
  }

  /** Tokens were made up at `at`. */
  noteRepair(at: number): void {
    const { lexer, repaired } = this;
    if (at >= (repaired.at(-1)?.end ?? 0)) repaired.push(new Loc(at, Math.max(at + 1, lexer.lineEnd(at))));
  }

  /** What follows a made-up token on its line is misread, and breaks rules that the author did not. */
  dropSideEffects(): void {
    const { diagnostics } = this.lexer.report;
    const starts = this.repaired.map(({ begin }) => begin);
    let kept = 0;
    for (const diagnostic of diagnostics) {
      const { begin, end } = diagnostic.loc;
      const isNearRepair = starts[0] <= end && begin < this.repaired[lastAtOrBelow(starts, end)].end;
      if (!isNearRepair || this.reported.has(diagnostic)) diagnostics[kept++] = diagnostic;
    }
    diagnostics.length = kept;
  }

  countFittingToken(): void {
    this.quietTokens--;
  }
}
