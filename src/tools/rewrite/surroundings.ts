// What belongs to a statement beyond its code: the comments that describe it, and the lines that it stands on.

import type { Node } from '../../../generated/nodes.js';
import { findDeclaration } from '../../base/encodings/declaration.js';
import { Byte, lineBreakLength } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../../base/source/bytes.js';
import type { ParserResult } from '../../result.js';
import type { Span } from './edit.js';
import { beforeLineBreak, endsLine, indentationBegin, isFillerAt, lineBreakOf } from './lines.js';
import { Margins } from './margins.js';

/** All comments are without their line breaks. */
export interface Surroundings {
  /** The white space that starts the line on which the statement begins. */
  readonly indentation: Span;
  /** The `#` comments on the lines directly above. */
  readonly above: Span[];
  /** The comment that ends its last line, if no other code comes between. */
  readonly beside: Span | null;
  /** The start of the first of those lines, or -1 if other code comes before the statement. */
  readonly top: number;
  /** The end of its last line, after the line break, or -1 if other code follows the statement. */
  readonly bottom: number;
}

/** Comments that speak of the file, or of all the code below them, as `# rubocop:disable Style/Not` does. */
const DIRECTIVE =
  /^#(?:!|.*-\*-|\s*(?:frozen.string.literal|warn.indent|shareable.constant.value|typed|rubocop|standard|:nocov)\s*:)/i;

export class Lines extends Margins {
  readonly lineBreak: Uint8Array;
  readonly #input: Uint8Array;
  readonly #declaration: number;
  /** By their ends, line break included. */
  readonly #comments = new Map<number, Span>();

  constructor(result: Pick<ParserResult, 'input' | 'comments'>, literals: readonly Node[]) {
    super(result, literals);
    const { input, comments } = result;
    this.lineBreak = lineBreakOf(input);
    this.#input = input;
    this.#declaration = findDeclaration(input)?.loc.begin ?? -1;
    for (const { kind, location } of comments) {
      if (kind === 'inline')
        this.#comments.set(location.end, { begin: location.begin, end: beforeLineBreak(input, location.end) });
    }
  }

  beginAt(offset: number): number {
    return this.begins[this.lineAt(offset)];
  }

  around({ begin, end }: Span): Surroundings {
    const input = this.#input;
    let top = indentationBegin(input, begin);
    const above: Span[] = [];
    for (
      let comment = this.#comments.get(top);
      comment && this.#describesCode(comment);
      comment = this.#comments.get(top)
    ) {
      above.push(comment);
      top = indentationBegin(input, comment.begin);
    }
    let at = end;
    while (isFillerAt(input, at)) at++;
    const beside =
      input[at] === Byte.Hash ? this.#comments.get(input.indexOf(Byte.LineFeed, at) + 1 || input.length) : null;
    at = beside?.end ?? at;
    return {
      indentation: this.of(this.lineAt(begin)),
      above: above.reverse(),
      beside: beside ?? null,
      top,
      bottom: endsLine(input, at) ? at + lineBreakLength(input, at) : -1,
    };
  }

  #describesCode({ begin, end }: Span): boolean {
    if (indentationBegin(this.#input, begin) === -1 || (begin < this.#declaration && this.#declaration < end))
      return false;
    return !DIRECTIVE.test(bytes_to_utf8_lossy(this.#input.subarray(begin, end)));
  }
}
