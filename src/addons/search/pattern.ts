// A pattern, compiled once, and all that can be done with it.

import { checkResult, wrongType } from '../../base/argument-checks/types.js';
import { isBytes } from '../../base/source/bytes.js';
import { Loc, type Node, type ParserResult, type RubyVersion } from '../../index.js';
import { ParsedCode } from './code.js';
import { Finder } from './find.js';
import { isError } from './fragments.js';
import type { Found, Match } from './match.js';
import { remembered } from './memory.js';
import { PatternError } from './pattern-error.js';
import { type Rewrite, rewrite } from './rewrite/rewrite.js';
import { CompiledTemplate } from './rewrite/template.js';
import { hintFor, withAnyParameters } from './slips.js';
import { type Snippet, SnippetReader } from './snippet.js';
import type { Code, Hole } from './term.js';

export interface PatternOptions {
  /** The Ruby that the pattern and its templates are read as. By default, the one that `parse` takes. */
  ruby_version?: RubyVersion | undefined;
}

/** A template that has been checked against its pattern. */
export interface Template {
  readonly source: string;
}

/** What `Pattern#template` gives. */
export interface CheckedTemplate extends Template {
  /** What is likely a slip in it, to be shown before it is applied. */
  readonly hint: string | null;
}

/** Returns the template for one match, or null to leave it. */
export type TemplateFunction = (match: Match) => string | null;

export interface RewriteOptions {
  /** Says which matches to rewrite. */
  where?: ((match: Match) => boolean) | undefined;
  /** The only matches to rewrite, as this pattern found them in the same result. */
  matches?: Iterable<Match> | undefined;
  /** The bytes that were parsed, which `Rewriter` needs to write a file that is not in UTF-8. */
  original?: Uint8Array | undefined;
  /** Whether the new text must also pass `parse` with `whole_file`. */
  whole_file?: boolean | undefined;
}

export class Pattern {
  readonly source: string;
  /** What is likely a slip in the pattern, to be shown if it finds nothing. */
  readonly hint: string | null;
  readonly #version: RubyVersion | undefined;
  /** `$KEY => $VALUE` is both a pair and a match against a Ruby pattern. */
  readonly #finders: Finder[];
  #looser: Pattern | null | undefined;
  readonly #holes = new Map<string, Hole>();
  readonly #templates = new WeakMap<Template, CompiledTemplate>();

