// Matches the terms of a pattern against those of a file. It backtracks, since a later use of a name can undo the
// length that `$$$` took, and keeps its own stacks, since a tree is as deep as a chain of calls is long.
// A place in a list that has failed once is not tried again, so several `$$$` do not take exponential time.

import { Equality } from './equality.js';
import { type HoleTerm, isHole, type Snippet } from './snippet.js';
import { List, type Part, Term } from './term.js';

/** What a hole took: `items` from `from` up to `to`. The bindings of one match form a chain. */
export interface Binding {
  readonly name: string;
  readonly items: readonly Term[];
  readonly from: number;
  readonly to: number;
  /** The kind of list that `$$$` stood in; null for `$NAME`. */
  readonly role: List['role'] | null;
  readonly earlier: Binding | null;
}

export interface Success {
  readonly bindings: Binding | null;
  /** For a run of statements, the index after its last. */
  readonly end: number;
}

interface Lists {
  readonly wanted: readonly Term[];
  readonly found: readonly Term[];
  readonly role: List['role'];
  /** Whether keyword arguments are items of their own. */
  readonly isSpread: boolean;
  /** Whether `found` may go on after `wanted` ends. */
  readonly isOpen: boolean;
}

/** What is left to match. In a list, `wanted[at]` is next, and has taken `found` from `from` up to `to` so far. */
type Goal = { readonly next: Goal | null } & (
  | { readonly lists: null; readonly wanted: Part; readonly found: Part }
  | { readonly lists: Lists; readonly at: number; readonly from: number; readonly to: number }
);

type ListGoal = Goal & { readonly lists: Lists };

const PAIRS = new Set(['Pair', 'Kwsplat', 'ForwardedKwrestarg']);

/** Terms that mark an absence, or are no code of their own. */
const NOTHING = new Set(['Cbase', 'Missing', 'comma']);

export class Matcher {
  readonly #equality = new Equality();
  /** The place of each hole in the order of matching, and of the last use of each name. */
  readonly #order = new Map<Term, number>();
  readonly #lastUse = new Map<string | null, number>();
  readonly #tried = new Map<readonly Term[], Set<string>>();
  #goal: Goal | null = null;
  #bindings: Binding | null = null;
  #choices: [Goal, Binding | null][] = [];
  #end = 0;

  constructor({ holes }: Snippet) {
    for (const [index, term] of holes.entries()) {
      this.#order.set(term, index);
      if (term.hole.name !== null) this.#lastUse.set(term.hole.name, index);
    }
  }

