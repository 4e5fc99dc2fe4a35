// Ruby source reaches the parser as bytes, so that a file's own encoding comment decides how it is read.

import { fstatSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { type ParserOptions, type ParserResult, parse } from '../index.js';
import { Failure, reasonOf } from './failure.js';

export interface Input {
  /** As the user typed it; also the name in diagnostics. */
  readonly path: string;
  /** The source, if it is not to be read from `path`. Code from the command line is already decoded. */
  readonly code?: Uint8Array | string;
}

export const STANDARD_STREAM = '-';

export async function standardInput(): Promise<Input> {
  try {
    // Node would read a folder as an empty stream.
    if (fstatSync(0).isDirectory()) throw new Error('it is a directory');
    return { path: STANDARD_STREAM, code: await buffer(process.stdin) };
  } catch (error) {
    throw new Failure(cannotRead('standard input', error));
  }
}

export function cannotRead(path: string, error: unknown): string {
  return `cannot read ${path}: ${reasonOf(error)}`;
}

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Failure(cannotRead(path, error));
  }
}

export function parseInput({ path, code }: Input, options: ParserOptions): ParserResult {
  return parse(code ?? readBytes(path), { ...options, buffer_name: path });
}

export function hasErrors({ diagnostics }: ParserResult): boolean {
  return diagnostics.some(({ level }) => level === 'error');
}
