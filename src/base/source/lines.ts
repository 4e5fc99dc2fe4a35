// Lines, in bytes. Ruby reads CRLF as LF, so either may end one.

import { Byte, isSpace, lineBreakLength } from './ascii.js';
import { bomLength } from './bytes.js';

export function startsLine(input: Uint8Array, at: number): boolean {
  return at === bomLength(input) || input[at - 1] === Byte.LineFeed;
}

export function endsLine(input: Uint8Array, at: number): boolean {
  return at === input.length || lineBreakLength(input, at) !== 0;
}

/** `end`, less a line break that stands before it. */
export function beforeLineBreak(input: Uint8Array, end: number): number {
  if (input[end - 1] !== Byte.LineFeed) return end;
  return input[end - 2] === Byte.Return ? end - 2 : end - 1;
}

/** The line break that the first line of `input` has. */
export function lineBreakOf(input: Uint8Array): Uint8Array {
  const isCrlf = input[input.indexOf(Byte.LineFeed) - 1] === Byte.Return;
  return isCrlf ? Uint8Array.of(Byte.Return, Byte.LineFeed) : Uint8Array.of(Byte.LineFeed);
}

export function isBlankAt(input: Uint8Array, at: number): boolean {
  return isSpace(input[at]) && lineBreakLength(input, at) === 0;
}

/** White space or a `;`: what may stand between two statements on a line. */
export function isFillerAt(input: Uint8Array, at: number): boolean {
  return input[at] === Byte.Semicolon || isBlankAt(input, at);
}

export function skipBlanks(input: Uint8Array, from: number): number {
  let at = from;
  while (isBlankAt(input, at)) at++;
  return at;
}

/** The start of the line, if only its indentation stands before `offset`; or -1. */
export function indentationBegin(input: Uint8Array, offset: number): number {
  let at = offset;
  while (isBlankAt(input, at - 1)) at--;
  return startsLine(input, at) ? at : -1;
}

/** Whether the code before `end` may run on past a line break, as `1..`, `show size:` and `in a,` do. */
export function mayRunOn(input: Uint8Array, end: number): boolean {
  return '.:,*&'.includes(String.fromCharCode(input[end - 1]));
}

export function startsWith(input: Uint8Array, at: number, prefix: Uint8Array): boolean {
  return prefix.every((byte, index) => input[at + index] === byte);
}

export function sameBytes(a: Uint8Array | null, b: Uint8Array): boolean {
  return a?.length === b.length && startsWith(a, 0, b);
}
