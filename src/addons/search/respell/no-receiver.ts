// `$X.old($A)` to `$X.new($A)`, for the match `old(1)`, is `old($A)` to `new($A)`.

import { parse } from '../../../index.js';
import { type Found, matchedIn } from '../match.js';
import { hasDot } from '../matcher.js';
import { nameOf } from '../rewrite/plan/spelling.js';
import { termsIn } from '../snippet.js';
import { subterms, type Term } from '../term.js';
import { type Edit, type Respell, sourceOf } from './respelling.js';

/** What assigns to its first parts. */
const ASSIGNMENTS = new Set(['assignment', 'OpAsgn', 'OrAsgn', 'AndAsgn', 'Mlhs']);

export const dropReceiver: Respell = (found, template) => {
  const matched = matchedIn(found);
  const absent = new Set<string | null>();
  const patternEdits = termsIn(found.pattern).flatMap((term) => {
    const [inPattern, inFile] = [term.call, matched.get(term)?.at(0)?.call];
    if (!inPattern?.receiver?.hole || inFile?.receiver !== null) return [];
    absent.add(inPattern.receiver.hole.name);
    return withoutReceiver(term, inFile.name.name ?? '');
  });
  if (patternEdits.length === 0) return null;
  const terms = termsIn(template);
  const templateEdits: Edit[] = [];
  for (const hole of template.holes.filter(({ hole }) => absent.has(hole.name))) {
    const call = terms.find((term) => term.call?.receiver === hole);
    const name = call && hasDot(call) && !isTarget(call, terms) ? methodNameOf(call, found) : null;
    if (!call || name === null || !isBareCall(name))
      return { reason: `it has no receiver, and the template needs one for its \`${sourceOf(hole)}\`` };
    templateEdits.push(...withoutReceiver(call, name));
  }
  const captured = new Map([...found.captured].filter(([name]) => !absent.has(name)));
  return { pattern: patternEdits, template: templateEdits, captured };
};

/** `next` alone is a jump, and `Name` a constant. */
function isBareCall(name: string): boolean {
  const { ast } = parse(name);
  return ast?.type === 'Send' && ast.method_name === name;
}

/** `$X.name = 1` would set a variable. */
function isTarget(term: Term, all: readonly Term[]): boolean {
  const targetsOf = (above: Term): Term[] => subterms(above).slice(0, above.kind === 'Mlhs' ? undefined : 1);
  return all.some((above) => ASSIGNMENTS.has(above.kind) && targetsOf(above).includes(term));
}

/** Null if a hole stands for it that has taken no name or symbol. */
function methodNameOf({ call }: Term, { captured }: Found): string | null {
  const hole = call?.name.hole;
  const term = hole ? captured.get(hole.name ?? '')?.terms.at(0) : call?.name;
  return term?.kind === 'name' || term?.kind === 'Sym' ? nameOf(term) : null;
}

/** The name is spelled out: what is left of `$X.$NAME` would be a hole for any code. */
function withoutReceiver({ call, loc }: Term, name: string): Edit[] {
  return call === null ? [] : [{ begin: loc.begin, end: call.name.loc.end, text: name }];
}
