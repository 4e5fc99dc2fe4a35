// The places in a text that cannot simply be copied, in the order in which a copy meets them.

import { find_all, type ParserResult } from '../../index.js';
import type { Span } from '../term.js';

export const LINE_FEED = 0x0a;

/** A heredoc's body is left out where it stands, and follows its opener wherever that goes. */
export type HeredocMark = Span & ({ readonly kind: 'opener'; readonly body: Span } | { readonly kind: 'body' });

export function heredocMarks({ ast, input }: ParserResult): HeredocMark[] {
  return find_all(ast, ['Heredoc', 'XHeredoc']).flatMap(({ expression_l, heredoc_body_l, heredoc_end_l }) => {
    const end = input.indexOf(LINE_FEED, heredoc_end_l.end) + 1 || input.length;
    const body = { kind: 'body', begin: heredoc_body_l.begin, end } satisfies HeredocMark;
    return [{ kind: 'opener', begin: expression_l.begin, end: expression_l.end, body }, body];
  });
}

export class Marks<Mark extends Span> {
  readonly #marks: Mark[];
  readonly #indexes: Map<Span, number>;

  /** Of two marks at the same place, the earlier in `marks` counts as the outer. */
  constructor(marks: Mark[]) {
    this.#marks = marks.sort((a, b) => a.begin - b.begin || b.end - a.end);
    this.#indexes = new Map(marks.map((mark, index) => [mark, index]));
  }

  /** The outermost marks in `span` that `counts` accepts. If `span` is part of a mark, that is `outer`. */
  *within({ begin, end }: Span, outer: Span | null, counts: (mark: Mark) => boolean): Generator<Mark> {
    const marks = this.#marks;
    let index = this.#seek(begin, end, (outer === null ? -1 : (this.#indexes.get(outer) ?? -1)) + 1);
    while (index < marks.length && marks[index].begin < end) {
      const mark = marks[index++];
      if (mark.end > end || !counts(mark)) continue;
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
