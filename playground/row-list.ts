// The list that shows the tree, tokens, diagnostics or matches: its selection, its keys and its pointer.

import { element } from './dom.js';
import { Folding } from './folding.js';
import { Scroller } from './scroller.js';
import type { Row, Span } from './worker/protocol.js';

/** Deeper rows show their depth as a number. */
const DEEPEST_INDENT = 20;

interface RowListEvents {
  /** Other rows are wanted on the screen. */
  scrolled(): void;
  /** The user has selected a row; with `edit`, to go to its source. */
  chosen(action: 'reveal' | 'edit'): void;
  hovered(spans: Span[] | null): void;
}

export class RowList {
  /** The index of an item, or -1. */
  selected = -1;
  #folding = new Folding(new Int32Array());
  readonly #port: HTMLElement;
  readonly #scroller: Scroller;
  readonly #events: RowListEvents;

  constructor(port: HTMLElement, events: RowListEvents) {
    this.#port = port;
    this.#events = events;
    this.#scroller = new Scroller(port, events.scrolled);
    port.addEventListener('keydown', (event) => {
      if (!event.altKey && !event.metaKey && this.#press(event.key)) event.preventDefault();
    });
    port.addEventListener('mouseleave', () => events.hovered(null));
  }

  reset(depths: Int32Array): void {
    this.#folding = new Folding(depths);
    this.#scroller.count = depths.length;
    this.selected = -1;
  }

  select(index: number): void {
    this.selected = index;
    if (index === -1) return;
    this.#folding.expose(index);
    this.#scroller.count = this.#folding.lineCount;
    this.#scroller.reveal(this.#folding.lineOf(index));
  }

  async draw(describe: (indexes: number[]) => Promise<Row[]>): Promise<void> {
    const lines = this.#scroller.wanted;
    const indexes = lines.map((line) => this.#folding.indexOn(line));
    const rows = (await describe(indexes)).map((row, at) => this.#render(row, indexes[at]));
    this.#scroller.draw(lines[0] ?? 0, rows);
    if (indexes.includes(this.selected)) this.#port.setAttribute('aria-activedescendant', `row-${this.selected}`);
    else this.#port.removeAttribute('aria-activedescendant');
  }

  #render({ cells, spans }: Row, index: number): HTMLElement {
    const depth = this.#folding.depths[index];
    const isOpen = this.#folding.isOpen(index);
    const handle = element('span', 'handle');
    const row = element('div', 'row', handle);
    if (depth > DEEPEST_INDENT) row.append(element('span', 'field', `(${depth})`));
    for (const [style, text] of cells) if (text !== '') row.append(element('span', style, text));
    row.id = `row-${index}`;
    row.role = 'treeitem';
    row.ariaLevel = String(depth + 1);
    row.ariaSelected = String(index === this.selected);
    row.ariaExpanded = isOpen === null ? null : String(isOpen);
    row.style.setProperty('--depth', String(Math.min(depth, DEEPEST_INDENT)));
    row.addEventListener('mousemove', () => this.#events.hovered(spans));
    // A redraw between press and release would swallow a `click`.
    row.addEventListener('mousedown', (event) => {
      event.preventDefault();
      this.#port.focus();
      if (event.target === handle) this.#toggle(index);
      else this.#choose(index, event.detail === 2 ? 'edit' : 'reveal');
    });
    return row;
  }

  /** Returns whether the key is one of the list's. */
  #press(key: string): boolean {
    const folding = this.#folding;
    const { selected } = this;
    const line = folding.lineOf(selected);
    const page = this.#scroller.linesPerPage;
    const lines: Record<string, number | undefined> = {
      ArrowDown: line + 1,
      ArrowUp: line - 1,
      PageDown: line + page,
      PageUp: line - page,
      Home: 0,
      End: folding.lineCount,
    };
    const target = lines[key];
    if (target !== undefined) this.#choose(folding.indexOn(Math.min(Math.max(0, target), folding.lineCount - 1)));
    else if (key === 'Enter') this.#choose(selected, 'edit');
    else if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    else if (folding.isOpen(selected) === (key === 'ArrowLeft')) this.#toggle(selected);
    else if (key === 'ArrowLeft') this.#choose(folding.parentOf(selected));
    else if (folding.isOpen(selected)) this.#choose(selected + 1);
    return true;
  }

  #toggle(index: number): void {
    if (this.#folding.isOpen(index) !== null) this.#folding.toggle(index);
    this.#choose(index);
  }

  #choose(index: number, action: 'reveal' | 'edit' = 'reveal'): void {
    if (index < 0 || index >= this.#folding.depths.length) return;
    this.select(index);
    this.#events.chosen(action);
  }
}
