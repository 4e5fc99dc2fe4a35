// Feeds the parser one token at a time, in place of the lexer, so that recovery can try each on the tables first, leave
// it out, or make one up: for `go(1 2)` it feeds a comma that is not in the source. It also holds what the rules of this
// folder share: the lines, the mistakes so far and the statements that are open.
// The parser takes a token's place and value from the lexer, so those are put there before each token is given.

import { TokenType } from '../../generated/tokens.js';
import { Loc } from '../base/source/loc.js';
import { closeBrace, closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Mode } from '../lexer/mode.js';
import { type Outcome, STOP, type TokenSource } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import { BRACKET_CLOSERS, LITERAL_CLOSERS } from './insertion.js';
import { Lines } from './lines.js';
import { Mistakes } from './mistakes.js';
import type { OpenStatement } from './open-statement.js';
import { type Effort, Simulation } from './simulation.js';

/** A token that waits to be given to the parser, with all that the lexer would say about it. */
export interface HeldToken {
  readonly type: TokenType;
  readonly loc: Loc;
  readonly value: Lexer['value'];
  /** The lexer's mode after it. Null for one that was made up. */
  readonly mode: Mode | null;
}

/** What was open before the lexer read a token. It is restored if the token, say a stray `(` or `"`, is skipped. */
export type Surroundings = Pick<Lexer, 'mode' | 'nesting' | 'braces' | 'literal' | 'interpolation'>;

/** The work that recovery may do. Real code needs about a step for each byte, and text that is not Ruby dozens. */
function mostSteps(bytes: number): number {
  return 2_000_000 + 60 * Math.min(bytes, 1_000_000) + 4 * bytes;
}

export class Feeder {
  readonly pass: Pass;
  readonly lexer: Lexer;
  readonly effort: Effort = { steps: 0 };
  readonly lines: Lines;
  readonly mistakes: Mistakes;
  /** Those that the next token is in, outermost first. */
  readonly statements: OpenStatement[] = [];
  /** The driver's last answer, which is 'syntax error' as long as it waits for more tokens. */
  outcome: Outcome = 'syntax error';
  /** Just after the last token. A made-up one cannot stand before this. */
  place = 0;
  /** The end of the last token that is not a line break or, after `go(<<~SQL`, of the heredoc below it. */
  codeEnd = 0;
  readonly #mostSteps: number;
  #next = STOP;
  /** Not an arrow function: V8 puts one that is assigned to a field in its old space, where it keeps the tree alive. */
  readonly #source: TokenSource = this.#takeNext.bind(this);

  constructor(pass: Pass) {
    this.pass = pass;
    this.lexer = pass.lexer;
    this.lines = new Lines(pass.lexer.input, this.effort);
    this.mistakes = new Mistakes(pass, this.lines);
    this.#mostSteps = mostSteps(pass.lexer.input.length);
  }

  /** The parser as it is now, to try tokens on. */
  get parser(): Simulation {
    return new Simulation(this.pass.driver.top, this.effort);
  }

  /** Whether statements may still be read twice. Half of the allowed work is kept for reading straight on. */
  get mayReread(): boolean {
    return this.effort.steps < this.#mostSteps / 2;
  }

  /** Whether the allowed work is used up, as on a file that is not Ruby. The rest of the input is then skipped. */
  get isHopeless(): boolean {
    return this.effort.steps > this.#mostSteps;
  }

  /** The token that the lexer has just read. */
  hold(type: TokenType): HeldToken {
    const { begin, end, value, mode, position, input } = this.lexer;
    // The line break is the `begin_l` of `if ready⏎`. At a cut it is made empty, so that the `if` can end on its own
    // line.
    const isAtCut = type === TokenType.tNL && position >= input.length && input.length < input.text.length;
    return { type, loc: new Loc(begin, isAtCut ? begin : end), value, mode };
  }

  /**
   * Where a made-up token stands, up to `limit`: as far on as the cursor may be in what is still open. For the `)` of
   * `go(n, ` that is after the space, and for the `end` of `def go(n)` on the last empty line indented under it.
   */
  placeFor(type: TokenType, limit: number): number {
    if (this.isHopeless) return this.place;
    const top = this.parser.after(type)?.top ?? 0;
    const indentation = this.statements.findLast(({ height }) => height < top)?.line.indentation ?? 0;
    return Math.max(this.place, Math.min(limit, this.lines.endOfBlanks(this.codeEnd, indentation)));
  }

  madeUp(type: TokenType, at: number = this.place): HeldToken {
    const { names, bytes } = this.lexer;
    const value = type === TokenType.tSTRING_END ? null : names.of(bytes, 0, 0);
    return { type, loc: new Loc(at, at), value, mode: null };
  }

  /** Makes the line break at `offset` the lexer's last token, so that an error is reported there. */
  standAtBreak(offset: number): void {
    this.lexer.begin = offset;
    this.lexer.end = Math.min(offset + 1, this.lexer.input.text.length);
  }

  /** Gives the parser `token`, which must fit, and forgets the statements that it ends. */
  give(token: HeldToken): void {
    const { parser, statements } = this;
    const isSeparator = token.type === TokenType.tNL || token.type === TokenType.tSEMI;
    if (isSeparator && statements.at(-1)?.isCompleteIn(parser)) statements.pop();
    const untouched = parser.after(token.type)?.top ?? parser.top;
    this.giveInside(token);
    this.leaveStatements(Math.min(untouched + 1, this.pass.driver.top));
  }

  /** Gives the parser a token that is known to end none of `statements`. */
  giveInside({ type, loc, value, mode }: HeldToken): void {
    const { lexer } = this;
    lexer.begin = loc.begin;
    lexer.end = loc.end;
    lexer.value = value;
    if (mode === null) {
      countBracket(lexer, type);
      this.place = Math.max(this.place, loc.end);
    } else {
      lexer.mode = mode;
      this.place = type === TokenType.tNL ? loc.end : lexer.position;
      if (type !== TokenType.tNL) this.codeEnd = Math.max(this.codeEnd, loc.end);
    }
    this.#next = type;
    this.outcome = this.pass.driver.run(this.#source);
  }

  #takeNext(): TokenType {
    const token = this.#next;
    this.#next = STOP;
    return token;
  }

  /** Forgets the statements that start at `height` on the parser's stack or above. */
  leaveStatements(height: number): void {
    const { statements } = this;
    while ((statements.at(-1)?.height ?? -1) >= height) statements.pop();
  }
}

/** The lexer counts open brackets and quotes, and so must be told of a made-up one, such as the `)` of `go(1,`. */
function countBracket(lexer: Lexer, type: TokenType): void {
  if (type === TokenType.tSTRING_DEND) {
    lexer.braces = 0;
    closeBrace(lexer, type);
  }
  if (LITERAL_CLOSERS.includes(type)) lexer.literal = null;
  const opensBrace = type === TokenType.tLAMBEG || type === TokenType.tLCURLY;
  if (opensBrace || type === TokenType.tLPAREN2) openBracket(lexer, type);
  if (BRACKET_CLOSERS.includes(type)) closeBracket(lexer, type);
  if (opensBrace || type === TokenType.tRCURLY) lexer.braces += opensBrace ? 1 : -1;
}
