// The chunks of one match while they are written, with the depth of the line that has been reached.

import { overlap, type Span } from '../../../../base/source/span.js';
import type { Lines } from '../../../../tools/rewrite/shared.js';
import type { HoleTerm } from '../../snippet.js';
import type { Term } from '../../term.js';
import type { Leader } from '../alignments.js';
import type { Chunk, KeptChunk } from '../chunk.js';
import type { Replacement } from '../replacement.js';
import type { NewLine } from './gaps.js';

/** Code of the file, and the chunks that it has become. Its comments go there too. */
export interface PlacedCode extends Span {
  /** Its chunks are those from `first` up to `last`. */
  readonly first: number;
  readonly last: number;
  readonly shift: number;
  /** `row.id` is copied, the `id` of `pluck(:id)` is respelled, and `map` is replaced by `pluck`. */
  readonly how: 'copied' | 'respelled' | 'replaced';
}

/** How many columns the lines of a term move: those from the file, and those from the template. */
export interface Shifts {
  readonly file: number;
  readonly template: number;
}

type FillHole = (hole: HoleTerm) => void;

export class Draft {
  readonly chunks: Chunk[] = [];
  readonly placed: PlacedCode[] = [];
  /** The chunks that are white space of the file, with its commas and comments. */
  readonly gaps = new Set<Chunk>();
  readonly lines: Lines;
  /** How deep the last line is indented. */
  depth: number;
  /** Whether a line has been started, and has no code yet. */
  startsLine = false;
  readonly #replacement: Replacement;

  constructor(replacement: Replacement) {
    this.lines = replacement.file.lines;
    this.depth = this.lines.depthAt(replacement.begin);
    this.#replacement = replacement;
  }

  /** Whether the last of these terms of the file starts on a later line than the first. */
  startOnSeveralLines(file: readonly Term[]): boolean {
    return file.length > 1 && this.lines.spansLines({ begin: file[0].loc.begin, end: file[file.length - 1].loc.begin });
  }

