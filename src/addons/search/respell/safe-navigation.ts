// `$X.old` to `$X.new`, for the match `user&.old`, is `$X&.old` to `$X&.new`.

import { matchedIn } from '../match.js';
import { hasDot } from '../matcher.js';
import { termsIn } from '../snippet.js';
import { subterms, type Term } from '../term.js';
import { type Edit, type Respell, sourceOf } from './respelling.js';

export const keepSafeNavigation: Respell = (found, template) => {
  const matched = matchedIn(found);
  const [patternCalls, templateCalls] = [found.pattern, template].map((snippet) =>
    termsIn(snippet).filter(({ call }) => call?.receiver),
  );
  const safeCalls = patternCalls.filter(
    (call) => hasDot(call) && call.node?.type === 'Send' && matched.get(call)?.[0].node?.type === 'CSend',
  );
  if (safeCalls.length === 0) return null;
  // A rule's `$MATCH` brings the `&.` along.
  const hasWholeMatch = template.holes.some(
    ({ hole }) => found.captured.get(hole.name ?? '')?.terms[0] === found.terms[0],
  );
  const heirs = new Set<Term>();
  for (const safeCall of safeCalls) {
    const own = heirsOf(safeCall, templateCalls.filter(hasDot));
    // In `rows&.where(a)&.first`, the second `&.` passes on the nil of the first. `rows&.find_by(a)` does for both.
    const isPassedOn = safeCalls.includes(receiverOf(safeCall));
    if (own.length === 0 && !isPassedOn && !hasWholeMatch)
      return { reason: 'the template has no call on which to keep its `&.`' };
    for (const heir of own) heirs.add(heir);
  }
  // A call that the template adds after one of those would get the nil: `$X.old` to `$X.new.first`.
  for (const heir of heirs) {
    const next = templateCalls.find((call) => receiverOf(call) === heir);
    if (next === undefined || patternCalls.some((call) => nameOf(call) === nameOf(next))) continue;
    if (!hasDot(next))
      return { reason: `its \`&.\` may give nil, on which the template would call \`${nameOf(next)}\`` };
    heirs.add(next);
  }
  return { pattern: safeCalls.flatMap(makeSafe), template: [...heirs].flatMap(makeSafe) };
};

/** The calls that take the place of `old`: on the same receiver, or else of the same name, or else as far along the chain. */
function heirsOf(old: Term, templateCalls: readonly Term[]): Term[] {
  const likenesses = [(call: Term): string => sourceOf(call.call?.receiver ?? call), nameOf, placeInChain];
  // `wrap($X).old` is no heir of `$X.old`.
  const tried = receiverOf(old).hole === null ? likenesses : likenesses.slice(0, 1);
  const candidates = tried.map((keyOf) => templateCalls.filter((call) => keyOf(call) === keyOf(old)));
  return candidates.find(({ length }) => length > 0) ?? [];
}

/** `$X..` for the `b` of `$X.a.b`. */
function placeInChain(term: Term): string {
  return term.call?.receiver ? `${placeInChain(receiverOf(term))}.` : sourceOf(term);
}

/** For the `first` of `rows.map { }.first`, the call of `map`. */
function receiverOf(term: Term): Term {
  const receiver = term.call?.receiver ?? term;
  return receiver.kind === 'Block' ? subterms(receiver)[0] : receiver;
}

function nameOf({ call }: Term): string {
  return call?.name.name ?? '';
}

function makeSafe({ node }: Term): Edit[] {
  return node?.type === 'Send' && node.dot_l ? [{ begin: node.dot_l.begin, end: node.dot_l.end, text: '&.' }] : [];
}
