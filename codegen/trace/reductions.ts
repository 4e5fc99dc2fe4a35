// Finds out which productions a parser reduces, by giving each an action that says so.

import { type Grammar, type Production, VOID } from '../syntax/grammar.js';

/** Generated code cannot import this module, so it finds the record under a global name. */
const RECORD = 'reducedProductions';

/** The grammar with actions that, in this process, add their production's index to `reduced`. */
export function recordReductions(grammar: Grammar, reduced: Set<number>): Grammar {
  Reflect.set(globalThis, RECORD, reduced);
  const productions = grammar.productions.map((production, index): Production => {
    const { name, value, where } = production;
    const expression = `(globalThis.${RECORD}.add(${index}), $value)`;
    const action = { bindings: ['$value'], parserName: null, expression, file: where.split(':')[0], where };
    return { ...production, value: { kind: 'action', action, args: [value], type: grammar.types.get(name) ?? VOID } };
  });
  return { ...grammar, productions };
}

/**
 * A production for each piece of the grammar's text that no reduced one has used, by the place of that piece.
 * One line can hold several alternatives, as well as groups and options, so each symbol on it is a piece too.
 */
export function findUnreduced(
  productions: readonly Production[],
  reduced: ReadonlySet<number>,
): { where: string; production: Production }[] {
  const piecesOf = ({ includes, where, symbols }: Production): string[] => [
    ...includes,
    ...symbols.map((symbol) => `${where} ${symbol}`),
  ];
  const seen = new Set(productions.filter((_, index) => reduced.has(index)).flatMap(piecesOf));
  return productions.flatMap((production) => {
    const unseen = piecesOf(production).filter((piece) => !seen.has(piece));
    for (const piece of unseen) seen.add(piece);
    return [...new Set(unseen.map((piece) => piece.split(' ')[0]))].map((where) => ({ where, production }));
  });
}
