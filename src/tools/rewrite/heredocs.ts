// A heredoc's body stands on the lines below its opener, so a node's code is not one range. Bodies of its own may
// follow that range, and those of nodes to its left may lie within it.

import type { Node } from '../../../generated/nodes.js';
import { lineBreakLength } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../../base/source/bytes.js';
import { startsLine } from '../../base/source/lines.js';
import { countBelow } from '../../base/source/search.js';
import type { Span } from '../../base/source/span.js';

/** The span is whole lines: the text, the terminator and its line break. */
export interface Body extends Span {
  readonly opener: Span;
  /** Empty if there is none. */
  readonly terminator: Span;
  readonly name: string;
  /** Its last line is the last of the input, and has no line break. */
  readonly endsInput: boolean;
}

/** The bodies of the heredocs that one line opens, which follow each other. */
interface Run {
  readonly bodies: Body[];
  readonly openers: number[];
}

export class Heredocs {
  /** In the order of their openers. */
  readonly all: Body[] = [];
  readonly #runs: Run[] = [];
  readonly #runBegins: number[] = [];

  /** Other `nodes` than heredocs are passed over. */
  constructor(input: Uint8Array, nodes: readonly Node[]) {
    for (const node of nodes) {
      if (!('heredoc_body_l' in node)) continue;
      const { expression_l: opener, heredoc_body_l: text, heredoc_end_l: terminator } = node;
      const written = bytes_to_utf8_lossy(input.subarray(opener.begin, opener.end));
      const name = written.replace(/^<<[-~]?(['"`]?)(.*)\1$/s, '$2');
      const end = terminator.end + lineBreakLength(input, terminator.end);
      const endsInput = end === input.length && !startsLine(input, end);
      this.all.push({ begin: text.begin, end, opener, terminator, name, endsInput });
    }
    this.all.sort((a, b) => a.opener.begin - b.opener.begin);
    const byEnd = new Map<number, Run>();
    for (const body of this.all) {
      const run = byEnd.get(body.begin) ?? { bodies: [], openers: [] };
      if (run.bodies.length === 0) this.#runs.push(run);
      run.bodies.push(body);
      run.openers.push(body.opener.begin);
      byEnd.set(body.end, run);
    }
    this.#runs.sort((a, b) => a.bodies[0].begin - b.bodies[0].begin);
    for (const run of this.#runs) this.#runBegins.push(run.bodies[0].begin);
  }

  /** `span` without the bodies of heredocs that were opened before it: one span, or two. */
  without(span: Span): Span[] {
    const run = this.#runFrom(span.begin + 1);
    const foreign = run && run.bodies[0].begin < span.end ? countBelow(run.openers, span.begin) : 0;
    if (!run || foreign === 0) return [span];
    const halves = [
      { begin: span.begin, end: run.bodies[0].begin },
      { begin: run.bodies[foreign - 1].end, end: span.end },
    ];
    return halves.filter(({ begin, end }) => begin < end);
  }

  /** The bodies below `span` of the heredocs that it opens. */
  below({ begin, end }: Span): Body[] {
    const run = this.#runFrom(end);
    return run ? run.bodies.slice(countBelow(run.openers, begin), countBelow(run.openers, end)) : [];
  }

  /** `offset`, or the end of the bodies that start there. */
  skip(offset: number): number {
    const bodies = this.#runFrom(offset)?.bodies;
    return bodies?.[0].begin === offset ? bodies[bodies.length - 1].end : offset;
  }

  #runFrom(offset: number): Run | undefined {
    return this.#runs[countBelow(this.#runBegins, offset)];
  }
}
