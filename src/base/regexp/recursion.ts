// A group recurses without end if it can call itself before it takes a character, or if it cannot avoid the call.
// Both are found by spreading outwards from the group, through its calls and what holds them, back to the group.

/** A part of the pattern that holds a call. */
export interface Place {
  /** How many of its parts must recurse before this place must. */
  readonly needs: number;
  /** What holds or calls this place; `atStart` if it can get here without taking a character. */
  readonly users: { place: Place; atStart: boolean }[];
}

/** Bounds the work, which grows with groups times calls. What is not found by then is let through. */
const MAX_STEPS = 200_000;

/** The place made of `parts`, of which the first `leading` can be at its start. */
export function link(parts: (Place | undefined)[], needs: number, leading = parts.length): Place | undefined {
  let place: Place | undefined;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (!part) continue;
    place ??= { needs, users: [] };
    part.users.push({ place, atStart: index < leading });
  }
  return place;
}

export function recursesForever(calledGroups: Iterable<Place>): boolean {
  let steps = 0;
  for (const group of calledGroups) {
    for (const onlyAtStart of [true, false]) {
      const arrivals = new Map<Place, number>();
      const reached = [group];
      for (const { users } of reached) {
        for (const { place, atStart } of users) {
          if (++steps > MAX_STEPS) return false;
          if (onlyAtStart && !atStart) continue;
          const count = (arrivals.get(place) ?? 0) + 1;
          arrivals.set(place, count);
          if (count !== (onlyAtStart ? 1 : place.needs)) continue;
          if (place === group) return true;
          reached.push(place);
        }
      }
    }
  }
  return false;
}
