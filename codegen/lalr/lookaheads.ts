// LALR(1) lookaheads by DeRemer and Pennello's method: which terminals can follow each nonterminal transition.

import { follow, type State } from './automaton.js';
import type { NumberedGrammar, Rule } from './numbering.js';

/** The step from a state over a nonterminal. Its set of terminals is one bit for each. */
interface Goto {
  readonly from: State;
  readonly symbol: number;
  terminals: bigint;
  /** The gotos whose terminals can come next, since nothing need stand between. */
  readonly reads: Set<Goto>;
  /** The gotos of the rules that this one can end. */
  readonly includes: Set<Goto>;
}

/** For each state, the terminals on which it reduces by each rule. */
type Lookaheads = readonly ReadonlyMap<Rule, readonly number[]>[];

export function findLookaheads(grammar: NumberedGrammar, states: readonly State[]): Lookaheads {
  const gotosFrom = states.map((state) => gotosOf(grammar, state));
  const gotos = gotosFrom.flatMap((bySymbol) => [...bySymbol.values()]);
  const lookbacks = states.map((state) => new Map<Rule, Goto[]>(state.reductions.map((rule) => [rule, []])));
  const nullableFrom = grammar.rules.map(({ symbols }) =>
    symbols.findLastIndex((symbol) => !grammar.isNullable(symbol)),
  );

  for (const goto of gotos) {
    for (const next of gotosFrom[follow(goto.from, goto.symbol).id].values()) {
      if (grammar.isNullable(next.symbol)) goto.reads.add(next);
    }
    for (const rule of grammar.rulesOf[goto.symbol]) {
      let state = goto.from;
      rule.symbols.forEach((symbol, i) => {
        if (i >= nullableFrom[rule.id]) gotosFrom[state.id].get(symbol)?.includes.add(goto);
        state = follow(state, symbol);
      });
      lookbacks[state.id].get(rule)?.push(goto);
    }
  }
  spread(gotos, 'reads');
  spread(gotos, 'includes');

  const terminals = Array.from({ length: grammar.terminalCount }, (_, terminal) => terminal);
  return lookbacks.map(
    (byRule) =>
      new Map(
        [...byRule].map(([rule, sources]) => {
          const set = sources.reduce((union, goto) => union | goto.terminals, 0n);
          return [rule, terminals.filter((terminal) => (set >> BigInt(terminal)) & 1n)];
        }),
      ),
  );
}

function gotosOf(grammar: NumberedGrammar, from: State): Map<number, Goto> {
  const gotos = new Map<number, Goto>();
  for (const [symbol, to] of from.transitions) {
    if (grammar.isTerminal(symbol)) continue;
    let terminals = 0n;
    for (const next of to.transitions.keys()) if (grammar.isTerminal(next)) terminals |= 1n << BigInt(next);
    gotos.set(symbol, { from, symbol, terminals, reads: new Set(), includes: new Set() });
  }
  return gotos;
}

/** Gives each goto the terminals of all that it reaches over `relation`. */
function spread(gotos: readonly Goto[], relation: 'reads' | 'includes'): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const goto of gotos) {
      const before = goto.terminals;
      for (const other of goto[relation]) goto.terminals |= other.terminals;
      changed ||= goto.terminals !== before;
    }
  }
}
