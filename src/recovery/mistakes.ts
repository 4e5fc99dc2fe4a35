// One mistake often makes several tokens misfit, and what follows on its line is misread and breaks rules that the author
// did not: the repair of `each { |a a }` has two parameters of one name. This reports the first error, and drops the rest.

import { TokenType } from '../../generated/tokens.js';
import type { Pass } from '../parser/pass.js';
import { CLOSER_OR_CLAUSE } from './keywords.js';
import type { Lines } from './lines.js';
import type { Simulation } from './simulation.js';
import { describeUnexpected, type Finding } from './syntax-error.js';

/** An error within this many tokens of another, or on its line, is taken for the same mistake. */
const QUIET_TOKENS = 3;

export class Mistakes {
  /** The offset at which the last mistake showed. */
  place = -1;
  readonly #pass: Pass;
  readonly #lines: Lines;
  #quietTokens = 0;
  #quietUntil = 0;
  /** While the line of a mistake is read, the number of diagnostics up to its error. Later ones will be dropped. */
  #kept: number | null = null;

  constructor(pass: Pass, lines: Lines) {
    this.#lines = lines;
    this.#pass = pass;
  }

  /** Whether the line of the last mistake is still being read. */
  get isOnItsLine(): boolean {
    return this.#kept !== null;
  }

  /** Returns a function that forgets the mistakes from now on, for when a statement is read again. */
  mark(): () => void {
    const [quietTokens, quietUntil, kept, place] = [this.#quietTokens, this.#quietUntil, this.#kept, this.place];
    return () => {
      [this.#quietTokens, this.#quietUntil, this.#kept, this.place] = [quietTokens, quietUntil, kept, place];
    };
  }

  /**
   * Reports the token just read, unless it is part of the last mistake. No opener before the offset `from` is blamed.
   */
  report(parser: Simulation, token: TokenType, finding?: Finding, from = 0): void {
    const { lexer } = this.#pass;
    const isOnNewLine = lexer.begin >= this.#quietUntil;
    const isNew =
      this.#quietTokens <= 0 ? isOnNewLine || token === TokenType.EOF : isOnNewLine && finding !== undefined;
    if (isNew && !this.#followsFromLast()) {
      this.leaveLine();
      lexer.error(describeUnexpected(this.#pass, parser, token, finding, from));
    }
    this.noteError();
  }

  /**
   * `sizes =⏎  a: 1,⏎  b: 2⏎}`: a list or a body that has lost its opener is wrong in each item and in its closer, but
   * is one mistake.
   */
  #followsFromLast(): boolean {
    if (this.place === -1) return false;
    const lines = this.#lines;
    const [mistaken, line] = [lines.at(this.place), lines.at(this.#pass.lexer.begin)];
    const isNext = lines.below(this.place).begin === line.begin;
    if (isNext && mistaken.indentation === line.indentation && lines.has(lines.breakAfter(this.place) - 1, /,/y))
      return true;
    if (!lines.has(line.begin, CLOSER_OR_CLAUSE)) return false;
    if (isNext && line.indentation < mistaken.indentation) return lines.has(line.begin, /[)\]}]/y);
    return (
      mistaken.indentation === line.indentation &&
      lines.extentOf(mistaken, Number.POSITIVE_INFINITY)?.closer?.begin === line.begin
    );
  }

  /** Starts the quiet stretch after the token just read, also where the lexer has reported the error itself. */
  noteError(): void {
    const { input, begin, report } = this.#pass.lexer;
    this.#kept ??= report.diagnostics.length;
    this.#quietTokens = QUIET_TOKENS;
    this.place = begin;
    if (begin >= this.#quietUntil) this.#quietUntil = input.text.indexOf('\n', begin) + 1 || Number.POSITIVE_INFINITY;
  }

  countFittingToken(): void {
    this.#quietTokens--;
  }

  /**
   * Call it for each token as soon as it is read, with the number of diagnostics before that. Drops the side effects of
   * a mistake once its line is left.
   */
  passToken(count: number): void {
    const { begin, report } = this.#pass.lexer;
    // `go(1 2, <<~SQL`: an error of the heredoc comes only with its end, but stands on the line of the mistake.
    const place = report.diagnostics.at(count)?.loc.begin;
    if (place !== undefined && place >= this.place && place < this.#quietUntil) report.diagnostics.length = count;
    if (this.#kept === null || begin < this.#quietUntil) return;
    report.diagnostics.splice(this.#kept, count - this.#kept);
    this.#kept = null;
  }

  /** Drops the diagnostics that the rest of its line has added to the last mistake. */
  leaveLine(): void {
    if (this.#kept !== null) this.#pass.lexer.report.diagnostics.length = this.#kept;
    this.#kept = null;
  }

  /** The next error is a new mistake, whatever came before. */
  startAfresh(): void {
    this.leaveLine();
    this.#quietTokens = 0;
    this.#quietUntil = 0;
  }
}
