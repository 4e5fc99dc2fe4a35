// From the matches of a file and their templates to verified edits, and an account of what became of each match.
//
//     comparison   pairs the terms of the template with those of the pattern, once
//     reprint      says for one match what is kept and what is new; src/tools/rewrite/splice.ts makes that text
//     obstacles    leaves a match whose meaning would change
//     settle       adds the parentheses that are needed, by trials: each parses the new text and verifies its tree

import { Rewriter } from '../../../index.js';
import { overlap } from '../../../tools/rewrite/edit.js';
import type { Found, Match } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { type Code, spanOf, Term } from '../term.js';
import { File } from './file.js';
import { obstacleTo } from './obstacles.js';
import { closeUpAround } from './removal.js';
import { Replacement } from './replacement.js';
import { settle } from './settle.js';
import { nameOf } from './spelling.js';
import type { Layout } from './template.js';
import { Trial, type TrialOptions } from './trial.js';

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

interface Wish {
  readonly found: Found;
  readonly template: Layout | PatternError;
}

export function rewrite(code: Code, wishes: readonly Wish[], options: TrialOptions): Rewrite {
  if (wishes.length === 0)
    return { rewritten: [], skipped: [], kept_blocks: [], rewriter: new Rewriter(code.result, options.original) };
  const file = new File(code);
  const plans = wishes.map(({ found, template }): Replacement | SkippedMatch => {
    const { match } = found;
    if (template instanceof PatternError)
      return { match, reason: `its template is not valid Ruby: ${template.reason}` };
    const replacement = new Replacement(file, found, template);
    const reason = obstacleTo(replacement, file);
    return reason === null ? replacement : { match, reason };
  });
  const replacements = plans.filter((plan) => plan instanceof Replacement);
  closeUpAround(
    file,
    replacements.filter(({ isEmpty }) => isEmpty),
  );
  const trial = new Trial(file, replacements, options);
  if (replacements.length > 0) settle(file, replacements, trial);
  const { rewriter, made } = trial.finish();
  const outcome: Rewrite = { rewritten: [], skipped: [], kept_blocks: [], rewriter };
  const around: Replacement[] = [];
  for (const plan of plans) {
    const { match } = plan instanceof Replacement ? plan.found : plan;
    while (around.length > 0 && around[around.length - 1].end <= match.loc.begin) around.pop();
    if (plan instanceof Replacement && made.has(plan)) {
      outcome.rewritten.push(match);
      if (isRenamedWithBlock(plan)) outcome.kept_blocks.push(match);
      around.push(plan);
    } else if (!isDropped(match, around.at(-1), plan instanceof Replacement && plan.isActive)) {
      const reason = plan instanceof Replacement ? plan.refusal : plan.reason;
      outcome.skipped.push({ match, reason: reason ?? 'it overlaps a match that is rewritten' });
    }
  }
  return outcome;
}

function isDropped({ loc }: Match, outer: Replacement | undefined, isActive: boolean): boolean {
  // With no match around it, it stood in the body of a heredoc that is gone.
  if (outer === undefined) return isActive;
  const kept = outer.layout.snippet.holes
    .map(({ hole }) => outer.captured(hole.name).terms)
    .filter(({ length }) => length > 0);
  return loc.end <= outer.end && !kept.some((terms) => overlap(spanOf(terms), loc));
}

/** `rows.count { }` to `rows.size { }`, which ignores the block. */
function isRenamedWithBlock(replacement: Replacement): boolean {
  const { found, layout, isEmpty, block } = replacement;
  if (isEmpty || block === null) return false;
  const [before, after] = [found.terms[0].parts[2], layout.snippet.root.items[0].parts[2]];
  if (!(before instanceof Term && after instanceof Term) || layout.snippet.root.items[0].hole !== null) return false;
  return before.name !== (after.hole === null ? after.name : nameOf(replacement.captured(after.hole.name).terms[0]));
}
