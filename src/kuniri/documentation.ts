// The comments above a definition, as the one line of text that Kuniri keeps of them.

import { attach_comments, type Comment, Loc, type ParserResult } from '../index.js';
import { oneLine } from './excerpts.js';
import type { OutlineComment } from './outline.js';

export class Documentation {
  readonly #result: ParserResult;
  /** By offset, not by node: above `def a; end if b`, the comment leads the `if`. */
  readonly #above = new Map<number, Comment[]>();
  readonly #magicLines: Set<number>;

  constructor(result: ParserResult) {
    this.#result = result;
    for (const [node, { leading }] of attach_comments(result)) {
      if (node && leading.length > 0) this.#above.set(node.expression_l.begin, leading);
    }
    this.#magicLines = new Set(result.magic_comments.map(({ key_l }) => result.source.position(key_l.begin).line));
  }

  /** The comment for the code that begins at `offset`. */
  above(offset: number, enclosing: string | null): OutlineComment | null {
    const comments = this.#above.get(offset)?.filter((comment) => !this.#isDirective(comment)) ?? [];
    const text = oneLine(comments.map((comment) => this.#prose(comment)).join(' '));
    if (text === '') return null;
    return { text, loc: new Loc(comments[0].location.begin, comments[comments.length - 1].location.end), enclosing };
  }

  #prose({ kind, location }: Comment): string {
    const text = this.#result.source.text(location);
    if (kind === 'inline') return text.replace(/^#+/, '');
    return text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n=end') + 1);
  }

  /** A shebang or a magic comment. The parser lists neither Vim's form nor an Emacs line without Ruby's keys. */
  #isDirective({ location }: Comment): boolean {
    const { input, source } = this.#result;
    const { line } = source.position(location.begin);
    if (this.#magicLines.has(line)) return true;
    const hasShebang = input[0] === 0x23 && input[1] === 0x21;
    return line <= (hasShebang ? 2 : 1) && /^#(?:!|.*(?:coding\s*[:=]|-\*-))/i.test(source.text(location));
  }
}
