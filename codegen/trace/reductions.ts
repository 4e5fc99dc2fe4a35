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
 * The place of each written alternative that is part of no reduced production, with one that it is part of.
 * Alternatives without an action often share a line, as the keywords do, so their symbols tell them apart.
 */
export function findUnreduced(
  productions: readonly Production[],
  reduced: ReadonlySet<number>,
): { where: string; production: Production }[] {
  const alternativesOf = ({ includes, where, symbols, value }: Production): string[] => [
    ...includes,
    ...(value.kind === 'action' ? [] : [`${where} ${symbols.join(' ')}`]),
  ];
  const seen = new Set(productions.filter((_, index) => reduced.has(index)).flatMap(alternativesOf));
  return productions.flatMap((production) => {
    const unseen = alternativesOf(production).filter((alternative) => !seen.has(alternative));
    for (const alternative of unseen) seen.add(alternative);
    return [...new Set(unseen.map((alternative) => alternative.split(' ')[0]))].map((where) => ({ where, production }));
  });
}
