// The steps that the parser takes on a list of tokens. Only the lexer depends on what the actions do, so once its
// tokens are known, the table alone gives every step, also those that the real parser's shortcuts leave out.

import type { NumberedGrammar, Rule } from '../lalr/numbering.js';
import type { Table } from '../lalr/table.js';

export type Step<Token> =
  | { readonly kind: 'shift' | 'accept'; readonly token: Token }
  | { readonly kind: 'reduce'; readonly rule: Rule }
  /** `stack` has the symbols that the token cannot follow. */
  | { readonly kind: 'error'; readonly token: Token; readonly stack: readonly string[] };

export function* replay<Token extends { readonly name: string }>(
  { names, rules }: NumberedGrammar,
  { rows }: Table,
  tokens: readonly Token[],
): Generator<Step<Token>> {
  const [, endOfInput] = rules[0].symbols;
  const states = [0];
  const symbols: number[] = [];
  const top = (): Table['rows'][number] => rows[states[states.length - 1]];
  const push = (symbol: number): boolean => {
    const next = top().shifts.get(symbol);
    if (next === undefined) return false;
    states.push(next);
    symbols.push(symbol);
    return true;
  };
  for (const token of tokens) {
    const terminal = names.indexOf(token.name);
    for (;;) {
      const rule = top().onlyReduction ?? top().reductions.get(terminal);
      if (rule === undefined) break;
      states.length -= rule.symbols.length;
      symbols.length -= rule.symbols.length;
      push(rule.target);
      yield { kind: 'reduce', rule };
    }
    if (!push(terminal)) {
      yield { kind: 'error', token, stack: symbols.map((symbol) => names[symbol]) };
      return;
    }
    yield { kind: terminal === endOfInput ? 'accept' : 'shift', token };
  }
}
