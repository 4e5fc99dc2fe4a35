// The new code of one match while it is written: stretches of the file, and stretches of the template.

import { overlap } from '../../../tools/rewrite/edit.js';
import type { Margins } from '../../../tools/rewrite/margins.js';
import type { Chunk } from '../../../tools/rewrite/splice.js';
import type { HoleTerm } from '../snippet.js';
import type { Span } from '../term.js';
import type { Layout } from './template.js';

/** Code of the file that is still there, or that something stands in for. Comments cling to these. */
export interface Anchor extends Span {
  /** Its chunks are those from `first` up to `last`. */
  readonly first: number;
  readonly last: number;
  readonly shift: number;
  readonly isKept: boolean;
}

/** How many columns the lines of a term move: those from the file, and those from the template. */
export interface Shifts {
  readonly file: number;
  readonly template: number;
}

export class Draft {
  readonly chunks: Chunk[] = [];
  readonly anchors: Anchor[] = [];
  /** The chunks that are white space of the file, with its commas and comments. */
  readonly gaps = new Set<Chunk>();
  readonly margins: Margins;
  /** How deep the last line is indented. */
  depth: number;
  /** Whether a line has been started, and has no code yet. */
  startsLine = false;
  readonly #layout: Layout;

  constructor(margins: Margins, layout: Layout, begin: number) {
    this.margins = margins;
    this.#layout = layout;
    this.depth = margins.depthAt(begin);
  }

  spansLines({ begin, end }: Span): boolean {
    return this.margins.lineAt(begin) !== this.margins.lineAt(end);
  }

  /** For a term that starts here, and at these offsets of the template and the file. */
  shifts(inTemplate: number, inFile: number | undefined): Shifts {
    const file = inFile === undefined ? 0 : this.depth - this.margins.depthAt(inFile);
    return { file, template: this.depth - this.#templateDepth(inTemplate) };
  }

  text(text: string): void {
    if (text === '') return;
    this.chunks.push({ kind: 'text', text });
    this.startsLine = false;
  }

  newLine(depth: number): void {
    this.chunks.push({ kind: 'break', depth });
    [this.depth, this.startsLine] = [depth, true];
  }

  /** Code of the file. Its later lines move as far as its first one has. */
  keep({ begin, end }: Span, brackets?: '()' | '[]'): void {
    const shift = this.depth - this.margins.depthAt(begin);
    const first = this.chunks.push({ kind: 'kept', begin, end, shift, ...(brackets && { brackets }) }) - 1;
    this.anchors.push({ begin, end, first, last: first + 1, shift, isKept: true });
    [this.depth, this.startsLine] = [this.margins.depthAt(end) + shift, false];
  }

  /** Arguments that had a line each. If the first now follows other code, the others hang one level below that. */
  keepItems(span: Span): void {
    const hadOwnLine = this.margins.of(this.margins.lineAt(span.begin)).end === span.begin;
    if (hadOwnLine && !this.startsLine && this.chunks.length > 0 && this.spansLines(span))
      this.depth += this.margins.step;
    this.keep(span);
  }

  /** Puts parentheses around what `write` adds. Several lines of statements get them on lines of their own. */
  enclose(isTall: boolean, write: () => void): void {
    const { depth } = this;
    this.text('(');
    if (isTall) this.newLine(depth + this.margins.step);
    write();
    if (isTall) this.newLine(depth);
    this.text(')');
  }

  keepGap(span: Span, { file: shift }: Shifts): void {
    const chunk: Chunk = { kind: 'kept', ...span, shift };
    this.chunks.push(chunk);
    this.gaps.add(chunk);
    if (this.spansLines(span)) [this.depth, this.startsLine] = [this.margins.depthAt(span.end) + shift, true];
  }

  keepsSomeOf(span: Span): boolean {
    return this.anchors.some((anchor) => anchor.isKept && overlap(anchor, span));
  }

  /** Runs `write`. If all that it writes is new, that stands in for the code at `place`. */
  inPlaceOf(place: Span | undefined, write: () => void): void {
    const [first, known, depth] = [this.chunks.length, this.anchors.length, this.depth];
    write();
    if (!place || this.anchors.slice(known).some(({ isKept }) => isKept)) return;
    const shift = depth - this.margins.depthAt(place.begin);
    this.anchors.push({ begin: place.begin, end: place.end, first, last: this.chunks.length, shift, isKept: false });
  }

  /** The template's own text. `fill` writes each hole in it. */
  fromTemplate(span: Span, shifts: Shifts, fill: (hole: HoleTerm) => void): void {
    const { snippet, marks } = this.#layout;
    let at = span.begin;
    for (const mark of marks) {
      if (mark.begin < at || mark.end > span.end || (mark.kind === 'body' && mark.begin === span.begin)) continue;
      this.text(snippet.code.text({ begin: at, end: mark.kind === 'opener' ? mark.end : mark.begin }));
      at = mark.end;
      if (mark.kind === 'hole') fill(mark.term);
      else if (mark.kind === 'opener') this.aside('below', () => this.#body(mark.body, mark.indents, shifts, fill));
      else if (mark.kind === 'break in text') this.chunks.push({ kind: 'break', depth: null });
      else if (mark.kind === 'break') this.newLine(this.#templateDepth(mark.end) + shifts.template);
    }
    this.text(snippet.code.text({ begin: at, end: span.end }));
  }

  /** What `write` adds goes to the end of the line, or below it. */
  aside(kind: 'beside' | 'below', write: () => void): void {
    const [first, known, depth] = [this.chunks.length, this.anchors.length, this.depth];
    write();
    this.chunks.push({ kind, chunks: this.chunks.splice(first) });
    for (const anchor of this.anchors.splice(known)) this.anchors.push({ ...anchor, first, last: first + 1 });
    [this.depth, this.startsLine] = [depth, false];
  }

  /** The lines of a `<<~` can move with their opener, as their common margin is no part of the text. */
  #body(body: Span, indents: boolean, shifts: Shifts, fill: (hole: HoleTerm) => void): void {
    const { begins } = this.#layout.margins;
    const starts = begins.filter((begin) => body.begin <= begin && begin < body.end);
    for (const [index, begin] of starts.entries()) {
      const line = { begin, end: starts[index + 1] ?? body.end };
      if (indents && this.#layout.snippet.code.text(line).trim() !== '') this.text(this.margins.write(shifts.template));
      this.fromTemplate(line, shifts, fill);
    }
  }

  /** A level of the template becomes a level of the file. */
  #templateDepth(offset: number): number {
    const { margins } = this.#layout;
    const depth = margins.depthAt(offset);
    return depth === 0 ? 0 : Math.floor(depth / margins.step) * this.margins.step + (depth % margins.step);
  }
}
