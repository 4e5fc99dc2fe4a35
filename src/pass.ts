// One run of the lexer and the parser over the input. Valid code needs one, and broken code several.

import { NestingTooDeep } from '../generated/messages.js';
import type { Node } from '../generated/nodes.js';
import type { TokenType } from '../generated/tokens.js';
import { Reporter } from './diagnostics/reporter.js';
import type { SourceEncoding } from './encodings/source-encoding.js';
import { Lexer } from './lexer/lexer.js';
import { nextToken } from './lexer/next-token.js';
import { currentToken, type Token } from './lexer/token.js';
import { MAX_NESTING } from './limits.js';
import type { Settings } from './options.js';
import { drive, type TokenSource } from './parser/driver.js';
import { Parser } from './parser/parser.js';
import type { Input } from './source/input.js';

export class Pass {
  readonly lexer: Lexer;
  readonly tokens: Token[] = [];
  ast: Node | null = null;
  private readonly settings: Settings;

  constructor(input: Input, encoding: SourceEncoding, settings: Settings) {
    this.lexer = new Lexer(input, encoding, new Reporter(settings.version));
    this.lexer.holes = settings.holes;
    this.settings = settings;
  }

  /** Returns `token`, which the lexer has just read, after recording it if that was asked for. */
  record(token: TokenType): TokenType {
    if (this.settings.recordTokens) this.tokens.push(currentToken(this.lexer, token));
    return token;
  }

  /** Returns false if a syntax error stopped it. Without a `source`, the parser gets the lexer's tokens as they are. */
  run(source: TokenSource | null): boolean {
    const { lexer, settings } = this;
    const parser = new Parser(lexer, settings);
    const outcome = drive(parser, source ?? (settings.recordTokens ? () => this.record(nextToken(lexer)) : nextToken));
    if (outcome === 'syntax error') return false;
    if (outcome === 'too deep') {
      lexer.error(new NestingTooDeep(MAX_NESTING));
    } else {
      parser.jumps.refuse(0);
      if (settings.recover || lexer.report.lastError === null) this.ast = outcome;
    }
    return true;
  }
}