  /** Throws a `PatternError` if `source` is not Ruby with holes. */
  constructor(source: string, options: PatternOptions = {}) {
    if (typeof source !== 'string') throw wrongType('source', 'a string', source);
    checkOptions(options, ['ruby_version']);
    this.source = source;
    this.#version = options.ruby_version;
    const reader = new SnippetReader(source, 'pattern', this.#version);
    this.#finders = readingsOf(reader).map((snippet) => new Finder(snippet));
    const { code, span } = this.#finders[0].snippet;
    this.hint = hintFor(this.#finders[0].snippet);
    for (const hole of code.holes.values()) {
      if (hole.name === null) continue;
      const first = this.#holes.get(hole.name) ?? hole;
      if (first.isList !== hole.isList)
        throw reader.error(`\`${hole.name}\` cannot stand both for one node and for a list`, hole.loc, span);
      this.#holes.set(hole.name, first);
    }
  }

  /** False if a file surely has no match, so that it need not be parsed. Bytes are taken as they are on disk. */
  may_match(input: string | Uint8Array): boolean {
    if (typeof input !== 'string' && !isBytes(input)) throw wrongType('input', 'a string or a Uint8Array', input);
    return this.#finders.some((finder) => finder.mayMatch(input));
  }

  /** Tests one node of `result`, and none below it. */
  match(node: Node, result: ParserResult): Match | null {
    if (!(node?.expression_l instanceof Loc)) throw wrongType('node', 'a node', node);
    checkResult(result);
    const code = new ParsedCode(result);
    const found = this.#finders.map((finder) => finder.at(node, code)).find(Boolean);
    return found ? remembered(found, this).match : null;
  }

  /** Every match that `where` accepts, also one inside another, in source order. */
  find_all(result: ParserResult, where?: (match: Match) => boolean): Match[] {
    checkResult(result);
    return this.#find(new ParsedCode(result), where).map(({ match }) => match);
  }

  /** What the pattern only just misses in `result`, to be shown if it finds nothing. */
  near_miss(result: ParserResult): string | null {
    checkResult(result);
    if (this.#looser === undefined) {
      const source = withAnyParameters(this.#finders[0].snippet);
      this.#looser = source === null ? null : new Pattern(source, { ruby_version: this.#version });
    }
    const looser = this.#looser;
    if (looser === null || looser.find_all(result).length <= this.find_all(result).length) return null;
    return `a block without parameters matches no block that has some; for any block, write \`${looser.source}\``;
  }

  /** Throws a `PatternError` if `source` is not Ruby, or has a hole that the pattern does not capture. */
  template(source: string): CheckedTemplate {
    if (typeof source !== 'string') throw wrongType('source', 'a string', source);
    const compiled = this.#compile(source);
    const template = Object.freeze({ source, hint: this.#hintFor(compiled) });
    this.#templates.set(template, compiled);
    return template;
  }

  /** Replaces each match that can be replaced safely, and reports the others. */
  rewrite(result: ParserResult, template: string | Template | TemplateFunction, options: RewriteOptions = {}): Rewrite {
    checkResult(result);
    checkOptions(options, ['where', 'matches', 'original', 'whole_file']);
    const fixed = typeof template === 'function' ? template : this.#compile(template);
    const error = result.diagnostics.find(isError);
    if (error !== undefined) throw new Error(`code with a syntax error cannot be rewritten: ${error.message.text}`);
    const code = new ParsedCode(result);
    const all = this.#find(code, options.where, options.matches);
    const wishes = all.flatMap((found) => {
      const chosen = typeof fixed === 'function' ? this.#ask(fixed, found.match) : fixed;
      return chosen === null ? [] : { found, template: chosen.for(found) };
    });
    const outcome = rewrite(code, wishes, { original: options.original, wholeFile: options.whole_file ?? false });
    const hint = typeof fixed === 'function' ? null : this.#hintFor(fixed);
    return hint === null ? outcome : { ...outcome, hint };
  }

  #hintFor(template: CompiledTemplate): string | null {
    return this.#finders.map(({ snippet }) => template.hint(snippet)).find(Boolean) ?? null;
  }

  #find(code: Code, where: RewriteOptions['where'], chosen?: Iterable<Match>): Found[] {
    if (where !== undefined && typeof where !== 'function') throw wrongType('where', 'a function', where);
    // The walk meets a heredoc's body before the rest of its line.
    const all = this.#finders
      .flatMap((finder) => finder.all(code))
      .map((found) => remembered(found, this))
      .sort(({ match: a }, { match: b }) => a.loc.begin - b.loc.begin || b.loc.end - a.loc.end);
    return (chosen === undefined ? all : only(chosen, all)).filter(({ match }) => where === undefined || where(match));
  }

  #compile(given: string | Template): CompiledTemplate {
    const template = typeof given === 'string' ? { source: given } : given;
    if (typeof template?.source !== 'string' || template instanceof Pattern || template instanceof RegExp)
      throw wrongType('template', 'a string, a Template or a function', given);
    let compiled = this.#templates.get(template);
    if (compiled === undefined) {
      compiled = new CompiledTemplate(new SnippetReader(template.source, 'template', this.#version), this.#holes);
      compiled.check(this.#finders.some(({ snippet }) => snippet.root.role === 'items'));
      this.#templates.set(template, compiled);
    }
    return compiled;
  }

  /** The function may paste in code that it read, so `$DEBUG` is no hole if the match has it. */
  #ask(choose: TemplateFunction, match: Match): CompiledTemplate | null {
    const source = choose(match);
    if (source === null) return null;
    if (typeof source !== 'string') throw wrongType("the function's result", 'a string or null', source);
    const isGlobal = (written: string): boolean => !this.#holes.has(written.slice(1)) && match.text.includes(written);
    return new CompiledTemplate(new SnippetReader(source, 'template', this.#version, isGlobal), this.#holes, true);
  }
}

/** A match from an earlier parse would be passed over without a word. */
function only(chosen: Iterable<Match>, all: readonly Found[]): Found[] {
  if (typeof chosen?.[Symbol.iterator] !== 'function') throw wrongType('matches', 'a list of matches', chosen);
  const wanted = new Set(chosen);
  const found = all.filter(({ match }) => wanted.has(match));
  if (found.length < wanted.size) throw new Error('matches must be ones that this pattern has found in this result');
  return found;
}

function readingsOf(reader: SnippetReader): Snippet[] {
  const statements = reader.statements();
  const pairs = reader.pairs();
  const isPair = !(pairs instanceof PatternError) && pairs.root.items.length === 1 && pairs.root.items[0].hole === null;
  if (statements instanceof PatternError) {
    if (isPair) return [pairs];
    throw statements;
  }
  const { root, span } = statements;
  if (root.items.length === 0) throw reader.error('the pattern has no code', span, span);
  if (root.items.every(({ hole }) => hole?.isList))
    throw reader.error('`$$$` alone would match anything; put it in a call, a list or a body', span, span);
  return isPair ? [statements, pairs] : [statements];
}

/** A misspelt option would be passed over without a word. */
function checkOptions(options: object, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined) throw new TypeError(`there is no option ${unknown}, only ${names.join(', ')}`);
}
