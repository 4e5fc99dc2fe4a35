// The entry point of a test process. It has uvu run each file that it is sent, and ends at any other message.

import { resolve } from 'node:path';
import { run } from 'uvu/run';

declare global {
  /** The files that uvu has loaded. It never empties this list, and would run them all again. */
  var UVU_QUEUE: unknown[];
}

process.on('message', async (file) => {
  if (typeof file !== 'string') return process.disconnect();
  globalThis.UVU_QUEUE = [];
  // A test that awaits what can never happen then ends the process, and does not hang it.
  process.channel?.unref();
  await run([{ name: file, file: resolve(file) }]);
  process.channel?.ref();
  // uvu has set it, but its counts are what is reported.
  process.exitCode = undefined;
});
