// V8 ends the whole process when the heap is full, at times even if it is a worker's. So work that might fill it is not
// begun beside other work: it is done again in a process of its own, where only that one file can be lost.

import { getHeapStatistics } from 'node:v8';

const MIB = 1 << 20;
/** V8's limit includes the space for new objects, which differs between versions and holds nothing for long. */
const MOST_NEW_SPACE = 192 * MIB;
const LEAST_HEAP = 16 * MIB;
/** Real code takes about 30. The densest takes some hundreds, with its tokens or a warning for each line. */
const HEAP_PER_SOURCE_BYTE = 1000;

/** Bun has no limit, and reports one that follows its use so far. It is given the one that Node has by default. */
const heapLimit = 'bun' in process.versions ? 4096 * MIB : getHeapStatistics().heap_size_limit;
const heapBytes = Math.max(heapLimit - MOST_NEW_SPACE, LEAST_HEAP);
let isAlone = false;

export class NeedsOwnProcess extends Error {}

/** Says that this process has one file to do, and may be lost. */
export function riskHeap(): void {
  isAlone = true;
}

/** Comes before work that takes at most `bytes` of heap. */
export function reserveHeap(bytes: number): void {
  if (bytes > heapBytes && !isAlone) throw new NeedsOwnProcess();
}

export function reserveHeapForSource(length: number): void {
  reserveHeap(length * HEAP_PER_SOURCE_BYTE);
}

/** Whether something may be kept that only saves time later. */
export function hasSpareHeap(): boolean {
  // On Bun, `getHeapStatistics` would walk the whole heap.
  return !isAlone && process.memoryUsage().heapUsed < heapBytes / 4;
}
