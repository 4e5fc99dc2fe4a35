// From the matches of a file and their templates to verified edits, and an account of what became of each match.

import { Rewriter } from '../../index.js';
import type { Found, Match } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { type Code, spanOf } from '../term.js';
import { Judge } from './judge.js';
import { Replacement, Replacements } from './replacement.js';
import { settle } from './settle.js';
import type { Layout } from './template.js';

export interface SkippedMatch {
  readonly match: Match;
  readonly reason: string;
}

/** A match in a part of another that the template leaves out is gone with it, and is in neither list. */
export interface Rewrite {
  readonly rewritten: Match[];
  /** The matches that are left as they were. */
  readonly skipped: SkippedMatch[];
  /** Holds the edits: take its `to_string()` or `to_bytes()`. */
  readonly rewriter: Rewriter;
}

interface Wish {
  readonly found: Found;
  readonly template: Layout | PatternError;
}

export function rewrite(
  code: Code,
  wishes: readonly Wish[],
  original: Uint8Array | undefined,
  wholeFile: boolean,
): Rewrite {
  const plans = wishes.map(({ found, template }) =>
    template instanceof PatternError
      ? { match: found.match, reason: `its template is not valid Ruby: ${template.reason}` }
      : new Replacement(found, template),
  );
  const replacements = plans.filter((plan) => plan instanceof Replacement);
  const { rewriter, printed } = make(code, replacements, original, wholeFile);
  const outcome: Rewrite = { rewritten: [], skipped: [], rewriter };
  const around: Replacement[] = [];
  for (const plan of plans) {
    if (!(plan instanceof Replacement)) {
      outcome.skipped.push(plan);
      continue;
    }
    const { match } = plan.found;
    while (around.length > 0 && around[around.length - 1].end <= plan.begin) around.pop();
    if (printed.has(plan)) {
      outcome.rewritten.push(match);
      around.push(plan);
    } else if (!isDropped(plan, around.at(-1))) {
      outcome.skipped.push({ match, reason: plan.refusal ?? 'it overlaps a match that is rewritten' });
    }
  }
  return outcome;
}

function make(
  code: Code,
  replacements: Replacement[],
  original: Uint8Array | undefined,
  wholeFile: boolean,
): ReturnType<Judge['finish']> {
  if (replacements.length === 0) return { rewriter: new Rewriter(code.result, original), printed: new Set() };
  const judge = new Judge(code, new Replacements(replacements), original, wholeFile);
  settle(code, replacements, judge);
  return judge.finish();
}

function isDropped({ begin, end, isActive }: Replacement, outer: Replacement | undefined): boolean {
  // With no match around it, it stood in the body of a heredoc that is gone.
  if (outer === undefined) return isActive;
  const kept = outer.layout.holes.map(({ name }) => outer.captured(name).terms).filter(({ length }) => length > 0);
  return end <= outer.end && !kept.map(spanOf).some((span) => span.begin < end && begin < span.end);
}
