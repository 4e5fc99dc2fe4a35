// A pattern, compiled once, and all that can be done with it.

import { checkResult, checkString, wrongType } from '../../base/argument-checks/types.js';
import { isBytes } from '../../base/source/bytes.js';
import { outerFirst } from '../../base/source/span.js';
import { Loc, type Node, type ParserResult, type RubyVersion } from '../../index.js';
import { ALSO_NAMES, type Also, isAlso } from './also.js';
import { contextOf } from './bindings.js';
import { ParsedCode } from './code.js';
import { CompiledPattern } from './compiled-pattern.js';
import { isError } from './fragments.js';
import { type Found, type Match, toFound } from './match.js';
import { remembered } from './memory.js';
import { checkOptions } from './options.js';
import { mayHaveSafeCall } from './required-words.js';
import { Respeller, rewritePlans } from './respell/respell.js';
import type { Rewrite } from './rewrite/rewrite.js';
import { CompiledTemplate } from './rewrite/template.js';
import { SnippetReader } from './snippet.js';
import type { Code } from './term.js';

export interface PatternOptions {
  /** The Ruby that the pattern and its templates are read as. By default, the one that `parse` takes. */
  ruby_version?: RubyVersion | undefined;
  /** The other spellings that it matches. A rewrite keeps them. */
  also?: Also | readonly Also[] | undefined;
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
  readonly #pattern: CompiledPattern;
  readonly #templates = new WeakMap<Template, CompiledTemplate>();

  /** Throws a `PatternError` if `source` is not Ruby with holes. */
  constructor(source: string, options: PatternOptions = {}) {
    checkString('source', source);
    checkOptions(options, ['ruby_version', 'also']);
    this.source = source;
    this.#pattern = new CompiledPattern(source, { version: options.ruby_version, also: alsoOf(options) });
    this.hint = this.#pattern.hint;
  }

  /** False if a file surely has no match, so that it need not be parsed. Bytes are taken as they are on disk. */
  may_match(input: string | Uint8Array): boolean {
    if (typeof input !== 'string' && !isBytes(input)) throw wrongType('input', 'a string or a Uint8Array', input);
    return this.#pattern.mayMatch(input);
  }

  /** Tests one node of `result`, and none below it. */
  match(node: Node, result: ParserResult): Match | null {
    if (!(node?.expression_l instanceof Loc)) throw wrongType('node', 'a node', node);
    checkResult(result);
    const context = contextOf(new ParsedCode(result));
    const fit = this.#pattern.finders.map((finder) => finder.fitNode(node, context)).find(Boolean);
    return fit ? remembered(toFound(fit), this).match : null;
  }

  /** Every match that `where` accepts, also one inside another, in source order. */
  find_all(result: ParserResult, where?: (match: Match) => boolean): Match[] {
    checkResult(result);
    return this.#find(new ParsedCode(result), where).map(({ match }) => match);
  }

  /** What the pattern only just misses in `result`, to be shown if it finds nothing. */
  near_miss(result: ParserResult): string | null {
    checkResult(result);
    return this.#pattern.nearMiss(contextOf(new ParsedCode(result)));
  }

  /** How many more matches `also: 'safe_navigation'` would give. */
  missed_safe_calls(result: ParserResult): number {
    checkResult(result);
    const looser = this.#pattern.withSafeNavigation;
    if (looser === this.#pattern || !mayHaveSafeCall(result.input)) return 0;
    const context = contextOf(new ParsedCode(result));
    return looser.all(context).length - this.#pattern.all(context).length;
  }

  /** Throws a `PatternError` if `source` is not Ruby, or has a hole that the pattern does not capture. */
  template(source: string): CheckedTemplate {
    checkString('source', source);
    const compiled = this.#compile(source);
    const template = Object.freeze({ source, hint: this.#pattern.hintFor(compiled) });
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
    const respeller = new Respeller(this.#pattern, typeof fixed === 'function');
    const plans = all.flatMap((found) => {
      const chosen = typeof fixed === 'function' ? this.#ask(fixed, found.match) : fixed;
      return chosen === null ? [] : respeller.plan(found, chosen);
    });
    const outcome = rewritePlans(code, plans, { original: options.original, wholeFile: options.whole_file ?? false });
    const hint = typeof fixed === 'function' ? null : this.#pattern.hintFor(fixed);
    return hint === null ? outcome : { ...outcome, hint };
  }

  #find(code: Code, where: RewriteOptions['where'], chosen?: Iterable<Match>): Found[] {
    if (where !== undefined && typeof where !== 'function') throw wrongType('where', 'a function', where);
    // The walk meets a heredoc's body before the rest of its line.
    const all = this.#pattern
      .all(contextOf(code))
      .map((fit) => remembered(toFound(fit), this))
      .sort((a, b) => outerFirst(a.match.loc, b.match.loc));
    return (chosen === undefined ? all : only(chosen, all)).filter(({ match }) => where === undefined || where(match));
  }

  #compile(given: string | Template): CompiledTemplate {
    const template = typeof given === 'string' ? { source: given } : given;
    if (typeof template?.source !== 'string' || template instanceof Pattern || template instanceof RegExp)
      throw wrongType('template', 'a string, a Template or a function', given);
    const compiled = this.#templates.get(template) ?? this.#pattern.template(template.source);
    this.#templates.set(template, compiled);
    return compiled;
  }

  /** The function may paste in code that it read, so `$DEBUG` is no hole if the match has it. */
  #ask(choose: TemplateFunction, match: Match): CompiledTemplate | null {
    const source = choose(match);
    if (source === null) return null;
    if (typeof source !== 'string') throw wrongType("the function's result", 'a string or null', source);
    const { holes, dialect } = this.#pattern;
    const isGlobal = (written: string): boolean => !holes.has(written.slice(1)) && match.text.includes(written);
    return new CompiledTemplate(new SnippetReader(source, 'template', dialect.version, isGlobal), holes, true);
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

function alsoOf({ also = [] }: PatternOptions): Set<Also> {
  const names = [also].flat();
  const unknown = names.findIndex((name) => !isAlso(name));
  if (unknown === -1) return new Set(names);
  throw new TypeError(`also has no ${String(names[unknown])}, only ${ALSO_NAMES.join(', ')}`);
}
