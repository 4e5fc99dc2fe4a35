// A cut is a line break at which something unfinished is made to end:
//
//     notify(first,      <- a cut here
//     save               so that this is the next statement, and not the second argument
//
// While a cut lies ahead, the rest of the input is hidden from the lexer. It takes the cut for the end of the file, and
// ends any open string there by itself. Then closing.ts closes the rest, and reading goes on.

import type { Lexer } from '../lexer/lexer.js';

export interface Cut {
  readonly lineBreak: number;
  /** Where the input seems to end: after the line break, or before it for `puts "hi`, whose string would take it in. */
  readonly at: number;
  /** The offset at which its statement starts. */
  readonly owner: number;
  /** If false, only what its line opened ends here: the `go(` of `[⏎  go(1,⏎  2⏎]`, but not the array. */
  readonly endsStatement: boolean;
}

export class Cuts {
  readonly #lexer: Lexer;
  /** The cuts behind the lexer and those ahead of it. In both, the nearest is the last. */
  readonly #passed: Cut[] = [];
  readonly #ahead: Cut[] = [];
  #showRest: (() => void) | null = null;

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
  }

  /** Whether `cut` was tried already, so that reading its statement again would not help. */
  has({ at, owner }: Cut): boolean {
    const last = this.#passed.findLast((cut) => cut.at < at || (cut.at === at && cut.owner === owner));
    const next = this.#ahead.at(-1);
    return last?.at === at || (next?.at === at && next.owner === owner);
  }

  /**
   * Sets `cuts` for a new reading from the offset `from`. Earlier cuts between there and them are set again. Those
   * after them are dropped, since they were found in code that was being misread.
   */
  add(cuts: readonly Cut[], from: number): void {
    const last = cuts.reduce((most, { at }) => Math.max(most, at), 0);
    const again = this.#passed.splice(this.#passed.findLastIndex(({ at }) => at <= from) + 1);
    const all = again.filter(({ at }) => at <= last).concat(cuts);
    for (const cut of all.sort((a, b) => b.at - a.at || a.owner - b.owner)) this.#ahead.push(cut);
    this.#hideRest();
  }

  /** Call it when the lexer has met the end of the input. Returns the cut that this really was, or null. */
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
