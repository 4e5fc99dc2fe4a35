// A pattern gives the same object each time that it finds a match in one result, so that `===` tells matches apart:
// `rewrite(result, template, { where: (match) => match === chosen })`.

import type { Node } from '../../index.js';
import type { Found, Match } from './match.js';

/** The matches hang on the result itself. As values of a `WeakMap`, they would keep its tree until a full collection. */
const KNOWN = Symbol('matches');

/** By pattern, and then by first node. */
type Known = Map<object, Map<Node | null, Match>>;

/** `found`, with the `Match` that `pattern` gave for that place before, if it did. */
export function remembered(found: Found, pattern: object): Found {
  const [{ code, node }] = found.terms;
  if (!(KNOWN in code.result)) Reflect.defineProperty(code.result, KNOWN, { value: new Map() });
  const known: Known | undefined = Reflect.get(code.result, KNOWN);
  const matches = known?.get(pattern) ?? new Map<Node | null, Match>();
  known?.set(pattern, matches);
  const match = matches.get(node);
  if (match?.loc.end === found.match.loc.end) return { ...found, match };
  matches.set(node, found.match);
  return found;
}
