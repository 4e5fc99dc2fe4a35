// The worker, as the page holds it. A rule's regular expression can keep it busy for years, and only ending it stops that.

import { type Remote, wrap } from 'comlink';
import { showFailure } from './status.js';
import type { Analysis } from './worker/analysis.js';
import type { Query, SearchSummary } from './worker/protocol.js';

const PATIENCE_MS = 3000;

export class Background {
  #worker = startWorker();
  #analysis = wrap<Analysis>(this.#worker);

  get analysis(): Remote<Analysis> {
    return this.#analysis;
  }

  /** While it takes long, `givesUp` is asked now and then. If so, the answer is null, and a new worker has no parse yet. */
  async search(query: Query, givesUp: () => boolean): Promise<SearchSummary | null> {
    let timer: number | undefined;
    const givenUp = new Promise<null>((resolve) => {
      timer = setInterval(() => givesUp() && resolve(null), PATIENCE_MS);
    });
    const summary = await Promise.race([this.#analysis.search(query), givenUp]).finally(() => clearInterval(timer));
    if (summary === null) {
      this.#worker.terminate();
      this.#worker = startWorker();
      this.#analysis = wrap<Analysis>(this.#worker);
    }
    return summary;
  }
}

function startWorker(): Worker {
  const worker = new Worker('worker.js', { type: 'module' });
  worker.addEventListener('error', () => showFailure('The parser could not be loaded.'));
  return worker;
}
