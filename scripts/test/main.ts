// `npm test`: runs uvu's test files on every core. uvu itself has one process, and ends with 0 after a file that ran
// nothing or a `before` hook that threw. Here the counts decide, and the last line gives them.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { type Outcome, TestProcess } from './test-process.js';

const command = new Command('npm test --')
  .argument('[path...]', 'test files, and folders to search for *.test.ts', ['test'])
  .option('-j, --jobs <count>', 'how many files to run at once', Number, availableParallelism())
  .parse();
const [paths]: string[][] = command.processedArgs;
const { jobs } = command.opts<{ jobs: number }>();
if (!(jobs >= 1)) command.error('error: --jobs must be 1 or more');

const waiting = [...new Set(paths.flatMap(testFilesAt))];
const outcomes: Outcome[] = [];
await Promise.all(Array.from({ length: Math.min(jobs, waiting.length) }, runWaitingFiles));
summarize();

function testFilesAt(typed: string): string[] {
  const path = relative('.', resolve(typed)) || '.';
  if (!existsSync(path)) command.error(`error: there is no ${typed}`);
  if (statSync(path).isFile()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.test.ts'));
  if (names.length === 0) command.error(`error: there is no *.test.ts in ${typed}`);
  return names.sort().map((name) => join(path, name));
}

async function runWaitingFiles(): Promise<void> {
  while (waiting.length > 0) await runUntilFault(new TestProcess());
}

/**
 * One process serves for many files, since loading the parser takes longer than most of them do. But it is not used
 * after a fault: the tests of a file that never ran them would be run as part of the next.
 */
async function runUntilFault(runner: TestProcess): Promise<void> {
  for (let file = waiting.shift(); file !== undefined; file = waiting.shift()) {
    const outcome = await runner.run(file);
    report(outcome);
    if (outcome.fault !== null) break;
  }
  const lateFailure = await runner.close();
  if (lateFailure !== null) report(lateFailure);
}

function report(outcome: Outcome): void {
  outcomes.push(outcome);
  const { file, passed, seconds, fault, output } = outcome;
  if (fault === null) console.log(`ok    ${file}: ${passed} passed in ${seconds.toFixed(1)} s`);
  else console.log(`FAIL  ${file}: ${fault}\n${output}`);
}

function summarize(): void {
  const sum = (count: 'passed' | 'failed' | 'skipped'): number =>
    outcomes.reduce((total, outcome) => total + outcome[count], 0);
  console.log();
  for (const { file, fault } of outcomes) if (fault !== null) console.log(`FAILED ${file}: ${fault}`);
  if (sum('skipped') > 0) console.log(`${sum('skipped')} skipped`);
  console.log(`${sum('passed')} passed, ${sum('failed')} failed`);
  if (sum('failed') > 0) process.exitCode = 1;
}
