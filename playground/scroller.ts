// A scroll bar for any number of lines, of which only those on the screen exist. Browsers cap an element's height, so
// past `TALLEST` one pixel of scrolling stands for several.

import { element } from './dom.js';

const LINE_HEIGHT = 22;
const TALLEST = 8_000_000;
/** Lines drawn beyond each edge, so that scrolling does not uncover a blank. */
const SPARE_LINES = 20;

export class Scroller {
  readonly #port: HTMLElement;
  readonly #lines = element('div', 'lines');
  readonly #extent = element('div', 'extent', this.#lines);
  #count = 0;

  constructor(port: HTMLElement, moved: () => void) {
    this.#port = port;
    port.append(this.#extent);
    port.style.setProperty('--line', `${LINE_HEIGHT}px`);
    port.addEventListener('scroll', moved);
    new ResizeObserver(moved).observe(port);
  }

  set count(count: number) {
    this.#count = count;
    this.#extent.style.height = `${Math.min(count * LINE_HEIGHT, TALLEST)}px`;
  }

  get linesPerPage(): number {
    return Math.floor(this.#port.clientHeight / LINE_HEIGHT);
  }

  /** The lines to draw. */
  get wanted(): number[] {
    const top = Math.floor(this.#top / LINE_HEIGHT);
    const first = Math.max(0, top - SPARE_LINES);
    const end = Math.min(this.#count, top + this.linesPerPage + SPARE_LINES);
    return Array.from({ length: end - first }, (_, at) => first + at);
  }

  draw(first: number, lines: HTMLElement[]): void {
    this.#lines.style.top = `${this.#port.scrollTop + first * LINE_HEIGHT - this.#top}px`;
    this.#lines.replaceChildren(...lines);
  }

  /** Scrolls just enough to show a line with its neighbours. */
  reveal(line: number): void {
    const highest = (line - 1) * LINE_HEIGHT;
    const lowest = (line + 2) * LINE_HEIGHT - this.#port.clientHeight;
    const top = Math.max(lowest, Math.min(this.#top, highest));
    this.#port.scrollTop = top / this.#scale;
  }

  get #top(): number {
    return this.#port.scrollTop * this.#scale;
  }

  get #scale(): number {
    const page = this.#port.clientHeight;
    return Math.max(1, (this.#count * LINE_HEIGHT - page) / (TALLEST - page));
  }
}
