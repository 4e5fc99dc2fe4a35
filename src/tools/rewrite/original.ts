// The text that was parsed, as the rewriter needs to know it. Each index is built when an edit first asks for it, so
// edits by location cost no walk of the tree.

import type { Node } from '../../../generated/nodes.js';
import { isNode } from '../../base/schema/node-types.js';
import { Byte } from '../../base/source/ascii.js';
import type { Span } from '../../base/source/span.js';
import type { ParserResult } from '../../result.js';
import { find_all } from '../walking/find.js';
import { copy, type Segment } from './edit.js';
import { Heredocs } from './heredocs.js';
import { Lines } from './lines.js';
import { LITERALS } from './margins.js';
import { parseDecoded } from './new-text.js';
import { findShorthands } from './shorthands.js';
import { findStatements, keyOf } from './statements.js';

export class Original {
  readonly input: Uint8Array;
  /** Why `input` is not the text that was given to `parse`. */
  readonly refusal: string | undefined;
  #parsed: ParserResult | undefined;
  #heredocs: Heredocs | undefined;
  #lines: Lines | undefined;
  #shorthands: Map<number, Span> | undefined;
  #statements: Set<string> | undefined;

  constructor(result: { readonly input: Uint8Array }) {
    this.input = result.input;
    if (!isWhole(result)) return;
    if (isNode(result.ast)) this.#parsed = result;
    this.refusal = result.diagnostics.find(({ message }) => message.type === 'InputTooLarge')?.message.text;
  }

  get heredocs(): Heredocs {
    this.#heredocs ??= new Heredocs(this.input, find_all(this.#tree.ast, ['Heredoc', 'XHeredoc']));
    return this.#heredocs;
  }

  get lines(): Lines {
    this.#lines ??= new Lines(this.#tree, find_all(this.#tree.ast, LITERALS));
    return this.#lines;
  }

  isStatement(node: Node): boolean {
    this.#statements ??= findStatements(this.input, this.#tree.ast);
    return this.#statements.has(keyOf(node));
  }

  /** The word that `span` is, if that is both the key and the value of a pair. */
  shorthandAt({ begin, end }: Span): Span | undefined {
    if (this.input[end] !== Byte.Colon) return undefined;
    this.#shorthands ??= findShorthands(this.#tree.ast);
    const word = this.#shorthands.get(begin);
    return word?.end === end ? word : undefined;
  }

  /** The code of a node whose range is `span`, to be put somewhere else. */
  codeOf(span: Span): Segment[] {
    const code = this.heredocs.without(span).map(({ begin, end }) => copy(begin, end));
    const bodies = this.heredocs.below(span);
    if (bodies.length === 0) return code;
    const lines = copy(bodies[0].begin, bodies[bodies.length - 1].terminator.end);
    return [...code, { kind: 'body', segments: [lines, { kind: 'line start' }] }];
  }

  /** A caller may pass `{ input }` alone, and a file with an error has comments but no tree. */
  get #tree(): ParserResult {
    this.#parsed ??= parseDecoded(this.input);
    return this.#parsed;
  }
}

function isWhole(result: object): result is ParserResult {
  return 'ast' in result && 'comments' in result && 'magic_comments' in result && 'diagnostics' in result;
}
