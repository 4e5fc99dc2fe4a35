// The comments above a definition, as the one line of text that Kuniri keeps of them. They are found from the
// definition's offset: above `def a; end if b`, the node that a comment leads is the `if`.

import { Byte } from '../../base/source/ascii.js';
import { CommentOwners } from '../../base/source/comment-owners.js';
import { type Comment, Loc, type ParserResult } from '../../index.js';
import type { Allowance } from './allowance.js';
import { type Excerpts, oneLine } from './excerpts.js';
import type { OutlineComment } from './outline.js';

export class Documentation {
  readonly #input: Uint8Array;
  readonly #excerpts: Excerpts;
  readonly #allowance: Allowance;
  /** By offset. All the definitions after one `private` ask for the same. */
  readonly #known = new Map<number, OutlineComment | null>();
  readonly #owners: CommentOwners;

  constructor(result: ParserResult, excerpts: Excerpts, allowance: Allowance) {
    this.#input = result.input;
    this.#excerpts = excerpts;
    this.#allowance = allowance;
    this.#owners = new CommentOwners(result);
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
    const comments = this.#owners.above(offset).filter((comment) => this.#owners.directiveOf(comment) !== 'ruby');
    if (comments.length === 0) return null;
    const text = oneLine(comments.map((comment) => this.#prose(comment)).join(' '));
    if (text === '') return null;
    return { text, loc: new Loc(comments[0].location.begin, comments[comments.length - 1].location.end), enclosing };
  }

  #prose({ kind, location }: Comment): string {
    let { begin } = location;
    while (this.#input[begin] === Byte.Hash) begin++;
    const text = this.#excerpts.verbatim(begin, location.end);
    return kind === 'inline' ? text : text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n=end') + 1);
  }
}
