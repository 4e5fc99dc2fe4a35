// Makes the text of a file, or of a part of it, with the active replacements. They may lie inside each other: code that
// one of them keeps takes along the replacements and the heredocs in it.

import { bomLength } from '../../../../base/source/bytes.js';
import { outerFirst, type Span } from '../../../../base/source/span.js';
import { type Body, Output } from '../../../../tools/rewrite/shared.js';
import type { Chunk, KeptChunk } from '../chunk.js';
import type { File } from '../file.js';
import { Replacement } from '../replacement.js';
import { LineWriter, type Progress } from './line-writer.js';

export interface Printed {
  readonly output: Output;
  /** A replacement in code that another drops is not among them. */
  readonly made: ReadonlySet<Replacement>;
  /** Whether two comments have come to end the same line. */
  readonly isCrowded: boolean;
}

/** What cannot simply be copied. A heredoc's body is left out where it stands, and is printed with its opener. */
type Mark = Span &
  (
    | { readonly kind: 'replacement'; readonly replacement: Replacement }
    | { readonly kind: 'opener' | 'body'; readonly body: Body }
  );

/** Replacements nest too deeply for recursion. So a step yields the steps below it, and `print` runs them all. */
type Step = Generator<Step, void>;

export class Printer {
  readonly #file: File;
  /** In order, an outer one first. */
  readonly #marks: Mark[];
  /** The index of the first mark that can lie inside each. */
  readonly #firstInside = new Map<Replacement | Body, number>();
  #made = new Set<Replacement>();

  constructor(file: File, replacements: readonly Replacement[]) {
    const bodies = file.lines.heredocs.all;
    this.#file = file;
    this.#marks = [
      ...replacements.map((replacement): Mark => ({ kind: 'replacement', ...rangeOf(replacement), replacement })),
      ...bodies.map((body): Mark => ({ kind: 'opener', ...rangeOf(body.opener), body })),
      ...bodies.map((body): Mark => ({ kind: 'body', ...rangeOf(body), body })),
    ].sort(outerFirst);
    for (const [index, mark] of this.#marks.entries()) {
      if (mark.kind === 'replacement') this.#firstInside.set(mark.replacement, index + 1);
      else if (mark.kind === 'body') this.#firstInside.set(mark.body, index + 1);
    }
  }

  /** The new text of `span`, between two texts. Null if it has more than `limit` bytes. */
  print(before: string, { begin, end }: Span, after: string, limit: number): Printed | null {
    const { input } = this.#file;
    const progress: Progress = { size: 0, isCrowded: false, leaders: new Map(), lastMovedLine: -1 };
    const writer = new LineWriter(this.#file, progress);
    const start = Math.max(begin, bomLength(input));
    this.#made = new Set();
    writer.text(before);
    const steps = [this.#fileCode(writer, { begin: start, end }, 0, null)];
    while (steps.length > 0) {
      if (progress.size > limit) return null;
      const { done, value } = steps[steps.length - 1].next();
      if (done) steps.pop();
      else steps.push(value);
    }
    writer.text(after);
    const output = new Output(input, [{ kind: 'copy', begin, end: start }, ...writer.finish()]);
    return { output, made: this.#made, isCrowded: progress.isCrowded };
  }

  /** Prints `span` of the file, which is a part of `outer`. Its lines move by `shift`. */
  *#fileCode(writer: LineWriter, span: Span, shift: number, outer: Replacement | Body | null): Step {
    let at = span.begin;
    for (const mark of this.#marksIn(span, outer)) {
      writer.copy(at, mark.kind === 'opener' ? mark.end : mark.begin, shift);
      at = mark.end;
      if (mark.kind === 'replacement') {
        this.#made.add(mark.replacement);
        writer.pass(mark.begin, shift);
        yield this.#chunks(writer, mark.replacement.chunks, shift, mark.replacement);
      } else if (mark.kind === 'opener') {
        const below = writer.below();
        yield this.#fileCode(below, mark.body, 0, mark.body);
        below.finish();
      }
    }
    writer.copy(at, span.end, shift);
  }

  *#chunks(writer: LineWriter, chunks: readonly Chunk[], shift: number, replacement: Replacement): Step {
    for (const chunk of chunks) {
      switch (chunk.kind) {
        case 'text':
          writer.text(chunk.text);
          break;
        case 'break':
          writer.newLine(chunk.like ?? replacement.begin, chunk.depth === null ? null : chunk.depth + shift);
          break;
        case 'leader':
          writer.lead(chunk.offset, shift + chunk.shift, chunk.isMoved);
          break;
        case 'above':
          writer.above(chunk);
          break;
        case 'kept':
          yield this.#kept(writer, chunk, shift, replacement);
          break;
        default: {
          const aside = chunk.kind === 'beside' ? writer.beside() : writer.below();
          yield this.#chunks(aside, chunk.chunks, shift, replacement);
          aside.finish();
        }
      }
    }
  }

  *#kept(writer: LineWriter, chunk: KeptChunk, shift: number, replacement: Replacement): Step {
    const [open, close] = chunk.brackets && !this.#isAllReplaced(chunk, replacement) ? chunk.brackets : ['', ''];
    writer.text(open);
    yield this.#fileCode(writer, chunk, shift + chunk.shift, replacement);
    writer.text(close);
  }

  #isAllReplaced(span: Span, outer: Replacement): boolean {
    const [first] = this.#marksIn(span, outer);
    return first?.kind === 'replacement' && first.begin === span.begin && first.end === span.end;
  }

  /** The outermost marks in `span`, which is a part of `outer`. */
  *#marksIn({ begin, end }: Span, outer: Replacement | Body | null): Generator<Mark> {
    const isMade = (inner: Replacement): boolean =>
      inner.isActive && (!(outer instanceof Replacement) || outer.admits(inner));
    let index = this.#seek(begin, end, (outer && this.#firstInside.get(outer)) ?? 0);
    while (index < this.#marks.length && this.#marks[index].begin < end) {
      const mark = this.#marks[index++];
      if (mark.end > end || (mark.kind === 'replacement' && !isMade(mark.replacement))) continue;
      yield mark;
      index = this.#seek(mark.end, end, index);
    }
  }

  /**
   * The first mark, from the index `first` on, that does not start before `begin`. In a chain of calls, thousands start
   * at one byte: those that reach past `end` are passed at once.
   */
  #seek(begin: number, end: number, first: number): number {
    let [low, high] = [first, this.#marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (outerFirst(this.#marks[middle], { begin, end }) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function rangeOf({ begin, end }: Span): Span {
  return { begin, end };
}
