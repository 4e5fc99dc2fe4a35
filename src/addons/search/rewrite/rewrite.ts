// From the matches of a file and their templates to verified edits, and an account of what became of each match.
// docs/architecture.md takes one rewrite through the three stages:
//
//     plan/     says for one match what is kept and what is new, as chunks
//     print/    makes the text of many plans, which may lie inside each other
//     verify/   parses that text, checks its tree and its names, and tries parentheses where those fail

import { overlap } from '../../../base/source/span.js';
import { Rewriter } from '../../../index.js';
import type { Found, Match } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { type Code, spanOf } from '../term.js';
import { File } from './file.js';
import { obstacleTo } from './plan/obstacles.js';
import { closeUpAround } from './plan/removal.js';
import { nameOf } from './plan/spelling.js';
import type { TemplateCode } from './plan/template-code.js';
import { Replacement } from './replacement.js';
import { settle } from './verify/settle.js';
import { Trial, type TrialOptions } from './verify/trial.js';

export interface SkippedMatch {
  readonly match: Match;
  readonly reason: string;
}

/** A match in a part of another that the template leaves out is gone with it, and is in neither list. */
export interface Rewrite {
  readonly rewritten: Match[];
  /** The matches that are left as they were. */
  readonly skipped: SkippedMatch[];
  /** Those of `rewritten` that now call another method with a block that the pattern does not mention. */
  readonly kept_blocks: Match[];
  /** Holds the edits: take its `to_string()`, `to_bytes()` or `edits()`. */
  readonly rewriter: Rewriter;
  /** The likely slip in the template, if it has one. Show it before the edits are applied. */
  readonly hint?: string;
}

export interface Wish {
  readonly found: Found;
  readonly template: TemplateCode | PatternError;
}

/** `wishes` are in source order. */
export function rewrite(code: Code, wishes: readonly Wish[], options: TrialOptions): Rewrite {
  const unchanged = (): Rewriter => new Rewriter(code.result, options.original);
  if (wishes.length === 0) return { rewritten: [], skipped: [], kept_blocks: [], rewriter: unchanged() };
  const file = new File(code);
  const plans = wishes.map((wish) => planFor(file, wish));
  const replacements = plans.filter((plan) => plan instanceof Replacement);
  closeUpAround(file, replacements);
  const trial = new Trial(file, replacements, options);
  if (replacements.length > 0) settle(file, replacements, trial);
  return { ...accountFor(plans, trial.proved?.made ?? new Set()), rewriter: trial.proved?.rewriter ?? unchanged() };
}

function planFor(file: File, { found, template }: Wish): Replacement | SkippedMatch {
  const { match } = found;
  if (template instanceof PatternError) return { match, reason: `its template is not valid Ruby: ${template.reason}` };
  const replacement = new Replacement(file, found, template);
  const reason = obstacleTo(replacement);
  return reason === null ? replacement : { match, reason };
}

function accountFor(
  plans: readonly (Replacement | SkippedMatch)[],
  made: ReadonlySet<Replacement>,
): Omit<Rewrite, 'rewriter'> {
  const account: Omit<Rewrite, 'rewriter'> = { rewritten: [], skipped: [], kept_blocks: [] };
  const around: Replacement[] = [];
  for (const plan of plans) {
    const { match } = plan instanceof Replacement ? plan.found : plan;
    while (around.length > 0 && around[around.length - 1].end <= match.loc.begin) around.pop();
    if (plan instanceof Replacement && made.has(plan)) {
      account.rewritten.push(match);
      if (isRenamedWithBlock(plan)) account.kept_blocks.push(match);
      around.push(plan);
    } else if (!isDropped(match, around.at(-1), plan instanceof Replacement && plan.isActive)) {
      const reason = plan instanceof Replacement ? plan.refusal : plan.reason;
      account.skipped.push({ match, reason: reason ?? 'it overlaps a match that is rewritten' });
    }
  }
  return account;
}

function isDropped({ loc }: Match, outer: Replacement | undefined, isActive: boolean): boolean {
  // With no match around it, it stood in the body of a heredoc that is gone.
  if (outer === undefined) return isActive;
  const kept = outer.template.snippet.holes.map((hole) => outer.captured(hole)).filter(({ length }) => length > 0);
  return loc.end <= outer.end && !kept.some((terms) => overlap(spanOf(terms), loc));
}

/** `rows.count { }` to `rows.size { }`, which ignores the block. */
function isRenamedWithBlock(replacement: Replacement): boolean {
  const { found, onlyTerm, block } = replacement;
  if (block === null || onlyTerm === null || onlyTerm.hole !== null) return false;
  const [before, after] = [found.terms[0].call?.name, onlyTerm.call?.name];
  if (before === undefined || after === undefined) return false;
  return before.name !== nameOf(replacement.captured(after)[0] ?? after);
}
