// How often V8 throws optimised code away on a first pass. It does so when that code meets a branch or a shape of object
// that it was not compiled for, and the function is slow until it has been compiled again.

import { outputOf } from './child.js';
import { OURS } from './contenders.js';
import { type Corpus, sample } from './files.js';
import { median, range } from './turns.js';

const RUNS = 5;
const FILES = 1000;

/** A long loop that moves up to better code is traced as a bail-out too, and loses nothing. */
const BAIL_OUT = /^\[bailout \((?!.*OSR).*?<JSFunction ([^ >]*)/gm;

/** The name of the function, for each bail-out of one fresh process. */
function bailOuts(sources: string[]): string[] {
  const trace = outputOf('fresh', { name: OURS, sources }, '--trace-deopt');
  return Array.from(trace.matchAll(BAIL_OUT), ([, name]) => name);
}

export function countBailOuts(corpus: Corpus): string {
  const sources = sample(corpus, FILES);
  const runs = Array.from({ length: RUNS }, () => bailOuts(sources));
  const counts = runs.map(({ length }) => length);
  const total = `Bail-outs in a first pass over ${sources.length} files: ${median(counts)} (${range(counts, 0)}).`;
  return runs[0].length === 0 ? total : `${total} In the first run: ${runs[0].join(', ')}.`;
}
