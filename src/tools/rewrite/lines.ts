// The lines of a file as an edit needs to know them: their margins, the heredocs' bodies among them, and what belongs to
// a statement beyond its code.

import type { Node } from '../../../generated/nodes.js';
import { lineBreakLength } from '../../base/source/ascii.js';
import type { Comment } from '../../base/source/comment.js';
import { type Commented, CommentOwners } from '../../base/source/comment-owners.js';
import { beforeLineBreak, endsLine, indentationBegin, isFillerAt, lineBreakOf } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import { Heredocs } from './heredocs.js';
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

export class Lines extends Margins {
  readonly lineBreak: Uint8Array;
  readonly comments: CommentOwners;
  readonly heredocs: Heredocs;
  readonly #input: Uint8Array;

  constructor(result: Commented, literals: readonly Node[]) {
    super(result, literals);
    this.lineBreak = lineBreakOf(result.input);
    this.comments = new CommentOwners(result);
    this.heredocs = new Heredocs(result.input, literals);
    this.#input = result.input;
  }

  around({ begin, end }: Span): Surroundings {
    const input = this.#input;
    const touching = indentationBegin(input, begin) === -1 ? [] : this.comments.touching(begin);
    // `=begin` cannot be indented, so it stays where it is.
    const above = touching.slice(touching.findLastIndex(({ kind }) => kind === 'document') + 1);
    const comment = this.comments.beside(end);
    const beside = comment ? this.#withoutLineBreak(comment) : null;
    let lineEnd = beside?.end ?? end;
    while (isFillerAt(input, lineEnd)) lineEnd++;
    return {
      indentation: this.of(this.lineAt(begin)),
      above: above.map((each) => this.#withoutLineBreak(each)),
      beside,
      top: indentationBegin(input, above[0]?.location.begin ?? begin),
      bottom: endsLine(input, lineEnd) ? lineEnd + lineBreakLength(input, lineEnd) : -1,
    };
  }

  #withoutLineBreak({ location }: Comment): Span {
    return { begin: location.begin, end: beforeLineBreak(this.#input, location.end) };
  }
}
