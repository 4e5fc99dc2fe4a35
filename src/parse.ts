// The way from the caller's input to a result: decode, lex and parse, and for broken code parse again with repairs.

import { NestingTooDeep } from '../generated/messages.js';
import type { Node } from '../generated/nodes.js';
import { describeType } from './arguments.js';
import { Reporter } from './diagnostics/reporter.js';
import { decode } from './encodings/decode.js';
import { Lexer } from './lexer/lexer.js';
import { nextToken } from './lexer/next-token.js';
import { currentToken, type Token } from './lexer/token.js';
import { MAX_STACK_DEPTH } from './limits.js';
import { type ParserOptions, readOptions } from './options.js';
import { drive } from './parser/driver.js';
import { Parser } from './parser/parser.js';
import { reportUnexpected } from './parser/syntax-error.js';
import { ParserResult } from './result.js';
import { isBytes } from './source/bytes.js';
import { Input } from './source/input.js';

/** Parses Ruby source. Bad Ruby never throws: it gives `diagnostics`. */
export function parse(input: string | Uint8Array, options: ParserOptions = {}): ParserResult {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw new TypeError(`input must be a string or a Uint8Array, not ${describeType(input)}`);
  }
  const settings = readOptions(options);
  const { content, encoding, error } = decode(input, settings.customDecoder);
  const source = new Input(content);
  const report = new Reporter(settings.version);
  const lexer = new Lexer(source, encoding, report);
  const parser = new Parser(lexer, settings.wholeFile);
  const tokens: Token[] = [];
  const outcome = drive(
    parser,
    settings.recordTokens
      ? () => {
          const t = nextToken(lexer);
          tokens.push(currentToken(lexer, t));
          return t;
        }
      : null,
  );
  parser.jumps.refuse(0);
  if (error) report.diagnostics.unshift(error);
  if (outcome.kind === 'unexpected') reportUnexpected(lexer, outcome.token, outcome.stack, outcome.top);
  if (outcome.kind === 'too deep') lexer.error(new NestingTooDeep(MAX_STACK_DEPTH));
  const ast = outcome.kind === 'accepted' && report.lastError === null ? (outcome.value as Node | null) : null;
  return new ParserResult(
    {
      ast,
      tokens,
      diagnostics: report.diagnostics,
      comments: lexer.comments,
      magic_comments: lexer.magicComments,
      input: source.view(0, source.length),
    },
    settings.bufferName,
  );
}
