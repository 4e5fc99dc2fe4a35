// Decides which replacements are made, and with which parentheses. There is no table of precedence: Ruby's grammar has
// too many other traps (`puts -x`, `a b do end`), and the parser knows them all. First everything is tried without
// parentheses, which mostly works. If not, each statement is settled on its own, then each method, then the file; and
// a group that fails is halved until the replacement at fault stands alone.

import type { Code } from '../term.js';
import { type Fault, type Judge, reboundReason } from './judge.js';
import type { Replacement, Site } from './replacement.js';
import { type Window, windowsOf } from './windows.js';

/** In a window with more matches, the parentheses that one needed are the first guess for those like it. */
const CROWD = 64;

/**
 * So that a file full of traps still takes linear time, a window is parsed only this often. Past that, the windows of
 * one round share some more bytes.
 */
const TRIES = 64;
const SPARE_WORK = 4_000_000;

export function settle(code: Code, replacements: readonly Replacement[], judge: Judge): void {
  const file: Window = { list: null, isScope: true, replacements: [...replacements] };
  if (judge.faultIn(file) === null) return;
  const { narrow, methods } = windowsOf(code, replacements);
  const settleAll = (windows: readonly Window[]): void => {
    const spare = judge.work + SPARE_WORK;
    for (const window of windows) new Settlement(window, judge, spare).run();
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
  #lastWork: number;
  readonly #guesses = new Map<string, readonly Site[]>();

  constructor(window: Window, judge: Judge, lastWork: number) {
    this.#window = window;
    this.#judge = judge;
    this.#lastWork = lastWork;
  }

  /** The window as it was is right, and each step that is kept has been judged. */
  run(): void {
    const group = this.#window.replacements.filter(({ refusal }) => refusal === null);
    const { work } = this.#judge;
    const fault = group.length === 0 ? null : this.#try(group);
    this.#lastWork = Math.max(this.#lastWork, work + TRIES * (this.#judge.work - work));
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
    for (const part of partsOf(group, fault)) {
      if (this.#judge.work > this.#lastWork) {
        for (const left of part)
          left.refusal = `too many matches around it fail to try each; for some, ${fault.reason}`;
        continue;
      }
      if (this.#guesses.size > 0) for (const replacement of part) this.#guess(replacement);
      const next = this.#try(part);
      if (next !== null) this.#divide(part, next);
    }
  }

  #guess(replacement: Replacement): void {
    const guess = this.#guesses.get(situationOf(replacement));
    if (guess !== undefined) replacement.enclosed = replacement.sites.filter((site) => guess.includes(site));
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
    // A name needs them only in `call name { }`, and often cannot have them.
    const likely = sites.filter(
      (site) =>
        site === 'whole' || replacement.captured(site.name).terms.some(({ name }, index) => name === null || index > 0),
    );
    const choices = [[], likely, ...likely.map((site) => without(likely, site)), ...sites.map((site) => [site])];
    let best = fault.rebound.size > 0 ? undefined : choices.find(works);
    if (best === undefined) {
      replacement.refusal = reason;
      return;
    }
    for (const site of best) if (works(without(best, site))) best = without(best, site);
    replacement.enclosed = best;
    replacement.isActive = true;
    if (this.#window.replacements.length > CROWD) this.#guesses.set(situationOf(replacement), best);
  }
}

/** What most likely decides which parentheses a replacement needs. */
function situationOf({ found: { above, captured }, begin }: Replacement): string {
  const parent = above()?.node ?? null;
  const kinds = [parent, ...Array.from(captured.values(), ({ terms }) => terms[0]?.node ?? null)].map((node) =>
    node !== null && 'method_name' in node && /^\W/.test(node.method_name) ? node.method_name : node?.type,
  );
  return `${kinds} ${parent?.expression_l.begin === begin}`;
}

/**
 * Halves, as a rule. But only a match that mentions a variable can change it: if just one does, it is refused without
 * a trial, and otherwise the others are tried first.
 */
function partsOf(group: readonly Replacement[], { rebound }: Fault): (readonly Replacement[])[] {
  const mentions = new Map([...rebound].map((name): [string, Replacement[]] => [name, []]));
  for (const replacement of rebound.size === 0 ? [] : group) {
    const text = `${replacement.found.match.text} ${replacement.layout.snippet.code.text(replacement.layout.snippet.span)}`;
    for (const word of new Set(text.split(/[^\w\x80-\uffff]+/))) mentions.get(word)?.push(replacement);
  }
  for (const [name, [only, other]] of mentions) if (only && !other) only.refusal = reboundReason(name);
  const suspects = new Set([...mentions.values()].flat());
  const open = group.filter(({ refusal }) => refusal === null);
  const parts = [open.filter((one) => !suspects.has(one)), open.filter((one) => suspects.has(one))];
  if (parts.some(({ length }) => length === group.length))
    return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
  return parts.filter(({ length }) => length > 0);
}
