// The file that is rewritten, with what the edits of all its matches need to know of its text.

import { isSpace } from '../../../base/source/ascii.js';
import { countBelow, lastAtOrBelow } from '../../../base/source/search.js';
import { isTemplate } from '../../../base/source/template.js';
import { type Comment, find_all } from '../../../index.js';
import { Heredocs } from '../../../tools/rewrite/heredocs.js';
import { LITERALS } from '../../../tools/rewrite/margins.js';
import { Lines } from '../../../tools/rewrite/surroundings.js';
import type { Code, Span } from '../term.js';

const CLOSER = /^(?:(?:end|else|elsif|when|in|rescue|ensure)\b|[)\]}])/;

export class File {
  readonly code: Code;
  readonly input: Uint8Array;
  readonly lines: Lines;
  readonly heredocs: Heredocs;
  /** Those in a heredoc's body aside, which go with it. */
  readonly #comments: readonly Comment[];
  readonly #commentBegins: readonly number[];
  readonly #codeAfter = new Map<Comment, number>();
  /** For an ERB template, where the code of each tag is. */
  readonly #tags: readonly Span[] | null;
  readonly #tagBegins: readonly number[];

  constructor(code: Code) {
    const { result } = code;
    const literals = find_all(result.ast, LITERALS);
    this.code = code;
    this.input = result.input;
    this.lines = new Lines(result, literals);
    this.heredocs = new Heredocs(result.input, literals);
    this.#comments = result.comments
      .filter(({ kind, location }) => kind !== 'inline' || !this.lines.isFixed(this.lines.lineAt(location.begin)))
      .sort((a, b) => a.location.begin - b.location.begin);
    this.#commentBegins = this.#comments.map(({ location }) => location.begin);
    for (let index = this.#comments.length - 1; index >= 0; index--) {
      const [comment, next] = [this.#comments[index], this.#comments.at(index + 1)];
      let at = comment.location.end;
      while (isSpace(this.input[at])) at++;
      this.#codeAfter.set(comment, next?.location.begin === at ? this.codeAfter(next) : at);
    }
    this.#tags = isTemplate(result) ? result.tags.map(({ code_l }) => code_l) : null;
    this.#tagBegins = this.#tags?.map(({ begin }) => begin) ?? [];
  }

  commentsIn(begin: number, end: number): Comment[] {
    return this.#comments.slice(countBelow(this.#commentBegins, begin), countBelow(this.#commentBegins, end));
  }

  hasCommentIn({ begin, end }: Span): boolean {
    return this.#commentBegins[countBelow(this.#commentBegins, begin)] < end;
  }

  /** Where the next code starts. */
  codeAfter(comment: Comment): number {
    return this.#codeAfter.get(comment) ?? comment.location.end;
  }

  /** Whether a body or a list ends at `offset`. */
  closesAt(offset: number): boolean {
    return CLOSER.test(String.fromCharCode(...this.input.subarray(offset, offset + 8)));
  }

  /** Whether `span` is Ruby alone. In an ERB template, it may hold `%>text<%`. */
  isAllCode({ begin, end }: Span): boolean {
    const tag = this.#tags?.[lastAtOrBelow(this.#tagBegins, begin)];
    return this.#tags === null || (tag !== undefined && tag.begin <= begin && end <= tag.end);
  }
}
