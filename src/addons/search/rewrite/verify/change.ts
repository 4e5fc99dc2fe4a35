// A change of meaning in the new text, and the way from it to the match that has caused it.

import { lastAtOrBelow } from '../../../../base/source/search.js';
import type { Replacement } from '../replacement.js';

export interface Change {
  readonly reason: string;
  /** The offsets in the file of the names or jumps that it is about. */
  readonly places: readonly number[];
  /** The replacement whose own template brings the name at fault, if one does. */
  readonly culprit: Replacement | null;
}

export interface Blame {
  /** Those that are surely at fault, each with its reason: a culprit, or one that is alone in touching a change. */
  readonly guilty: ReadonlyMap<Replacement, string>;
  /** Those that touch a change together with others. Only further trials can tell which is at fault. */
  readonly suspects: ReadonlySet<Replacement>;
}

/** `group` is in source order. */
export function blame(changes: readonly Change[], group: readonly Replacement[]): Blame {
  const members = new Set(group);
  const outermost: Replacement[] = [];
  const haveInner = new Set<Replacement>();
  for (const replacement of group) {
    const outer = outermost.at(-1);
    if (outer !== undefined && replacement.begin < outer.end) haveInner.add(outer);
    else outermost.push(replacement);
  }
  const begins = outermost.map(({ begin }) => begin);
  const around = (offset: number): Replacement[] => {
    const replacement = outermost[lastAtOrBelow(begins, offset)];
    return replacement.begin <= offset && offset < replacement.end ? [replacement] : [];
  };

  const guilty = new Map<Replacement, string>();
  const suspects = new Set<Replacement>();
  for (const { reason, places, culprit } of changes) {
    const touching = new Set(places.flatMap(around));
    const [first] = touching;
    const sole = touching.size === 1 && !haveInner.has(first) ? first : undefined;
    const cause = culprit !== null && members.has(culprit) ? culprit : sole;
    if (cause !== undefined) guilty.set(cause, guilty.get(cause) ?? reason);
    else for (const replacement of touching) suspects.add(replacement);
  }
  return { guilty, suspects };
}
