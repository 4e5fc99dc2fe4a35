// The first fault ends the check of a regexp, from however deep in it.

export class RegexpFault extends Error {}

export function fail(reason: string): never {
  throw new RegexpFault(reason);
}
