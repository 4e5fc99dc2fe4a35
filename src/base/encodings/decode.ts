// The first step of parsing: from the caller's input, in whatever encoding it declares, to text in UTF-8.

import { EncodingError } from '../../../generated/messages.js';
import { describeType } from '../argument-checks/types.js';
import { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Version } from '../diagnostics/reporter.js';
import { isBytes } from '../source/bytes.js';
import { Loc } from '../source/loc.js';
import { type Declaration, findDeclaration } from './declaration.js';
import { findEncoding, type Reading } from './names.js';
import { type FileEncoding, type SourceEncoding, UTF_8 } from './source-encoding.js';
import { needsNoTranscoding, transcode } from './transcode.js';
import { detectWideEncoding } from './wide.js';

/** Takes the declared name in capitals and a copy of the input, and returns the input in UTF-8. */
export type CustomDecoder = (encoding: string, input: Uint8Array) => Uint8Array;

interface Outcome {
  /** UTF-8 bytes or a string: the input itself where nothing needs decoding, and after an error. */
  content: string | Uint8Array;
  encoding: SourceEncoding;
  error: Diagnostic | null;
}

interface Decoded extends Outcome {
  declared: FileEncoding;
}

export function decode(
  input: string | Uint8Array,
  customDecoder: CustomDecoder | null,
  version: Version = 40,
  isTemplate = false,
): Decoded {
  const wide = detectWideEncoding(input);
  if (wide !== null) {
    const reason = `the file is in ${wide}, which Ruby cannot read; save it as UTF-8`;
    return { ...refuse(input, new Loc(0, 0), reason), declared: { ...UTF_8, name: wide } };
  }
  const declaration = findDeclaration(input, version >= 34);
  const known = declaration && findEncoding(declaration.name);
  // A template may start with the text `# encoding: <%= name %>`, or with a heading in Markdown.
  if (declaration === null || (isTemplate && !known && !declaration.isTag)) {
    return { content: input, encoding: 'utf-8', error: null, declared: UTF_8 };
  }
  const outcome = readAs(known?.reading, input, declaration, customDecoder);
  const declared = known ?? (outcome.error ? UTF_8 : { ...UTF_8, name: declaration.name });
  // The lexer is compiled for one shape of object.
  return { ...outcome, declared: { name: declared.name, capitals: declared.capitals } };
}

function readAs(
  reading: Reading | undefined,
  input: string | Uint8Array,
  declaration: Declaration,
  customDecoder: CustomDecoder | null,
): Outcome {
  const { name, loc } = declaration;
  if (reading === 'utf-8' || reading === 'binary') return accept(input, reading);
  if (customDecoder !== null && typeof input !== 'string') return decodeWith(customDecoder, input, declaration);
  if (reading === undefined) {
    return refuse(input, loc, `Ruby knows no encoding named "${name}"; correct the name, or remove it for UTF-8`);
  }
  if (reading === 'not-ascii-compatible') {
    return refuse(input, loc, `Ruby cannot read source in ${name}; save the file as UTF-8 and remove this comment`);
  }
  if (reading === 'us-ascii') return accept(input, reading);
  if (reading === 'like-utf-8') return accept(input, 'utf-8');
  // A string's characters are already decoded, whatever its comment says of the file that it came from.
  if (typeof input === 'string' || needsNoTranscoding(input)) return accept(input, 'other');
  const content = transcode(input, reading);
  if (content !== null) return accept(content, 'other');
  return refuse(
    input,
    loc,
    `this runtime's TextDecoder cannot read ${name}; convert the file to UTF-8, or pass a custom_decoder`,
  );
}

function decodeWith(decoder: CustomDecoder, input: Uint8Array, { name, loc }: Declaration): Outcome {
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

function accept(content: string | Uint8Array, encoding: SourceEncoding): Outcome {
  return { content, encoding, error: null };
}

function refuse(content: string | Uint8Array, loc: Loc, reason: string): Outcome {
  return { content, encoding: 'utf-8', error: new Diagnostic('error', new EncodingError(reason), loc) };
}
