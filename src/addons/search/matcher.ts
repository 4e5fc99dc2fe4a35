// Matches the terms of a pattern against those of a file. It backtracks, since a later use of a name can undo the
// length that `$$$` took, and keeps its own stacks, since a tree is as deep as a chain of calls is long.
// A place in a list that has failed once is not tried again, so several `$$$` do not take exponential time.

import type { Also } from './also.js';
import { isKeyed, ordersOf } from './any-order.js';
import { type Binding, bindingOf, type Context } from './bindings.js';
import { type HoleTerm, isHole, type Snippet } from './snippet.js';
import { isNoBlock, List, type Part, Term } from './term.js';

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

/** A place to come back to if what follows it fails. */
interface Choice {
  readonly goal: ListGoal;
  readonly bindings: Binding | null;
  readonly steps: Step | null;
}

/** The places at which a `$$$` can still end: from `to` up to `last`. */
interface EndChoice extends Choice {
  readonly hole: HoleTerm;
  to: number;
  readonly last: number;
}

/** The orders in which a list can still be tried. */
interface OrderChoice extends Choice {
  readonly orders: Iterator<readonly Term[]>;
}

/** A `Map` that grows much further throws. */
const MOST_REMEMBERED = 4_000_000;

const PAIRS = new Set(['Pair', 'Kwsplat', 'ForwardedKwrestarg']);

/** Terms that mark an absence, or are no code of their own. */
const NOTHING = new Set(['Cbase', 'Missing', 'comma']);

export class Matcher {
  readonly #snippet: Snippet;
  readonly #also: ReadonlySet<Also>;
  readonly #context: Context;
  /** For each list and situation of a `$$$`, the index from which on every end has been tried. */
  readonly #tried = new Map<readonly Term[], Map<string, number>>();
  #goal: Goal | null = null;
  #bindings: Binding | null = null;
  #steps: Step | null = null;
  #choices: (EndChoice | OrderChoice)[] = [];
  #end = 0;

