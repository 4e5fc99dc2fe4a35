// The tab bar. It is one stop for the Tab key, and the arrow keys move within it.

import { find } from './dom.js';
import type { ListName, TextName } from './worker/protocol.js';

export type TabName = ListName | TextName;

const TEXT_NAMES: readonly TextName[] = ['json', 'sexp', 'kuniri'];
export const TAB_NAMES: readonly TabName[] = ['tree', 'tokens', 'diagnostics', 'matches', ...TEXT_NAMES];

export function isText(tab: TabName): tab is TextName {
  return TEXT_NAMES.some((name) => name === tab);
}

export class Tabs {
  current: TabName;
  readonly #changed: () => void;

  constructor(first: TabName, changed: () => void) {
    this.current = first;
    this.#changed = changed;
    for (const [at, name] of TAB_NAMES.entries()) {
      const neighbors: Record<string, number | undefined> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
      find(`#${name}`).addEventListener('click', () => this.open(name));
      find(`#${name}`).addEventListener('keydown', ({ key }) => {
        const target = neighbors[key];
        if (target !== undefined) this.open(TAB_NAMES[(target + TAB_NAMES.length) % TAB_NAMES.length]);
      });
    }
    this.#draw();
  }

  open(name: TabName): void {
    this.current = name;
    this.#draw();
    find(`#${name}`).focus();
    this.#changed();
  }

  showCounts(counts: [list: string, count: number][]): void {
    for (const [name, count] of counts) find(`#${name} small`).textContent = count.toLocaleString('en');
  }

  #draw(): void {
    for (const name of TAB_NAMES) {
      const tab = find(`#${name}`);
      tab.ariaSelected = String(name === this.current);
      tab.tabIndex = name === this.current ? 0 : -1;
    }
    const [shown, hidden] = isText(this.current) ? ['#text', '#listing'] : ['#listing', '#text'];
    find(shown).setAttribute('aria-labelledby', this.current);
    find(shown).hidden = false;
    find(hidden).hidden = true;
  }
}
