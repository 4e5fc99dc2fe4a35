// Whose a comment is. Walking, rewriting and the readers of documentation all ask here.
//
//     # The price.      is above the code that follows it
//     total  # net      is beside the code before it
//     # rubocop:enable  is a directive: it speaks of the file, or of all the code around it

import { Byte, isSpace } from './ascii.js';
import { bomLength, bytes_to_utf8_lossy } from './bytes.js';
import type { Comment } from './comment.js';
import type { MagicComment } from './magic-comment.js';
import { countBelow } from './search.js';

export interface Commented {
  readonly input: Uint8Array;
  readonly comments: readonly Comment[];
  readonly magic_comments: readonly MagicComment[];
}

export interface CommentOwner {
  /** Where the comment stands. */
  readonly side: 'above' | 'beside';
  /** Where the code below it begins, or the code beside it ends. */
  readonly offset: number;
}

/** `#!/bin/ruby`, `# vim: fileencoding=utf-8` and `# -*- mode: ruby -*-`, which are no magic comments to the parser. */
const FIRST_LINE = /^#(?:!|.*(?:coding\s*[:=]|-\*-))/i;

/** For Sorbet, RuboCop, Standard, SimpleCov and this package's own command. Emacs has `-*-` anywhere in the line. */
const FOR_A_TOOL = /^#\s*(?:typed|rubocop|standard|:nocov|ruby-syntax)\s*:/i;

export class CommentOwners {
  /** In source order. */
  readonly all: readonly Comment[];
  readonly #input: Uint8Array;
  readonly #begins: readonly number[];
  readonly #magic: ReadonlySet<Comment>;
  readonly #owners: CommentOwner[] = [];
  readonly #above = new Map<number, Comment[]>();
  readonly #beside = new Map<number, Comment>();

  constructor({ input, comments, magic_comments }: Commented) {
    // The lexer reads a heredoc's body before the rest of the line that opens it.
    this.all = comments.toSorted((a, b) => a.location.begin - b.location.begin);
    this.#input = input;
    this.#begins = this.all.map(({ location }) => location.begin);
    this.#magic = new Set(magic_comments.map(({ key_l }) => this.all[countBelow(this.#begins, key_l.begin) - 1]));
    this.#findOwners();
  }

  ownerOf(comment: Comment): CommentOwner {
    return this.#owners[countBelow(this.#begins, comment.location.begin)];
  }

  /** The comments that start from `begin` up to `end`. */
  between(begin: number, end: number): Comment[] {
    return this.all.slice(countBelow(this.#begins, begin), countBelow(this.#begins, end));
  }

  /** The comments on lines of their own before the code that begins at `offset`. */
  above(offset: number): readonly Comment[] {
    return this.#above.get(offset) ?? [];
  }

  /** The last of those, up to a blank line or a directive: the ones that surely describe that code. */
  touching(offset: number): Comment[] {
    const found: Comment[] = [];
    let below = offset;
    for (const comment of this.above(offset).toReversed()) {
      const isAfterBlankLine = this.#input.subarray(comment.location.end, below).includes(Byte.LineFeed);
      if (isAfterBlankLine || this.directiveOf(comment) !== null) break;
      found.push(comment);
      below = comment.location.begin;
    }
    return found.reverse();
  }

  /** The comment after the code that ends at `offset`, on the same line. */
  beside(offset: number): Comment | undefined {
    return this.#beside.get(this.#codeEndBefore(offset));
  }

  /** Who reads `comment` as a setting, or `null` if it is for people. A caller that has its text can give it. */
  directiveOf(comment: Comment, decoded?: string): 'ruby' | 'tool' | null {
    if (this.#magic.has(comment)) return 'ruby';
    const { begin, end } = comment.location;
    const text = decoded ?? bytes_to_utf8_lossy(this.#input.subarray(begin, end));
    const isAtTop = comment === this.all[0] || comment === this.all[1];
    if (isAtTop && FIRST_LINE.test(text) && begin < this.#endOfFirstLine()) return 'ruby';
    return FOR_A_TOOL.test(text) || (comment.kind === 'inline' && text.includes('-*-')) ? 'tool' : null;
  }

  #findOwners(): void {
    const input = this.#input;
    let run: Comment[] = [];
    const start = bomLength(input);
    for (let index = 0; index < this.all.length; index++) {
      const comment = this.all[index];
      const codeEnd = this.#codeEndBefore(comment.location.begin);
      if (codeEnd > start && input[codeEnd - 1] !== Byte.LineFeed) {
        this.#beside.set(codeEnd, comment);
        this.#owners.push({ side: 'beside', offset: codeEnd });
        continue;
      }
      run.push(comment);
      let next = comment.location.end;
      while (next < input.length && (input[next] === Byte.LineFeed || isFiller(input[next]))) next++;
      if (next === this.#begins[index + 1]) continue;
      this.#above.set(next, run);
      const owner: CommentOwner = { side: 'above', offset: next };
      while (this.#owners.length <= index) this.#owners.push(owner);
      run = [];
    }
  }

  #codeEndBefore(offset: number): number {
    const input = this.#input;
    let at = offset;
    while (at > 0 && isFiller(input[at - 1])) at--;
    return at;
  }

  /** After a shebang, the second line counts as the first. */
  #endOfFirstLine(): number {
    const input = this.#input;
    const hasShebang = input[0] === Byte.Hash && input[1] === Byte.Bang;
    return input.indexOf(Byte.LineFeed, hasShebang ? input.indexOf(Byte.LineFeed) + 1 : 0);
  }
}

/** White space within a line, `,` or `;`: what may part code from its comment. */
function isFiller(byte: number): boolean {
  return (
    byte === Byte.Space || byte === Byte.Comma || byte === Byte.Semicolon || (isSpace(byte) && byte !== Byte.LineFeed)
  );
}
