// The way from the caller's input to a result: decode, parse, and for broken code parse again with more care.

import { InputTooLarge } from '../generated/messages.js';
import { wrongType } from './arguments.js';
import { Diagnostic } from './diagnostics/diagnostic.js';
import { decode } from './encodings/decode.js';
import { MAX_INPUT_BYTES } from './limits.js';
import { type ParserOptions, readOptions, type Settings } from './options.js';
import { Pass } from './pass.js';
import { stopAtFirstError } from './recovery/first-error.js';
import { handOver } from './recovery/held-tokens.js';
import { type EndCounts, Repairer } from './recovery/repairer.js';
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
  const { content, encoding, error } = decode(input, settings.customDecoder);
  const source = new Input(content);
  if (source.length > MAX_INPUT_BYTES) return tooLarge(source.length, settings);
  const bytes = source.view(0, source.length);
  if (error !== null) return refusal(error, bytes, settings);

  const newPass = (): Pass => new Pass(source, encoding, settings);
  let pass = newPass();
  if (!pass.run(null)) pass = settings.recover ? recover(newPass) : explain(newPass());
  const { ast, tokens, lexer } = pass;
  const { report, comments, magicComments: magic_comments } = lexer;
  return new ParserResult(
    { ast, tokens, diagnostics: report.diagnostics, comments, magic_comments, input: bytes },
    settings.bufferName,
  );
}

function explain(pass: Pass): Pass {
  pass.run(stopAtFirstError(pass.lexer, () => pass.read()));
  return pass;
}

/** A wrong number of `end`s shows only at the end of the file. Knowing it, a second pass can find their places. */
function recover(newPass: () => Pass): Pass {
  const [plain, guided] = [newPass(), newPass()];
  const ends = repair(plain, { missing: 0, extra: 0 });
  if (ends.missing + ends.extra === 0) return plain;
  repair(guided, ends);
  // The first pass reports all missing `end`s as one error.
  return guided.errorCount <= plain.errorCount + Math.max(0, ends.missing - 1) ? guided : plain;
}

function repair(pass: Pass, toPlace: EndCounts): EndCounts {
  const repairer = new Repairer(pass.lexer, () => pass.read(), toPlace);
  pass.run(handOver(pass.lexer, (top) => repairer.next(top)));
  return repairer.ends;
}

function tooLarge(size: number, settings: Settings): ParserResult {
  return refusal(
    new Diagnostic('error', new InputTooLarge(size, MAX_INPUT_BYTES), new Loc(0, 0)),
    new Uint8Array(0),
    settings,
  );
}

function refusal(error: Diagnostic, input: Uint8Array, { bufferName }: Settings): ParserResult {
  return new ParserResult(
    { ast: null, tokens: [], diagnostics: [error], comments: [], magic_comments: [], input },
    bufferName,
  );
}
