// The comment that documents a symbol: the one that touches the line above it.

import { Byte, continuesName, isSpace } from '../../base/source/ascii.js';
import { CommentOwners } from '../../base/source/comment-owners.js';
import type { ParserResult } from '../../index.js';
import { type FileText, withoutMarks } from '../declarations/file-text.js';

/** RDoc's `:nodoc:` and its like, alone on their line. */
const RDOC_DIRECTIVE = /^\s*:(?:nodoc|doc|stopdoc|startdoc|enddoc|notnew):(?: all)?$/;

/** So many words may lead a definition, as in `private memoize def total`. */
const LONGEST_PREFIX = 200;

export class Docs {
  readonly #input: Uint8Array;
  readonly #text: FileText;
  readonly #comments: CommentOwners;
  readonly #signatures: ReadonlyMap<number, number>;
  /** The names of one `attr_accessor` ask for the same, one after the other. */
  #last: { offset: number; doc: string | null } = { offset: -1, doc: null };

  /** `signatures` has where each `sig { }` begins, by where it ends. */
  constructor(result: ParserResult, text: FileText, signatures: ReadonlyMap<number, number>) {
    this.#input = result.input;
    this.#text = text;
    this.#comments = new CommentOwners(result);
    this.#signatures = signatures;
  }

  /** For the definition that begins at `offset`. */
  of(offset: number): string | null {
    if (offset === this.#last.offset) return this.#last.doc;
    let begin: number | undefined = this.#beforePrefix(offset);
    let doc: string | null = null;
    while (doc === null && begin !== undefined) {
      doc = this.above(begin);
      begin = this.#signatureAbove(begin);
    }
    this.#last = { offset, doc };
    return doc;
  }

  /** The comment that touches the code that begins at `offset`. A directive among its lines is passed over. */
  above(offset: number): string | null {
    const comments = this.#comments.above(offset);
    let doc = '';
    let below = offset;
    for (let index = comments.length - 1; index >= 0; index--) {
      const comment = comments[index];
      const { begin, end } = comment.location;
      if (this.#lineBreaksIn(end, below) > 0) break;
      below = begin;
      const text = this.#text.slice(begin, end);
      if (this.#comments.directiveOf(comment, text) !== null) continue;
      const prose = withoutMarks(comment, text).trimEnd();
      if (comment.kind === 'document') doc = `${prose.replaceAll('\r\n', '\n')}\n${doc}`;
      else if (!RDOC_DIRECTIVE.test(prose)) doc = `${prose.startsWith(' ') ? prose.slice(1) : prose}\n${doc}`;
    }
    return doc === '' ? null : doc.replace(/^\n+/, '').trimEnd() || null;
  }

  /** Where `private def total` or `private(def total` begins, for the offset of its `def`. */
  #beforePrefix(offset: number): number {
    const input = this.#input;
    let begin = offset;
    for (let at = offset - 1; at >= Math.max(0, offset - LONGEST_PREFIX); at--) {
      const byte = input[at];
      if (continuesName(byte) || byte === Byte.OpenParenthesis) begin = at;
      else if (byte === Byte.LineFeed || !isSpace(byte)) break;
    }
    return begin;
  }

  /** Where a `sig { }` begins that ends on the line above `offset`, or on its own. */
  #signatureAbove(offset: number): number | undefined {
    if (this.#signatures.size === 0) return undefined;
    let end = offset;
    while (isSpace(this.#input[end - 1]) || this.#input[end - 1] === Byte.Semicolon) end--;
    return this.#lineBreaksIn(end, offset) > 1 ? undefined : this.#signatures.get(end);
  }

  #lineBreaksIn(begin: number, end: number): number {
    let count = 0;
    for (let at = begin; at < end; at++) if (this.#input[at] === Byte.LineFeed) count++;
    return count;
  }
}
