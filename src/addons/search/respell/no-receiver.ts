// `$X.old($A)` to `$X.new($A)`, for the match `old(1)`, is `old($A)` to `new($A)`.

import { parse } from '../../../index.js';
import { hasDot } from '../matcher.js';
import { subterms, type Term } from '../term.js';
import { type Edit, matchedIn, type Respell, sourceOf, termsIn } from './respelling.js';

/** What assigns to its first parts. */
const ASSIGNMENTS = new Set(['assignment', 'OpAsgn', 'OrAsgn', 'AndAsgn', 'Mlhs']);

export const dropReceiver: Respell = (found, template) => {
  const matched = matchedIn(found);
  const bareCalls = termsIn(found.pattern).filter(
    (term) => term.call?.receiver && matched.get(term)?.[0].call?.receiver === null,
  );
  if (bareCalls.length === 0) return null;
  const absent = new Set(bareCalls.map(({ call }) => call?.receiver?.hole?.name));
  const terms = termsIn(template);
  const edits: Edit[] = [];
  for (const hole of template.holes.filter(({ hole }) => absent.has(hole.name))) {
    const call = terms.find((term) => term.call?.receiver === hole);
    if (call === undefined || !staysCall(call, terms))
      return { reason: `it has no receiver, and the template needs one for its \`${sourceOf(hole)}\`` };
    edits.push(...withoutReceiver(call));
  }
  const captured = new Map([...found.captured].filter(([name]) => !absent.has(name)));
  return { pattern: bareCalls.flatMap(withoutReceiver), template: edits, captured };
};

/** Without their `$X.`, `$X.name = 1` would set a variable, `$X.next` would be a jump and `$X.Name` a constant. */
function staysCall(term: Term, all: readonly Term[]): boolean {
  const name = term.call?.name;
  const isTarget = all.some((above) => ASSIGNMENTS.has(above.kind) && targetsOf(above).includes(term));
  if (name === undefined || !hasDot(term) || isTarget) return false;
  return name.hole !== null || parse(sourceOf(name)).ast?.type === 'Send';
}

function targetsOf(assignment: Term): Term[] {
  return assignment.kind === 'Mlhs' ? subterms(assignment) : subterms(assignment).slice(0, 1);
}

function withoutReceiver({ call, loc }: Term): Edit[] {
  return call === null ? [] : [{ begin: loc.begin, end: call.name.loc.begin, text: '' }];
}
