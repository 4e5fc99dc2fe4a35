// Writes new text line by line, so that a line can be indented anew, and comments can be put beside or above it.

import { Byte, continuesName } from '../../../../base/source/ascii.js';
import { beforeLineBreak, skipBlanks } from '../../../../base/source/lines.js';
import type { Span } from '../../../../base/source/span.js';
import { copy, type Segment } from '../../../../tools/rewrite/shared.js';
import { advanceColumn, type Leader } from '../alignments.js';
import type { File } from '../file.js';

/** What all the writers of one text share. */
export interface Progress {
  size: number;
  /** Whether two comments have come to end the same line. */
  isCrowded: boolean;
  /** How much further than its line each leader has moved, and whether a plan has said where it is. */
  readonly leaders: Map<Leader, { readonly drift: number; readonly isPlanned: boolean }>;
  /** The last line of the file that follows a leader which has drifted. */
  lastMovedLine: number;
}

const encoder = new TextEncoder();

const newText = (text: string): Segment => ({ kind: 'text', bytes: encoder.encode(text) });

export class LineWriter {
  readonly #file: File;
  readonly #progress: Progress;
  readonly #segments: Segment[] = [];
  /** The line so far. It joins the other segments when it ends. */
  #above: Span[] = [];
  #margin: Segment = newText('');
  #code: Segment[] = [];
  #beside: LineWriter[] = [];
  #column = 0;
  #lastByte = 0;
  /** The end of the last segment, if that was a copy. */
  #copiedUpTo = -1;

  constructor(file: File, progress: Progress) {
    this.#file = file;
    this.#progress = progress;
  }

  text(text: string): void {
    if (text === '') return;
    const bytes = encoder.encode(text);
    this.#separateFrom(bytes[0]);
    this.#add({ kind: 'text', bytes }, bytes);
    this.#copiedUpTo = -1;
  }

