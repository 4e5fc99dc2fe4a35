// Works out from the rules what each keyword does in a block construct, so that no other code needs a list of its own.

import type { Grammar, Production } from './grammar.js';

/** Tokens, in the order in which the rules first use them. */
export interface KeywordRoles {
  /** `if`, `def`, `do`: they start a rule that a closer ends. */
  readonly openers: readonly string[];
  /** `end`: a program can end with it, but cannot start with it. */
  readonly closers: readonly string[];
  /** `and`, `or`: they stand between two expressions, and group to the left or the right. */
  readonly operators: readonly string[];
  /** `else`, `when`, `then`: all others that cannot start a program, and so go on with a construct. */
  readonly clauses: readonly string[];
  /** The `if` of `go if ready`: it cannot start a program, though another token of the same text can. */
  readonly modifiers: readonly string[];
}

/** `words` gives the text of each token that is a keyword. */
export function findKeywordRoles(grammar: Grammar, words: ReadonlyMap<string, string>): KeywordRoles {
  const { productions, precedences } = grammar;
  const start = productions[0].name;
  // Rules of one symbol come last, as one of them lists every keyword as a method's name.
  const longer = productions.filter(({ symbols }) => symbols.length > 1);
  const used = new Set([...longer, ...productions].flatMap(({ symbols }) => symbols));
  const keywords = [...used].filter((symbol) => words.has(symbol));

  // By its text, since the `if` of `go if ready` is another token than that of `if ready`.
  const startsProgram = symbolsAtEdge(productions, [start], 0);
  const startingWords = new Set([...startsProgram].map((symbol) => words.get(symbol)));
  const inner = keywords.filter((token) => !startingWords.has(words.get(token)));

  const endsProgram = symbolsAtEdge(productions, [start], -1);
  const blocks = longer.filter(({ name, symbols }) => endsProgram.has(name) && inner.includes(symbols.at(-1) ?? ''));
  const heads = blocks.map(({ symbols }) => symbols[0]);
  const startsBlock = symbolsAtEdge(productions, heads, 0);

  const openers = keywords.filter((token) => startsBlock.has(token));
  const closers = inner.filter((token) => blocks.some(({ symbols }) => symbols.at(-1) === token));
  const operators = inner.filter((token) => (precedences.get(token)?.associativity ?? 'nonassoc') !== 'nonassoc');
  const clauses = inner.filter((token) => ![...openers, ...closers, ...operators].includes(token));
  const modifiers = keywords.filter((token) => !inner.includes(token) && !startsProgram.has(token));
  return { openers, closers, operators, clauses, modifiers };
}

/** `roots`, and the symbols that stand first (0) or last (-1) in their rules, at any depth. */
function symbolsAtEdge(productions: readonly Production[], roots: readonly string[], edge: 0 | -1): Set<string> {
  const found = new Set(roots);
  for (const symbol of found) {
    for (const { name, symbols } of productions) {
      if (name === symbol) found.add(symbols.at(edge) ?? symbol);
    }
  }
  return found;
}
