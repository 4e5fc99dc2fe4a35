// A run lasts a second or so, and V8 spends most of it compiling the parser, on threads that compete with the work.
// With a smaller budget for inlining it is done in half the time, and the code is nearly as fast. The library leaves the
// flags alone, since its process is someone else's.

import { setFlagsFromString } from 'node:v8';

/** From Node 24 on, a quicker compiler comes first, and the flag gains nothing. */
const FIRST_WITHOUT_GAIN = 13;

/** Only a budget may change while V8 is compiling. `--max-inlined-bytecode-size`, a limit, can abort the process. */
const INLINING_BUDGET = '--max-inlined-bytecode-size-cumulative=100';

/** Comes after loading: once a flag has changed, V8 takes no code from its caches. */
export function shortenWarmUp(): void {
  if (Number.parseInt(process.versions.v8, 10) < FIRST_WITHOUT_GAIN) setFlagsFromString(INLINING_BUDGET);
}
