// One mistake often makes several tokens misfit. This reports the first of them, and keeps quiet about the rest.

import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Simulation } from './simulation.js';
import { describeUnexpected, type Finding } from './syntax-error.js';

/** An error this soon after another, or on its line, is taken for the same mistake. */
const QUIET_TOKENS = 3;

export class Mistakes {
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
    if (isNew || finding === 'missing end') lexer.error(describeUnexpected(lexer, parser, token, finding));
    this.beQuiet();
  }

  beQuiet(): void {
    this.quietTokens = QUIET_TOKENS;
    if (this.lexer.begin >= this.quietUntil) this.quietUntil = this.lexer.lineEnd(this.lexer.begin);
  }

  countFittingToken(): void {
    this.quietTokens--;
  }
}
