// Decides which replacements are made, and with which parentheses. There is no table of precedence: Ruby's grammar has
// too many other traps (`puts -x`, `a b do end`), and the parser knows them all.

import type { File } from '../file.js';
import type { Replacement } from '../replacement.js';
import { sift } from './sift.js';
import type { Trial } from './trial.js';
import { type Window, windowsOf } from './windows.js';

/** How many bytes the windows of one round may parse together, beyond what each is allowed by itself. */
const SPARE_WORK = 4_000_000;

/** Afterwards, `trial.proved` is the outcome, and each replacement that is left has its `refusal`. */
export function settle(file: File, replacements: readonly Replacement[], trial: Trial): void {
  const span = { begin: 0, end: file.input.length };
  const whole: Window = { list: null, span, isScope: true, replacements: [...replacements] };
  const siftAll = (windows: readonly Window[]): void => {
    const spareUntil = trial.work + SPARE_WORK;
    for (const window of windows) sift(window, trial, spareUntil);
  };

  // Mostly, all can be made as they are.
  const fault = trial.faultIn(whole);
  if (fault === null) return;
  const { statements, methods } = windowsOf(file, replacements);

  // Parentheses can be settled statement by statement. A trial that has got as far as the names needs none.
  if (fault.changes.length === 0) {
    for (const replacement of replacements) replacement.isActive = false;
    siftAll(statements);
    const isAllTried = replacements.every(({ isActive, refusal }) => isActive || refusal !== null);
    if (isAllTried && trial.faultIn(whole) === null) return;
  }

  // What a name means shows only in its method, or in the whole file.
  siftAll(methods);
  siftAll([whole]);
}
