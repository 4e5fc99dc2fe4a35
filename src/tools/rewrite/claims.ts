// Which edit has claimed which bytes. A look-up costs the same for a range of any length, and in any order of edits.

import type { Span } from '../../base/source/span.js';

/** Spans that do not overlap. Cell `2 * n` is the gap before byte `n`, and the next cell is that byte. */
export class Claims<Claim extends Span> {
  readonly #byFirstCell = new Map<number, Claim>();
  /** A bit for each cell at which a claim starts; then a bit for each word of those that is not 0; and so on. */
  readonly #levels: Int32Array[] = [];

  constructor(inputLength: number) {
    for (let last = 2 * inputLength; this.#levels.at(-1)?.length !== 1; last >>= 5) {
      this.#levels.push(new Int32Array((last >> 5) + 1));
    }
  }

  add(claim: Claim): void {
    let cell = firstCell(claim);
    this.#byFirstCell.set(cell, claim);
    for (const words of this.#levels) {
      words[cell >> 5] |= 1 << cell;
      cell >>= 5;
    }
  }

  /** The last claim that overlaps `span` and `counts`. Two insertions never overlap. */
  find(span: Span, counts: (claim: Claim) => boolean = () => true): Claim | undefined {
    for (let cell = lastCell(span); ; cell--) {
      cell = this.#startAtOrBelow(cell, 0);
      const claim = this.#byFirstCell.get(cell);
      if (claim === undefined || lastCell(claim) < firstCell(span)) return undefined;
      if ((claim.begin < claim.end || span.begin < span.end) && counts(claim)) return claim;
    }
  }

  #startAtOrBelow(cell: number, level: number): number {
    if (cell < 0) return -1;
    const words = this.#levels[level];
    const below = words[cell >> 5] << ~cell;
    if (below !== 0) return cell - Math.clz32(below);
    const word = this.#startAtOrBelow((cell >> 5) - 1, level + 1);
    return word < 0 ? -1 : word * 32 + 31 - Math.clz32(words[word]);
  }
}

function firstCell({ begin, end }: Span): number {
  return begin === end ? 2 * begin : 2 * begin + 1;
}

function lastCell({ begin, end }: Span): number {
  return begin === end ? 2 * end : 2 * end - 1;
}
