// Hands tokens to the parser one at a time, and keeps track of the statements that they are in.
// The parser takes a token's place and value from the lexer, so one that was held back or made up is put there first.

import { TokenType } from '../../generated/tokens.js';
import { closeBrace, closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Mode } from '../lexer/mode.js';
import { type Outcome, STOP, type TokenSource } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import { Loc } from '../source/loc.js';
import { CLOSERS, LITERAL_CLOSERS } from './insertion.js';
import { Lines } from './lines.js';
import { Mistakes } from './mistakes.js';
import { type Effort, Simulation } from './simulation.js';
import type { Statement } from './statement.js';

/** A token as the lexer left it. */
export interface Held {
  readonly type: TokenType;
  readonly loc: Loc;
  readonly value: Lexer['value'];
  /** Null for one that the lexer did not read. */
  readonly mode: Mode | null;
}

/** Where the lexer was before a token. */
export type Surroundings = Pick<Lexer, 'mode' | 'nesting' | 'braces' | 'literal' | 'interpolation'>;

/** The work that recovery may do. Real code needs about a step for each byte, and text that is not Ruby dozens. */
function mostSteps(bytes: number): number {
  return 2_000_000 + 60 * Math.min(bytes, 1_000_000) + 4 * bytes;
}

export class Reader {
  readonly pass: Pass;
  readonly lexer: Lexer;
  readonly effort: Effort = { steps: 0 };
  readonly lines: Lines;
  readonly mistakes: Mistakes;
  /** Outermost first. */
  readonly statements: Statement[] = [];
  /** A 'syntax error' as long as the parser waits for more. */
  outcome: Outcome = 'syntax error';
  /** Just after the last token, where those that are made up stand. */
  place = 0;
  /** The end of the code so far, which is further on where a line has opened heredocs. */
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

  /** Half of the work is kept for reading straight on. */
  get mayReread(): boolean {
    return this.effort.steps < this.#mostSteps / 2;
  }

  get isHopeless(): boolean {
    return this.effort.steps > this.#mostSteps;
  }

  /** The token that the lexer has just read. */
  hold(type: TokenType): Held {
    const { begin, end, value, mode, position, input } = this.lexer;
    // What a cut closes ends before the line break, so that must not be a part of it, as it is of `if ready`.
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

  madeUp(type: TokenType, at: number = this.place): Held {
    const { names, bytes } = this.lexer;
    const value = type === TokenType.tSTRING_END ? null : names.of(bytes, 0, 0);
    return { type, loc: new Loc(at, at), value, mode: null };
  }

  /** Makes the line break at `offset` the lexer's last token, so that an error is reported there. */
  standAtBreak(offset: number): void {
    this.lexer.begin = offset;
    this.lexer.end = Math.min(offset + 1, this.lexer.input.text.length);
  }

  /** The token must fit. */
  give(token: Held): void {
    const { parser, statements } = this;
    const isSeparator = token.type === TokenType.tNL || token.type === TokenType.tSEMI;
    if (isSeparator && statements.at(-1)?.isCompleteIn(parser)) statements.pop();
    const untouched = parser.after(token.type)?.top ?? parser.top;
    this.giveInside(token);
    this.leaveStatements(Math.min(untouched + 1, this.pass.driver.top));
  }

  /** Likewise for a token that is known to end none of `statements`. */
  giveInside({ type, loc, value, mode }: Held): void {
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

  /** Forgets those that start at `height` on the stack or above. */
  leaveStatements(height: number): void {
    const { statements } = this;
    while ((statements.at(-1)?.height ?? -1) >= height) statements.pop();
  }
}

/** The lexer has not seen a made-up bracket or quote, but must know what is open. */
function countBracket(lexer: Lexer, type: TokenType): void {
  if (type === TokenType.tSTRING_DEND) {
    lexer.braces = 0;
    closeBrace(lexer, type);
  }
  if (LITERAL_CLOSERS.includes(type)) lexer.literal = null;
  const opensBrace = type === TokenType.tLAMBEG || type === TokenType.tLCURLY;
  if (opensBrace || type === TokenType.tLPAREN2) openBracket(lexer, type);
  if (type !== TokenType.kEND && CLOSERS.includes(type)) closeBracket(lexer, type);
  if (opensBrace || type === TokenType.tRCURLY) lexer.braces += opensBrace ? 1 : -1;
}
