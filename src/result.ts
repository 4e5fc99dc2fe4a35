import type { Node } from '../generated/nodes.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { Token } from './lexer/token.js';
import type { Comment } from './source/comment.js';
import type { MagicComment } from './source/magic-comment.js';
import { Source } from './source/source.js';

/** All that `parse` finds in one input. */
export class ParserResult {
  /** Null for an input without code and, unless `recover` is set, for one with an error. */
  readonly ast: Node | null;
  /** Empty unless `record_tokens` is set. */
  readonly tokens: Token[];
  readonly diagnostics: Diagnostic[];
  readonly comments: Comment[];
  readonly magic_comments: MagicComment[];
  /** The input in UTF-8. Every location counts its bytes. */
  readonly input: Uint8Array;
  readonly #name: string;
  #source: Source | null = null;

  constructor(parts: Omit<ParserResult, 'source'>, name: string) {
    this.ast = parts.ast;
    this.tokens = parts.tokens;
    this.diagnostics = parts.diagnostics;
    this.comments = parts.comments;
    this.magic_comments = parts.magic_comments;
    this.input = parts.input;
    this.#name = name;
  }

  /** The text at a location, and its line and column. */
  get source(): Source {
    this.#source ??= new Source(this.input, this.#name);
    return this.#source;
  }
}
