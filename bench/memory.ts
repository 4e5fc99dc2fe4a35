// For a process that was started with --expose-gc.

import { setImmediate } from 'node:timers/promises';

/** The heap and the buffers that are still in use. */
export async function liveBytes(): Promise<number> {
  for (let round = 0; round < 2; round++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
