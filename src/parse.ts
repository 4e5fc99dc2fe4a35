// The way from the caller's input to a result: decode, parse, and for broken code parse again with more care.

import { InputTooLarge } from '../generated/messages.js';
import { wrongType } from './arguments.js';
import { Diagnostic } from './diagnostics/diagnostic.js';
import { decode } from './encodings/decode.js';
import { MAX_INPUT_BYTES } from './limits.js';
import { type ParserOptions, readOptions, type Settings } from './options.js';
import { Pass } from './pass.js';
import { explainFirstError } from './recovery/first-error.js';
import { recover } from './recovery/recover.js';
import { FinishedMethods } from './recovery/sound-statements.js';
import { ParserResult } from './result.js';
import { isBytes } from './source/bytes.js';
import { Input } from './source/input.js';
import { Loc } from './source/loc.js';

/** Parses Ruby source. Bad Ruby never throws: it gives `diagnostics`. */
export function parse(input: string | Uint8Array, options: ParserOptions = {}): ParserResult {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw wrongType('input', 'a string or a Uint8Array', input);
  }
  const settings = readOptions(options);
  if (input.length > MAX_INPUT_BYTES) return tooLarge(input.length, settings);
  const { content, encoding, declared, error } = decode(input, settings.customDecoder, settings.version);
  const source = new Input(content, declared);
  if (source.length > MAX_INPUT_BYTES) return tooLarge(source.length, settings);
  const bytes = source.view(0, source.length);
  if (error !== null) return refusal(error, bytes, settings, declared.name);

  let pass = new Pass(source, encoding, settings);
  let outcome = pass.run();
  // A literal that is never closed fits the grammar, but has taken in the rest of the file.
  const isUnclosed = outcome !== 'too deep' && pass.lexer.report.lastError?.message.type.startsWith('Unterminated');
  if (settings.recover && (outcome === 'syntax error' || isUnclosed)) {
    const methods = new FinishedMethods(pass);
    pass = new Pass(source, encoding, settings);
    outcome = recover(pass, methods);
  } else if (outcome === 'syntax error') {
    const place = pass.lexer.begin;
    pass = new Pass(source, encoding, settings);
    explainFirstError(pass, place);
  }
  const ast = pass.finish(outcome);
  const { tokens, lexer } = pass;
  const { report, comments, magicComments: magic_comments } = lexer;
  return new ParserResult(
    { ast, tokens, diagnostics: report.diagnostics, comments, magic_comments, input: bytes, encoding: declared.name },
    settings.bufferName,
    settings,
  );
}

function tooLarge(size: number, settings: Settings): ParserResult {
  return refusal(
    new Diagnostic('error', new InputTooLarge(size, MAX_INPUT_BYTES), new Loc(0, 0)),
    new Uint8Array(0),
    settings,
  );
}

function refusal(error: Diagnostic, input: Uint8Array, settings: Settings, encoding = 'UTF-8'): ParserResult {
  return new ParserResult(
    { ast: null, tokens: [], diagnostics: [error], comments: [], magic_comments: [], input, encoding },
    settings.bufferName,
    settings,
  );
}
