// The entry point of a worker thread.

import { type Attempt, type Batch, loadTask, type Task } from './tasks.js';

/** One attempt for each file, in order. */
export default async function runBatch<T extends Task>({ task, files, settings }: Batch<T>): Promise<Attempt<T>[]> {
  const attempt = await loadTask(task, settings);
  const attempts: Attempt<T>[] = [];
  for (const file of files) attempts.push(await attempt(file));
  return attempts;
}
