// `$X.old` to `$X.new`, for the match `user&.old`, is `$X&.old` to `$X&.new`.

import { hasDot } from '../matcher.js';
import type { Term } from '../term.js';
import { type Edit, matchedIn, type Respell, sourceOf, termsIn } from './respelling.js';

export const keepSafeNavigation: Respell = (found, template) => {
  const matched = matchedIn(found);
  const patternCalls = termsIn(found.pattern).filter(isDotted);
  const safeCalls = patternCalls.filter(
    (call) => call.node?.type === 'Send' && matched.get(call)?.[0].node?.type === 'CSend',
  );
  if (safeCalls.length === 0) return null;
  const templateCalls = termsIn(template).filter(({ call }) => call !== null);
  const heirs = new Set<Term>();
  for (const safeCall of safeCalls) {
    const own = heirsOf(safeCall, templateCalls.filter(isDotted));
    // In `rows&.where(a)&.first`, the second `&.` passes on the nil of the first. `rows&.find_by(a)` has both.
    const isPassedOn = safeCalls.some((other) => other === safeCall.call?.receiver);
    if (own.length === 0 && !isPassedOn) return { reason: 'the template has no call on which to keep its `&.`' };
    for (const heir of own) heirs.add(heir);
  }
  // A call that the template adds after one of those would get the nil: `$X.old` to `$X.new.first`.
  for (const heir of heirs) {
    const next = templateCalls.find(({ call }) => call?.receiver === heir);
    if (next === undefined || termsIn(found.pattern).some((term) => isNamedAlike(term, next))) continue;
    if (!hasDot(next))
      return { reason: `its \`&.\` may give nil, on which the template would call \`${nameOf(next)}\`` };
    heirs.add(next);
  }
  return { pattern: safeCalls.flatMap(makeSafe), template: [...heirs].flatMap(makeSafe) };
};

/** The calls that take the place of `old`: those on the same receiver, or else the same method later in a chain. */
function heirsOf(old: Term, templateCalls: readonly Term[]): Term[] {
  const receiver = old.call?.receiver;
  if (!receiver) return [];
  const onReceiver = templateCalls.filter(
    ({ call }) => call?.receiver && sourceOf(call.receiver) === sourceOf(receiver),
  );
  if (onReceiver.length > 0 || receiver.hole !== null) return onReceiver;
  return templateCalls.filter((call) => isNamedAlike(call, old));
}

function isDotted(term: Term): boolean {
  return term.call !== null && hasDot(term);
}

function nameOf({ call }: Term): string | null {
  return call?.name.name ?? null;
}

function isNamedAlike(one: Term, other: Term): boolean {
  return nameOf(one) === nameOf(other);
}

function makeSafe({ node }: Term): Edit[] {
  return node?.type === 'Send' && node.dot_l ? [{ begin: node.dot_l.begin, end: node.dot_l.end, text: '&.' }] : [];
}
