// What a search looks for: the pattern on the command line, or the rules of some files.

import {
  type Also,
  type CheckedTemplate,
  type Match,
  Pattern,
  type RewriteFinding,
  type Rules,
} from '../../addons/search/index.js';
import type { Loc, ParserResult, RubyVersion } from '../../index.js';
import { reasonOf } from '../failure.js';
import { errorsOf } from '../files/input.js';
import { reserveHeap } from '../jobs/heap.js';
import { fileOptionsOf, type RuleSettings, rulesOf } from '../rules/rule-settings.js';

export interface PatternSettings {
  readonly pattern: string;
  readonly also: readonly Also[] | undefined;
  readonly rewrite: string | undefined;
  readonly version: RubyVersion;
}

/** A match of the pattern on the command line has no rule. */
export type Finding = Omit<RewriteFinding, 'rule' | 'message' | 'severity'> & Partial<RewriteFinding>;

export interface Outcome {
  readonly findings: readonly Finding[];
  /** The file after the rewrites. */
  readonly bytes: Uint8Array;
}

export interface Query {
  readonly rewrites: boolean;
  /** A likely slip, to be shown if nothing is found. */
  readonly hint: string | null;
  /** False if a file surely has no match, so that it need not be parsed. */
  mayMatch(bytes: Uint8Array, path: string): boolean;
  run(result: ParserResult, bytes: Uint8Array, path: string): Outcome;
  nearMiss(result: ParserResult): string | null;
  missedSafeCalls(result: ParserResult, path: string): number;
}

/** Twice what a short template takes for each of many nested matches. */
const HEAP_PER_REWRITE = 50_000;

let query: Query | undefined;

/** A process has one query. Throws a `PatternError` for a bad pattern or template. */
export function queryOf(settings: PatternSettings | RuleSettings): Query {
  query ??= 'pattern' in settings ? new PatternQuery(settings) : new RulesQuery(rulesOf(settings));
  return query;
}

export class PatternQuery implements Query {
  readonly rewrites: boolean;
  readonly hint: string | null;
  readonly template: CheckedTemplate | null;
  readonly #pattern: Pattern;

  constructor({ pattern, also, rewrite, version }: PatternSettings) {
    this.#pattern = new Pattern(pattern, { ruby_version: version, also });
    this.template = rewrite === undefined ? null : this.#pattern.template(rewrite);
    this.rewrites = this.template !== null;
    this.hint = this.#pattern.hint;
  }

  mayMatch(bytes: Uint8Array): boolean {
    return this.#pattern.may_match(bytes);
  }

  run(result: ParserResult, bytes: Uint8Array): Outcome {
    const matches = this.#pattern.find_all(result);
    const unchanged = (skipped: string | null): Outcome => ({
      findings: matches.map((match) => left(match, skipped)),
      bytes,
    });
    if (this.template === null || matches.length === 0) return unchanged(null);
    if (errorsOf(result).length > 0) return unchanged('the file has a syntax error');
    reserveHeap(matches.length * HEAP_PER_REWRITE);
    const { rewritten, skipped, kept_blocks, rewriter } = this.#pattern.rewrite(result, this.template, {
      original: bytes,
    });
    const byMatch = new Map<Match, Finding>();
    for (const match of rewritten) byMatch.set(match, { ...left(match, null), rewritten: true });
    for (const match of kept_blocks) byMatch.set(match, { ...left(match, null), rewritten: true, kept_block: true });
    for (const { match, reason } of skipped) byMatch.set(match, left(match, reason));
    try {
      const findings = matches.flatMap((match) => byMatch.get(match) ?? []);
      return { findings, bytes: rewritten.length > 0 ? rewriter.to_bytes() : bytes };
    } catch (error) {
      return unchanged(reasonOf(error));
    }
  }

  nearMiss(result: ParserResult): string | null {
    return this.#pattern.near_miss(result);
  }

  missedSafeCalls(result: ParserResult): number {
    return this.#pattern.missed_safe_calls(result);
  }
}

function left(match: Match, skipped: string | null): Finding {
  return { match, loc: match.loc, original_loc: samePlace, rewritten: false, skipped, kept_block: false };
}

function samePlace(loc: Loc): Loc {
  return loc;
}

class RulesQuery implements Query {
  readonly rewrites: boolean;
  readonly hint: string | null;
  readonly #rules: Rules;

  constructor(rules: Rules) {
    this.#rules = rules;
    this.rewrites = rules.rewrites;
    this.hint = rules.hint;
  }

  /** Many rules find their names sooner in one string than in bytes. Only ASCII is looked for, which Latin-1 keeps. */
  mayMatch(bytes: Uint8Array, path: string): boolean {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    return this.#rules.may_match(text, fileOptionsOf(path));
  }

  run(result: ParserResult, original: Uint8Array, path: string): Outcome {
    const options = fileOptionsOf(path);
    if (this.rewrites) reserveHeap(this.#rules.check(result, options).length * HEAP_PER_REWRITE);
    const { findings, bytes } = this.#rules.rewrite(result, { ...options, original });
    return { findings, bytes: bytes ?? original };
  }

  nearMiss(result: ParserResult): string | null {
    return this.#rules.near_miss(result);
  }

  missedSafeCalls(result: ParserResult, path: string): number {
    return this.#rules.missed_safe_calls(result, fileOptionsOf(path));
  }
}
