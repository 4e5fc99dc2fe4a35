// Keeps the page's state in the address, after the `#`, which a browser sends to no server.

import { compressToEncodedURIComponent, decompressFromEncodedURIComponent } from 'lz-string';
import { find } from './dom.js';
import { INITIAL_STATE, type State, stateFrom } from './state.js';

/** Browsers refuse an address that changes with each key. */
const PAUSE_MS = 400;

/** Longer code would take too long to pack while the user types, and make a link that nothing passes on whole. */
const LONGEST_CODE = 100_000;

const STORAGE_KEY = 'playground';

export class Address {
  /** The state to start with. */
  readonly opened: State;
  readonly #current: () => State;
  /** As this page last read or wrote it. */
  #hash = location.hash;
  #timer: number | undefined;
  /** Whether the page is reloading only to open another link. */
  #followsLink = false;

  constructor(current: () => State) {
    this.#current = current;
    const state = this.#restore() ?? (this.#hash === '' ? INITIAL_STATE : decode(this.#hash));
    if (state === null) notify('This link is cut short or damaged, so here is the sample.');
    this.opened = state ?? INITIAL_STATE;
    // A reload has brought back what no link holds.
    if (!fitsLink(this.opened)) this.#write(this.opened);
    addEventListener('pagehide', () => this.#store());
    addEventListener('beforeunload', (event) => this.#store() || event.preventDefault());
    addEventListener('hashchange', () => {
      clearTimeout(this.#timer);
      this.#followsLink = true;
      location.reload();
    });
  }

  changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#write(this.#current()), PAUSE_MS);
  }

  #write(state: State): void {
    const fits = fitsLink(state);
    notify(fits ? '' : 'This code is too long for a link.');
    this.#hash = fits ? `#${compressToEncodedURIComponent(JSON.stringify(state))}` : '';
    history.replaceState(null, '', location.pathname + location.search + this.#hash);
  }

  /** For a reload, the tab keeps what the address lacks: the last keys, or long code. False if that is lost. */
  #store(): boolean {
    const state = this.#current();
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.#followsLink ? {} : { hash: this.#hash, state }));
      return true;
    } catch {
      const linked = decode(this.#hash) ?? INITIAL_STATE;
      return state.code === linked.code && state.rules === linked.rules;
    }
  }

  #restore(): State | null {
    try {
      const { hash, state } = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}');
      // The address can still change after a reload has begun.
      const [entry] = performance.getEntriesByType('navigation');
      const isReload = entry instanceof PerformanceNavigationTiming && entry.type === 'reload';
      return isReload || hash === this.#hash ? stateFrom(state) : null;
    } catch {
      return null;
    }
  }
}

function fitsLink({ code, rules }: State): boolean {
  return code.length + rules.length <= LONGEST_CODE;
}

function decode(hash: string): State | null {
  try {
    return stateFrom(JSON.parse(decompressFromEncodedURIComponent(decodeURIComponent(hash.slice(1)))));
  } catch {
    return null;
  }
}

function notify(text: string): void {
  find('#notice').textContent = text;
}
