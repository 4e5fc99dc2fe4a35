// A process that runs test files one after the other, and the counts that are read from what uvu prints there.

import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const WORKER = fileURLToPath(new URL('worker.ts', import.meta.url));

/** The lines with which uvu ends its report. */
const LAST_LINE = /^ {2}Duration: {2}[\d.]+ms$/;
const COUNTS = /^ {2}Total: +(\d+)\n {2}Passed: +(\d+)\n {2}Skipped: +(\d+)\n.*$(?!\n)/m;

export interface Outcome {
  readonly file: string;
  readonly passed: number;
  /** A fault of the file as a whole counts as one. */
  readonly failed: number;
  readonly skipped: number;
  /** Null if all is well. */
  readonly fault: string | null;
  readonly output: string;
  readonly seconds: number;
}

export class TestProcess {
  readonly #child: ChildProcess;
  readonly #lines: AsyncIterator<string>;
  /** The exit status, or the signal. */
  readonly #ending: Promise<number | string>;
  #lastFile = '';
  #hasEnded = false;

  constructor() {
    // The worker writes to a pipe, and so cannot see whether colours are wanted.
    const colors = process.stdout.isTTY && process.stdout.hasColors() ? { FORCE_COLOR: '1' } : {};
    this.#child = fork(WORKER, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'], env: { ...process.env, ...colors } });
    if (this.#child.stdout === null) throw new Error('a test process could not be started');
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]();
    this.#ending = once(this.#child, 'exit').then(([status, signal]) => signal ?? status);
  }

  async run(file: string): Promise<Outcome> {
    const start = performance.now();
    this.#lastFile = file;
    // If the process is gone, the end of its output says so.
    this.#child.send(file, () => {});
    const output = await this.#readReport();
    const ran = { file, output, seconds: (performance.now() - start) / 1000 };
    const counts = COUNTS.exec(stripVTControlCharacters(output));
    if (counts === null) return { ...ran, ...failure('it ended before its tests did') };
    const [total, passed, skipped] = counts.slice(1).map(Number);
    if (total === 0) return { ...ran, ...failure('it ran no test; does it end with test.run()?') };
    const failed = total - passed;
    return { ...ran, passed, failed, skipped, fault: failed === 0 ? null : `${failed} of ${total} failed` };
  }

  /** Gives a failure if something that a test left behind throws, as a promise that nobody awaits can. */
  async close(): Promise<Outcome | null> {
    if (this.#hasEnded) return null;
    this.#child.send({ isDone: true }, () => {});
    const ending = await this.#ending;
    if (ending === 0) return null;
    const fault = `its process ended with ${ending} after the tests`;
    return { file: this.#lastFile, output: '', seconds: 0, ...failure(fault) };
  }

  async #readReport(): Promise<string> {
    const lines: string[] = [];
    for (;;) {
      const { done, value: line } = await this.#lines.next();
      if (done) this.#hasEnded = true;
      else lines.push(line);
      if (done || LAST_LINE.test(line)) return lines.join('\n').replace(/^\n+/, '');
    }
  }
}

function failure(fault: string): Pick<Outcome, 'passed' | 'failed' | 'skipped' | 'fault'> {
  return { passed: 0, failed: 1, skipped: 0, fault };
}
