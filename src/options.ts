// The options of `parse`, and their checks.

import { wrongType } from './base/argument-checks/types.js';
import type { Version } from './base/diagnostics/reporter.js';
import type { CustomDecoder } from './base/encodings/decode.js';
import { isLocalName } from './base/source/names.js';
import type { Translator } from './base/source/template.js';
import { DEFAULT_VERSION, type RubyVersion, ruby_versions } from './base/versions.js';
import type { HoleReader } from './lexer/lexer.js';

export interface ParserOptions {
  /** @internal How `ruby-syntax/search` has a pattern read. */
  holes?: HoleReader | undefined;
  /** @internal How `ruby-syntax/erb` has a template read. */
  translate?: Translator | undefined;
  /** The name of the input in diagnostics. By default `(eval)`. */
  buffer_name?: string | undefined;
  /** Whether to fill `tokens`. */
  record_tokens?: boolean | undefined;
  /** Replaces the built-in decoding of bytes that declare an encoding other than UTF-8 or binary. */
  custom_decoder?: CustomDecoder | null | undefined;
  /** By default `4.0`. */
  ruby_version?: RubyVersion | undefined;
  /** Whether to refuse what only a fragment may hold: `yield` outside a method, `break` outside a loop. */
  whole_file?: boolean | undefined;
  /** Whether to return a tree for broken code too. */
  recover?: boolean | undefined;
  /** Names that are local variables already, as in a template or `eval`. */
  locals?: readonly string[] | undefined;
  /** The number of the input's first line, in `source` and so in diagnostics. By default 1. */
  first_line?: number | undefined;
}

export interface Settings {
  readonly holes: HoleReader | null;
  readonly translate: Translator | null;
  readonly bufferName: string;
  readonly recordTokens: boolean;
  readonly customDecoder: CustomDecoder | null;
  readonly version: Version;
  readonly wholeFile: boolean;
  readonly recover: boolean;
  readonly rubyVersion: RubyVersion;
  readonly locals: readonly string[];
  readonly firstLine: number;
}

const TWO_WORD_OPTIONS = ['buffer_name', 'record_tokens', 'custom_decoder', 'ruby_version', 'whole_file', 'first_line'];

export const NO_LOCALS: readonly string[] = Object.freeze([]);

export function readOptions(options: ParserOptions): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongType('options', 'an object', options);
  }
  const {
    buffer_name = '(eval)',
    record_tokens = false,
    custom_decoder = null,
    ruby_version = DEFAULT_VERSION,
    whole_file = false,
    recover = false,
    locals = NO_LOCALS,
    first_line = 1,
  } = options;
  // An option in camel case would be passed over without a word.
  for (const key in options) {
    if (TWO_WORD_OPTIONS.includes(key)) continue;
    const meant = key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    if (TWO_WORD_OPTIONS.includes(meant)) throw new TypeError(`the option ${key} is spelled ${meant}`);
  }
  expectType('buffer_name', buffer_name, 'string');
  expectType('record_tokens', record_tokens, 'boolean');
  expectType('ruby_version', ruby_version, 'string');
  expectType('whole_file', whole_file, 'boolean');
  expectType('recover', recover, 'boolean');
  expectType('first_line', first_line, 'number');
  if (first_line !== (first_line | 0)) throw new TypeError(`first_line must be a 32-bit integer, not ${first_line}`);
  if (custom_decoder !== null) expectType('custom_decoder', custom_decoder, 'function');
  if (!ruby_versions.includes(ruby_version)) {
    throw new TypeError(`ruby_version must be one of ${ruby_versions.join(', ')}, not ${JSON.stringify(ruby_version)}`);
  }
  return {
    holes: typeof options.holes === 'function' ? options.holes : null,
    translate: typeof options.translate === 'function' ? options.translate : null,
    bufferName: buffer_name,
    recordTokens: record_tokens,
    customDecoder: custom_decoder,
    version: Math.round(Number(ruby_version) * 10),
    wholeFile: whole_file,
    recover,
    rubyVersion: ruby_version,
    locals: locals === NO_LOCALS ? locals : readLocals(locals),
    firstLine: first_line,
  };
}

function readLocals(locals: readonly string[]): readonly string[] {
  if (!Array.isArray(locals)) throw wrongType('locals', 'an array of strings', locals);
  for (const name of locals) {
    expectType('each of locals', name, 'string');
    if (!isLocalName(name))
      throw new TypeError(`locals holds ${JSON.stringify(name)}, which cannot name a local variable`);
  }
  return Object.freeze([...new Set(locals)]);
}

function expectType(name: string, value: unknown, type: 'string' | 'boolean' | 'number' | 'function'): void {
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
}