  /** Bytes of the file. Each line that starts in them moves by `shift` columns, and with its leader. */
  copy(begin: number, end: number, shift: number): void {
    if (begin >= end) return;
    const { input, lines } = this.#file;
    const [first, last] = [lines.lineAt(begin), lines.lineAt(end)];
    const endOf = (line: number): number => beforeLineBreak(input, lines.begins[line + 1]);
    let at = this.#code.length === 0 && lines.begins[first] === begin ? this.#indent(first, end, shift) : begin;
    for (let line = first; line < last; line++) {
      at = this.#copyCode(at, endOf(line), shift);
      // Lines on which nothing changes are copied as one.
      if (shift === 0 && this.#beside.length === 0 && line >= this.#progress.lastMovedLine) line = last - 1;
      if (lines.startsInText(line + 1)) continue;
      at = this.#copyCode(at, endOf(line), shift);
      this.#endLine(copy(at, lines.begins[line + 1]));
      at = this.#indent(line + 1, end, shift);
    }
    this.#copyCode(at, end, shift);
  }

  /** A line break, and a margin unless `depth` is null. Both are like those of the file's line at `offset`. */
  newLine(offset: number, depth: number | null): void {
    const { input, lines } = this.#file;
    const end = lines.begins[lines.lineAt(offset) + 1] ?? lines.begins[lines.begins.length - 1];
    const lineBreak = input[end - 2] === Byte.Return ? '\r\n' : '\n';
    if (depth === null) {
      this.text(lineBreak);
      return;
    }
    this.#endLine(newText(lineBreak));
    this.#setMargin(depth + this.#driftAt(offset), 0);
  }

  /** What comes next stands for the file's code at `offset`, whose line has moved by `shift`. That may be a leader. */
  pass(offset: number, shift: number): void {
    const leader = this.#file.alignments.leaderAt(offset);
    if (leader && !this.#progress.leaders.get(leader)?.isPlanned) this.#place(leader, shift, false, false);
  }

  /** The same, and it holds even if that code itself comes later. */
  lead(offset: number, shift: number, isMoved: boolean): void {
    const leader = this.#file.alignments.leaderAt(offset);
    if (leader) this.#place(leader, shift, true, isMoved);
  }

  /** Puts whole lines of the file above this one, indented as it is. */
  above(lines: Span): void {
    this.#above.push(lines);
  }

  /** A writer for what ends this line. */
  beside(): LineWriter {
    const writer = new LineWriter(this.#file, this.#progress);
    this.#progress.isCrowded ||= this.#beside.push(writer) > 1;
    return writer;
  }

  /** A writer for what follows the next line break, as a heredoc's body does. */
  below(): LineWriter {
    const writer = new LineWriter(this.#file, this.#progress);
    this.#code.push({ kind: 'body', segments: writer.#segments }, { kind: 'body', segments: [{ kind: 'line start' }] });
    return writer;
  }

  /** Each writer must be finished. */
  finish(): Segment[] {
    this.#endLine(newText(''));
    return this.#segments;
  }

  #endLine(lineBreak: Segment): void {
    const segments = this.#segments;
    for (const { begin, end } of this.#above) {
      // `=begin` must start its line.
      if (this.#file.input[begin] !== Byte.Equals) segments.push(this.#margin);
      segments.push(copy(begin, end));
    }
    // A line without code gets no new white space.
    if (this.#code.length > 0 || this.#margin.kind === 'copy') segments.push(this.#margin);
    for (const segment of this.#code) segments.push(segment);
    for (const writer of this.#beside) segments.push(...writer.#segments);
    segments.push(lineBreak);
    this.#above = [];
    this.#margin = newText('');
    this.#code = [];
    this.#beside = [];
    this.#column = 0;
    this.#lastByte = 0;
  }

  /** Gives the new line the margin of the file's `line`, and returns where the code of that starts. */
  #indent(line: number, limit: number, shift: number): number {
    const { input, lines } = this.#file;
    const begin = lines.begins[line];
    const end = Math.min(limit, skipBlanks(input, begin));
    const margin = input.subarray(begin, end);
    const drift = this.#driftAt(begin);
    if (shift + drift === 0 || lines.isFixed(line)) {
      this.#margin = copy(begin, end);
      this.#column = advanceColumn(0, margin);
    } else {
      const spacesAfterTabs = margin.length - margin.lastIndexOf(Byte.Tab) - 1;
      this.#setMargin(lines.depthAt(begin) + shift + drift, spacesAfterTabs + drift);
    }
    return end;
  }

  #setMargin(depth: number, spaces: number): void {
    this.#margin = newText(this.#file.lines.write(depth, Math.max(0, spaces)));
    this.#column = Math.max(0, depth);
    this.#progress.size += this.#column;
  }

  #place(leader: Leader, shift: number, isPlanned: boolean, isMoved: boolean): void {
    const progress = this.#progress;
    const distance = this.#column - leader.column - shift;
    // A longer name changes one word of `raise Gone,⏎      reason`: only keywords are pushed to the right by it.
    const drift = leader.isKeyword || isMoved ? distance : Math.min(distance, this.#driftAt(leader.offset));
    progress.leaders.set(leader, { drift, isPlanned });
    if (drift !== 0) progress.lastMovedLine = Math.max(progress.lastMovedLine, leader.lastLine);
  }

  /** How far the file's line at `offset` moves with its leader. */
  #driftAt(offset: number): number {
    const leader = this.#file.alignments.leaderOfLine(offset);
    return (leader && this.#progress.leaders.get(leader)?.drift) ?? 0;
  }

  /** Copies without indenting anew, and returns how far it has got. */
  #copyCode(begin: number, end: number, shift: number): number {
    let at = begin;
    for (const offset of this.#file.alignments.offsetsIn(begin, end)) {
      this.#copyBytes(at, offset);
      this.pass(offset, shift);
      at = offset;
    }
    this.#copyBytes(at, end);
    return Math.max(begin, end);
  }

  #copyBytes(begin: number, end: number): void {
    if (begin >= end) return;
    const { input, lines } = this.#file;
    if (this.#copiedUpTo !== begin) this.#separateFrom(input[begin]);
    this.#add(copy(begin, end), input.subarray(begin, end));
    this.#copiedUpTo = end;
    const comment = this.#beside.length === 0 ? -1 : lines.commentOn(lines.lineAt(end));
    this.#progress.isCrowded ||= begin <= comment && comment < end;
  }

  /** `a.nil?and b` needs no space, but `a == nil and b` does. */
  #separateFrom(nextByte: number): void {
    if (!continuesName(this.#lastByte) || !continuesName(nextByte)) return;
    this.#code.push(newText(' '));
    this.#column++;
  }

  #add(segment: Segment, bytes: Uint8Array): void {
    this.#code.push(segment);
    this.#column = advanceColumn(this.#column, bytes);
    this.#lastByte = bytes[bytes.length - 1];
    this.#progress.size += bytes.length;
  }
}
