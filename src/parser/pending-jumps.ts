// `break` needs a loop around it, `retry` a `rescue` and `yield` a method. Whether there is one shows only later, as
// in `begin; break; end while true`, so each waits here until something claims it or its scope ends.

import { InvalidJump } from '../../generated/messages.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Loc } from '../source/loc.js';

export const enum Needs {
  Loop,
  Rescue,
  Method,
}

const PLACES = ['a loop or a block', 'a `rescue` clause', 'a method'];

interface Jump {
  readonly keyword: string;
  readonly loc: Loc;
}

export class PendingJumps {
  private readonly report: Reporter;
  private readonly wholeFile: boolean;
  private readonly waiting: readonly Jump[][] = [[], [], []];
  private count = 0;

  constructor(report: Reporter, wholeFile: boolean) {
    this.report = report;
    this.wholeFile = wholeFile;
  }

  /** A fragment may be run inside a loop or a method, but never inside a `rescue` that it can retry. */
  add(needs: Needs, keyword: string, loc: Loc): void {
    if (!this.wholeFile && (needs !== Needs.Rescue || this.report.version < 33)) return;
    this.waiting[needs].push({ keyword, loc });
    this.count++;
  }

  /** Takes the jumps that need `needs` and stand at or after `from`. */
  claim(needs: Needs, from: Loc): void {
    if (this.count !== 0) this.take(needs, from.begin);
  }

  /** `defined?` runs nothing. */
  claimAll(from: Loc): void {
    for (let needs = 0; needs < PLACES.length; needs++) this.claim(needs, from);
  }

  /** Reports those at or after `begin`, where a scope ends that nothing can jump out of. */
  refuse(begin: number): void {
    if (this.count === 0) return;
    const jumps = PLACES.flatMap((place, needs) => this.take(needs, begin).map((jump) => ({ ...jump, place })));
    for (const { keyword, place, loc } of jumps.sort((a, b) => a.loc.begin - b.loc.begin)) {
      this.report.error(new InvalidJump(keyword, place), loc);
    }
  }

  private take(needs: Needs, begin: number): Jump[] {
    const list = this.waiting[needs];
    const taken = list.splice(list.findLastIndex(({ loc }) => loc.begin < begin) + 1);
    this.count -= taken.length;
    return taken;
  }
}
