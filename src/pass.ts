// One run of the lexer and the parser over the input. Valid code needs one, and broken code a second.

import { NestingTooDeep } from '../generated/messages.js';
import type { Node } from '../generated/nodes.js';
import { TokenType } from '../generated/tokens.js';
import { Reporter } from './diagnostics/reporter.js';
import type { SourceEncoding } from './encodings/source-encoding.js';
import { Lexer } from './lexer/lexer.js';
import { nextToken } from './lexer/next-token.js';
import { currentToken, type Token } from './lexer/token.js';
import { MAX_NESTING } from './limits.js';
import type { Settings } from './options.js';
import { Driver, type Outcome } from './parser/driver.js';
import { Parser } from './parser/parser.js';
import type { Input } from './source/input.js';

export class Pass {
  readonly lexer: Lexer;
  readonly parser: Parser;
  readonly driver: Driver;
  readonly tokens: Token[] = [];
  readonly #settings: Settings;

  constructor(input: Input, encoding: SourceEncoding, settings: Settings) {
    this.lexer = new Lexer(input, encoding, new Reporter(settings.version));
    this.lexer.holes = settings.holes;
    this.parser = new Parser(this.lexer, settings);
    this.driver = new Driver(this.parser);
    this.#settings = settings;
  }

  /** Gives the parser the lexer's tokens as they are. */
  run(): Outcome {
    return this.driver.run(this.#settings.recordTokens ? () => this.read() : nextToken);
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
    if (this.#settings.recordTokens) this.tokens.push(currentToken(this.lexer, token));
    return token;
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
