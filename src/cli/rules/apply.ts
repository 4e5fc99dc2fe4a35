// Runs rules on one file, in order, each on the outcome of those before it.

import type { Match } from '../../addons/search/index.js';
import type { Loc } from '../../index.js';
import { reasonOf } from '../failure.js';
import { errorsOf } from '../files/input.js';
import { reserveHeap } from '../jobs/heap.js';
import { type Draft, earlier, later, type Version } from './draft.js';
import { type Alternative, keyOf, type Rule } from './rule.js';

export interface Finding {
  readonly rule: Rule;
  readonly match: Match;
  /** Takes a place of the match to the file as it was read. */
  readonly original: (loc: Loc) => Loc;
  readonly isRewritten: boolean;
  /** `rows.count { }` has become `rows.size { }`, though the pattern does not mention a block. */
  readonly keepsBlock: boolean;
  /** Why a rewrite has left the match as it is. */
  readonly reason: string | undefined;
}

/** Twice what a short template takes for each of many nested matches. */
const HEAP_PER_REWRITE = 50_000;

/** In the order of the file. */
export function applyRules(rules: readonly Rule[], draft: Draft): Finding[] {
  return rules
    .flatMap((rule) => (rule.mayMatch(draft.bytes) ? applyRule(rule, draft) : []))
    .map((finding) => ({ finding, loc: finding.original(finding.match.loc) }))
    .sort((a, b) => a.loc.begin - b.loc.begin || b.loc.end - a.loc.end)
    .map(({ finding }) => finding);
}

/** All patterns of a rule are looked for in the same text, so that none matches what another has just written. */
function applyRule(rule: Rule, draft: Draft): Finding[] {
  const start = draft.read();
  return rule.find(start.result).flatMap((matches, index) => {
    const alternative = rule.alternatives[index];
    if (alternative.template === null || matches.length === 0) return left(rule, matches, start);
    if (errorsOf(start.result).length > 0) return left(rule, matches, start, 'the file has a syntax error');
    const now = draft.read();
    const { found, lost } = foundAgain(matches, alternative, start, now);
    return [
      ...rewrite(rule, alternative, found, draft),
      ...left(rule, lost, start, 'another pattern of the rule has changed the code around it'),
    ];
  });
}

/** The same matches, in the text that the rule's earlier patterns have left. */
function foundAgain(
  matches: Match[],
  { pattern }: Alternative,
  start: Version,
  now: Version,
): { found: Match[]; lost: Match[] } {
  const steps = now.steps.slice(start.steps.length);
  if (steps.length === 0) return { found: matches, lost: [] };
  const candidates = pattern.find_all(now.result);
  // Text that is put in at a match's edge moves it one way only, and text that is taken out there the other.
  const byPlace = new Map(candidates.map((match) => [keyOf(match.loc), match]));
  const byOldPlace = new Map(candidates.map((match) => [keyOf(earlier(match.loc, steps)), match]));
  const again = matches.map(({ loc }) => byOldPlace.get(keyOf(loc)) ?? byPlace.get(keyOf(later(loc, steps))));
  return { found: again.filter((match) => match !== undefined), lost: matches.filter((_, at) => !again[at]) };
}

function rewrite(rule: Rule, { pattern, template }: Alternative, matches: Match[], draft: Draft): Finding[] {
  const version = draft.read();
  if (template === null) return left(rule, matches, version);
  reserveHeap(matches.length * HEAP_PER_REWRITE);
  const { rewritten, skipped, kept_blocks, rewriter } = pattern.rewrite(version.result, template, {
    matches,
    original: draft.bytes,
  });
  try {
    if (rewritten.length > 0) draft.change(rewriter);
  } catch (error) {
    return left(rule, matches, version, reasonOf(error));
  }
  const withBlock = new Set(kept_blocks);
  return [
    ...left(rule, rewritten, version).map((finding) => ({
      ...finding,
      isRewritten: true,
      keepsBlock: withBlock.has(finding.match),
    })),
    ...skipped.flatMap(({ match, reason }) => left(rule, [match], version, reason)),
  ];
}

function left(rule: Rule, matches: readonly Match[], { steps }: Version, reason?: string): Finding[] {
  const original = (loc: Loc): Loc => earlier(loc, steps);
  return matches.map((match) => ({ rule, match, original, isRewritten: false, keepsBlock: false, reason }));
}
