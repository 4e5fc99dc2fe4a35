// Writes the output of splices line by line, so that lines can be indented anew, and comments put beside or above one.

import { Byte } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../../base/source/bytes.js';
import { copy, type Part, type Span } from './edit.js';
import { beforeLineBreak, skipBlanks } from './lines.js';
import type { Margins } from './margins.js';

/** What all the writers of one output add up. */
interface Tally {
  size: number;
  isCrowded: boolean;
}

const encoder = new TextEncoder();

const textPart = (text: string): Part => ({ kind: 'text', bytes: encoder.encode(text) });

const isWordByte = (byte: number): boolean => byte >= Byte.FirstNonAscii || /\w/.test(String.fromCharCode(byte));

export class LineWriter {
  readonly tally: Tally;
  readonly #input: Uint8Array;
  readonly #margins: Margins;
  readonly #parts: Part[] = [];
  /** The line so far. It joins the other parts when it ends. */
  #above: Span[] = [];
  #margin: Part = textPart('');
  #line: Part[] = [];
  #beside: LineWriter[] = [];
  #lastByte = 0;
  /** The end of the last part, if that was a copy. */
  #copied = -1;

  constructor(input: Uint8Array, margins: Margins, tally: Tally) {
    this.#input = input;
    this.#margins = margins;
    this.tally = tally;
  }

  text(text: string): void {
    if (text === '') return;
    const bytes = encoder.encode(text);
    this.#add({ kind: 'text', bytes }, bytes[0], bytes[bytes.length - 1], bytes.length);
    this.#copied = -1;
  }

  /** Bytes of the input. Each line that starts in them moves by `shift` columns. */
  copy(begin: number, end: number, shift: number): void {
    if (begin >= end) return;
    const margins = this.#margins;
    const [first, last] = [margins.lineAt(begin), margins.lineAt(end)];
    let at = this.#line.length === 0 && margins.begins[first] === begin ? this.#indent(first, end, shift) : begin;
    for (let line = first + 1; line <= last; line++) {
      if (shift === 0 && this.#beside.length === 0) line = last;
      if (margins.startsInText(line)) continue;
      const lineEnd = beforeLineBreak(this.#input, margins.begins[line]);
      this.#copy(at, lineEnd);
      this.#endLine(copy(Math.max(at, lineEnd), margins.begins[line]));
      at = this.#indent(line, end, shift);
    }
    this.#copy(at, end);
  }

  /** A line break like the one that ends the line of `offset`, and a margin unless `depth` is null. */
  newLine(offset: number, depth: number | null): void {
    const { begins } = this.#margins;
    const end = begins[this.#margins.lineAt(offset) + 1] ?? begins[begins.length - 1];
    const lineBreak = this.#input[end - 2] === Byte.Return ? '\r\n' : '\n';
    if (depth === null) {
      this.text(lineBreak);
      return;
    }
    this.#endLine(textPart(lineBreak));
    this.#margin = textPart(this.#margins.write(depth));
    this.tally.size += depth;
  }

  /** Puts whole lines of the input above this one, indented as it is. */
  above(lines: Span): void {
    this.#above.push(lines);
  }

  /** A writer for what ends this line. */
  beside(): LineWriter {
    const writer = new LineWriter(this.#input, this.#margins, this.tally);
    this.tally.isCrowded ||= this.#beside.push(writer) > 1;
    return writer;
  }

  /** A writer for what follows the next line break, as a heredoc's body does. */
  below(): LineWriter {
    const writer = new LineWriter(this.#input, this.#margins, this.tally);
    this.#line.push({ kind: 'body', parts: writer.#parts }, { kind: 'body', parts: [{ kind: 'line start' }] });
    return writer;
  }

  /** Each writer must be finished. */
  finish(): Part[] {
    this.#endLine(textPart(''));
    return this.#parts;
  }

  #endLine(lineBreak: Part): void {
    const parts = this.#parts;
    for (const { begin, end } of this.#above) {
      // `=begin` must start its line.
      if (this.#input[begin] !== Byte.Equals) parts.push(this.#margin);
      parts.push(copy(begin, end));
    }
    // A line without code gets no new white space.
    if (this.#line.length > 0 || this.#margin.kind === 'copy') parts.push(this.#margin);
    for (const part of this.#line) parts.push(part);
    for (const writer of this.#beside) parts.push(...writer.#parts);
    parts.push(lineBreak);
    [this.#above, this.#line, this.#beside] = [[], [], []];
    [this.#margin, this.#lastByte] = [textPart(''), 0];
  }

  /** Gives the new line the margin of `line`, and returns where its code starts. */
  #indent(line: number, limit: number, shift: number): number {
    const margins = this.#margins;
    const begin = margins.begins[line];
    const end = Math.min(limit, skipBlanks(this.#input, begin));
    this.#margin = copy(begin, end);
    if (shift === 0 || margins.isFixed(line)) return end;
    const depth = margins.depthAt(begin) + shift;
    this.#margin = textPart(margins.write(depth, bytes_to_utf8_lossy(this.#input.subarray(begin, end))));
    this.tally.size += depth;
    return end;
  }

  #copy(begin: number, end: number): void {
    if (begin >= end) return;
    this.#add(copy(begin, end), this.#copied === begin ? 0 : this.#input[begin], this.#input[end - 1], end - begin);
    this.#copied = end;
    const comment = this.#beside.length === 0 ? -1 : this.#margins.commentOn(this.#margins.lineAt(end));
    this.tally.isCrowded ||= begin <= comment && comment < end;
  }

  #add(part: Part, firstByte: number, lastByte: number, size: number): void {
    // `a.nil?and b` needs no space, but `a == nil and b` does.
    if (isWordByte(this.#lastByte) && isWordByte(firstByte)) this.#line.push(textPart(' '));
    this.#line.push(part);
    this.#lastByte = lastByte;
    this.tally.size += size;
  }
}
