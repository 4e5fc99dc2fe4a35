// Kuniri's format repeats text: each condition holds those nested in it, and `a = b = c = value` gives every name the
// whole value. So a small file can have a document of gigabytes, and the export counts as it goes.

const MEBI = 2 ** 20;

/** With every character escaped, the most still fits in a JavaScript string. */
const [LEAST, MOST] = [4 * MEBI, 80 * MEBI];
const TIMES_THE_SOURCE = 16;

/** What an item counts as, apart from its text. */
const ITEM_SIZE = 32;

/** Thrown for a file whose outline would be out of all proportion to it. */
export class OutlineTooLarge extends RangeError {
  override readonly name = 'OutlineTooLarge';
  /** The most characters that this file's outline may have. */
  readonly limit: number;

  constructor(limit: number) {
    super(
      `the outline would have more than ${limit} characters, the limit for a file of this size; ` +
        'it repeats the text of nested conditions, and a value or comment for each name that shares it',
    );
    this.limit = limit;
  }
}

export class Allowance {
  readonly #limit: number;
  #spent = 0;

  constructor(sourceBytes: number) {
    this.#limit = Math.min(MOST, Math.max(LEAST, TIMES_THE_SOURCE * sourceBytes));
  }

  /** For text that is read from the source, and again for each further item that repeats it. */
  spend(characters: number): void {
    this.#spent += characters;
    if (this.#spent > this.#limit) throw new OutlineTooLarge(this.#limit);
  }

  spendOnItems(count: number): void {
    this.spend(count * ITEM_SIZE);
  }
}
