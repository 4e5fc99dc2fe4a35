// Does one file in a child process. If the heap fills up there, V8's crash report becomes one line about that file.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { reasonOf } from '../failure.js';
import { endOnSignal } from '../signals.js';
import { isOutputClosed, print } from '../terminal.js';
import { type Batch, cannotParse, type OutcomeOf, type Task } from './tasks.js';

const OUT_OF_MEMORY =
  'it needs more memory than Node allows; raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES';

/** The batch has one file. */
export async function runInOwnProcess<T extends Task>(batch: Batch<T>): Promise<OutcomeOf<T>> {
  const failure = (reason: string): OutcomeOf<T> => ({ failure: cannotParse(batch.files[0], reason) });
  let outcome: OutcomeOf<T> | undefined;
  let crashReport = '';
  try {
    const child = fork(join(__dirname, 'cli-child.cjs'), {
      serialization: 'advanced',
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    endOnSignal(child);
    child.on('message', (answer: OutcomeOf<T>) => {
      outcome = answer;
    });
    child.stderr?.on('data', (text) => {
      crashReport += text;
    });
    child.send(batch);
    const [[status, signal]] = await Promise.all([once(child, 'close'), relay(child.stdout ?? [])]);
    if (outcome) return outcome;
    if (/out of memory|invalid (?:array length|table size|size error)/i.test(crashReport))
      return failure(OUT_OF_MEMORY);
    return failure(`its process ended with ${signal ?? `status ${status}`}`);
  } catch (error) {
    return failure(reasonOf(error));
  }
}

/** Leaving the loop closes the pipe, which tells the child that nobody reads. */
async function relay(output: AsyncIterable<Uint8Array> | []): Promise<void> {
  for await (const chunk of output) {
    await print(chunk);
    if (isOutputClosed()) return;
  }
}
