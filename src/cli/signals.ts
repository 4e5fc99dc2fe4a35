// Ctrl-C ends the command at once, until there is something to tidy: a draft of a file, or a child process. From then
// on it is held: it has a listener, and so waits for the event loop. The listener stays, because Node drops a signal
// that is still on its way when the last one is removed.

import type { ChildProcess } from 'node:child_process';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { clearProgress } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const children = new Set<ChildProcess>();
let areHeld = false;

/** Comes before a piece of synchronous work that must not be cut short. */
export function holdSignals(): void {
  if (areHeld) return;
  areHeld = true;
  for (const signal of SIGNALS) process.once(signal, () => endBy(signal));
  // A listener does not keep Node running, so a signal during the last piece of work would go unheard.
  process.once('beforeExit', hearSignals);
}

export function areSignalsHeld(): boolean {
  return areHeld;
}

/** Does not return if a signal has come. */
export async function hearSignals(): Promise<void> {
  // The first turn may be the rest of one that has already looked for events.
  await nextTurn();
  await nextTurn();
}

export function endOnSignal(child: ChildProcess): void {
  holdSignals();
  children.add(child);
  child.once('exit', () => children.delete(child));
}

/** With no listener left the signal takes its usual course, which tells a shell to stop its script too. */
function endBy(signal: NodeJS.Signals): void {
  for (const child of children) child.kill('SIGKILL');
  clearProgress();
  process.kill(process.pid, signal);
}
