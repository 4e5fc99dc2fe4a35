// Keywords, splats and `&block` are no values: they stand only in a list, and belong to the call that has them.
// Keywords can become a value, by getting braces: `get :show, id: 1` to `get :show, params: { id: 1 }`.

import { has_type } from '../../../../index.js';
import { isBlockItem, List, type Term } from '../../term.js';
import type { Replacement } from '../replacement.js';
import { isOperator } from './comparison.js';

const KEYWORDS = new Set(['keywords', 'Pair', 'Kwsplat', 'ForwardedKwrestarg']);
const SPLATS = new Set(['Splat', 'BlockPass', 'ForwardedArgs', 'ForwardedRestarg']);

export function isKeywords({ kind }: Term): boolean {
  return KEYWORDS.has(kind);
}

/** Whether a term of the template is a `$NAME` that has captured keywords, and stands where none can. */
export function needsBraces(replacement: Replacement, template: Term): boolean {
  const isOneNode = template.hole?.isList === false;
  if (!isOneNode || replacement.captured(template)[0]?.kind !== 'keywords' || replacement.isIdentity) return false;
  const after = itemsAfter(replacement, template);
  const filled = after?.flatMap((item) => (item.hole ? replacement.captured(item) : item));
  return filled === undefined || !filled.every((item) => isKeywords(item) || isBlockItem(item));
}

/** What a hole of the template has captured, and would take from its call: the `*list` of `return id(*list)`. */
export function strayArgument(replacement: Replacement, hole: Term): Term | undefined {
  if (replacement.isIdentity) return undefined;
  const captured = replacement.captured(hole);
  const holder = replacement.comparison.holderOf(hole);
  const wasInCall = isCall(replacement.holderOf(hole));
  if (hole.hole?.isList) {
    // The template `$$$ARGS` alone would hand them to the call around the match.
    const spills = wasInCall && holder === undefined;
    return spills ? captured.find((term) => SPLATS.has(term.kind) || isKeywords(term)) : undefined;
  }
  const hasPlace = itemsAfter(replacement, hole) !== undefined && (isCall(holder) || !wasInCall);
  return hasPlace ? undefined : captured.find(({ kind }) => SPLATS.has(kind));
}

function isCall(term: Term | undefined): boolean {
  return term?.kind === 'call' || has_type(term?.node, ['Super', 'Yield']);
}

/** Undefined unless the template has `term` among arguments, elements or pairs. */
function itemsAfter({ comparison }: Replacement, term: Term): readonly Term[] | undefined {
  const holder = comparison.holderOf(term);
  if (holder === undefined || isOperator(holder)) return undefined;
  const lists = holder.parts.filter((part) => part instanceof List);
  const items = lists.find(({ role, spread }) => role === 'items' && spread.includes(term))?.spread;
  return items?.slice(items.indexOf(term) + 1);
}
