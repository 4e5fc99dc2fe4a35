// Matches the terms of a pattern against those of a file. It backtracks, since a later use of a name can undo the
// length that `$$$` took, and keeps its own stacks, since a tree is as deep as a chain of calls is long.
// A place in a list that has failed once is not tried again, so several `$$$` do not take exponential time.

import { Equality } from './equality.js';
import { type HoleTerm, isHole, type Snippet } from './snippet.js';
import { isNoBlock, List, type Part, Term } from './term.js';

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

/** What a term of the pattern matched: `items` from `from` up to `to`. These form a chain too. */
export interface Step {
  readonly wanted: Term;
  readonly items: readonly Term[];
  readonly from: number;
  readonly to: number;
  readonly earlier: Step | null;
}

export interface Success {
  readonly bindings: Binding | null;
  readonly steps: Step | null;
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

/** What is left to match: two parts, or two lists from `wanted[at]` and `found[from]` on. */
type Goal = { readonly next: Goal | null } & (
  | { readonly lists: null; readonly wanted: Part; readonly found: Part }
  | { readonly lists: Lists; readonly at: number; readonly from: number }
);

type ListGoal = Goal & { readonly lists: Lists };

/** The places at which a `$$$` can still end: from `to` up to `last`. */
interface Choice {
  readonly hole: HoleTerm;
  readonly goal: ListGoal;
  readonly bindings: Binding | null;
  readonly steps: Step | null;
  to: number;
  readonly last: number;
}

/** A `Map` that grows much further throws. */
const MOST_REMEMBERED = 4_000_000;

const PAIRS = new Set(['Pair', 'Kwsplat', 'ForwardedKwrestarg']);

/** Terms that mark an absence, or are no code of their own. */
const NOTHING = new Set(['Cbase', 'Missing', 'comma']);

export class Matcher {
  readonly #equality = new Equality();
  /** The place of each hole in the order of matching, and of the last use of each name. */
  readonly #order = new Map<Term, number>();
  readonly #lastUse = new Map<string | null, number>();
  /** For each list and situation of a `$$$`, the index from which on every end has been tried. */
  readonly #tried = new Map<readonly Term[], Map<string, number>>();
  #goal: Goal | null = null;
  #bindings: Binding | null = null;
  #steps: Step | null = null;
  #choices: Choice[] = [];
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
    return this.#solve({ lists, at: 0, from: 0, next: null });
  }

  /** The shortest run of `found` from each start that `wanted` matches. A `$$$` at either end takes all on that side. */
  *runs(wanted: readonly Term[], found: readonly Term[]): Generator<Success & { readonly start: number }> {
    const lists: Lists = { wanted, found, role: 'statements', isSpread: false, isOpen: !wanted.at(-1)?.hole?.isList };
    this.#tried.clear();
    for (let start = 0; start < (wanted[0].hole?.isList ? 1 : found.length); start++) {
      const success = this.#solve({ lists, at: 0, from: start, next: null });
      if (success === null) continue;
      this.#tried.clear();
      const end = lists.isOpen ? success.end : found.length;
      if (end > start) yield { ...success, start, end };
    }
  }

  #solve(first: Goal): Success | null {
    this.#goal = first;
    this.#bindings = null;
    this.#steps = null;
    this.#choices = [];
    for (let goal: Goal | null = first; goal !== null; goal = this.#goal) {
      this.#goal = goal.next;
      const fits = goal.lists === null ? this.#matchParts(goal.wanted, goal.found) : this.#matchItem(goal);
      if (!fits && !this.#takeChoice()) return null;
    }
    return { bindings: this.#bindings, steps: this.#steps, end: this.#end };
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
    this.#goal = { lists, at: 0, from: 0, next: this.#goal };
    return true;
  }

  #matchTerms(pattern: Term, code: Term): boolean {
    this.#steps = { wanted: pattern, items: [code], from: 0, to: 1, earlier: this.#steps };
    if (isHole(pattern)) return this.#matchHole(pattern, code);
    if (pattern.name !== null && code.name !== null) return pattern.name === code.name;
    const [wanted, found] = pattern.kind === code.kind ? [pattern, code] : [pattern.asCall, code.asCall];
    if (wanted.kind !== found.kind) return false;
    // Before the receiver, which may be long, and be compared with what a hole took.
    if (wanted.kind === 'call' && !mayHaveName(wanted, found)) return false;
    if (wanted.kind === 'call' && hasHoleAfterDot(wanted) && !hasDot(found)) return false;
    const isBlockless = forbidsBlock(wanted);
    if (isBlockless && passesBlock(found)) return false;
    const wantedParts = isBlockless ? withoutNoBlock(wanted) : wanted.parts;
    const foundParts = isBlockless ? withoutNoBlock(found) : found.parts;
    for (let at = wantedParts.length - 1; at >= 0; at--)
      this.#goal = { lists: null, wanted: wantedParts[at], found: foundParts[at], next: this.#goal };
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
    const { lists, at, from, next } = goal;
    const { wanted, found } = lists;
    if (at === wanted.length) {
      if (lists.isOpen) this.#end = from;
      return lists.isOpen || from === found.length;
    }
    const item = wanted[at];
    if (isHole(item) && item.hole.isList) {
      this.#choices.push(this.#choiceOf(item, goal));
      return this.#takeChoice();
    }
    if (from === found.length) return false;
    if (lists.isSpread && isHole(item) && item.kind !== 'Pair' && PAIRS.has(found[from].kind)) return false;
    this.#goal = { lists, at: at + 1, from: from + 1, next };
    return this.#matchTerms(item, found[from]);
  }

