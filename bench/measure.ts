// Run by child.ts: one parser on the whole corpus, for its speed and memory.

import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { contenders, type Parse } from './contenders.js';
import { readSources } from './files.js';
import { liveBytes } from './memory.js';

export interface Measurement {
  /** Loading the parser and the first pass. */
  readonly firstMs: number;
  readonly peakBytes: number;
  /** The heap and the buffers that all trees take when they are kept. */
  readonly keptBytes: number | null;
  readonly filesWithErrors: number;
}

const FILES_PER_TURN = 64;

const { name, folder }: { name: string; folder: string } = JSON.parse(readFileSync(0, 'utf8'));
const sources = readSources(folder);

async function eachFile(work: (source: string) => void): Promise<void> {
  for (const [i, source] of sources.entries()) {
    work(source);
    // A native addon frees its memory only between turns of the event loop.
    if (i % FILES_PER_TURN === 0) await setImmediate();
  }
}

async function measure(load: () => Promise<Parse>): Promise<Measurement> {
  const start = performance.now();
  const parse = await load();
  let filesWithErrors = 0;
  await eachFile((source) => {
    if (parse(source).hasErrors) filesWithErrors++;
  });
  const firstMs = performance.now() - start;
  const peakBytes = process.resourceUsage().maxRSS * 1024;

  const trees: unknown[] = [];
  await eachFile((source) => trees.push(parse(source).tree));
  if (trees.every((tree) => tree === null)) return { firstMs, peakBytes, keptBytes: null, filesWithErrors };
  const withTrees = await liveBytes();
  trees.length = 0;
  return { firstMs, peakBytes, keptBytes: withTrees - (await liveBytes()), filesWithErrors };
}

console.log(JSON.stringify(await measure(contenders[name])));
