// New text may hold heredocs too. Its last line break need not be the last of the line that it lands on, so their
// bodies are taken out of it, to be laid out with all the others.

import { wrongType } from '../../base/argument-checks/types.js';
import { Byte } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy, isBytes } from '../../base/source/bytes.js';
import { beforeLineBreak, startsWith } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import { parse } from '../../parse.js';
import type { ParserResult } from '../../result.js';
import { find_all } from '../walking/find.js';
import { join, type Segment } from './edit.js';
import { type Body, Heredocs } from './heredocs.js';

export function bytesOf(text: unknown): Uint8Array {
  if (isBytes(text)) return new Uint8Array(text);
  if (typeof text !== 'string') throw wrongType('text', 'a string or a Uint8Array, a node, or a list of those', text);
  if (/[\ud800-\udfff]/u.test(text)) throw new RangeError('text has half of a surrogate pair, which is no character');
  return new TextEncoder().encode(text);
}

/** As much of a tree as `utf8` has, whatever encoding it declares. */
export function parseDecoded(utf8: Uint8Array): ParserResult {
  return parse(utf8, { recover: true, custom_decoder: (_, bytes) => bytes });
}

/** `bytes`, which are Ruby code or a fragment of it, with a mark after each heredoc's opener. */
export function segmentsOfCode(bytes: Uint8Array): Segment[] {
  const text = (begin: number, end: number): Segment => ({ kind: 'text', bytes: bytes.subarray(begin, end) });
  if (!/<<[^\s=]/.test(bytes_to_utf8_lossy(bytes))) return [text(0, bytes.length)];
  const { open, closed } = findHeredocs(bytes);
  const cuts = open.map(({ opener: { end }, name }): Cut => ({ begin: end, end, segment: { kind: 'opener', name } }));
  let [runBegin, runEnd] = [0, 0];
  for (const { opener, begin, end } of closed) {
    const isNested = opener.begin >= runBegin && opener.begin < runEnd;
    if (isNested) continue;
    if (begin !== runEnd) runBegin = begin;
    runEnd = end;
    cuts.push(
      {
        begin: opener.end,
        end: opener.end,
        segment: { kind: 'body', segments: [text(begin, end), { kind: 'line start' }] },
      },
      { begin, end },
    );
  }
  // Text that stops at a terminator stops, as code, at the end of the opener's line.
  if (runEnd === bytes.length && bytes[runEnd - 1] !== Byte.LineFeed) {
    cuts.push({ begin: beforeLineBreak(bytes, runBegin), end: runBegin });
  }
  const segments: Segment[] = [];
  let at = 0;
  for (const { begin, end, segment } of cuts.sort((a, b) => a.begin - b.begin)) {
    if (at < begin) segments.push(text(at, begin));
    if (segment) segments.push(segment);
    at = end;
  }
  return at < bytes.length ? [...segments, text(at, bytes.length)] : segments;
}

/** `code` without the first place where it has `lines`, other than as the body of a heredoc of its own. */
export function withoutLines(code: Uint8Array, lines: Uint8Array): Uint8Array {
  for (let at = code.indexOf(Byte.LineFeed) + 1; at > 0; at = code.indexOf(Byte.LineFeed, at) + 1) {
    if (!startsWith(code, at, lines)) continue;
    const rest = join(code, [
      { begin: 0, end: at },
      { begin: at + lines.length, end: code.length },
    ]);
    if (findHeredocs(rest).open.length <= findHeredocs(code).open.length) return rest;
  }
  return code;
}

interface Cut extends Span {
  readonly segment?: Segment;
}

/** A heredoc that is left open takes in all the lines below, so its opener is made a plain string to see those. */
function findHeredocs(bytes: Uint8Array): { open: Body[]; closed: Body[] } {
  const code = bytes.slice();
  // An interpolation on its own would be a comment. As the block of a call, it has the same code.
  if (code[0] === Byte.Hash && code[1] === Byte.OpenBrace) code[0] = Byte.LowerA;
  const open: Body[] = [];
  for (;;) {
    const { all } = new Heredocs(code, find_all(parseDecoded(code).ast, ['Heredoc', 'XHeredoc']));
    const first = all.find(
      ({ terminator: { begin, end }, name }) => begin === code.length || (begin === end && name !== ''),
    );
    if (first === undefined) return { open, closed: all };
    open.push(first);
    const { begin, end } = first.opener;
    code.fill(Byte.SingleQuote, begin, end).fill(Byte.Space, begin + 1, end - 1);
  }
}
