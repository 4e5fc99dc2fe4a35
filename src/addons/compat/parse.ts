// lib-ruby-parser's `parse`: three arguments, all required, and its own way of calling the decoder and reporting on it.

import { EncodingError } from '../../../generated/compat-messages.js';
import * as core from '../../index.js';
import type { ParserResult } from './classes.js';
import { copyResult } from './result.js';

/** Takes the declared name as it is written and the input's UTF-8 bytes, and returns the bytes to parse. */
export type Decode = (encoding: string, input: Uint8Array) => Uint8Array;

export function parse(input: string, buffer_name: string, decode: Decode): ParserResult {
  if (typeof input !== 'string') throw new TypeError('`input` argument must be a String');
  if (typeof buffer_name !== 'string') throw new TypeError('`buffer_name` argument must be a String');
  if (typeof decode !== 'function') throw new TypeError('`decode` argument must be a function');

  let failure: string | undefined;
  const custom_decoder: core.CustomDecoder = (capitals, bytes) => {
    try {
      const decoded = decode(nameAsWritten(capitals, input), bytes);
      if (!ArrayBuffer.isView(decoded)) throw new TypeError('`decode` function must return a Buffer');
      return decoded;
    } catch (thrown) {
      failure = Object(thrown).message ?? String(thrown);
      throw thrown;
    }
  };
  // As bytes, because a string would never reach the decoder.
  const bytes = new TextEncoder().encode(input);
  const result = copyResult(
    core.parse(bytes, { buffer_name, custom_decoder, record_tokens: true, ruby_version: '3.1' }),
    buffer_name,
  );
  if (failure !== undefined)
    result.diagnostics[0].message = new EncodingError(`DecodingError(${JSON.stringify(failure)})`);
  return result;
}

function nameAsWritten(capitals: string, input: string): string {
  const name = new RegExp(`${capitals.replace(/\W/g, '\\$&')}(?:-unix|-dos|-mac)?`, 'i');
  return name.exec(input)?.[0] ?? capitals;
}
