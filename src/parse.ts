// The way from the caller's input to a result: decode, parse, and for broken code parse again with more care.

import { InputTooDense, InputTooLarge } from '../generated/messages.js';
import type { Node } from '../generated/nodes.js';
import { wrongType } from './base/argument-checks/types.js';
import { Diagnostic } from './base/diagnostics/diagnostic.js';
import { decode } from './base/encodings/decode.js';
import { MAX_DIAGNOSTICS, MAX_INPUT_BYTES, MAX_RESULT_MEGABYTES } from './base/limits.js';
import { isBytes } from './base/source/bytes.js';
import { Input } from './base/source/input.js';
import { Loc } from './base/source/loc.js';
import { METERED_ABOVE, ResultTooLarge } from './lexer/memory-meter.js';
import { type ParserOptions, readOptions, type Settings } from './options.js';
import { MethodBodyPass } from './parser/method-body.js';
import { Pass } from './parser/pass.js';
import { explainFirstError } from './recovery/first-error.js';
import { recover } from './recovery/recover.js';
import { FinishedMethods } from './recovery/sound-statements.js';
import { ParserResult } from './result.js';
import { WarmUp } from './warm-up.js';

const warmUp = new WarmUp(parse);

/** Parses Ruby source. Bad Ruby never throws: it gives `diagnostics`. */
export function parse(input: string | Uint8Array, options: ParserOptions = {}): ParserResult {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw wrongType('input', 'a string or a Uint8Array', input);
  }
  const settings = readOptions(options);
  if (input.length > MAX_INPUT_BYTES) return tooLarge(input.length, settings);
  warmUp.before(input.length);
  const { customDecoder, version, translate } = settings;
  const { content, encoding, declared, error } = decode(input, customDecoder, version, translate !== null);
  const source = new Input(content, declared);
  if (source.length > MAX_INPUT_BYTES) return tooLarge(source.length, settings);
  const bytes = source.view(0, source.length);
  if (error !== null) return refusal(error, bytes, settings, declared.name);

  const body = translate?.(bytes, source.text);
  const ruby = body ? new Input(body.ruby, declared) : source;
  const newPass = (): Pass =>
    body ? new MethodBodyPass(ruby, encoding, settings).enter(body) : new Pass(ruby, encoding, settings);
  const tooDense = (limit: number, unit: string): ParserResult =>
    refusal(new Diagnostic('error', new InputTooDense(limit, unit), new Loc(0, 0)), bytes, settings, declared.name);
  try {
    if (ruby.length > 2 * METERED_ABOVE) newPass().skim();
    const first = readPlainly(newPass(), settings);
    const { pass, ast } = typeof first === 'function' ? first(newPass()) : first;
    const { report, comments, magicComments: magic_comments } = pass.lexer;
    const { diagnostics } = report;
    if (diagnostics.length > MAX_DIAGNOSTICS) return tooDense(MAX_DIAGNOSTICS, 'diagnostics');
    return new ParserResult(
      { ast, tokens: pass.tokens, diagnostics, comments, magic_comments, input: bytes, encoding: declared.name },
      settings.bufferName,
      settings,
    );
  } catch (thrown) {
    if (thrown instanceof ResultTooLarge) return tooDense(MAX_RESULT_MEGABYTES, 'megabytes');
    throw thrown;
  }
}

interface Reading {
  readonly pass: Pass;
  readonly ast: Node | null;
}

/** For broken code, returns what a second pass must do. That keeps no more of the first alive than it needs. */
function readPlainly(first: Pass, settings: Settings): Reading | ((second: Pass) => Reading) {
  const outcome = first.run();
  const { begin, report } = first.lexer;
  // A literal that is never closed fits the grammar, but has taken in the rest of the file.
  const isUnclosed = outcome !== 'too deep' && report.lastError?.message.type.startsWith('Unterminated');
  if (settings.recover && (outcome === 'syntax error' || isUnclosed)) {
    // The meter knows nothing of what is taken over.
    const methods = first.meter === null ? new FinishedMethods(first) : null;
    return (pass) => ({ pass, ast: pass.finish(recover(pass, methods)) });
  }
  if (outcome !== 'syntax error') return { pass: first, ast: first.finish(outcome) };
  return (pass) => {
    explainFirstError(pass, begin);
    return { pass, ast: null };
  };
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
