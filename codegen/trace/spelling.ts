// How the trace and the coverage report show a production.

import type { Production } from '../syntax/grammar.js';

/** A production with its groups and options written out, as the parser has it. */
export function spell({ name, symbols }: Production): string {
  return `${name} -> ${symbols.join(' ') || 'null'}`;
}
