// The entry point of a process that does one file, which might exhaust the heap.

import { watchStreams } from '../terminal.js';
import { riskHeap } from './heap.js';
import { type Batch, loadTask, type Task } from './tasks.js';

riskHeap();
watchStreams();
process.once('message', async ({ task, files: [file], settings }: Batch<Task>) => {
  const attempt = await loadTask(task, settings);
  process.send?.(await attempt(file));
});
