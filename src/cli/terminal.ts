// All that the command prints goes through here: to a terminal, to a pipe that may be slow or closed, or to a file.

import { escape_controls } from '../index.js';
import { hasCode, raiseStatus, reasonOf, Status } from './failure.js';
import { readable } from './files/file-names.js';

const PROGRESS_INTERVAL_MS = 100;
const CHUNK_LENGTH = 1 << 16;
const MOST_LISTED = 10;

let outputClosed = false;
let progressShown = false;
let progressTime = 0;

/** A reader that has seen enough, as `head` has, is no error; a full disk is. */
export function watchStreams(): void {
  process.stdout.on('error', (error) => {
    if (!outputClosed && !hasCode(error, 'EPIPE')) complain(`cannot write to standard output: ${reasonOf(error)}`);
    outputClosed = true;
  });
  process.stderr.on('error', () => {});
}

export function isOutputClosed(): boolean {
  return outputClosed;
}

export function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

/** Waits until the text is taken, so that a slow reader holds the command back instead of filling its memory. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (outputClosed || text.length === 0) return;
  clearProgress();
  await new Promise((resolve) => process.stdout.write(text, resolve));
}

/** Stops asking for more once nobody reads. */
export async function printChunks(chunks: Iterable<string | Uint8Array>): Promise<void> {
  for (const chunk of chunks) {
    await print(chunk);
    if (outputClosed) return;
  }
}

/** Joins small pieces into chunks that are worth a write. All of them together can be longer than a string may be. */
export function* chunked(pieces: Iterable<string>): Generator<string> {
  let chunk: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    chunk.push(piece);
    length += piece.length;
    if (length < CHUNK_LENGTH) continue;
    yield chunk.join('');
    [chunk, length] = [[], 0];
  }
  if (length > 0) yield chunk.join('');
}

export function printError(text: string): void {
  clearProgress();
  process.stderr.write(text);
}

/** Text with a path in it, safe to print. */
export function shown(text: string): string {
  return escape_controls(readable(text));
}

/** Reports a wrong call or an unusable path, and makes the exit status say so. */
export function complain(message: string): void {
  printError(`error: ${shown(message)}\n`);
  raiseStatus(Status.failure);
}

/** One line that overwrites itself; nothing unless standard error is a terminal. */
export function showProgress(verb: string, files: number): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - progressTime < PROGRESS_INTERVAL_MS) return;
  progressTime = Date.now();
  progressShown = true;
  process.stderr.write(`\r${verb} ${count(files, 'file')}...\x1b[K`);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}

/** The first few names, and how many more there are. */
export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}

/** JSON lets DEL, the C1 controls and the marks that reorder text stand as they are, but a terminal obeys them. */
export function terminalSafeJson(json: string): string {
  return respellControls(json, (code) => `\\u${code.toString(16).padStart(4, '0')}`);
}

/** For a format that escapes the controls below the space itself, and has its own way to `spell` the others. */
export function respellControls(text: string, spell: (code: number) => string): string {
  return text.replace(/[\x7f-\uffff]/g, (character) =>
    escape_controls(character) === character ? character : spell(character.charCodeAt(0)),
  );
}
