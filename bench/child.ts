// Runs a measurement in a process of its own, so that none pays for another.

import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';

export const CACHE = 'node_modules/.cache/bench';

const compiled = new Set<string>();

/** Gives `input` to bench/NAME.ts as JSON, and returns the JSON that it prints. */
export function runChild<Output>(name: string, input: unknown, ...nodeFlags: string[]): Output {
  return JSON.parse(outputOf(name, input, ...nodeFlags));
}

/** The same, as text. */
export function outputOf(name: string, input: unknown, ...nodeFlags: string[]): string {
  // Plain JavaScript, since a TypeScript loader would add to each parser's time and memory.
  const outfile = `${CACHE}/${name}.mjs`;
  if (!compiled.has(name)) {
    const entryPoints = [`bench/${name}.ts`];
    buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
    compiled.add(name);
  }
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, '--no-warnings', outfile], {
    input: JSON.stringify(input),
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the measurement ended with ${signal ?? `status ${status}`}\n${stderr}`);
  return stdout;
}
