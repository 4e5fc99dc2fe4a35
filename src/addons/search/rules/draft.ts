// A file while rules change it. It is parsed again only when a rule asks for a tree that is out of date, and a place in
// the latest text can be followed back to the file as it was read.

import { exactText } from '../../../base/source/exact-text.js';
import { lastAtOrBelow } from '../../../base/source/search.js';
import { isTemplate } from '../../../base/source/template.js';
import { bytes_to_utf8_lossy, Loc, type ParserResult, parse, type Rewriter } from '../../../index.js';
import { parse_erb } from '../../erb/index.js';

export class Draft {
  /** The file's own bytes, if they are known, or else its text. */
  content: Uint8Array | string;
  #result: ParserResult;
  /** What has changed `content` since it was parsed. */
  #pending: Rewriter | null = null;
  #steps: readonly Step[] = [];

  constructor(result: ParserResult, original: Uint8Array | undefined) {
    this.content = original ?? exactText(result.input) ?? result.input;
    this.#result = result;
  }

  /** Whether `read` would have to parse. */
  get isAhead(): boolean {
    return this.#pending !== null;
  }

  get bytes(): Uint8Array | undefined {
    return typeof this.content === 'string' ? undefined : this.content;
  }

  get text(): string {
    if (typeof this.content === 'string') return this.content;
    return bytes_to_utf8_lossy(this.#result.encoding === 'UTF-8' ? this.content : this.read().result.input);
  }

  /** The tree of the latest text, and the steps that have led to it. */
  read(): Version {
    if (this.#pending) {
      const before = this.#result;
      const { ruby_version, locals, source } = before;
      const options = { ruby_version, locals, first_line: source.first_line, recover: true };
      this.#result = (isTemplate(before) ? parse_erb : parse)(this.content, options);
      this.#steps = [...this.#steps, stepOf(editsOf(this.#pending, before.input, this.#result.input))];
      this.#pending = null;
    }
    return { result: this.#result, steps: this.#steps };
  }

  /** Throws if the file's encoding cannot hold the new text. */
  change(rewriter: Rewriter): void {
    this.content = typeof this.content === 'string' ? rewriter.to_string() : rewriter.to_bytes();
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
    return rewriter.edits().map(({ loc, text }) => ({ loc, length: new TextEncoder().encode(text).length }));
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

function moved(loc: Loc, from: readonly number[], to: readonly number[]): Loc {
  // An even index is the begin of an edit, and an odd one that of the unchanged text after it.
  const [first, last] = [lastAtOrBelow(from, loc.begin), lastAtOrBelow(from, Math.max(loc.begin, loc.end - 1))];
  const begin = first % 2 === 0 ? to[first] : to[first] + loc.begin - from[first];
  return new Loc(begin, last % 2 === 0 ? to[last + 1] : to[last] + loc.end - from[last]);
}
