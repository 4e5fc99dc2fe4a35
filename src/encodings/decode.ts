// The first step of parsing: from the caller's input, in whatever encoding it declares, to text in UTF-8.

import { EncodingError } from '../../generated/messages.js';
import { describeType } from '../arguments.js';
import { Diagnostic } from '../diagnostics/diagnostic.js';
import { isBytes } from '../source/bytes.js';
import { Loc } from '../source/loc.js';
import { type Declaration, findDeclaration } from './declaration.js';
import { findEncoding } from './names.js';
import type { SourceEncoding } from './source-encoding.js';
import { needsNoTranscoding, transcode } from './transcode.js';
import { detectWideEncoding } from './wide.js';

/** Takes the declared name in capitals and a copy of the input, and returns the input in UTF-8. */
export type CustomDecoder = (encoding: string, input: Uint8Array) => Uint8Array;

interface Decoded {
  /** UTF-8 bytes or a string: the input itself where nothing needs decoding, and after an error. */
  content: string | Uint8Array;
  encoding: SourceEncoding;
  error: Diagnostic | null;
}

const CONVERT = 'convert the file to UTF-8, or pass a custom_decoder';

export function decode(input: string | Uint8Array, customDecoder: CustomDecoder | null): Decoded {
  const wide = detectWideEncoding(input);
  if (wide !== null) {
    return refuse(input, new Loc(0, 0), `the file is in ${wide}, which Ruby cannot read; save it as UTF-8`);
  }
  const declaration = findDeclaration(input);
  if (declaration === null) return accept(input, 'utf-8');
  const { name, loc } = declaration;
  const encoding = findEncoding(name);
  if (encoding === 'utf-8' || encoding === 'binary') return accept(input, encoding);
  if (customDecoder !== null && typeof input !== 'string') return decodeWith(customDecoder, input, declaration);
  if (encoding === undefined) {
    return refuse(input, loc, `Ruby knows no encoding named "${name}"; correct the name, or remove it for UTF-8`);
  }
  if (encoding === 'not-ascii-compatible') {
    return refuse(input, loc, `Ruby cannot read source in ${name}; save the file as UTF-8 and remove this comment`);
  }
  if (encoding === 'us-ascii') return accept(input, encoding);
  if (encoding === 'like-utf-8') return accept(input, 'utf-8');
  // A string's characters are already decoded, whatever its comment says of the file that it came from.
  if (typeof input === 'string' || needsNoTranscoding(input)) return accept(input, 'other');
  if (encoding === 'no-table') return refuse(input, loc, `there is no built-in decoder for ${name}; ${CONVERT}`);
  const content = transcode(input, encoding);
  if (content === null) return refuse(input, loc, `this runtime's TextDecoder cannot read ${name}; ${CONVERT}`);
  return accept(content, 'other');
}

function decodeWith(decoder: CustomDecoder, input: Uint8Array, { name, loc }: Declaration): Decoded {
  let content: unknown;
  try {
    // Not `slice`: on a Node Buffer, that shares the memory.
    content = decoder(name.toUpperCase(), new Uint8Array(input));
  } catch (thrown) {
    return refuse(input, loc, `custom_decoder failed on ${name}: ${describeThrown(thrown)}`);
  }
  if (isBytes(content)) return accept(content, 'other');
  return refuse(input, loc, `custom_decoder must return a Uint8Array in UTF-8, not ${describeType(content)}`);
}

function describeThrown(thrown: unknown): string {
  const reason = typeof thrown === 'object' && thrown !== null && 'message' in thrown ? thrown.message : thrown;
  return typeof reason === 'string' ? reason : `it threw ${describeType(thrown)}`;
}

function accept(content: string | Uint8Array, encoding: SourceEncoding): Decoded {
  return { content, encoding, error: null };
}

function refuse(content: string | Uint8Array, loc: Loc, reason: string): Decoded {
  return { content, encoding: 'utf-8', error: new Diagnostic('error', new EncodingError(reason), loc) };
}
