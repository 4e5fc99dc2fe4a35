// The LR(0) automaton: a state is the set of places in rules at which the parser can be.

import { MOST_SYMBOLS_IN_RULE } from '../limits.js';
import type { NumberedGrammar, Rule } from './numbering.js';

/** A rule, of which the first `dot` symbols have been read. */
export interface Item {
  readonly rule: Rule;
  readonly dot: number;
}

export interface State {
  readonly id: number;
  /** The items that have read something; the rest follow from them. */
  readonly kernel: readonly Item[];
  readonly transitions: Map<number, State>;
  readonly reductions: Rule[];
}

export function buildAutomaton(grammar: NumberedGrammar): State[] {
  const states: State[] = [];
  const known = new Map<string, State>();

  function stateOf(kernel: Item[]): State {
    kernel.sort((a, b) => a.rule.id - b.rule.id || a.dot - b.dot);
    const key = kernel.map(({ rule, dot }) => rule.id * (MOST_SYMBOLS_IN_RULE + 1) + dot).join();
    let state = known.get(key);
    if (!state) {
      state = { id: states.length, kernel, transitions: new Map(), reductions: [] };
      known.set(key, state);
      states.push(state);
    }
    return state;
  }

  stateOf([{ rule: grammar.rules[0], dot: 0 }]);
  for (const state of states) {
    const kernels = new Map<number, Item[]>();
    for (const { rule, dot } of closure(grammar, state)) {
      if (dot === rule.symbols.length) state.reductions.push(rule);
      else if (kernels.get(rule.symbols[dot])?.push({ rule, dot: dot + 1 }) === undefined) {
        kernels.set(rule.symbols[dot], [{ rule, dot: dot + 1 }]);
      }
    }
    for (const [symbol, kernel] of kernels) state.transitions.set(symbol, stateOf(kernel));
  }
  return states;
}

/** The kernel, and the start of every rule that can begin there. */
export function closure(grammar: NumberedGrammar, state: State): Item[] {
  const items = [...state.kernel];
  const expanded = new Set<number>();
  for (const { rule, dot } of items) {
    const next = rule.symbols[dot];
    if (next === undefined || expanded.has(next)) continue;
    expanded.add(next);
    for (const inner of grammar.rulesOf[next]) items.push({ rule: inner, dot: 0 });
  }
  return items;
}

/** The state after `symbol`, which the caller knows can be read. */
export function follow(state: State, symbol: number): State {
  const next = state.transitions.get(symbol);
  if (!next) throw new Error(`state ${state.id} has no transition on symbol ${symbol}`);
  return next;
}
