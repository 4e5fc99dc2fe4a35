// Which items of a tree are in view. The tree is only its items' depths, in order: what follows an item and is deeper
// lies below it. An index counts all items; a line counts those in view.

export class Folding {
  readonly #folded = new Set<number>();
  /** The index of the item on each line; null while nothing is folded, and lines are indexes. */
  #shown: number[] | null = null;

  constructor(readonly depths: Int32Array) {}

  get lineCount(): number {
    return (this.#shown ?? this.depths).length;
  }

  indexOn(line: number): number {
    return this.#shown?.[line] ?? line;
  }

  lineOf(index: number): number {
    return this.#shown?.indexOf(index) ?? index;
  }

  /** Null for an item without children. */
  isOpen(index: number): boolean | null {
    return this.depths[index + 1] > this.depths[index] ? !this.#folded.has(index) : null;
  }

  /** -1 at the top. */
  parentOf(index: number): number {
    let above = index - 1;
    while (above >= 0 && this.depths[above] >= this.depths[index]) above--;
    return above;
  }

  toggle(index: number): void {
    if (!this.#folded.delete(index)) this.#folded.add(index);
    this.#layOut();
  }

  /** Opens all that hides an item. */
  expose(index: number): void {
    if (this.#shown === null) return;
    for (let above = this.parentOf(index); above !== -1; above = this.parentOf(above)) this.#folded.delete(above);
    this.#layOut();
  }

  #layOut(): void {
    this.#shown = null;
    if (this.#folded.size === 0) return;
    this.#shown = [];
    for (let index = 0; index < this.depths.length; index++) {
      this.#shown.push(index);
      if (!this.#folded.has(index)) continue;
      const depth = this.depths[index];
      while (this.depths[index + 1] > depth) index++;
    }
  }
}
