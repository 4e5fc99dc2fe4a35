// A pattern as this folder knows it. `Pattern` and `Rules` are the two public ways to use one.

import type { RubyVersion } from '../../index.js';
import type { Also } from './also.js';
import type { Context } from './bindings.js';
import { Finder } from './find.js';
import type { Fit } from './match.js';
import { PatternError } from './pattern-error.js';
import { CompiledTemplate } from './rewrite/template.js';
import { hintFor, withAnyParameters } from './slips.js';
import { type Snippet, SnippetReader } from './snippet.js';
import type { Hole } from './term.js';

/** How a pattern is read, and which spellings it takes. */
export interface Dialect {
  readonly version: RubyVersion | undefined;
  readonly also: ReadonlySet<Also>;
}

export class CompiledPattern {
  readonly source: string;
  readonly dialect: Dialect;
  /** `$KEY => $VALUE` is both a pair and a match against a Ruby pattern. */
  readonly finders: readonly Finder[];
  /** Those that capture, by name. */
  readonly holes = new Map<string, Hole>();
  #withAnyParameters: CompiledPattern | null | undefined;
  #withSafeNavigation: CompiledPattern | undefined;

  /** Throws a `PatternError` if `source` is not Ruby with holes. */
  constructor(source: string, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
    const reader = new SnippetReader(source, 'pattern', dialect.version);
    this.finders = readingsOf(reader, source).map((snippet) => new Finder(snippet, dialect.also));
    for (const hole of this.snippet.code.holes.values()) {
      if (hole.name === null) continue;
      const first = this.holes.get(hole.name) ?? hole;
      if (first.isList !== hole.isList)
        throw reader.error(
          `\`${hole.name}\` cannot stand both for one node and for a list`,
          hole.loc,
          this.snippet.span,
        );
      this.holes.set(hole.name, first);
    }
  }

  /** Its first reading. */
  get snippet(): Snippet {
    return this.finders[0].snippet;
  }

  get hint(): string | null {
    return hintFor(this.snippet);
  }

  /** The same pattern with `also: safe_navigation`. */
  get withSafeNavigation(): CompiledPattern {
    const { version, also } = this.dialect;
    if (also.has('safe_navigation')) return this;
    this.#withSafeNavigation ??= new CompiledPattern(this.source, {
      version,
      also: new Set([...also, 'safe_navigation']),
    });
    return this.#withSafeNavigation;
  }

  mayMatch(input: string | Uint8Array): boolean {
    return this.finders.some((finder) => finder.mayMatch(input));
  }

  /** In no order. */
  all(context: Context): Fit[] {
    return this.finders.flatMap((finder) => finder.all(context));
  }

  nearMiss(context: Context): string | null {
    if (this.#withAnyParameters === undefined) {
      const source = withAnyParameters(this.snippet);
      this.#withAnyParameters = source === null ? null : new CompiledPattern(source, this.dialect);
    }
    const looser = this.#withAnyParameters;
    if (looser === null || looser.all(context).length <= this.all(context).length) return null;
    return `a block without parameters matches no block that has some; for any block, write \`${looser.source}\``;
  }

  /** Throws a `PatternError` if `source` is not Ruby, or has a hole that is not among `holes`. */
  template(source: string, holes: ReadonlyMap<string, Hole> = this.holes): CompiledTemplate {
    const template = new CompiledTemplate(new SnippetReader(source, 'template', this.dialect.version), holes);
    template.check(this.finders.some(({ snippet }) => snippet.root.role === 'items'));
    return template;
  }

  /** The likely slip in a template of this pattern. */
  hintFor(template: CompiledTemplate): string | null {
    return this.finders.map(({ snippet }) => template.hint(snippet)).find(Boolean) ?? null;
  }
}

function readingsOf(reader: SnippetReader, source: string): Snippet[] {
  const statements = reader.statements();
  const pair = pairOf(reader, source);
  if (statements instanceof PatternError) {
    if (pair !== null) return [pair];
    throw statements;
  }
  const { root, span } = statements;
  if (root.items.length === 0) throw reader.error('the pattern has no code', span, span);
  if (root.items.every(({ hole }) => hole?.isList))
    throw reader.error('`$$$` alone would match anything; put it in a call, a list or a body', span, span);
  return pair === null ? [statements] : [statements, pair];
}

function pairOf(reader: SnippetReader, source: string): Snippet | null {
  // A parse that fails costs several that do not, and a rule file has many patterns.
  const pairs = /:|=>|\*\*/.test(source) ? reader.pairs() : null;
  if (pairs === null || pairs instanceof PatternError) return null;
  return pairs.root.items.length === 1 && pairs.root.items[0].hole === null ? pairs : null;
}
