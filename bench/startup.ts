// What importing a parser and parsing one line adds to an empty Node process.

import { execFileSync } from 'node:child_process';
import { BASELINE } from './contenders.js';

const RUNS = 25;

const PROGRAMS: Readonly<Record<string, string>> = {
  '': '',
  'ruby-syntax': "import { parse } from 'ruby-syntax'; parse('puts 1 + 2');",
  [BASELINE]: "import { loadPrism } from '@ruby/prism'; (await loadPrism())('puts 1 + 2');",
  'lib-ruby-parser':
    "import library from 'lib-ruby-parser'; library.parse('puts 1 + 2', '(eval)', (_, bytes) => bytes);",
};

/** Milliseconds by parser: the best of many runs, taken in turns. */
export function measureStartup(): Map<string, number> {
  const best = new Map<string, number>();
  for (let run = 0; run < RUNS; run++) {
    for (const [name, program] of Object.entries(PROGRAMS)) {
      const start = performance.now();
      execFileSync(process.execPath, ['--no-warnings', '--input-type=module', '--eval', `${program};`]);
      best.set(name, Math.min(best.get(name) ?? Number.POSITIVE_INFINITY, performance.now() - start));
    }
  }
  return new Map([...best].map(([name, ms]) => [name, ms - (best.get('') ?? 0)]));
}
