// A cut is a line break at which something unfinished is made to end. The lexer takes it for the end of the input, and
// so ends any literal there.

import type { Lexer } from '../lexer/lexer.js';

export interface Cut {
  readonly lineBreak: number;
  /** Where the input seems to end: after the line break, or before it where a string would take it in. */
  readonly at: number;
  /** The start of the statement that it is in. */
  readonly owner: number;
  /** Whether that ends here. Otherwise only what was opened on the line does. */
  readonly endsStatement: boolean;
}

export class Cuts {
  readonly #lexer: Lexer;
  /** The nearest is the last of each. */
  readonly #passed: Cut[] = [];
  readonly #ahead: Cut[] = [];
  #showRest: (() => void) | null = null;

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
  }

  /** Whether `cut` is set already, and so does not help. */
  has({ at, owner }: Cut): boolean {
    const last = this.#passed.findLast((cut) => cut.at < at || (cut.at === at && cut.owner === owner));
    const next = this.#ahead.at(-1);
    return last?.at === at || (next?.at === at && next.owner === owner);
  }

  /** Sets `cuts` for a new reading from `from`. Those that the last one made after them rest on its mistake. */
  add(cuts: readonly Cut[], from: number): void {
    const last = cuts.reduce((most, { at }) => Math.max(most, at), 0);
    const again = this.#passed.splice(this.#passed.findLastIndex(({ at }) => at <= from) + 1);
    const all = again.filter(({ at }) => at <= last).concat(cuts);
    for (const cut of all.sort((a, b) => b.at - a.at || a.owner - b.owner)) this.#ahead.push(cut);
    this.#hideRest();
  }

  /** Where the lexer has met the end of the input: the cut that it was, if any. */
  pass(): Cut | null {
    const cut = this.#ahead.at(-1);
    if (cut === undefined || this.#lexer.position < cut.at) return null;
    this.#passed.push(cut);
    this.#ahead.pop();
    this.#hideRest();
    return cut;
  }

  /** Sets the cut that was just passed once more. */
  repeat(): void {
    this.#ahead.push(...this.#passed.splice(-1));
    this.#hideRest();
  }

  clear(): void {
    this.#ahead.length = 0;
    this.#hideRest();
  }

  #hideRest(): void {
    const lexer = this.#lexer;
    const cut = this.#ahead.at(-1);
    this.#showRest?.();
    this.#showRest = cut === undefined ? null : lexer.input.cutShort(cut.at);
    lexer.endOfInput = lexer.input.length;
  }
}
