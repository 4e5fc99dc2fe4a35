// Many reductions only rename a value: a `string` is a `primary`, and that an `operand`. Where the symbol below is
// known, so is the end of each such chain, and the table can go there at once. The parser then never takes those steps.

import type { Rule } from './numbering.js';
import type { Row } from './table.js';

/** A state of the new table: for each symbol, the old state that is left to act on it after all renaming. */
interface Merged {
  /** The old state, where that only reduces. */
  readonly only: number | null;
  readonly owners: ReadonlyMap<number, number>;
}

export function takeShortcuts(
  rows: readonly Row[],
  terminalCount: number,
  onlyRenames: (rule: Rule) => boolean,
): Row[] {
  const terminals = Array.from({ length: terminalCount }, (_, terminal) => terminal);

  /** The state that acts on `terminal`, from `first` with `below` under it. Without one, as far as none is needed. */
  function ownerOf(below: number, first: number, terminal: number | null): number {
    let state = first;
    for (;;) {
      const rule = rows[state].onlyReduction ?? rows[state].reductions.get(terminal ?? -1);
      if (!rule || !onlyRenames(rule)) return state;
      state = rows[below].shifts.get(rule.target) ?? state;
    }
  }

  function unmerged(state: number): Merged {
    const { shifts, reductions, onlyReduction } = rows[state];
    return {
      only: onlyReduction && state,
      owners: new Map([...shifts.keys(), ...reductions.keys()].map((symbol) => [symbol, state])),
    };
  }

  function merge(below: number, state: number): Merged {
    if (![...rows[state].reductions.values()].some(onlyRenames)) return unmerged(state);
    const owners = new Map(terminals.map((terminal) => [terminal, ownerOf(below, state, terminal)]));
    for (const owner of new Set(owners.values())) {
      for (const symbol of rows[owner].shifts.keys()) {
        if (symbol < terminalCount) continue;
        // One row cannot hold two gotos for a symbol.
        if (owners.has(symbol)) return unmerged(state);
        owners.set(symbol, owner);
      }
    }
    return { only: null, owners };
  }

  const states: Merged[] = [unmerged(0)];
  const idsByContent = new Map<string, number>();
  const idsByChain = new Map<string, number>();
  const renamesTo = rows.map(
    ({ reductions }) => new Set([...reductions.values()].filter(onlyRenames).map(({ target }) => target)),
  );

  function targetOf(below: number, first: number): number {
    const state = ownerOf(below, first, null);
    // The states that renaming can reach decide the result, and are quicker to find than it is.
    const chain = new Set([state]);
    for (const link of chain) {
      for (const symbol of renamesTo[link]) chain.add(ownerOf(below, rows[below].shifts.get(symbol) ?? link, null));
    }
    const key = [...chain].join();
    let id = idsByChain.get(key);
    if (id === undefined) {
      const merged = merge(below, state);
      const content = `${merged.only} ${[...merged.owners]}`;
      id = idsByContent.get(content) ?? states.push(merged) - 1;
      idsByContent.set(content, id);
      idsByChain.set(key, id);
    }
    return id;
  }

  const result: Row[] = [];
  for (const { only, owners } of states) {
    const row = {
      shifts: new Map<number, number>(),
      reductions: new Map<number, Rule>(),
      onlyReduction: only === null ? null : rows[only].onlyReduction,
    };
    for (const [symbol, owner] of owners) {
      const next = rows[owner].shifts.get(symbol);
      const rule = rows[owner].reductions.get(symbol) ?? rows[owner].onlyReduction;
      if (next !== undefined) row.shifts.set(symbol, targetOf(owner, next));
      else if (rule) row.reductions.set(symbol, rule);
    }
    result.push(row);
  }
  return result;
}
