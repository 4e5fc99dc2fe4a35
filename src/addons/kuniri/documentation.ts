// The comments above a definition, as the one line of text that Kuniri keeps of them. They are found from the
// definition's offset: above `def a; end if b`, the node that a comment leads is the `if`.

import { Byte, isSpace } from '../../base/source/ascii.js';
import { bomLength } from '../../base/source/bytes.js';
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
  /** The shebang and the magic comments. */
  readonly #directives: Set<Comment>;

  constructor({ input, magic_comments }: ParserResult, excerpts: Excerpts, allowance: Allowance) {
    this.#input = input;
    this.#excerpts = excerpts;
    this.#allowance = allowance;
    const { comments } = excerpts;
    const magic = magic_comments.map(({ key_l }) => comments[excerpts.commentsBefore(key_l.begin) - 1]);
    this.#directives = new Set([...magic, ...this.#modeLines()]);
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
    const comments = this.#leading(offset);
    if (comments.length === 0) return null;
    const text = oneLine(comments.map((comment) => this.#prose(comment)).join(' '));
    if (text === '') return null;
    return { text, loc: new Loc(comments[0].location.begin, comments[comments.length - 1].location.end), enclosing };
  }

  /** The comments on lines of their own before `offset`, with no code in between. */
  #leading(offset: number): Comment[] {
    const input = this.#input;
    const found: Comment[] = [];
    let at = offset;
    for (let index = this.#excerpts.commentsBefore(offset) - 1; index >= 0; index--) {
      const comment = this.#excerpts.comments[index];
      while (at > comment.location.end && isFiller(input[at - 1])) at--;
      if (at > comment.location.end) break;
      at = comment.location.begin;
      while (input[at - 1] !== Byte.LineFeed && isFiller(input[at - 1])) at--;
      if (at > bomLength(input) && input[at - 1] !== Byte.LineFeed) break;
      if (!this.#directives.has(comment)) found.push(comment);
    }
    return found.reverse();
  }

  #prose({ kind, location }: Comment): string {
    let { begin } = location;
    while (this.#input[begin] === Byte.Hash) begin++;
    const text = this.#excerpts.verbatim(begin, location.end);
    return kind === 'inline' ? text : text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n=end') + 1);
  }

  /** The parser lists neither the shebang, nor Vim's form, nor an Emacs line without Ruby's keys. */
  #modeLines(): Comment[] {
    const input = this.#input;
    const hasShebang = input[0] === Byte.Hash && input[1] === Byte.Bang;
    const end = input.indexOf(Byte.LineFeed, hasShebang ? input.indexOf(Byte.LineFeed) + 1 : 0);
    return this.#excerpts.comments.slice(0, 2).filter(({ location }) => {
      return (
        location.begin < end &&
        /^#(?:!|.*(?:coding\s*[:=]|-\*-))/i.test(this.#excerpts.verbatim(location.begin, location.end))
      );
    });
  }
}

function isFiller(byte: number): boolean {
  return isSpace(byte) || byte === Byte.Comma || byte === Byte.Semicolon;
}
