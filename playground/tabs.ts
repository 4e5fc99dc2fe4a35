// The tab bar. It is one stop for the Tab key, and the arrow keys move within it.

import { find } from './dom.js';
import type { ListName } from './worker/protocol.js';

type TabName = ListName | 'kuniri';

const NAMES: TabName[] = ['tree', 'tokens', 'diagnostics', 'kuniri'];

export class Tabs {
  current: TabName = 'tree';

  constructor(changed: () => void) {
    const open = (name: TabName): void => {
      this.current = name;
      this.#draw();
      find(`#${name}`).focus();
      changed();
    };
    for (const [at, name] of NAMES.entries()) {
      const neighbors: Record<string, number | undefined> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
      find(`#${name}`).addEventListener('click', () => open(name));
      find(`#${name}`).addEventListener('keydown', ({ key }) => {
        const target = neighbors[key];
        if (target !== undefined) open(NAMES[(target + NAMES.length) % NAMES.length]);
      });
    }
    this.#draw();
  }

  showCounts(counts: Record<ListName, number>): void {
    for (const [name, count] of Object.entries(counts)) find(`#${name} small`).textContent = count.toLocaleString('en');
  }

  #draw(): void {
    for (const name of NAMES) {
      const tab = find(`#${name}`);
      tab.ariaSelected = String(name === this.current);
      tab.tabIndex = name === this.current ? 0 : -1;
    }
    const [shown, hidden] = this.current === 'kuniri' ? ['#xml', '#listing'] : ['#listing', '#xml'];
    find(shown).setAttribute('aria-labelledby', this.current);
    find(shown).hidden = false;
    find(hidden).hidden = true;
  }
}
