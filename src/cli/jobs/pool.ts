// Runs a task on many files, on worker threads where that is faster. Outcomes come in the order of the files, and
// only a few batches are under way at a time, so memory does not grow with the project.

import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Tinypool } from 'tinypool';
import { onDisk } from '../files/file-names.js';
import type { Found } from '../files/find.js';
import { areSignalsHeld, hearSignals } from '../signals.js';
import { type Attempt, type FileOf, loadTask, type OutcomeOf, type SettingsOf, type Task } from './tasks.js';

/**
 * Each worker loads and warms up a parser of its own. With less source than this, one thread is done as soon as two.
 * More cores share the cost.
 */
const BYTES_WORTH_WORKERS = 100_000_000;
/** Even an empty file is work. Counting it also bounds the look-ahead in a project of tiny files. */
const BYTES_PER_OPEN = 1_000;
/** Asking for a size costs a third of a read, so after the first files a sample stands for the rest. */
const FILES_MEASURED = 64;
const FILES_PER_SAMPLE = 32;
/** More would wait for the main thread, which finds the files and prints. */
const MOST_DEFAULT_WORKERS = 8;
const FILES_PER_BATCH = 64;
/** Enough that no worker is idle while the oldest batch, which holds up the output, has a large file. */
const BATCHES_PER_WORKER = 4;
/** A signal that is held waits for the main thread, so a larger file, which may take seconds, is not done there. */
const MOST_BYTES_UNHEARD = 256 * 1024;

export class Workers {
  readonly #jobs: number | undefined;
  #pool: Tinypool | undefined;

  /** Without `jobs`, the amount of source decides. */
  constructor(jobs: number | undefined) {
    this.#jobs = jobs;
  }

  async *run<T extends Task>(
    task: T,
    all: Iterable<FileOf<T>>,
    settings: SettingsOf<T>,
  ): AsyncGenerator<[FileOf<T>, OutcomeOf<T>]> {
    for await (const [file, attempt] of this.#attempts(task, new Lookahead(all), settings)) {
      const outcome = attempt ?? (await alone(task, file, settings));
      // The caller may write it.
      if (areSignalsHeld()) await hearSignals();
      yield [file, outcome];
    }
  }

  async *#attempts<T extends Task>(
    task: T,
    files: Lookahead<FileOf<T>>,
    settings: SettingsOf<T>,
  ): AsyncGenerator<[FileOf<T>, Attempt<T>]> {
    const threads = this.#threadsFor(files);
    if (threads <= 1) {
      const attempt = await loadTask(task, settings);
      for (const file of files.rest()) {
        yield [file, areSignalsHeld() && sizeOf(file) > MOST_BYTES_UNHEARD ? null : await attempt(file)];
      }
      return;
    }
    const pool = await this.#start(threads);
    const window = threads * BATCHES_PER_WORKER;
    const underWay: [FileOf<T>[], Promise<Attempt<T>[]>][] = [];
    for (;;) {
      while (underWay.length < window && files.peek(0)) {
        // Batches shrink towards the end, so that the workers finish together.
        const batch = files.take(Math.ceil(files.countUpTo(window * FILES_PER_BATCH) / window));
        // A worker that dies takes its batch with it. Tried one by one, only the file to blame is lost.
        underWay.push([batch, pool.run({ task, files: batch, settings }).catch(() => batch.map(() => null))]);
      }
      const oldest = underWay.shift();
      if (!oldest) return;
      for (const [index, attempt] of (await oldest[1]).entries()) yield [oldest[0][index], attempt];
    }
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }

  #threadsFor(files: Lookahead<Found>): number {
    if (this.#jobs !== undefined) return files.countUpTo(this.#jobs);
    const cores = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);
    for (let index = 0, bytes = 0; cores > 1 && bytes < BYTES_WORTH_WORKERS / (cores - 1); index++) {
      const file = files.peek(index);
      if (!file) return 1;
      bytes += BYTES_PER_OPEN;
      if (index < FILES_MEASURED) bytes += sizeOf(file);
      else if (index % FILES_PER_SAMPLE === 0) bytes += sizeOf(file) * FILES_PER_SAMPLE;
    }
    return files.countUpTo(cores);
  }

  async #start(threads: number): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    const filename = pathToFileURL(join(__dirname, 'cli-worker.cjs')).href;
    // On Deno, a worker that waits with `Atomics` never gets its next batch.
    this.#pool ??= new Tinypool({ filename, minThreads: threads, maxThreads: threads, useAtomics: false });
    return this.#pool;
  }
}

async function alone<T extends Task>(task: T, file: FileOf<T>, settings: SettingsOf<T>): Promise<OutcomeOf<T>> {
  const { runInOwnProcess } = await import('./own-process.js');
  return runInOwnProcess({ task, files: [file], settings });
}

/** A file that cannot be examined is reported when it is read. */
function sizeOf({ path }: Found): number {
  try {
    return statSync(onDisk(path)).size;
  } catch {
    return 0;
  }
}

/** A queue that is filled from a lazy list, only as far as someone looks. */
class Lookahead<Item> {
  readonly #rest: Iterator<Item>;
  readonly #ahead: Item[] = [];

  constructor(items: Iterable<Item>) {
    this.#rest = items[Symbol.iterator]();
  }

  countUpTo(most: number): number {
    while (this.#ahead.length < most) {
      const next = this.#rest.next();
      if (next.done) return this.#ahead.length;
      this.#ahead.push(next.value);
    }
    return most;
  }

  peek(index: number): Item | undefined {
    return this.countUpTo(index + 1) > index ? this.#ahead[index] : undefined;
  }

  *rest(): Generator<Item> {
    yield* this.#ahead.splice(0);
    for (let next = this.#rest.next(); !next.done; next = this.#rest.next()) yield next.value;
  }

  take(most: number): Item[] {
    return this.#ahead.splice(0, this.countUpTo(most));
  }
}