  /** For a term that starts here, and at these offsets of the template and the file. */
  shifts(inTemplate: number, inFile: number | undefined): Shifts {
    const file = inFile === undefined ? 0 : this.#shiftOf(inFile);
    return { file, template: this.depth - this.#templateDepth(inTemplate) };
  }

  text(text: string): void {
    if (text === '') return;
    this.chunks.push({ kind: 'text', text });
    this.startsLine = false;
  }

  newLine({ depth, like }: NewLine): void {
    this.chunks.push({ kind: 'break', depth, like });
    this.depth = depth;
    this.startsLine = true;
  }

  /** The lines that are aligned with the argument at `offset` are to be aligned with what comes next. */
  lead(offset: number, isMoved = true): void {
    const isLeader = this.#replacement.file.alignments.leaderAt(offset) !== undefined;
    if (isLeader) this.chunks.push({ kind: 'leader', offset, shift: this.#shiftOf(offset), isMoved });
  }

  /** Code of the file. Its later lines move as far as its first one has. */
  keep(span: Span, brackets?: KeptChunk['brackets']): void {
    const { begin, end } = span;
    const leader = this.#leaderReplacedBy(span);
    if (leader) this.lead(leader.offset);
    const shift = this.#shiftOf(leader?.offset ?? begin);
    const first = this.chunks.push({ kind: 'kept', begin, end, shift, brackets }) - 1;
    this.placed.push({ begin, end, first, last: first + 1, shift, how: 'copied' });
    this.depth = this.lines.depthAt(end) + shift;
    this.startsLine = false;
  }

  /** Arguments that had a line each. If the first now follows other code, the others hang one level below that. */
  keepItems(span: Span): void {
    if (this.#isPulledUp(span) && !this.#leaderReplacedBy(span)) this.depth += this.lines.step;
    this.keep(span);
  }

  keepGap(span: Span, { file: shift }: Shifts): void {
    const chunk: Chunk = { kind: 'kept', begin: span.begin, end: span.end, shift };
    this.chunks.push(chunk);
    this.gaps.add(chunk);
    if (!this.lines.spansLines(span)) return;
    this.depth = this.lines.depthAt(span.end) + shift;
    this.startsLine = true;
  }

  /** Puts brackets around what `write` adds. If it is tall, they get lines of their own. */
  enclose([open, close]: '()' | '{}', isTall: boolean, write: () => void): void {
    const { depth } = this;
    const padding = open === '{' && !isTall ? ' ' : '';
    this.text(open + padding);
    if (isTall) this.newLine({ depth: depth + this.lines.step });
    write();
    if (isTall) this.newLine({ depth });
    this.text(padding + close);
  }

  /** Whether some of this code of the file is still there. */
  keepsSomeOf(span: Span): boolean {
    return this.placed.some((code) => code.how !== 'replaced' && overlap(code, span));
  }

  /** Runs `write`. If that copies nothing, it has replaced this code of the file. */
  inPlaceOf(span: Span | undefined, write: () => void): void {
    if (span) this.#place(span, 'replaced', write);
    else write();
  }

  /** Runs `write`, which spells this code of the file in another way. */
  respell(span: Span, write: () => void): void {
    this.#place(span, 'respelled', write);
  }

  /** The template's own text. */
  fromTemplate(span: Span, shifts: Shifts, fill: FillHole): void {
    const { snippet, marks } = this.#replacement.template;
    let at = span.begin;
    for (const mark of marks) {
      if (mark.begin < at || mark.end > span.end || (mark.kind === 'body' && mark.begin === span.begin)) continue;
      this.text(snippet.code.text({ begin: at, end: mark.kind === 'opener' ? mark.end : mark.begin }));
      at = mark.end;
      if (mark.kind === 'hole') fill(mark.term);
      else if (mark.kind === 'opener') this.aside('below', () => this.#body(mark.body, mark.indents, shifts, fill));
      else if (mark.kind === 'break in text') this.chunks.push({ kind: 'break', depth: null });
      else if (mark.kind === 'break') this.newLine({ depth: this.#templateDepth(mark.end) + shifts.template });
    }
    this.text(snippet.code.text({ begin: at, end: span.end }));
  }

  /** What `write` adds goes to the end of the line, or below it. */
  aside(kind: 'beside' | 'below', write: () => void): void {
    const { depth } = this;
    const [first, known] = [this.chunks.length, this.placed.length];
    write();
    this.chunks.push({ kind, chunks: this.chunks.splice(first) });
    for (const code of this.placed.splice(known)) this.placed.push({ ...code, first, last: first + 1 });
    this.depth = depth;
    this.startsLine = false;
  }

  #place({ begin, end }: Span, how: PlacedCode['how'], write: () => void): void {
    const [first, known, shift] = [this.chunks.length, this.placed.length, this.#shiftOf(begin)];
    write();
    if (this.placed.slice(known).some((code) => code.how === 'copied')) return;
    this.placed.push({ begin, end, first, last: this.chunks.length, shift, how });
  }

  /** How far the file's line at `offset` moves if it becomes the last line. */
  #shiftOf(offset: number): number {
    // A leader that gets a line of its own is as deep as the lines below it were.
    const leader = this.startsLine ? this.#replacement.file.alignments.leaderAt(offset) : undefined;
    return this.depth - (leader?.column ?? this.lines.depthAt(offset));
  }

  /** Whether code of several lines started a line in the file, and now follows other code. */
  #isPulledUp(span: Span): boolean {
    const followsCode = this.chunks.length > 0 && !this.startsLine;
    return followsCode && this.lines.isFirstOnLine(span.begin) && this.lines.spansLines(span);
  }

  /** In `f(a,⏎  b,⏎  c)` without its `a`, the `b` is pulled up, and leads from then on. */
  #leaderReplacedBy(span: Span): Leader | undefined {
    const { file, begin } = this.#replacement;
    const leader = this.#isPulledUp(span) ? file.alignments.leaderOfLine(span.begin) : undefined;
    return leader && leader.offset >= begin && leader.column === this.lines.depthAt(span.begin) ? leader : undefined;
  }

  /** The lines of a `<<~` can move with their opener, as their common margin is no part of the text. */
  #body(body: Span, indents: boolean, shifts: Shifts, fill: FillHole): void {
    const { lines, snippet } = this.#replacement.template;
    const starts = lines.begins.filter((begin) => body.begin <= begin && begin < body.end);
    for (const [index, begin] of starts.entries()) {
      const line = { begin, end: starts[index + 1] ?? body.end };
      if (indents && snippet.code.text(line).trim() !== '') this.text(this.lines.write(shifts.template));
      this.fromTemplate(line, shifts, fill);
    }
  }

  /** A level of the template becomes a level of the file. */
  #templateDepth(offset: number): number {
    const { lines } = this.#replacement.template;
    const depth = lines.depthAt(offset);
    return depth === 0 ? 0 : Math.floor(depth / lines.step) * this.lines.step + (depth % lines.step);
  }
}
