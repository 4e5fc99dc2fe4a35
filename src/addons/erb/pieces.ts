// Parses a piece of a template by itself.

import { Diagnostic, Loc, type Node, parse, type RubyVersion } from '../../index.js';

export interface Piece {
  /** Its locations are not the template's. */
  readonly ast: Node | null;
  /** With the template's locations, all within the piece. */
  readonly error: Diagnostic | null;
}

/** Reads the bytes at `loc` between `before` and `after`, which are ASCII. */
export function parsePiece(
  bytes: Uint8Array,
  { begin, end }: Loc,
  [before, after]: readonly [string, string],
  ruby_version: RubyVersion | undefined,
): Piece {
  const encoder = new TextEncoder();
  const ruby = new Uint8Array(before.length + end - begin + after.length);
  ruby.set(encoder.encode(before));
  ruby.set(bytes.subarray(begin, end), before.length);
  ruby.set(encoder.encode(after), ruby.length - after.length);
  const { ast, diagnostics } = parse(ruby, { ruby_version });
  const error = diagnostics.find(({ level }) => level === 'error');
  if (error === undefined) return { ast, error: null };
  const place = (offset: number): number => Math.min(Math.max(begin, begin + offset - before.length), end);
  const move = (loc: Loc): Loc => new Loc(place(loc.begin), place(loc.end));
  const { message } = error;
  if ('opener' in message && message.opener !== null) message.opener = move(message.opener);
  return { ast, error: new Diagnostic('error', message, move(error.loc)) };
}
