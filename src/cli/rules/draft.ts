// A file while rules change it. It is parsed again only when a rule asks for a tree that is out of date, and a place in
// the latest text can be followed back to the file as it was read.

import { lastAtOrBelow } from '../../base/source/search.js';
import { Loc, type ParserResult, type Rewriter } from '../../index.js';

export class Draft {
  /** In the file's own encoding. */
  bytes: Uint8Array;
  #result: ParserResult;
  readonly #parse: (bytes: Uint8Array) => ParserResult;
  /** What has changed `bytes` since they were parsed. */
  #pending: Rewriter | null = null;
  readonly #steps: Step[] = [];

  constructor(bytes: Uint8Array, result: ParserResult, parse: (bytes: Uint8Array) => ParserResult) {
    this.bytes = bytes;
    this.#result = result;
    this.#parse = parse;
  }

  /** The tree of the latest text, and the steps that have led to it. */
  read(): Version {
    if (this.#pending) {
      const before = this.#result.input;
      this.#result = this.#parse(this.bytes);
      this.#steps.push(stepOf(editsOf(this.#pending, before, this.#result.input)));
      this.#pending = null;
    }
    return { result: this.#result, steps: [...this.#steps] };
  }

  /** Throws if the file's encoding cannot hold the new text. */
  change(rewriter: Rewriter): void {
    const bytes = rewriter.to_bytes();
    if (Buffer.compare(bytes, this.bytes) === 0) return;
    this.bytes = bytes;
    this.#pending = rewriter;
  }
}

export interface Version {
  readonly result: ParserResult;
  readonly steps: readonly Step[];
}

/** Where each edit of one rewrite begins and ends, in turn: in the text before it, and in the text after it. */
interface Step {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

/** What is replaced, and by how many bytes. */
interface Edit {
  readonly loc: Loc;
  readonly length: number;
}

function stepOf(edits: readonly Edit[]): Step {
  const [before, after] = [
    [0, 0],
    [0, 0],
  ];
  let growth = 0;
  for (const { loc, length } of edits) {
    before.push(loc.begin, loc.end);
    after.push(loc.begin + growth, loc.begin + growth + length);
    growth += length - (loc.end - loc.begin);
  }
  return { before, after };
}

function editsOf(rewriter: Rewriter, old: Uint8Array, now: Uint8Array): Edit[] {
  try {
    return rewriter.edits().map(({ loc, text }) => ({ loc, length: Buffer.byteLength(text) }));
  } catch {
    // Code has moved with a byte that no string can hold, as in a binary file.
    return [wholeDifference(old, now)];
  }
}

function wholeDifference(old: Uint8Array, now: Uint8Array): Edit {
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return { loc: new Loc(head, old.length - tail), length: now.length - head - tail };
}

/** Where `loc` was before `steps`. Text that an edit has brought stands for what it replaced. */
export function earlier(loc: Loc, steps: readonly Step[]): Loc {
  return steps.reduceRight((place, { before, after }) => moved(place, after, before), loc);
}

export function later(loc: Loc, steps: readonly Step[]): Loc {
  return steps.reduce((place, { before, after }) => moved(place, before, after), loc);
}

function moved(loc: Loc, from: readonly number[], to: readonly number[]): Loc {
  // An even index is the begin of an edit, and an odd one that of the unchanged text after it.
  const [first, last] = [lastAtOrBelow(from, loc.begin), lastAtOrBelow(from, Math.max(loc.begin, loc.end - 1))];
  const begin = first % 2 === 0 ? to[first] : to[first] + loc.begin - from[first];
  return new Loc(begin, last % 2 === 0 ? to[last + 1] : to[last] + loc.end - from[last]);
}
