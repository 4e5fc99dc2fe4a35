// `npm run bench -- DIR`: this parser beside the others, on the Ruby files under DIR.

import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { BASELINE, contenders } from './contenders.js';
import { readSources } from './files.js';
import type { Measurement } from './measure.js';
import { measureStartup } from './startup.js';

const MB = 1e6;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

/** Plain JavaScript, since a TypeScript loader would add to each parser's time and memory. */
function compileMeasurement(): string {
  const outfile = 'node_modules/.cache/bench/measure.mjs';
  buildSync({
    entryPoints: ['bench/measure.ts'],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return outfile;
}

function measure(script: string, name: string, folder: string): Measurement | null {
  console.error(`Measuring ${name}...`);
  const child = spawnSync(process.execPath, ['--expose-gc', '--no-warnings', script, name, folder], {
    encoding: 'utf8',
  });
  if (child.status === 0) return JSON.parse(child.stdout);
  console.error(
    `${name} ended with ${child.signal ?? `status ${child.status}`}: ${child.stderr.trim().split('\n')[0]}`,
  );
  return null;
}

const [given] = process.argv.slice(2);
if (given === undefined) fail('Usage: npm run bench -- DIR');
const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${given} is not a folder.`);
const sources = readSources(folder);
if (sources.length === 0) fail(`There is no .rb file in UTF-8 under ${given}.`);
const bytes = sources.reduce((sum, source) => sum + Buffer.byteLength(source), 0);
const lines = sources.reduce((sum, source) => sum + source.split('\n').length - 1, 0);

const script = compileMeasurement();
const results = new Map(Object.keys(contenders).map((name) => [name, measure(script, name, folder)]));
const startup = measureStartup();
const baseline = results.get(BASELINE);
const round = (value: number, digits = 0): number => Number(value.toFixed(digits));

console.log(`${sources.length} files, ${lines} lines, ${round(bytes / MB, 1)} MB; Node ${process.version}, one thread`);
console.table(
  Object.fromEntries(
    [...results].map(([name, result]) => [
      name,
      result === null
        ? { 'MB/s': 'failed' }
        : {
            'MB/s': round(bytes / MB / (result.warmMs / 1000), 1),
            'lines/s': round(lines / (result.warmMs / 1000)),
            'x Prism': baseline ? round(baseline.warmMs / result.warmMs, 2) : '',
            'x Prism, first pass': baseline ? round(baseline.firstMs / result.firstMs, 2) : '',
            'start-up ms': startup.has(name) ? round(startup.get(name) ?? 0, 1) : '',
            'peak MB': round(result.peakBytes / MB),
            'all trees MB': result.keptBytes === null ? '' : round(result.keptBytes / MB),
            'files with errors': result.filesWithErrors,
          },
    ]),
  ),
);
