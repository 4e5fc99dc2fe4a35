// `break` needs a loop around it, `retry` a `rescue` and `yield` a method. Whether there is one shows only later, as
// in `begin; break; end while true`, so each waits here until something claims it or its method ends.

import { InvalidJump } from '../../generated/messages.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Loc } from '../base/source/loc.js';

export const enum Needs {
  Loop,
  Rescue,
  Method,
}

/** The list of those that only a `defined?` can still claim. */
const BARRED = 3;

const PLACES = ['a loop or a block', 'a `rescue` clause', 'a method'];

interface Jump {
  readonly keyword: string;
  readonly loc: Loc;
  readonly needs: Needs;
  /** Whether code around the input could claim it. */
  isOpen: boolean;
}

export class PendingJumps {
  readonly #report: Reporter;
  readonly #wholeFile: boolean;
  readonly #waiting: readonly Jump[][] = [[], [], [], []];
  #count = 0;

  constructor(report: Reporter, wholeFile: boolean) {
    this.#report = report;
    this.#wholeFile = wholeFile;
  }

  /** A fragment may be run inside a loop or a method, but never inside a `rescue` that it can retry. */
  add(needs: Needs, keyword: string, loc: Loc): void {
    const { version } = this.#report;
    const isOpen = !this.#wholeFile && (needs !== Needs.Rescue || version < 33);
    // From 4.1 on, no fragment may jump out of an `END` block either.
    if (isOpen && version < 41) return;
    this.#waiting[needs].push({ keyword, loc, needs, isOpen });
    this.#count++;
  }

  /** Takes the jumps that need `needs` and stand at or after `from`. */
  claim(needs: Needs, from: Loc): void {
    if (this.#count !== 0) this.#take(needs, from.begin);
  }

  /** `defined?` runs nothing. */
  claimAll(from: Loc): void {
    for (let list = 0; list <= BARRED && this.#count !== 0; list++) this.#take(list, from.begin);
  }

  /** Keeps the jumps that need `needs` from leaving the code that starts at `from`. */
  bar(needs: Needs, from: Loc, alsoInFragments = false): void {
    if (this.#count === 0) return;
    for (const jump of this.#take(needs, from.begin)) {
      if (alsoInFragments) jump.isOpen = false;
      this.#waiting[BARRED].push(jump);
      this.#count++;
    }
  }

  /** Reports those at or after `begin`, where a method or the input ends. */
  refuse(begin: number): void {
    if (this.#count === 0) return;
    const jumps = this.#waiting.flatMap((_, list) => this.#take(list, begin)).filter(({ isOpen }) => !isOpen);
    for (const { keyword, needs, loc } of jumps.sort((a, b) => a.loc.begin - b.loc.begin)) {
      this.#report.error(new InvalidJump(keyword, PLACES[needs]), loc);
    }
  }

  #take(list: number, begin: number): Jump[] {
    const jumps = this.#waiting[list];
    const taken = jumps.splice(jumps.findLastIndex(({ loc }) => loc.begin < begin) + 1);
    this.#count -= taken.length;
    return taken;
  }
}
