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
  readonly shortest: readonly (readonly number[])[];
  private readonly precedences: Grammar['precedences'];

  constructor({ terminals, types, productions, precedences }: Grammar) {
    this.names = [...terminals, ...types.keys(), '$accept'];
    this.terminalCount = terminals.length;
    this.precedences = precedences;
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
    this.shortest = this.findShortest();
  }

  isTerminal(symbol: number): boolean {
    return symbol < this.terminalCount;
  }

  isNullable(symbol: number): boolean {
    return this.shortest[symbol].length === 0;
  }

  precedenceOf(terminal: number): Precedence | undefined {
    return this.precedences.get(this.names[terminal]);
  }

  private findShortest(): number[][] {
    const best = this.names.map((_, symbol): number[] | null => (this.isTerminal(symbol) ? [symbol] : null));
    for (let changed = true; changed; ) {
      changed = false;
      for (const { target, symbols } of this.rules) {
        if (symbols.some((symbol) => best[symbol] === null)) continue;
        const text = symbols.flatMap((symbol) => best[symbol] ?? []);
        if (text.length >= (best[target]?.length ?? Number.POSITIVE_INFINITY)) continue;
        best[target] = text;
        changed = true;
      }
    }
    return best.map((text, symbol) => {
      if (text) return text;
      const { where, name } = this.rulesOf[symbol][0].production;
      throw new GrammarError(
        where,
        `The rule ${name} never ends. Give it an alternative that does not lead back to it.`,
      );
    });
  }
}
