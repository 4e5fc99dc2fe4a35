// The grammar in numbers. Terminals come first, so a symbol is also its column in the table.

import { GrammarError } from '../grammar-error.js';
import type { Grammar, Precedence, Production } from '../syntax/grammar.js';

export interface Rule {
  readonly id: number;
  readonly target: number;
  readonly symbols: readonly number[];
  readonly precedence: Precedence | undefined;
  readonly production: Production;
}

export class NumberedGrammar {
  readonly names: readonly string[];
  readonly terminalCount: number;
  /** Rule 0 accepts: the start symbol, then the end of input. */
  readonly rules: readonly Rule[];
  readonly rulesOf: readonly (readonly Rule[])[];
  /** For each symbol, one of the shortest runs of terminals that it stands for. */
  readonly #shortest: readonly (readonly number[])[];
  readonly #precedences: Grammar['precedences'];

  constructor({ terminals, types, productions, precedences }: Grammar) {
    this.names = [...terminals, ...types.keys(), '$accept'];
    this.terminalCount = terminals.length;
    this.#precedences = precedences;
    const [start] = productions;
    const accept: Production = {
      ...start,
      name: '$accept',
      symbols: [start.name, terminals[0]],
      value: { kind: 'none' },
    };
    const ids = new Map(this.names.map((name, id) => [name, id]));
    const idOf = (name: string): number => ids.get(name) ?? -1;
    this.rules = [accept, ...productions].map((production, id) => {
      const lastToken = production.symbols.findLast((name) => !types.has(name));
      const precedence = precedences.get(production.precedence ?? lastToken ?? '');
      return { id, target: idOf(production.name), symbols: production.symbols.map(idOf), precedence, production };
    });
    this.rulesOf = this.names.map((_, symbol) => this.rules.filter((rule) => rule.target === symbol));
    this.#shortest = this.cheapestTexts(() => 1);
  }

  isTerminal(symbol: number): boolean {
    return symbol < this.terminalCount;
  }

  isNullable(symbol: number): boolean {
    return this.#shortest[symbol].length === 0;
  }

  precedenceOf(terminal: number): Precedence | undefined {
    return this.#precedences.get(this.names[terminal]);
  }

  /** For each symbol, the run of terminals that it stands for whose costs add up to the least. */
  cheapestTexts(costOf: (terminal: number) => number): number[][] {
    const texts = this.names.map((_, symbol) => (this.isTerminal(symbol) ? [symbol] : []));
    const costs = this.names.map((_, symbol) => (this.isTerminal(symbol) ? costOf(symbol) : Number.POSITIVE_INFINITY));
    for (let changed = true; changed; ) {
      changed = false;
      for (const { target, symbols } of this.rules) {
        const cost = symbols.reduce((sum, symbol) => sum + costs[symbol], 0);
        if (cost >= costs[target]) continue;
        costs[target] = cost;
        texts[target] = symbols.flatMap((symbol) => texts[symbol]);
        changed = true;
      }
    }
    this.#refuseEndless([...costs.keys()].filter((symbol) => !Number.isFinite(costs[symbol])));
    return texts;
  }

  /** A rule that needs an endless one is endless too. The one to blame leads to the fewest others. */
  #refuseEndless(endless: readonly number[]): void {
    const reaches = endless.map((first) => {
      const reached = new Set([first]);
      for (const symbol of reached) {
        for (const { symbols } of this.rulesOf[symbol])
          for (const next of symbols) if (endless.includes(next)) reached.add(next);
      }
      return [...reached];
    });
    if (reaches.length === 0) return;
    const [[culprit]] = reaches.sort((a, b) => a.length - b.length);
    const { where, name } = this.rulesOf[culprit][0].production;
    throw new GrammarError(where, `The rule ${name} never ends. Give it an alternative that does not lead back to it.`);
  }
}
