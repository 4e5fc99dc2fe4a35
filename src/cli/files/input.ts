// Ruby source reaches the parser as bytes, so that a file's own encoding comment decides how it is read. No more is
// read than the parser takes.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { MAX_INPUT_BYTES } from '../../base/limits.js';
import { Diagnostic, Loc, messages, type ParserOptions, type ParserResult, parse } from '../../index.js';
import { Failure, reasonOf } from '../failure.js';
import { reserveHeapForSource } from '../jobs/heap.js';
import { onDisk, readable } from './file-names.js';

/** Stands for source that is over the parser's limit. Of a stream, `size` is as much as was read. */
interface Oversize {
  readonly size: number;
}

/** Code from the command line is already decoded. */
export type Code = Uint8Array | string | Oversize;

export interface Input {
  /** As the user typed it; also the name in diagnostics. */
  readonly path: string;
  /** The source, if it is not to be read from `path`. */
  readonly code?: Code;
}

/** `parse` or `parse_erb`. */
export type Parse = typeof parse;

export const STANDARD_STREAM = '-';

const STREAM_BYTES = 1 << 16;

export async function standardInput(): Promise<Input> {
  try {
    // Node would read a folder as an empty stream.
    if (fstatSync(0).isDirectory()) throw new Error('it is a directory');
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_INPUT_BYTES) return { path: STANDARD_STREAM, code: { size } };
    }
    return { path: STANDARD_STREAM, code: Buffer.concat(chunks) };
  } catch (error) {
    throw new Failure(cannotRead('standard input', error));
  }
}

export function cannotRead(path: string, error: unknown): string {
  return `cannot read ${path}: ${reasonOf(error)}`;
}

/** Into `room`, if the file fits. */
export function readCode(path: string, room?: Buffer): Uint8Array | Oversize {
  const descriptor = openSync(onDisk(path), 'r');
  try {
    // A pipe or a device has no size, and may have no end.
    const { size } = fstatSync(descriptor);
    if (size > MAX_INPUT_BYTES) return { size };
    let bytes = room && size > 0 && size <= room.length ? room : Buffer.allocUnsafe(size || STREAM_BYTES);
    for (let length = 0; ; ) {
      const read = readSync(descriptor, bytes, length, (size || bytes.length) - length, null);
      length += read;
      if (read === 0 || length === size) return bytes.subarray(0, length);
      if (length > MAX_INPUT_BYTES) return { size: length };
      if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, MAX_INPUT_BYTES + 1));
    }
  } finally {
    closeSync(descriptor);
  }
}

export function codeOf({ path, code }: Input, room?: Buffer): Code {
  try {
    return code ?? readCode(path, room);
  } catch (error) {
    throw new Failure(cannotRead(path, error));
  }
}

const sharedRoom = Buffer.allocUnsafe(1 << 18);

/** The bytes hold only until the next call. Fresh memory for each file would cost more than reading it. */
export function borrowCode(input: Input): Code {
  return codeOf(input, sharedRoom);
}

export function isOversize(code: Code): code is Oversize {
  return typeof code === 'object' && 'size' in code;
}

export function parseInput(
  input: Input,
  options: Omit<ParserOptions, 'buffer_name'>,
  read: Parse = parse,
): ParserResult {
  // The parser makes a copy of its own.
  const code = borrowCode(input);
  const named = { buffer_name: readable(input.path), ...options };
  if (!isOversize(code)) {
    reserveHeapForSource(code.length);
    return read(code, named);
  }
  const refusal = parse('', { ...named, record_tokens: false });
  const message = new messages.InputTooLarge(code.size, MAX_INPUT_BYTES);
  refusal.diagnostics.push(new Diagnostic('error', message, new Loc(0, 0)));
  return refusal;
}

export function errorsOf({ diagnostics }: ParserResult): Diagnostic[] {
  return diagnostics.filter(({ level }) => level === 'error');
}
