// A pattern gives the same object each time that it finds a match in one result, so that `===` tells matches apart:
// `rewrite(result, template, { where: (match) => match === chosen })`.

import type { Node, ParserResult } from '../../index.js';
import type { Found, Match } from './match.js';

/** By result, then by pattern, and then by first node. */
const KNOWN = new WeakMap<ParserResult, Map<object, Map<Node | null, Match>>>();

/** `found`, with the `Match` that `pattern` gave for that place before, if it did. */
export function remembered(found: Found, pattern: object): Found {
  const [{ code, node }] = found.terms;
  const known = KNOWN.get(code.result) ?? new Map<object, Map<Node | null, Match>>();
  const matches = known.get(pattern) ?? new Map<Node | null, Match>();
  KNOWN.set(code.result, known.set(pattern, matches));
  const match = matches.get(node);
  if (match?.loc.end === found.match.loc.end) return { ...found, match };
  matches.set(node, found.match);
  return found;
}
