// Finds the replacements of one window that can be made. A group that fails its trial is cut in two, until the
// replacement at fault stands alone. That one then tries other styles, and is refused if none works.
//
//     a.nil?  !b.nil?  c.nil?  d.nil?      fails
//     a.nil?  !b.nil?                      fails      c.nil?  d.nil?      passes
//     a.nil?                               passes     !b.nil?             passes as `!(b == nil)`

import type { Replacement, Style } from '../replacement.js';
import { blame } from './change.js';
import { situationOf, stylesFor } from './styles.js';
import type { Fault, Trial } from './trial.js';
import type { Window } from './windows.js';

type Group = readonly Replacement[];

/** In a window with more matches, the style that one has needed is the first guess for those like it. */
const CROWD = 64;

/** In a long chain of calls, the matches at its ends are special and the rest are alike. So many go first. */
const SCOUTS = 3;

/** So that a file full of traps still takes linear time, a window is parsed only this often. */
const TRIES = 64;

/** It may go on past `TRIES` until `trial.work` has reached `spareUntil`. */
export function sift(window: Window, trial: Trial, spareUntil: number): void {
  const group = window.replacements.filter(({ refusal }) => refusal === null);
  if (group.length > 0) new Sieve(window, trial, spareUntil).run(group);
}

/** The window without any replacement is right, and each that is made active has passed a trial with those before. */
class Sieve {
  readonly #window: Window;
  readonly #trial: Trial;
  #mostWork: number;
  /** By `situationOf`. */
  readonly #guesses = new Map<string, Style>();

  constructor(window: Window, trial: Trial, spareUntil: number) {
    this.#window = window;
    this.#trial = trial;
    this.#mostWork = spareUntil;
  }

  run(group: Group): void {
    const workBefore = this.#trial.work;
    const fault = this.#try(group);
    if (fault === null) return;
    const workOfOneTrial = this.#trial.work - workBefore;
    this.#mostWork = Math.max(this.#mostWork, workBefore + TRIES * workOfOneTrial);
    if (group.length <= CROWD || fault.isFinal) this.#narrowDown(group, fault);
    else this.#tryEach([group.slice(0, SCOUTS), group.slice(-SCOUTS), group.slice(SCOUTS, -SCOUTS)], fault);
  }

  /** Makes `group` active, if nothing is wrong with it. */
  #try(group: Group): Fault | null {
    for (const replacement of group) replacement.isActive = true;
    const fault = this.#trial.faultIn(this.#window);
    for (const replacement of group) replacement.isActive = fault === null;
    return fault;
  }

  #narrowDown(group: Group, fault: Fault): void {
    const { guilty, suspects } = blame(fault.changes, group);
    for (const [replacement, reason] of guilty) replacement.refusal = reason;
    const left = group.filter((replacement) => !guilty.has(replacement));
    const harmless = left.filter((replacement) => !suspects.has(replacement));
    const middle = group.length >> 1;
    if (guilty.size > 0) this.#tryEach([left], fault);
    else if (suspects.size > 0 && harmless.length > 0)
      this.#tryEach([harmless, left.filter((replacement) => suspects.has(replacement))], fault);
    else if (group.length > 1) this.#tryEach([group.slice(0, middle), group.slice(middle)], fault);
    else this.#findStyle(group[0], fault);
  }

  /** `fault` is that of the groups together. */
  #tryEach(groups: readonly Group[], fault: Fault): void {
    for (const group of groups.filter(({ length }) => length > 0)) {
      if (this.#trial.work > this.#mostWork) {
        for (const left of group)
          left.refusal = `too many matches around it fail to try each; for some, ${fault.reason}`;
        continue;
      }
      if (this.#guesses.size > 0) for (const replacement of group) this.#guessStyle(replacement);
      const own = this.#try(group);
      if (own !== null) this.#narrowDown(group, own);
    }
  }

  #guessStyle(replacement: Replacement): void {
    const guess = this.#guesses.get(situationOf(replacement));
    if (guess !== undefined && guess !== replacement.style) replacement.style = guess;
  }

  /** Takes the first style that works, or refuses `replacement`. Its present style has given `fault`. */
  #findStyle(replacement: Replacement, fault: Fault): void {
    const tried = new Set([JSON.stringify(replacement.chunks)]);
    let worst = fault;
    const works = (style: Style): boolean => {
      replacement.style = style;
      // Many styles give the same text.
      const plan = JSON.stringify(replacement.chunks);
      if (tried.has(plan)) return false;
      tried.add(plan);
      const found = this.#try([replacement]);
      if (found?.isFinal) worst = found;
      return found === null;
    };
    const style = stylesFor(replacement).find((each) => !worst.isFinal && works(each));
    if (style === undefined) {
      replacement.refusal = worst.reason;
      return;
    }
    replacement.style = withFewestParentheses(style, works);
    replacement.isActive = true;
    if (this.#window.replacements.length > CROWD) this.#guesses.set(situationOf(replacement), replacement.style);
  }
}

/** Takes away each pair that is not needed. */
function withFewestParentheses(style: Style, works: (style: Style) => boolean): Style {
  let best = style;
  for (const unneeded of style.enclosed) {
    const fewer = { ...best, enclosed: best.enclosed.filter((other) => other !== unneeded) };
    if (works(fewer)) best = fewer;
  }
  return best;
}
