// The rewriting knows nothing of `transform`. The new texts are put into the template first, for the one match:
// `$MODEL.find_by($COLUMN: $VALUE)` becomes `$MODEL.find_by(email: $VALUE)`.

import { inspectString, inspectSymbol } from '../../../tools/printing/inspect-text.js';
import type { Found } from '../match.js';
import { PatternError } from '../pattern-error.js';
import type { Plan, Respeller } from '../respell/respell.js';
import { type Edit, edited } from '../respell/respelling.js';
import { withQuotesIfNeeded } from '../rewrite/plan/spelling.js';
import type { CompiledTemplate } from '../rewrite/template.js';
import { type HoleTerm, type Snippet, termsIn } from '../snippet.js';
import type { NewText } from './transform.js';

interface Paste extends Edit {
  /** The name that Ruby must read there, unless it is a literal. */
  readonly name: string | null;
}

export function planWithTexts(
  found: Found,
  template: CompiledTemplate,
  texts: ReadonlyMap<string, NewText>,
  respeller: Respeller,
): Plan {
  const layout = template.for(found);
  if (layout instanceof PatternError) return respeller.plan(found, template);
  const { snippet } = layout;
  const uses = snippet.holes.flatMap((hole) => {
    const text = texts.get(hole.hole.name ?? '');
    return text === undefined ? [] : { hole, text };
  });
  if (uses.length === 0) return respeller.plan(found, template);
  const fault = uses.map(({ text }) => text.fault).find(Boolean);
  if (fault) return { match: found.match, reason: fault };
  const pastes = uses.map(({ hole, text }) => pasteOf(hole, text, snippet));
  const source = edited(snippet, pastes);
  const pasted = respeller.template(source, found);
  const outcome = pasted.for(found);
  if (outcome instanceof PatternError || !keepsNames(outcome.snippet, pastes))
    return { match: found.match, reason: `the new text does not fit its place in the template: \`${source.trim()}\`` };
  return respeller.plan(found, pasted);
}

/** Where a name stands, a symbol or a string gives its text: `$X.$NAME`, `:$NAME`, `$NAME: 1`. */
function pasteOf(hole: HoleTerm, { text, spelled, as }: NewText, template: Snippet): Paste {
  const { begin, end } = hole.hole.loc;
  if (hole.kind !== 'name') return { begin, end, text: spelled, name: as === 'name' ? text : null };
  const symbol = termsIn(template).find(({ parts }) => parts.includes(hole))?.node;
  // The hole of `def $NAME=(value)` is a part of the name.
  if (symbol?.type !== 'Sym') return { begin, end, text, name: hole.name?.endsWith('=') ? `${text}=` : text };
  const asKey = withQuotesIfNeeded(text, 'key') === text ? text : inspectString(text);
  return { begin, end, text: symbol.begin_l === null ? asKey : inspectSymbol(text).slice(1), name: null };
}

/** Text must not turn into code: `a=` in `$NAME($X)` would make an assignment, and `nil` for `$NAME` is no name. */
function keepsNames(pasted: Snippet, pastes: readonly Paste[]): boolean {
  const terms = termsIn(pasted);
  let growth = 0;
  return pastes
    .toSorted((a, b) => a.begin - b.begin)
    .every(({ begin, end, text, name }) => {
      const offset = begin + growth;
      growth += new TextEncoder().encode(text).length - (end - begin);
      return name === null || terms.some((term) => term.loc.begin === offset && term.name === name);
    });
}