  /** Goes on with the latest `$$$` that can take one more item. */
  #takeChoice(): boolean {
    for (let choice = this.#choices.at(-1); choice !== undefined; choice = this.#choices.at(-1)) {
      const { lists, at, from, next } = choice.goal;
      const to = choice.to++;
      if (to > choice.last) {
        this.#choices.pop();
        continue;
      }
      this.#goal = { lists, at: at + 1, from: to, next };
      this.#bindings = choice.bindings;
      this.#steps = { wanted: choice.hole, items: lists.found, from, to, earlier: choice.steps };
      if (this.#bind(choice.hole, lists.found, from, to, lists.role)) return true;
    }
    return false;
  }

  #choiceOf(hole: HoleTerm, goal: ListGoal): Choice {
    const { lists, at, from } = goal;
    const { wanted, found } = lists;
    const bound = this.#bound(hole);
    const isLast = !lists.isOpen && wanted.findLastIndex((item) => item.hole?.isList) === at;
    const onlyEnd = bound ? from + bound.to - bound.from : isLast ? found.length - (wanted.length - at - 1) : null;
    const last = Math.min(onlyEnd ?? found.length, this.#claimEnds(hole, found, from) - 1);
    return { hole, goal, bindings: this.#bindings, steps: this.#steps, to: Math.max(from, onlyEnd ?? from), last };
  }

  /**
   * Notes that the ends from `from` on are tried now, and returns the first that was tried before. How a match goes on
   * depends only on that end, and on what the names that are used again have taken.
   */
  #claimEnds(hole: HoleTerm, found: readonly Term[], from: number): number {
    const order = this.#order.get(hole) ?? 0;
    const isRepeated = this.#bound(hole) !== null || (this.#lastUse.get(hole.hole.name) ?? order) > order;
    let key = isRepeated ? `${order} ${from}` : `${order}`;
    for (let binding = this.#bindings; binding !== null; binding = binding.earlier) {
      if ((this.#lastUse.get(binding.name) ?? 0) < order) continue;
      const first = binding.items[binding.from];
      const count = binding.to - binding.from;
      key += count === 1 ? ` =${this.#equality.numberOf(first)}` : ` ${first?.loc.begin}+${count}`;
    }
    const tried = this.#tried.get(found) ?? new Map<string, number>();
    const earlier = tried.get(key) ?? found.length + 1;
    if (tried.size < MOST_REMEMBERED) this.#tried.set(found, tried.set(key, Math.min(earlier, from)));
    return earlier;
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

/** `rows.count(&nil)` in a pattern is the call with no block of either kind. */
export function forbidsBlock(term: Term): boolean {
  return term.kind === 'call' && isNoBlock(term.items.at(-1));
}

/** `count(&:ok?)`, `count(&)` or `count(...)`. */
function passesBlock({ items }: Term): boolean {
  const last = items.at(-1);
  return (last?.kind === 'BlockPass' && !isNoBlock(last)) || last?.kind === 'ForwardedArgs';
}

function withoutNoBlock({ parts, items }: Term): readonly Part[] {
  return isNoBlock(items.at(-1)) ? parts.with(-1, new List('items', items.slice(0, -1))) : parts;
}

function mayHaveName(wanted: Term, found: Term): boolean {
  const name = wanted.call?.name;
  return name === undefined || name.hole !== null || name.name === found.call?.name.name;
}

function hasHoleAfterDot(term: Term): boolean {
  return hasDot(term) && term.call?.name.hole !== null;
}

function hasDot({ node }: Term): boolean {
  return node !== null && 'dot_l' in node && node.dot_l !== null;
}
