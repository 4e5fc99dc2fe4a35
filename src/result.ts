import type { Node } from '../generated/nodes.js';
import type { Diagnostic } from './base/diagnostics/diagnostic.js';
import type { Comment } from './base/source/comment.js';
import type { MagicComment } from './base/source/magic-comment.js';
import { Source } from './base/source/source.js';
import { DEFAULT_VERSION, type RubyVersion } from './base/versions.js';
import type { Token } from './lexer/token.js';
import { NO_LOCALS, type Settings } from './options.js';

type Found = 'ast' | 'tokens' | 'diagnostics' | 'comments' | 'magic_comments' | 'input';

/** The options that a result remembers. */
type Context = Pick<Settings, 'rubyVersion' | 'locals' | 'firstLine'>;

const DEFAULT_CONTEXT: Context = { rubyVersion: DEFAULT_VERSION, locals: NO_LOCALS, firstLine: 1 };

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
  /** Ruby's name for the file's encoding, such as `UTF-8` or `Windows-31J`. */
  readonly encoding: string;
  readonly #name: string;
  readonly #context: Context;
  #source: Source | null = null;

  constructor(
    parts: Pick<ParserResult, Found> & { encoding?: string },
    name: string,
    context: Context = DEFAULT_CONTEXT,
  ) {
    this.ast = parts.ast;
    this.tokens = parts.tokens;
    this.diagnostics = parts.diagnostics;
    this.comments = parts.comments;
    this.magic_comments = parts.magic_comments;
    this.input = parts.input;
    this.encoding = parts.encoding ?? 'UTF-8';
    this.#name = name;
    this.#context = context;
  }

  /** The version that the code was read as. */
  get ruby_version(): RubyVersion {
    return this.#context.rubyVersion;
  }

  /** The names that the option `locals` gave. */
  get locals(): readonly string[] {
    return this.#context.locals;
  }

  /** The text at a location, and its line and column. */
  get source(): Source {
    this.#source ??= new Source(this.input, this.#name, this.#context.firstLine);
    return this.#source;
  }
}
