// The stretches of a template that are Ruby, and the way from any offset to the nearest.

import { lastAtOrBelow } from '../../base/source/search.js';
import type { Tag } from '../../base/source/template.js';
import { Loc } from '../../index.js';
import { type Cut, matchAt } from './tags.js';

const BLANKS = /[ \t]*/y;

/** Rails' own test for `<%= form_with do |form| %>`. */
const OPENS_BLOCK = /(?:[\s)]do|\{)(?:\s*\|[^|]*\|)?\s*$/;

/** What stands before the code of an output tag. `~` is there because it needs a value, which `<%= return %>` lacks. */
export const WRAPPER = '~(';

/** The code of one tag. */
export interface Island {
  readonly tag: Tag;
  /** After the blanks that start the code. */
  readonly begin: number;
  readonly end: number;
  /** Whether it is read in parentheses, as an output tag is that opens no block. */
  readonly isWrapped: boolean;
  /** Where the wrapper begins, or else the code. */
  readonly front: number;
  readonly isAlone: boolean;
}

export class Islands {
  readonly all: readonly Island[];
  readonly #fronts: readonly number[];

  constructor(text: string, { tags, alone }: Cut) {
    const hasRuby = ({ kind, code_l }: Tag): boolean =>
      kind === 'code' || (kind === 'output' && /\S/.test(text.slice(code_l.begin, code_l.end)));
    this.all = tags.filter(hasRuby).map((tag) => islandOf(text, tag, alone.has(tag)));
    this.#fronts = this.all.map(({ front }) => front);
  }

  /** The last one whose front is at or before `offset`, or else the first. There must be one. */
  at(offset: number): Island {
    return this.all[lastAtOrBelow(this.#fronts, offset)];
  }

  /** Whether the byte at `offset` is code. Any other token is one that the mask has made up. */
  holds(offset: number): boolean {
    const { begin, end } = this.at(offset);
    return begin <= offset && offset < end;
  }

  /** `loc` with both of its ends in code. That of a made-up token becomes empty. */
  confine(loc: Loc): Loc {
    const [begin, end] = [this.#nearest(loc.begin), this.#nearest(loc.end)];
    return begin === loc.begin && end === loc.end ? loc : new Loc(begin, end);
  }

  #nearest(offset: number): number {
    const { begin, end } = this.at(offset);
    return Math.min(Math.max(offset, begin), end);
  }
}

function islandOf(text: string, tag: Tag, isAlone: boolean): Island {
  const { kind, code_l } = tag;
  const begin = code_l.begin + matchAt(BLANKS, text, code_l.begin).length;
  const isWrapped = kind === 'output' && !OPENS_BLOCK.test(text.slice(code_l.begin, code_l.end));
  return { tag, begin, end: code_l.end, isWrapped, front: isWrapped ? begin - WRAPPER.length : begin, isAlone };
}
