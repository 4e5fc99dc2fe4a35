// Replacements that lie inside each other. A splice says what stands in its place: new text, and stretches of the input
// that it keeps. A kept stretch takes along the splices and the heredocs in it, and its lines can move left or right.
// `ruby-syntax/search` rewrites this way; the core does not load this file.

import { bomLength } from '../../base/source/bytes.js';
import type { ParserResult } from '../../result.js';
import { copy, type Piece, type Span } from './edit.js';
import type { Body, Heredocs } from './heredocs.js';
import { layOut } from './layout.js';
import { LineWriter } from './line-writer.js';
import type { Margins } from './margins.js';

/** Depths are in columns, as if the splice's own line had not moved. */
export type Chunk =
  | { readonly kind: 'text'; readonly text: string }
  /** A line break. Inside a string, no margin follows it. */
  | { readonly kind: 'break'; readonly depth: number | null }
  /** `brackets` go around it, unless all of it is another splice: that has its own, or needs none. */
  | (Span & { readonly kind: 'kept'; readonly shift: number; readonly brackets?: '()' | '[]' })
  /** A comment for the end of this line, or whole lines to go below it, such as a heredoc's body. */
  | { readonly kind: 'beside' | 'below'; readonly chunks: readonly Chunk[] }
  /** Lines of comments to go above this one. */
  | (Span & { readonly kind: 'above' });

export interface Splice extends Span {
  readonly isActive: boolean;
  readonly chunks: readonly Chunk[];
  /** Whether `inner`, which lies in a kept stretch, is made as well. */
  admits(inner: this): boolean;
}

export interface Spliced<Made> {
  readonly pieces: Piece[];
  /** A splice in a stretch that is not kept is not among them. */
  readonly made: Set<Made>;
  /** Whether two comments have come to end the same line. */
  readonly isCrowded: boolean;
}

/** What cannot simply be copied: a splice; a heredoc's opener, which `body` must follow; or such a body. */
interface Mark<Made> extends Span {
  readonly splice?: Made;
  readonly body?: Body;
}

/** Splices nest without limit, so a step yields the steps below it, and one loop runs them all. */
type Step = Generator<Step, void>;

export class Splicer<Made extends Splice> {
  readonly #result: ParserResult;
  readonly #margins: Margins;
  /** In order, an outer one first. */
  readonly #marks: Mark<Made>[];
  readonly #indexes = new Map<Span, number>();
  #made = new Set<Made>();

  constructor(result: ParserResult, heredocs: Heredocs, margins: Margins, splices: readonly Made[]) {
    this.#result = result;
    this.#margins = margins;
    this.#marks = [
      ...splices.map((splice) => ({ begin: splice.begin, end: splice.end, splice })),
      ...heredocs.all.flatMap((body) => [{ begin: body.opener.begin, end: body.opener.end, body }, body]),
    ].sort((a, b) => a.begin - b.begin || b.end - a.end);
    for (const [index, mark] of this.#marks.entries()) this.#indexes.set(mark.splice ?? mark, index);
  }

  /** The text at `span` with the active splices made, between two texts. Null if it has more than `limit` bytes. */
  print(before: string, { begin, end }: Span, after: string, limit: number): Spliced<Made> | null {
    const { input } = this.#result;
    const start = Math.max(begin, bomLength(input));
    const out = new LineWriter(input, this.#margins, { size: 0, isCrowded: false });
    this.#made = new Set();
    out.text(before);
    const steps = [this.#stretch(out, { begin: start, end }, 0, null)];
    while (steps.length > 0) {
      if (out.tally.size > limit) return null;
      const { done, value } = steps[steps.length - 1].next();
      if (done) steps.pop();
      else steps.push(value);
    }
    out.text(after);
    const pieces = layOut(input, [copy(begin, start), ...out.finish()], false);
    return { pieces, made: this.#made, isCrowded: out.tally.isCrowded };
  }

  *#stretch(out: LineWriter, span: Span, shift: number, outer: Made | Body | null): Step {
    let at = span.begin;
    for (const { begin, end, splice, body } of this.#marksIn(span, outer)) {
      out.copy(at, body ? end : begin, shift);
      at = end;
      if (splice) {
        this.#made.add(splice);
        yield this.#chunks(out, splice.chunks, shift, splice);
      } else if (body) {
        const below = out.below();
        yield this.#stretch(below, body, 0, body);
        below.finish();
      }
    }
    out.copy(at, span.end, shift);
  }

  *#chunks(out: LineWriter, chunks: readonly Chunk[], shift: number, splice: Made): Step {
    for (const chunk of chunks) {
      if (chunk.kind === 'text') out.text(chunk.text);
      else if (chunk.kind === 'break') out.newLine(splice.begin, chunk.depth === null ? null : chunk.depth + shift);
      else if (chunk.kind === 'above') out.above(chunk);
      else if (chunk.kind !== 'kept') {
        const aside = chunk.kind === 'beside' ? out.beside() : out.below();
        yield this.#chunks(aside, chunk.chunks, shift, splice);
        aside.finish();
      } else {
        const [open, close] = chunk.brackets && !this.#isSplice(chunk, splice) ? chunk.brackets : ['', ''];
        out.text(open);
        yield this.#stretch(out, chunk, shift + chunk.shift, splice);
        out.text(close);
      }
    }
  }

  #isSplice(span: Span, outer: Made): boolean {
    const [first] = this.#marksIn(span, outer);
    return first?.splice !== undefined && first.begin === span.begin && first.end === span.end;
  }

  /** The outermost marks in `span`, which is part of `outer`. */
  *#marksIn({ begin, end }: Span, outer: Made | Body | null): Generator<Mark<Made>> {
    const counts = (splice: Made): boolean =>
      splice.isActive && (outer === null || !('admits' in outer) || outer.admits(splice));
    let index = this.#seek(begin, end, outer === null ? 0 : (this.#indexes.get(outer) ?? -1) + 1);
    while (index < this.#marks.length && this.#marks[index].begin < end) {
      const mark = this.#marks[index++];
      if (mark.end > end || (mark.splice && !counts(mark.splice))) continue;
      yield mark;
      index = this.#seek(mark.end, end, index);
    }
  }

  /** In a chain of calls, thousands of marks start at one byte: those that reach past `end` are passed at once. */
  #seek(begin: number, end: number, first: number): number {
    let [low, high] = [first, this.#marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const mark = this.#marks[middle];
      if (mark.begin < begin || (mark.begin === begin && mark.end > end)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
