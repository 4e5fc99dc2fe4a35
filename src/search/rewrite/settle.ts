// Decides which replacements are made, and with which parentheses. There is no table of precedence: Ruby's grammar has
// too many other traps (`puts -x`, `a b do end`), and the parser knows them all. First everything is tried without
// parentheses, which mostly works. If not, each statement is settled on its own, then each method, then the file; and
// a group that fails is halved until the replacement at fault stands alone.

import type { Node } from '../../index.js';
import type { Code } from '../code.js';
import type { Fault, Judge } from './judge.js';
import type { Replacement, Site } from './replacement.js';
import { type Window, windowsOf } from './windows.js';

/** In a window with more matches, the parentheses that one needed are the first guess for those like it. */
const CROWD = 64;

export function settle(code: Code, replacements: readonly Replacement[], judge: Judge): void {
  const file: Window = { list: null, isScope: true, replacements: [...replacements] };
  if (judge.faultIn(file) === null) return;
  const { narrow, methods, parents } = windowsOf(code, replacements);
  const settleAll = (windows: readonly Window[]): void => {
    // Each round may parse the file some dozens of times, so that a file that is all traps still takes linear time.
    const lastWork = judge.work + 4 * judge.mostBytes + 4_000_000;
    for (const window of windows) new Settlement(window, judge, parents, lastWork).run();
  };
  for (const replacement of replacements) replacement.isActive = false;
  settleAll(narrow);
  if (judge.faultIn(file) === null) return;
  settleAll(methods);
  settleAll([file]);
}

class Settlement {
  readonly #window: Window;
  readonly #judge: Judge;
  readonly #parents: ReadonlyMap<Replacement, Node | null>;
  readonly #lastWork: number;
  readonly #guesses = new Map<string, readonly Site[]>();

  constructor(window: Window, judge: Judge, parents: ReadonlyMap<Replacement, Node | null>, lastWork: number) {
    this.#window = window;
    this.#judge = judge;
    this.#parents = parents;
    this.#lastWork = lastWork;
  }

  /** The window as it was is right, and each step that is kept has been judged. */
  run(): void {
    const group = this.#window.replacements.filter(({ refusal }) => refusal === null);
    const fault = group.length === 0 ? null : this.#try(group);
    if (fault !== null) this.#divide(group, fault);
  }

  /** Keeps `group` active if nothing is wrong with it. */
  #try(group: readonly Replacement[]): Fault | null {
    for (const replacement of group) replacement.isActive = true;
    const fault = this.#judge.faultIn(this.#window);
    for (const replacement of group) replacement.isActive = fault === null;
    return fault;
  }

  #divide(group: readonly Replacement[], fault: Fault): void {
    if (group.length === 1) {
      this.#enclose(group[0], fault);
      return;
    }
    for (const half of halves(group, fault)) {
      if (this.#judge.work > this.#lastWork) {
        for (const replacement of half)
          replacement.refusal = `too many matches around it fail to try each; for some, ${fault.reason}`;
        continue;
      }
      if (this.#guesses.size > 0)
        for (const replacement of half)
          replacement.enclosed =
            this.#guesses.get(this.#situationOf(replacement))?.filter((site) => replacement.sites.includes(site)) ??
            replacement.enclosed;
      const next = this.#try(half);
      if (next !== null) this.#divide(half, next);
    }
  }

  /** Finds parentheses that work, and takes away each pair that is not needed. */
  #enclose(replacement: Replacement, fault: Fault): void {
    const { sites } = replacement;
    let { reason } = fault;
    const tried = new Set([keyOf(replacement.enclosed)]);
    function keyOf(chosen: readonly Site[]): string {
      return sites.map((site) => chosen.includes(site)).join();
    }
    const works = (chosen: readonly Site[]): boolean => {
      if (tried.size === tried.add(keyOf(chosen)).size) return false;
      replacement.enclosed = chosen;
      const found = this.#try([replacement]);
      if (found !== null && (found.rebound.size > 0 || chosen.length === 0)) ({ reason } = found);
      return found === null;
    };
    const without = (chosen: readonly Site[], site: Site): Site[] => chosen.filter((other) => other !== site);
    const choices = [[], sites, ...sites.map((site) => without(sites, site)), ...sites.map((site) => [site])];
    let best = fault.rebound.size > 0 ? undefined : choices.find(works);
    if (best === undefined) {
      replacement.refusal = reason;
      return;
    }
    for (const site of best) if (works(without(best, site))) best = without(best, site);
    replacement.enclosed = best;
    replacement.isActive = true;
    if (this.#window.replacements.length > CROWD) this.#guesses.set(this.#situationOf(replacement), best);
  }

  /** What most likely decides which parentheses it needs. */
  #situationOf(replacement: Replacement): string {
    const parent = this.#parents.get(replacement) ?? null;
    const captures = [...replacement.found.captured.values()].map(({ terms }) => terms[0]?.node ?? null);
    const kinds = [parent, ...captures].map((node) =>
      node !== null && 'method_name' in node && /^\W/.test(node.method_name) ? node.method_name : node?.type,
    );
    return `${kinds} ${parent?.expression_l.begin === replacement.begin}`;
  }
}

/** Where variables are at fault, the matches that do not mention them are the first half. */
function halves(group: readonly Replacement[], { rebound }: Fault): (readonly Replacement[])[] {
  const mentions = (text: string): boolean => text.split(/[^\w\x80-\uffff]+/).some((word) => rebound.has(word));
  const suspects = new Set(
    rebound.size === 0 ? [] : group.filter(({ found, layout }) => mentions(found.match.text) || mentions(layout.text)),
  );
  if (suspects.size > 0 && suspects.size < group.length)
    return [group.filter((one) => !suspects.has(one)), [...suspects]];
  return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
}