  constructor(snippet: Snippet, also: ReadonlySet<Also>, context: Context) {
    this.#snippet = snippet;
    this.#also = also;
    this.#context = context;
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
    this.#bindings = this.#context.known;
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
    const isSpread = wanted.spread !== wanted.items || wanted.items.some((item) => this.#isKnownPair(item));
    const lists = {
      wanted: wanted.spread,
      found: isSpread ? found.spread : found.items,
      role: found.role,
      isSpread,
      isOpen: false,
    };
    const goal = { lists, at: 0, from: 0, next: this.#goal };
    this.#goal = goal;
    if (!this.#also.has('any_order') || !lists.wanted.some(isKeyed)) return true;
    const pairMatcher = new Matcher(this.#snippet, this.#also, { ...this.#context, known: this.#bindings });
    const orders = ordersOf(lists.wanted, lists.found, (...pairs) => pairMatcher.whole(...pairs) !== null);
    return this.#choose({ orders, goal, bindings: this.#bindings, steps: this.#steps });
  }

  #matchTerms(pattern: Term, code: Term): boolean {
    this.#steps = { wanted: pattern, items: [code], from: 0, to: 1, earlier: this.#steps };
    if (isHole(pattern)) return this.#matchHole(pattern, code);
    if (pattern.name !== null && code.name !== null) return pattern.name === code.name;
    const [wanted, found] = pattern.kind === code.kind ? [pattern, code] : [pattern.asCall, code.asCall];
    if (wanted.kind !== found.kind) return false;
    if (wanted.kind === 'call') return this.#matchCalls(wanted, found);
    if (this.#also.has('root_scope') && isRootScoped(found) && wanted.name === found.node.name) return true;
    for (let at = wanted.parts.length - 1; at >= 0; at--) this.#matchNext(wanted.parts[at], found.parts[at]);
    return true;
  }

  #matchCalls(pattern: Term, code: Term): boolean {
    const [wanted, found] = [pattern.call, code.call];
    if (wanted === null || found === null) return false;
    // Before the receiver, which may be long, and be compared with what a hole took.
    if (wanted.name.hole === null && wanted.name.name !== found.name.name) return false;
    const mayBeSafe = this.#also.has('safe_navigation') && wanted.dot === '.' && hasDot(pattern);
    if (wanted.dot !== found.dot && !mayBeSafe) return false;
    if (forbidsBlock(pattern) && passesBlock(code)) return false;
    if (forbidsBlock(pattern)) this.#matchNext(withoutNoBlock(wanted.args), withoutNoBlock(found.args));
    else this.#matchNext(wanted.args, found.args);
    this.#matchNext(wanted.name, found.name);
    const { receiver } = wanted;
    if (found.receiver === null && receiver !== null && isHole(receiver))
      return this.#also.has('no_receiver') && hasDot(pattern) && this.#bind(receiver, [], 0, 0, null);
    this.#matchNext(receiver, found.receiver);
    // `$X.$METHOD` is no operator.
    return wanted.name.hole === null || !hasDot(pattern) || hasDot(code);
  }

  /** Puts two parts before all that is left to match. */
  #matchNext(wanted: Part, found: Part): void {
    this.#goal = { lists: null, wanted, found, next: this.#goal };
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
    if (isHole(item) && this.#takesList(item)) return this.#choose(this.#endsOf(item, goal));
    if (from === found.length) return false;
    const isPositional = isHole(item) && item.kind !== 'Pair' && !this.#isKnownPair(item);
    if (lists.isSpread && isPositional && PAIRS.has(found[from].kind)) return false;
    this.#goal = { lists, at: at + 1, from: from + 1, next };
    return this.#matchTerms(item, found[from]);
  }

  /** `$MATCH` does too, if the match is several statements. */
  #takesList({ hole }: HoleTerm): boolean {
    const known = bindingOf(hole.name, this.#context.known);
    return hole.isList || (known !== null && known.to - known.from > 1);
  }

  /** The `$MATCH` of `go($$$, $MATCH)`, if the match is `a: 1`. */
  #isKnownPair({ hole }: Term): boolean {
    const known = hole && bindingOf(hole.name, this.#context.known);
    return known !== null && known.from < known.to && PAIRS.has(known.items[known.from].kind);
  }

  #choose(choice: EndChoice | OrderChoice): boolean {
    this.#choices.push(choice);
    return this.#takeChoice();
  }

  /** Goes on with the latest choice that has something left to try. */
  #takeChoice(): boolean {
    for (let choice = this.#choices.at(-1); choice !== undefined; choice = this.#choices.at(-1)) {
      if ('orders' in choice ? this.#takeOrder(choice) : this.#takeEnd(choice)) return true;
      this.#choices.pop();
    }
    return false;
  }

  #takeOrder({ orders, goal, bindings, steps }: OrderChoice): boolean {
    const order = orders.next();
    if (order.done) return false;
    this.#goal = { ...goal, lists: { ...goal.lists, found: order.value } };
    this.#bindings = bindings;
    this.#steps = steps;
    return true;
  }

  #takeEnd(choice: EndChoice): boolean {
    const { lists, at, from, next } = choice.goal;
    while (choice.to <= choice.last) {
      const to = choice.to++;
      this.#goal = { lists, at: at + 1, from: to, next };
      this.#bindings = choice.bindings;
      this.#steps = { wanted: choice.hole, items: lists.found, from, to, earlier: choice.steps };
      if (this.#bind(choice.hole, lists.found, from, to, lists.role)) return true;
    }
    return false;
  }

  #endsOf(hole: HoleTerm, goal: ListGoal): EndChoice {
    const { lists, at, from } = goal;
    const { wanted, found } = lists;
    const bound = bindingOf(hole.hole.name, this.#bindings);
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
    // With `any_order` it also depends on the order of each list around this one.
    if (this.#also.has('any_order')) return found.length + 1;
    const { holes } = this.#snippet;
    const lastUseOf = (name: string): number => holes.findLastIndex((each) => each.hole.name === name);
    const { name } = hole.hole;
    const order = holes.indexOf(hole);
    const isRepeated = name !== null && (bindingOf(name, this.#bindings) !== null || lastUseOf(name) > order);
    let key = isRepeated ? `${order} ${from}` : `${order}`;
    for (let binding = this.#bindings; binding !== null; binding = binding.earlier) {
      if (lastUseOf(binding.name) < order) continue;
      const first = binding.items[binding.from];
      const count = binding.to - binding.from;
      key += count === 1 ? ` =${this.#context.equality.numberOf(first)}` : ` ${first?.loc.begin}+${count}`;
    }
    const tried = this.#tried.get(found) ?? new Map<string, number>();
    const earlier = tried.get(key) ?? found.length + 1;
    if (tried.size < MOST_REMEMBERED) this.#tried.set(found, tried.set(key, Math.min(earlier, from)));
    return earlier;
  }

  #bind(
    { hole: { name } }: HoleTerm,
    items: readonly Term[],
    from: number,
    to: number,
    role: Binding['role'],
  ): boolean {
    const bound = bindingOf(name, this.#bindings);
    if (bound === null) {
      if (name !== null) this.#bindings = { name, items, from, to, role, earlier: this.#bindings };
      return true;
    }
    if (to - from !== bound.to - bound.from) return false;
    const { equality } = this.#context;
    for (let at = from; at < to; at++) {
      const [now, before] = [items[at], bound.items[bound.from + at - from]];
      if (now === before) continue;
      if (bound.isItself || equality.numberOf(now) !== equality.numberOf(before)) return false;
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

function withoutNoBlock(args: List): List {
  return isNoBlock(args.items.at(-1)) ? new List('items', args.items.slice(0, -1)) : args;
}

export function hasDot({ node }: Term): boolean {
  return node !== null && 'dot_l' in node && node.dot_l !== null;
}

/** `::File` */
export function isRootScoped(term: Term): term is Term & { readonly node: { readonly name: string } } {
  const { kind, node } = term;
  return kind === 'Const' && node !== null && 'scope' in node && node.scope?.type === 'Cbase';
}
