// The file that is rewritten, with what the edits of all its matches need to know of its text.

import { lastAtOrBelow } from '../../../base/source/search.js';
import type { Span } from '../../../base/source/span.js';
import { isTemplate, type Tag } from '../../../base/source/template.js';
import { type Comment, type Node, walk } from '../../../index.js';
import { LITERALS, Lines } from '../../../tools/rewrite/shared.js';
import type { Code } from '../term.js';
import { Alignments, itemsOf } from './alignments.js';

const LITERAL_TYPES: ReadonlySet<string> = new Set(LITERALS);

export class File {
  readonly code: Code;
  readonly input: Uint8Array;
  readonly lines: Lines;
  readonly alignments: Alignments;
  /** Null unless the file is an ERB template. */
  readonly #tags: readonly Tag[] | null;
  readonly #tagBegins: readonly number[];

  constructor(code: Code) {
    const { result } = code;
    const literals: Node[] = [];
    const lists: Node[] = [];
    walk(result.ast, {
      enter(node): void {
        if (LITERAL_TYPES.has(node.type)) literals.push(node);
        else if (itemsOf(node).length > 0) lists.push(node);
      },
    });
    this.code = code;
    this.input = result.input;
    this.lines = new Lines(result, literals);
    this.alignments = new Alignments(result.input, this.lines, lists);
    this.#tags = isTemplate(result) ? result.tags : null;
    this.#tagBegins = this.#tags?.map(({ code_l }) => code_l.begin) ?? [];
  }

  /** Those in a heredoc's body aside, which go with it. */
  commentsIn({ begin, end }: Span): Comment[] {
    const { lines } = this;
    const isInHeredoc = ({ kind, location }: Comment): boolean =>
      kind === 'inline' && lines.isFixed(lines.lineAt(location.begin));
    return lines.comments.between(begin, end).filter((comment) => !isInHeredoc(comment));
  }

  /** The tag of an ERB template whose code holds all of `span`. */
  tagAround({ begin, end }: Span): Tag | undefined {
    const tag = this.#tags?.[lastAtOrBelow(this.#tagBegins, begin)];
    return tag !== undefined && tag.code_l.begin <= begin && end <= tag.code_l.end ? tag : undefined;
  }

  /** Whether `span` is Ruby alone. In an ERB template, it may hold `%>text<%`. */
  isAllCode(span: Span): boolean {
    return this.#tags === null || this.tagAround(span) !== undefined;
  }

  /** A few bytes from `offset` on, to test what stands there. */
  textAt(offset: number): string {
    return String.fromCharCode(...this.input.subarray(offset, offset + 40));
  }

  /** The number of the line, as a reason gives it. */
  lineOf(offset: number): number {
    return this.code.result.source.first_line + this.lines.lineAt(offset);
  }
}
