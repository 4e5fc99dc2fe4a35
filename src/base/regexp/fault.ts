// The first fault ends the check of a regexp, from however deep in it.

export class RegexpFault extends Error {}

/** A name from the pattern, cut to a length that fits in a message. */
export function clip(name: string): string {
  return /^.{40}(?=.)/su.exec(name)?.[0].concat('...') ?? name;
}

export function fail(reason: string): never {
  throw new RegexpFault(reason);
}
