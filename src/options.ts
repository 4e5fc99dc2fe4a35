// The options of `parse`, and their checks.

import { wrongType } from './arguments.js';
import type { Version } from './diagnostics/reporter.js';
import type { CustomDecoder } from './encodings/decode.js';

/** The versions that `ruby_version` takes, oldest first. */
export const ruby_versions = Object.freeze(['3.1', '3.2', '3.3', '3.4', '4.0'] as const);

export type RubyVersion = (typeof ruby_versions)[number];

export interface ParserOptions {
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
}

export interface Settings {
  readonly bufferName: string;
  readonly recordTokens: boolean;
  readonly customDecoder: CustomDecoder | null;
  readonly version: Version;
  readonly wholeFile: boolean;
  readonly recover: boolean;
}

const TWO_WORD_OPTIONS = ['buffer_name', 'record_tokens', 'custom_decoder', 'ruby_version', 'whole_file'];

export function readOptions(options: ParserOptions): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongType('options', 'an object', options);
  }
  const {
    buffer_name = '(eval)',
    record_tokens = false,
    custom_decoder = null,
    ruby_version = '4.0',
    whole_file = false,
    recover = false,
  } = options;
  // An option in camel case would be passed over without a word.
  for (const key in options) {
    const meant = key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    if (meant !== key && TWO_WORD_OPTIONS.includes(meant)) throw new TypeError(`the option ${key} is spelled ${meant}`);
  }
  expectType('buffer_name', buffer_name, 'string');
  expectType('record_tokens', record_tokens, 'boolean');
  expectType('ruby_version', ruby_version, 'string');
  expectType('whole_file', whole_file, 'boolean');
  expectType('recover', recover, 'boolean');
  if (custom_decoder !== null) expectType('custom_decoder', custom_decoder, 'function');
  if (!ruby_versions.includes(ruby_version)) {
    throw new TypeError(`ruby_version must be one of ${ruby_versions.join(', ')}, not ${JSON.stringify(ruby_version)}`);
  }
  return {
    bufferName: buffer_name,
    recordTokens: record_tokens,
    customDecoder: custom_decoder,
    version: Math.round(Number(ruby_version) * 10),
    wholeFile: whole_file,
    recover,
  };
}

function expectType(name: string, value: unknown, type: 'string' | 'boolean' | 'function'): void {
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
}
