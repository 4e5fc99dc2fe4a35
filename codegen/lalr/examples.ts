// The shortest text on which a conflict arises. The shortest way into its state is not enough: LALR merges states, so
// on that way the token may be unable to follow the rule at all. The search therefore runs backwards from the state,
// until it has seen where the token comes from.

import { closure, type Item, type State } from './automaton.js';
import type { NumberedGrammar, Rule } from './numbering.js';
import type { Conflict, Table } from './table.js';

export interface Example {
  readonly conflict: Conflict;
  /** The terminals of each symbol on the stack. The conflict's terminal comes next. */
  readonly stack: readonly (readonly number[])[];
  /** False where no text has both readings, and only the merging of states makes them meet. */
  readonly hasBothReadings: boolean;
}

/** A way through the automaton, to or from `state`. */
interface Path {
  readonly state: State;
  readonly symbols: readonly number[];
  readonly cost: number;
}

interface Search extends Path {
  /** For each reduction that the terminal is not yet seen to follow, the items of which it must follow one. */
  readonly open: readonly (readonly Item[])[];
}

/** A token costs this plus its number, so that of two equally long texts, the one with plainer tokens wins. */
const TOKEN_COST = 2 ** 16;
/** The cost of a step that nobody can write. */
const LAST_RESORT = 2 ** 32;

export class ExampleFinder {
  /** For each symbol, its cheapest run of terminals. */
  readonly texts: readonly (readonly number[])[];
  readonly #costs: readonly number[];
  readonly #ways: Path[];
  readonly #predecessors: State[][];
  readonly #starters = new Map<number, Set<number>>();
  readonly #grammar: NumberedGrammar;
  readonly #table: Table;

  constructor(grammar: NumberedGrammar, table: Table, isWritable: (terminal: number) => boolean) {
    this.#grammar = grammar;
    this.#table = table;
    const costOf = (terminal: number): number => (isWritable(terminal) ? TOKEN_COST + terminal : LAST_RESORT);
    this.texts = grammar.cheapestTexts(costOf);
    this.#costs = this.texts.map((text) => text.reduce((sum, terminal) => sum + costOf(terminal), 0));
    this.#predecessors = table.states.map(() => []);
    for (const state of table.states)
      for (const next of state.transitions.values()) this.#predecessors[next.id].push(state);
    this.#ways = this.#findWays();
  }

  /** The shortest example of any of `conflicts`. */
  shortest(conflicts: readonly Conflict[]): Example {
    const atLeast = ({ state, terminal }: Conflict): number => this.#ways[state.id].cost + this.#costs[terminal];
    const sorted = conflicts.toSorted((a, b) => atLeast(a) - atLeast(b));
    for (const hasBothReadings of [true, false]) {
      let best: Example | null = null;
      let limit = Number.POSITIVE_INFINITY;
      for (const conflict of sorted) {
        const { reduction, rival, terminal } = conflict;
        const rules = rival && hasBothReadings ? [reduction, rival] : [reduction];
        const path = this.#search(conflict, rules, limit - this.#costs[terminal]);
        if (!path) continue;
        limit = path.cost + this.#costs[terminal];
        best = { conflict, stack: path.symbols.map((symbol) => this.texts[symbol]), hasBothReadings };
      }
      if (best) return best;
    }
    throw new Error('a conflict has a lookahead that cannot follow its rule');
  }

  /** The cheapest way to the conflict's state after which its terminal can follow all `rules`, if below `limit`. */
  #search({ state, terminal }: Conflict, rules: readonly Rule[], limit: number): Path | null {
    const total = (path: Path): number => this.#ways[path.state.id].cost + path.cost;
    const ends = rules.map((rule) => [{ rule, dot: rule.symbols.length }]);
    const pending: Search[] = [{ state, symbols: [], cost: 0, open: ends }];
    const seen = new Set<string>();
    for (let step = pending.pop(); step && total(step) < limit; step = pending.pop()) {
      const { state, symbols, cost } = step;
      const open = step.open.map((items) => this.#widen(state, items, terminal)).filter((items) => items !== null);
      if (open.length === 0)
        return { state, symbols: [...this.#ways[state.id].symbols, ...symbols], cost: total(step) };
      const key = JSON.stringify([state.id, open.map((items) => items.map(({ rule, dot }) => [rule.id, dot]).sort())]);
      if (seen.has(key) || open.some((items) => items.length === 0)) continue;
      seen.add(key);
      const [[first]] = open;
      const symbol = first.rule.symbols[first.dot - 1];
      const before = open.map((items) => items.map(({ rule, dot }) => ({ rule, dot: dot - 1 })));
      for (const from of this.#predecessors[state.id]) {
        pending.push({
          state: from,
          symbols: [symbol, ...symbols],
          cost: cost + this.#costOf(from, symbol),
          open: before,
        });
      }
      pending.sort((a, b) => total(b) - total(a));
    }
    return null;
  }

  /** The kernel items of `state` that can end where one of `items` does, or null if `terminal` can follow one here. */
  #widen(state: State, items: readonly Item[], terminal: number): Item[] | null {
    const all = [...items];
    const started = new Set<number>();
    for (const { rule, dot } of all) {
      if (dot > 0 || started.has(rule.target)) continue;
      started.add(rule.target);
      for (const outer of closure(this.#grammar, state)) {
        if (outer.rule.symbols[outer.dot] !== rule.target) continue;
        const rest = outer.rule.symbols.slice(outer.dot + 1);
        if (this.#startsWith(rest, this.#startersOf(terminal))) return null;
        if (rest.every((symbol) => this.#grammar.isNullable(symbol))) all.push(outer);
      }
    }
    return state.kernel.filter(
      ({ rule, dot }) => dot > 0 && all.some((item) => item.rule === rule && item.dot === dot),
    );
  }

  /** The symbols that can start with `terminal`. */
  #startersOf(terminal: number): Set<number> {
    const known = this.#starters.get(terminal);
    if (known) return known;
    const starters = new Set([terminal]);
    for (let size = 0; size < starters.size; ) {
      size = starters.size;
      for (const { target, symbols } of this.#grammar.rules)
        if (this.#startsWith(symbols, starters)) starters.add(target);
    }
    this.#starters.set(terminal, starters);
    return starters;
  }

  #startsWith(symbols: readonly number[], starters: ReadonlySet<number>): boolean {
    return starters.has(symbols.find((symbol) => starters.has(symbol) || !this.#grammar.isNullable(symbol)) ?? -1);
  }

  /** Precedence can take a shift away. */
  #costOf(from: State, symbol: number): number {
    return this.#table.rows[from.id].shifts.has(symbol) ? this.#costs[symbol] : LAST_RESORT;
  }

  /** For each state, the cheapest way there from the start. */
  #findWays(): Path[] {
    const ways: Path[] = [{ state: this.#table.states[0], symbols: [], cost: 0 }];
    const pending = [...ways];
    for (const { state, symbols, cost } of pending) {
      if (cost > ways[state.id].cost) continue;
      for (const [symbol, next] of state.transitions) {
        const way = { state: next, symbols: [...symbols, symbol], cost: cost + this.#costOf(state, symbol) };
        if (next.id in ways && ways[next.id].cost <= way.cost) continue;
        ways[next.id] = way;
        pending.push(way);
      }
    }
    return ways;
  }
}
