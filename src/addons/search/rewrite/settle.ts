// Decides which replacements are made, and with which parentheses. There is no table of precedence: Ruby's grammar has
// too many other traps (`puts -x`, `a b do end`), and the parser knows them all. First everything is tried without
// parentheses, which mostly works. If not, each statement is settled on its own, then each method, then the file; and
// a group that fails is halved until the replacement at fault stands alone.

import type { File } from './file.js';
import type { Replacement } from './replacement.js';
import type { Style } from './reprint.js';
import type { Fault, Trial } from './trial.js';
import { type Window, windowsOf } from './windows.js';

/** In a window with more matches, the parentheses that one needed are the first guess for those like it. */
const CROWD = 64;

/**
 * So that a file full of traps still takes linear time, a window is parsed only this often. Past that, the windows of
 * one round share some more bytes.
 */
const TRIES = 64;
const SPARE_WORK = 4_000_000;

export function settle(file: File, replacements: readonly Replacement[], trial: Trial): void {
  const span = { begin: 0, end: file.input.length };
  const whole: Window = { list: null, span, isScope: true, replacements: [...replacements] };
  if (trial.faultIn(whole) === null) return;
  const { narrow, methods } = windowsOf(file, replacements);
  const settleAll = (windows: readonly Window[]): void => {
    const spare = trial.work + SPARE_WORK;
    for (const window of windows) new WindowSearch(window, trial, spare).run();
  };
  for (const replacement of replacements) replacement.isActive = false;
  settleAll(narrow);
  const isAllTried = replacements.every(({ isActive, refusal }) => isActive || refusal !== null);
  if (isAllTried && trial.faultIn(whole) === null) return;
  settleAll(methods);
  settleAll([whole]);
}

/** Finds the replacements of one window that can be made, and the style of each. */
class WindowSearch {
  readonly #window: Window;
  readonly #trial: Trial;
  #lastWork: number;
  readonly #guesses = new Map<string, Style>();

  constructor(window: Window, trial: Trial, lastWork: number) {
    this.#window = window;
    this.#trial = trial;
    this.#lastWork = lastWork;
  }

  /** The window as it was is right, and each step that is kept has passed a trial. */
  run(): void {
    const group = this.#window.replacements.filter(({ refusal }) => refusal === null);
    const { work } = this.#trial;
    const fault = group.length === 0 ? null : this.#try(group);
    this.#lastWork = Math.max(this.#lastWork, work + TRIES * (this.#trial.work - work));
    if (fault === null) return;
    if (group.length <= CROWD || fault.isFinal) this.#divide(group, fault);
    // In a long chain the ends are special, and the rest is alike: a few settle the guesses for all.
    else this.#tryEach([group.slice(0, 3), group.slice(-3), group.slice(3, -3)], fault);
  }

  /** Keeps `group` active if nothing is wrong with it. */
  #try(group: readonly Replacement[]): Fault | null {
    for (const replacement of group) replacement.isActive = true;
    const fault = this.#trial.faultIn(this.#window);
    for (const replacement of group) replacement.isActive = fault === null;
    return fault;
  }

  #divide(group: readonly Replacement[], fault: Fault): void {
    if (group.length === 1) this.#restyle(group[0], fault);
    else this.#tryEach(partsOf(group, fault), fault);
  }

  #tryEach(parts: readonly (readonly Replacement[])[], fault: Fault): void {
    for (const part of parts) {
      if (this.#trial.work > this.#lastWork) {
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
    if (guess !== undefined && guess !== replacement.style) replacement.style = guess;
  }

  /** Finds a style that works, and takes away each pair of parentheses that is not needed. */
  #restyle(replacement: Replacement, first: Fault): void {
    let fault = first;
    const tried = new Set([JSON.stringify(replacement.chunks)]);
    const works = (style: Style): boolean => {
      replacement.style = style;
      if (tried.size === tried.add(JSON.stringify(replacement.chunks)).size) return false;
      const found = this.#try([replacement]);
      if (found?.isFinal) fault = found;
      return found === null;
    };
    let best = stylesOf(replacement).find((style) => !fault.isFinal && works(style));
    if (best === undefined) {
      replacement.refusal = fault.reason;
      return;
    }
    for (const site of best.enclosed) {
      const fewer: Style = { ...best, enclosed: best.enclosed.filter((other) => other !== site) };
      if (works(fewer)) best = fewer;
    }
    replacement.style = best;
    replacement.isActive = true;
    if (this.#window.replacements.length > CROWD) this.#guesses.set(situationOf(replacement), best);
  }
}

/** The closer to the file's own spelling, the earlier. */
function stylesOf(replacement: Replacement): Style[] {
  const { sites } = replacement;
  // A name needs parentheses only in `call name { }`, and often cannot have them.
  const likely = sites.filter(
    (site) =>
      site === 'whole' ||
      replacement.captured(site.hole.name).terms.some(({ name }, index) => name === null || index > 0),
  );
  const choices = [
    likely,
    ...likely.map((site) => likely.filter((other) => other !== site)),
    ...sites.map((site) => [site]),
  ];
  const styles = (respelling: Style['respelling'], all: readonly Style['enclosed'][]): Style[] =>
    all.map((enclosed) => ({ respelling, enclosed }));
  const own = [
    ...styles('nothing', [[]]),
    ...styles('parentheses', [[]]),
    ...styles('nothing', choices),
    ...styles('parentheses', choices),
  ];
  return [...(replacement.comparison.isSame ? [] : own), ...styles('all', [[], ...choices])];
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
function partsOf(group: readonly Replacement[], { rebound, culprits }: Fault): (readonly Replacement[])[] {
  for (const replacement of group) replacement.refusal ??= culprits?.get(replacement) ?? null;
  const others = group.filter(({ refusal }) => refusal === null);
  if (others.length < group.length) return others.length === 0 ? [] : [others];
  const mentions = new Map([...rebound.keys()].map((name): [string, Replacement[]] => [name, []]));
  for (const replacement of rebound.size === 0 || isNested(group) ? [] : group) {
    const text = `${replacement.found.match.text} ${replacement.layout.snippet.code.text(replacement.layout.span)}`;
    for (const word of new Set(text.split(/[^\w\x80-\uffff]+/))) mentions.get(word)?.push(replacement);
  }
  for (const [name, [only, other]] of mentions) if (only && !other) only.refusal = rebound.get(name) ?? null;
  const suspects = new Set([...mentions.values()].flat());
  const open = group.filter(({ refusal }) => refusal === null);
  const parts = [open.filter((one) => !suspects.has(one)), open.filter((one) => suspects.has(one))];
  if (parts.some(({ length }) => length === group.length))
    return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
  return parts.filter(({ length }) => length > 0);
}

/** To read the text of each match in `a.b.b.b` would take quadratic time. */
function isNested(group: readonly Replacement[]): boolean {
  return group.reduce((size, { begin, end }) => size + end - begin, 0) > SPARE_WORK;
}
