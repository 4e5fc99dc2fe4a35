// Seeded grammars over a few tokens, for checking the table generator against other methods.

import fc from 'fast-check';
import type { Grammar } from '../../codegen/syntax/grammar.js';

export const LETTERS: readonly string[] = ['a', 'b', 'c'];
const NAMES = ['r0', 'r1', 'r2', 'r3'];

/** The alternatives of each rule, as lists of symbols. The first rule is the start. */
export type Rules = Readonly<Record<string, readonly (readonly string[])[]>>;

/** Every rule in them ends, and can be reached. */
export function randomRules(seed: number, count: number): Rules[] {
  const alternative = fc.array(fc.constantFrom(...LETTERS, ...LETTERS, ...NAMES), { maxLength: 3 });
  const rule = fc.uniqueArray(alternative, { minLength: 1, maxLength: 3, selector: String });
  const rules = fc
    .tuple(...NAMES.map(() => rule))
    .map((lists) => reachable(Object.fromEntries(NAMES.map((name, i) => [name, lists[i]]))));
  return fc.sample(
    rules.filter((each) => Object.keys(each).length > 2 && ends(each)),
    { seed, numRuns: count, unbiased: true },
  );
}

function reachable(rules: Rules): Rules {
  const reached = new Set([NAMES[0]]);
  for (const name of reached) for (const symbol of rules[name].flat()) if (symbol in rules) reached.add(symbol);
  return Object.fromEntries([...reached].map((name) => [name, rules[name]]));
}

function ends(rules: Rules): boolean {
  const ending = new Set(LETTERS);
  for (const _ of NAMES) {
    for (const [name, alternatives] of Object.entries(rules)) {
      if (alternatives.some((symbols) => symbols.every((symbol) => ending.has(symbol)))) ending.add(name);
    }
  }
  return Object.keys(rules).every((name) => ending.has(name));
}

/** Without actions or precedence. The place of an alternative is its rule and number. */
export function plainGrammar(rules: Rules, letters: readonly string[] = LETTERS): Grammar {
  return {
    terminals: ['EOF', ...letters],
    types: new Map(Object.keys(rules).map((name) => [name, 'void'])),
    precedences: new Map(),
    productions: Object.entries(rules).flatMap(([name, alternatives]) =>
      alternatives.map((symbols, i) => {
        const where = `${name}:${i + 1}`;
        return { name, symbols, value: { kind: 'none' }, precedence: null, where, includes: [where] };
      }),
    ),
  };
}
