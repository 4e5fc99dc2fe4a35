// Runs rules on one file, in order, each on the outcome of those before it.

import { encloses, outerFirst } from '../../../base/source/span.js';
import type { Loc } from '../../../index.js';
import { isError } from '../fragments.js';
import { type Found, type Match, matchedIn } from '../match.js';
import { type Plan, Respeller, rewritePlans } from '../respell/respell.js';
import { type Code, type Span, spanOf } from '../term.js';
import { type Draft, earlier } from './draft.js';
import { findingOf, type RewriteFinding } from './finding.js';
import { planWithTexts } from './paste.js';
import { mayMatch, type Rule } from './rule.js';
import { type RuleIndex, type RuleMatch, Scan } from './scan.js';
import { newTextsOf } from './transform.js';

type Outcome = Pick<RewriteFinding, 'rewritten' | 'skipped' | 'kept_block'>;

const REPORTED: Outcome = { rewritten: false, skipped: null, kept_block: false };

/** In the order of the file. One walk serves all rules up to the next that changes the text. */
export function applyRules(rules: readonly Rule[], index: RuleIndex, draft: Draft): RewriteFinding[] {
  let scan: Scan | undefined;
  const findings = rules.flatMap((rule) => {
    if (draft.isAhead && !mayMatch(rule, draft.content)) return [];
    const { result, steps } = draft.read();
    if (scan?.code.result !== result) scan = Scan.of(index, result);
    const matches = scan.matchesOf(rule);
    const outcomes = matches.at(0)?.alternative.template ? rewriteAll(matches, scan.code, draft) : null;
    const original_loc = (loc: Loc): Loc => earlier(loc, steps);
    return matches.flatMap((each): RewriteFinding | [] => {
      const { match } = each.found;
      const outcome = outcomes === null ? REPORTED : outcomes.get(match);
      // A match in code that the template leaves out is gone with it.
      return outcome ? { ...findingOf(each), loc: original_loc(match.loc), original_loc, ...outcome } : [];
    });
  });
  return findings.sort((a, b) => outerFirst(a.loc, b.loc));
}

/** All patterns of a rule are rewritten at once, so that none matches what another has just written. */
function rewriteAll(matches: readonly RuleMatch[], code: Code, draft: Draft): Map<Match, Outcome> {
  const allLeft = (skipped: string): Map<Match, Outcome> =>
    new Map(matches.map(({ found }) => [found.match, { ...REPORTED, skipped }]));
  if (code.result.diagnostics.some(isError)) return allLeft('the file has a syntax error');
  const options = { original: draft.bytes, wholeFile: false };
  const { rewritten, skipped, kept_blocks, rewriter } = rewritePlans(code, plansOf(matches), options);
  try {
    if (rewritten.length > 0) draft.change(rewriter);
  } catch (error) {
    return allLeft(error instanceof Error ? error.message : String(error));
  }
  const outcomes = new Map<Match, Outcome>();
  for (const match of rewritten) outcomes.set(match, { ...REPORTED, rewritten: true });
  for (const match of kept_blocks) outcomes.set(match, { ...REPORTED, rewritten: true, kept_block: true });
  for (const { match, reason } of skipped) outcomes.set(match, { ...REPORTED, skipped: reason });
  return outcomes;
}

function plansOf(matches: readonly RuleMatch[]): Plan[] {
  const { alternatives, transforms } = matches[0].rule;
  const respellers = alternatives.map(({ pattern }) => new Respeller(pattern));
  return matches.flatMap(({ alternative, found }, at): Plan | [] => {
    if (alternative.template === null) return [];
    if (yieldsToEarlierPattern(matches, at))
      return { match: found.match, reason: 'another pattern of the rule has changed the code around it' };
    const respeller = respellers[alternatives.indexOf(alternative)];
    return planWithTexts(found, alternative.template, newTextsOf(transforms, found), respeller);
  });
}

/** With the patterns `old($X)` and `old($X).to_s`, in this order, `old(1).to_s` is the first one's to rewrite. */
function yieldsToEarlierPattern(matches: readonly RuleMatch[], at: number): boolean {
  const { rule, alternative, found } = matches[at];
  const earlierOnes = rule.alternatives.slice(0, rule.alternatives.indexOf(alternative));
  if (earlierOnes.length === 0) return false;
  const captures = capturedSpansOf(found);
  for (let next = at + 1; matches[next]?.found.match.loc.begin < found.match.loc.end; next++) {
    const { loc } = matches[next].found.match;
    if (earlierOnes.includes(matches[next].alternative) && !captures.some((span) => encloses(span, loc))) return true;
  }
  return false;
}

function capturedSpansOf(found: Found): Span[] {
  const matched = matchedIn(found);
  return found.pattern.holes.flatMap((hole) => {
    const terms = matched.get(hole) ?? [];
    return terms.length === 0 ? [] : spanOf(terms);
  });
}
