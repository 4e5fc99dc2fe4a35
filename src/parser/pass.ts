// One run of the lexer and the parser over the input. Valid code needs one, and broken code a second.

import { NestingTooDeep } from '../../generated/messages.js';
import type { Node } from '../../generated/nodes.js';
import { TokenType } from '../../generated/tokens.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import type { SourceEncoding } from '../base/encodings/source-encoding.js';
import { MAX_NESTING } from '../base/limits.js';
import type { Input } from '../base/source/input.js';
import { Lexer } from '../lexer/lexer.js';
import { METERED_ABOVE, MemoryMeter } from '../lexer/memory-meter.js';
import { nextToken } from '../lexer/next-token.js';
import { currentToken, Token } from '../lexer/token.js';
import type { Settings } from '../options.js';
import { Driver, type Outcome } from './driver.js';
import { Parser } from './parser.js';

export class Pass {
  readonly lexer: Lexer;
  readonly parser: Parser;
  readonly driver: Driver;
  readonly tokens: Token[] = [];
  readonly meter: MemoryMeter | null;
  readonly #settings: Settings;
  /** In a metered input, the tokens of one byte share their values. */
  readonly #shortValues: Uint8Array[] = [];

  constructor(input: Input, encoding: SourceEncoding, settings: Settings) {
    this.lexer = new Lexer(input, encoding, new Reporter(settings.version));
    this.lexer.holes = settings.holes;
    this.parser = new Parser(this.lexer, settings);
    this.driver = new Driver(this.parser);
    this.meter = input.length > METERED_ABOVE ? new MemoryMeter(this.lexer, settings.recordTokens) : null;
    this.#settings = settings;
  }

  /** Gives the parser the lexer's tokens as they are. */
  run(): Outcome {
    return this.driver.run(this.#settings.recordTokens || this.meter !== null ? () => this.read() : nextToken);
  }

  read(): TokenType {
    return this.record(nextToken(this.lexer));
  }

  /** Leaves the end of the input unrecorded, for recovery, which makes the input seem to end early. */
  readUpToEnd(): TokenType {
    const token = nextToken(this.lexer);
    return token === TokenType.EOF ? token : this.record(token);
  }

  /** Returns `token`, which the lexer has just read, after recording it if that was asked for. */
  record(token: TokenType): TokenType {
    this.meter?.count(token);
    if (this.#settings.recordTokens) this.tokens.push(this.#shared(currentToken(this.lexer, token)));
    return token;
  }

  #shared(token: Token): Token {
    const { name, value, loc } = token;
    if (this.meter === null || value.length !== 1) return token;
    this.#shortValues[value[0]] ??= value;
    return new Token(name, this.#shortValues[value[0]], loc);
  }

  /** Meters the input with the lexer alone, which misreads a little without the parser but refuses far sooner. */
  skim(): void {
    const { lexer, meter } = this;
    for (let token = nextToken(lexer); token !== TokenType.EOF; token = nextToken(lexer)) meter?.count(token);
  }

  /** Reports what shows only at the end, and returns the tree if there is one to give. */
  finish(outcome: Outcome): Node | null {
    const { lexer } = this;
    if (outcome === 'too deep') lexer.error(new NestingTooDeep(MAX_NESTING));
    if (typeof outcome === 'string') return null;
    this.parser.jumps.refuse(0);
    return this.#settings.recover || lexer.report.lastError === null ? outcome : null;
  }
}
