// Puts the pairs of a pattern and of its template in the order of the match. A `$$$REST` whose pairs lie apart becomes
// one hole for each stretch of them:
//
//     match      link(id: 1, old: 2, size: 3)
//     pattern    link(old: $V, $$$REST)          link($$$REST, old: $V, $$$REST_2)
//     template   link(new: $V, $$$REST)          link($$$REST, new: $V, $$$REST_2)

import { encloses } from '../../../base/source/span.js';
import { isKeyed } from '../any-order.js';
import { type Captured, matchedIn } from '../match.js';
import { type Snippet, termsIn } from '../snippet.js';
import { isBlockItem, List, spanOf, subterms, type Term } from '../term.js';
import { type Edit, edited, type Respell, sourceOf } from './respelling.js';

/** An item of a list as it will be written. */
interface Item {
  readonly text: string;
  /** Where its code begins in the file. Null if it has none there. */
  readonly offset: number | null;
}

/** What each item of the pattern's list becomes. */
type Placed = Map<Term, readonly Item[]>;

/** Mends one list at a time. */
export const keepFileOrder: Respell = (found, template) => {
  const matched = matchedIn(found);
  const matchOf = (term: Term): Term[] => matched.get(term) ?? [];
  const list = listsIn(found.pattern).find((terms) => !isAscending(terms.flatMap(matchOf)));
  if (list === undefined) return null;
  const inFile = list.flatMap(matchOf).sort((a, b) => a.loc.begin - b.loc.begin);
  const captured = new Map(found.captured);
  const placed: Placed = new Map();
  for (const term of list) {
    const stretches = stretchesOf(matchOf(term), inFile);
    if (term.hole?.isList && term.hole.name) captured.set(term.hole.name, { terms: stretches[0], role: 'items' });
    const items = stretches.map((terms, index) => ({
      text: index === 0 ? sourceOf(term) : addHole(term, terms, captured),
      offset: terms.at(0)?.loc.begin ?? null,
    }));
    placed.set(term, items);
  }
  const pattern = [sorted(list, (term) => placed.get(term) ?? [])];
  return { pattern, template: templateEdits(template, placed), captured };
};

/** Sorts the list that has most in common with the pattern's, and cuts up a `$$$REST` wherever it stands. */
function templateEdits(template: Snippet, placed: Placed): Edit[] {
  const origins = [...placed.keys()].filter(isMovable);
  const holeEdits = template.holes.flatMap((hole) => {
    const origin = origins.find((term) => term.hole?.isList && term.hole.name === hole.hole.name);
    return origin ? { ...spanOf([hole]), text: joined(placed.get(origin) ?? []) } : [];
  });
  const likeness = (list: readonly Term[]): number => originsOf(list, origins, [hasSameKey, hasSameValue]).size;
  const [list] = listsIn(template).sort((a, b) => likeness(b) - likeness(a));
  if (list === undefined || likeness(list) === 0) return holeEdits;
  // What is left over takes the place of what is dropped: `required: false` to `optional: true`.
  const originOf = originsOf(list, origins, [hasSameKey, hasSameValue, areKeyed]);
  const listEdit = sorted(list, (term) => {
    const items = placed.get(originOf.get(term) ?? term) ?? [];
    if (term.hole?.isList && items.length > 0) return items;
    const edits = holeEdits.filter((edit) => encloses(term.loc, edit));
    return [{ text: edited({ code: term.code, span: term.loc }, edits), offset: items.at(0)?.offset ?? null }];
  });
  return [listEdit, ...holeEdits.filter((edit) => !encloses(listEdit, edit))];
}

/** The items of each list, with the keywords of a call among its arguments. */
function listsIn(snippet: Snippet): (readonly Term[])[] {
  const holders = termsIn(snippet).filter(({ kind, hole }) => kind !== 'keywords' && hole === null);
  const lists = [snippet.root, ...holders.flatMap(({ parts }) => parts.filter((part) => part instanceof List))];
  return lists.filter(({ role, items }) => role === 'items' && items.length > 0).map(({ spread }) => spread);
}

function isAscending(terms: readonly Term[]): boolean {
  return terms.every(({ loc }, at) => at === 0 || terms[at - 1].loc.begin <= loc.begin);
}

/** Cuts `terms` wherever another item of the file stands between two of them. */
function stretchesOf(terms: readonly Term[], inFile: readonly Term[]): Term[][] {
  const stretches: Term[][] = [[]];
  const before = new Map(inFile.map((term, at) => [term, inFile[at - 1]]));
  for (const [at, term] of terms.entries()) {
    if (at > 0 && before.get(term) !== terms[at - 1]) stretches.push([]);
    stretches[stretches.length - 1].push(term);
  }
  return stretches;
}

/** Gives a later stretch of a `$$$` a hole of its own, and returns how that is written. */
function addHole({ hole }: Term, terms: readonly Term[], captured: Map<string, Captured>): string {
  if (!hole?.name) return '$$$';
  let number = 2;
  while (captured.has(`${hole.name}_${number}`)) number++;
  captured.set(`${hole.name}_${number}`, { terms, role: 'items' });
  return `$$$${hole.name}_${number}`;
}

/** For the items of a template's list, those of the pattern's whose place they take: by the first test that fits. */
function originsOf(
  template: readonly Term[],
  pattern: readonly Term[],
  tests: readonly ((item: Term, origin: Term) => boolean)[],
): Map<Term, Term> {
  const origins = new Map<Term, Term>();
  const free = new Set(pattern);
  for (const isLike of tests) {
    for (const item of template.filter((each) => isMovable(each) && !origins.has(each))) {
      const origin = [...free].find((each) => isLike(item, each));
      if (origin !== undefined && free.delete(origin)) origins.set(item, origin);
    }
  }
  return origins;
}

function isMovable(term: Term): boolean {
  return isKeyed(term) || term.hole?.isList === true;
}

/** `size: 1` and `:size => 2`. A hole is its own key. */
function hasSameKey(one: Term, other: Term): boolean {
  const keyOf = (term: Term): string => sourceOf(term.hole ? term : (subterms(term).at(0) ?? term)).replace(/^:/, '');
  return keyOf(one) === keyOf(other);
}

function hasSameValue(one: Term, other: Term): boolean {
  const valueIn = (pair: Term): string => sourceOf(subterms(pair).at(-1) ?? pair);
  return areKeyed(one, other) && valueIn(one) === valueIn(other);
}

function areKeyed(one: Term, other: Term): boolean {
  return isKeyed(one) && isKeyed(other);
}

/** Writes a list anew. Positional items and the block stay, and an item that is not in the file follows those before it. */
function sorted(list: readonly Term[], itemsOf: (term: Term) => readonly Item[]): Edit {
  const end = isBlockItem(list.at(-1)) ? list.length - 1 : list.length;
  const start = list.slice(0, end).findLastIndex((term) => !isMovable(term)) + 1;
  let furthest = -1;
  const pairs = list
    .slice(start, end)
    .flatMap(itemsOf)
    .map(({ text, offset }) => {
      furthest = Math.max(furthest, offset ?? -1);
      return { text, offset: offset ?? furthest };
    })
    .sort((a, b) => a.offset - b.offset);
  const items = [...list.slice(0, start).flatMap(itemsOf), ...pairs, ...list.slice(end).flatMap(itemsOf)];
  return { ...spanOf(list), text: joined(items) };
}

function joined(items: readonly Item[]): string {
  return items.map(({ text }) => text).join(', ');
}
