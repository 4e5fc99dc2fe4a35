// A pattern gives the same object each time that it finds a match in one result, so that `===` tells matches apart:
// `rewrite(result, template, { where: (match) => match === chosen })`.

import type { Node, Source } from '../../index.js';
import type { Found, Match } from './match.js';

/** The matches in one file: by pattern, and then by first node. */
class KnownMatches extends Map<object, Map<Node | null, Match>> {}

/** `found`, with the `Match` that `pattern` gave for that place before, if it did. */
export function remembered(found: Found, pattern: object): Found {
  const [{ code, node }] = found.terms;
  const known = knownMatchesIn(code.result.source);
  const matches = known.get(pattern) ?? new Map<Node | null, Match>();
  known.set(pattern, matches);
  const match = matches.get(node);
  if (match?.loc.end === found.match.loc.end) return { ...found, match };
  matches.set(node, found.match);
  return found;
}

function knownMatchesIn({ notes }: Source): KnownMatches {
  const earlier = notes.find((note) => note instanceof KnownMatches);
  if (earlier) return earlier;
  const known = new KnownMatches();
  notes.push(known);
  return known;
}
