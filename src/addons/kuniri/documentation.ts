// The comments above a definition, as the one line of text that Kuniri keeps of them. They are found from the
// definition's offset: above `def a; end if b`, the node that a comment leads is the `if`.

import { type Comment, Loc } from '../../index.js';
import { withoutMarks } from '../declarations/file-text.js';
import type { Allowance } from './allowance.js';
import { type Excerpts, oneLine } from './excerpts.js';
import type { OutlineComment } from './outline.js';

export class Documentation {
  readonly #excerpts: Excerpts;
  readonly #allowance: Allowance;
  /** By offset. All the definitions after one `private` ask for the same. */
  readonly #known = new Map<number, OutlineComment | null>();

  constructor(excerpts: Excerpts, allowance: Allowance) {
    this.#excerpts = excerpts;
    this.#allowance = allowance;
  }

  /** The comment for the code that begins at `offset`. */
  above(offset: number, enclosing: string | null): OutlineComment | null {
    const known = this.#known.get(offset);
    if (known !== undefined) {
      this.#allowance.spend(known?.text.length ?? 0);
      return known;
    }
    const comment = this.#read(offset, enclosing);
    this.#known.set(offset, comment);
    return comment;
  }

  #read(offset: number, enclosing: string | null): OutlineComment | null {
    // Kuniri reads over blank lines, and takes a note for RuboCop as prose.
    const comments: Comment[] = [];
    let prose = '';
    for (const comment of this.#excerpts.comments.above(offset)) {
      const source = this.#excerpts.verbatim(comment.location.begin, comment.location.end);
      if (this.#excerpts.comments.directiveOf(comment, source) === 'ruby') continue;
      comments.push(comment);
      prose += ` ${withoutMarks(comment, source)}`;
    }
    const text = oneLine(prose);
    if (text === '') return null;
    return { text, loc: new Loc(comments[0].location.begin, comments[comments.length - 1].location.end), enclosing };
  }
}