  /** Matches all of `found`. */
  whole(wanted: readonly Term[], found: readonly Term[]): Success | null {
    if (this.#tried.size > 0) this.#tried.clear();
    const lists: Lists = { wanted, found, role: 'statements', isSpread: false, isOpen: false };
    return this.#solve({ lists, at: 0, from: 0, to: 0, next: null });
  }

  /** The shortest run of `found` from each start that `wanted` matches. A `$$$` at either end takes all on that side. */
  *runs(wanted: readonly Term[], found: readonly Term[]): Generator<Success & { readonly start: number }> {
    const lists: Lists = { wanted, found, role: 'statements', isSpread: false, isOpen: !wanted.at(-1)?.hole?.isList };
    this.#tried.clear();
    for (let start = 0; start < (wanted[0].hole?.isList ? 1 : found.length); start++) {
      const success = this.#solve({ lists, at: 0, from: start, to: start, next: null });
      if (success === null) continue;
      this.#tried.clear();
      const end = lists.isOpen ? success.end : found.length;
      if (end > start) yield { bindings: success.bindings, start, end };
    }
  }

  #solve(first: Goal): Success | null {
    this.#goal = first;
    this.#bindings = null;
    this.#choices = [];
    for (let goal: Goal | null = first; goal !== null; goal = this.#goal) {
      this.#goal = goal.next;
      if (goal.lists === null ? this.#matchParts(goal.wanted, goal.found) : this.#matchItem(goal)) continue;
      const choice = this.#choices.pop();
      if (choice === undefined) return null;
      [this.#goal, this.#bindings] = choice;
    }
    return { bindings: this.#bindings, end: this.#end };
  }

  #matchParts(wanted: Part, found: Part): boolean {
    if (wanted instanceof Term) return found instanceof Term && this.#matchTerms(wanted, found);
    if (!(wanted instanceof List && found instanceof List)) return wanted === found;
    // `$X` takes all the keywords together, unless the pattern names some of them.
    const isSpread = wanted.spread !== wanted.items;
    const lists = {
      wanted: wanted.spread,
      found: isSpread ? found.spread : found.items,
      role: found.role,
      isSpread,
      isOpen: false,
    };
    this.#goal = { lists, at: 0, from: 0, to: 0, next: this.#goal };
    return true;
  }

  #matchTerms(pattern: Term, code: Term): boolean {
    if (isHole(pattern)) return this.#matchHole(pattern, code);
    if (pattern.name !== null && code.name !== null) return pattern.name === code.name;
    const [wanted, found] = pattern.kind === code.kind ? [pattern, code] : [pattern.asCall, code.asCall];
    if (wanted.kind !== found.kind) return false;
    if (wanted.kind === 'call' && hasHoleAfterDot(wanted) && !hasDot(found)) return false;
    for (let at = wanted.parts.length - 1; at >= 0; at--)
      this.#goal = { lists: null, wanted: wanted.parts[at], found: found.parts[at], next: this.#goal };
    return true;
  }

  #matchHole(wanted: HoleTerm, found: Term): boolean {
    if (NOTHING.has(found.kind)) return false;
    if (wanted.kind !== 'name' || !wanted.name?.endsWith('=')) return this.#bind(wanted, [found], 0, 1, null);
    // `def $NAME=(value)`, or `$X.$NAME = 1` seen as a call.
    const name = /^(.*[^=<>!\]])=$/.exec(found.name ?? '')?.[1];
    if (name === undefined) return false;
    const { begin } = found.loc;
    const loc = { begin, end: begin + new TextEncoder().encode(name).length };
    return this.#bind(wanted, [found.code.leaf('name', name, loc)], 0, 1, null);
  }

  #matchItem(goal: ListGoal): boolean {
    const { lists, at, to, next } = goal;
    const { wanted, found } = lists;
    if (at === wanted.length) {
      if (lists.isOpen) this.#end = to;
      return lists.isOpen || to === found.length;
    }
    const item = wanted[at];
    if (isHole(item) && item.hole.isList) return this.#matchListHole(item, goal);
    if (to === found.length) return false;
    if (lists.isSpread && isHole(item) && item.kind !== 'Pair' && PAIRS.has(found[to].kind)) return false;
    this.#goal = { lists, at: at + 1, from: to + 1, to: to + 1, next };
    return this.#matchTerms(item, found[to]);
  }

  /** Takes as few items as it can, and leaves the choice of one more. */
  #matchListHole(item: HoleTerm, goal: ListGoal): boolean {
    const { lists, at, from, next } = goal;
    const { wanted, found } = lists;
    let { to } = goal;
    const order = this.#order.get(item) ?? 0;
    const bound = this.#bound(item);
    // Where it started matters only if its name comes again.
    const startMatters = (this.#lastUse.get(item.hole.name) ?? order) > order;
    if ((to === from || !startMatters) && !this.#isFirstTry(found, order, to)) return false;
    if (bound !== null) to = from + bound.to - bound.from;
    else if (!lists.isOpen && wanted.findLastIndex(({ hole }) => hole?.isList) === at)
      to = found.length - (wanted.length - at - 1);
    else if (to < found.length) this.#choices.push([{ ...goal, to: to + 1 }, this.#bindings]);
    if (to < from || to > found.length) return false;
    this.#goal = { lists, at: at + 1, from: to, to, next };
    return this.#bind(item, found, from, to, lists.role);
  }

  /** The rest of the match depends only on the place, and on what the names that come again have taken. */
  #isFirstTry(found: readonly Term[], order: number, index: number): boolean {
    let key = `${order} ${index}`;
    for (let binding = this.#bindings; binding !== null; binding = binding.earlier) {
      const { name, items, from, to } = binding;
      if ((this.#lastUse.get(name) ?? 0) < order) continue;
      key += to - from === 1 ? ` =${this.#equality.numberOf(items[from])}` : ` ${items[from]?.loc.begin}+${to - from}`;
    }
    const tried = this.#tried.get(found) ?? new Set();
    this.#tried.set(found, tried);
    return tried.size < tried.add(key).size;
  }

  #bound({ hole }: HoleTerm): Binding | null {
    let binding = this.#bindings;
    while (binding !== null && binding.name !== hole.name) binding = binding.earlier;
    return binding;
  }

  #bind(term: HoleTerm, items: readonly Term[], from: number, to: number, role: Binding['role']): boolean {
    const { name } = term.hole;
    const bound = this.#bound(term);
    if (bound === null && name !== null) this.#bindings = { name, items, from, to, role, earlier: this.#bindings };
    for (let at = from; bound !== null && at < to; at++) {
      if (this.#equality.numberOf(items[at]) !== this.#equality.numberOf(bound.items[bound.from + at - from]))
        return false;
    }
    return true;
  }
}

function hasHoleAfterDot(call: Term): boolean {
  const name = call.parts[2];
  return name instanceof Term && name.hole !== null && hasDot(call);
}

function hasDot({ node }: Term): boolean {
  return node !== null && 'dot_l' in node && node.dot_l !== null;
}
