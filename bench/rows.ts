// The jobs that people run, each against its peer.

import { runChild } from './child.js';
import { BASELINE, OURS } from './contenders.js';
import { asProject, type Corpus, ordinary, sample } from './files.js';
import { halfTyped, UNFINISHED_LINES } from './half-typed.js';
import { AST_GREP_VERSION, compareSearch, PATTERN } from './search.js';
import { median, ratioOf, type Times, takeTurns } from './turns.js';
import type { Job } from './warm.js';

export interface Row {
  readonly label: string;
  readonly peer: string;
  /** One for each process, or pair of processes. */
  readonly runs: readonly Times[];
}

const FRESH_ROUNDS = 15;
const WARM_RUNS = 5;
const WARM_FILES = 1000;
const SMALL_PROJECT_FILES = 1000;

function fresh(what: string, sources: string[]): Row {
  const run = (name: string) => (): number => runChild('fresh', { name, sources });
  return { label: `Fresh process, ${what}`, peer: 'Prism', runs: takeTurns(FRESH_ROUNDS, run(OURS), run(BASELINE)) };
}

function freshFiles(corpus: Corpus, most: number): Row {
  const sources = sample(corpus, most);
  return fresh(`${sources.length} files`, sources);
}

/** For each run, the times of each group. */
function warmRuns(job: Job, groups: string[][]): Times[][] {
  return Array.from({ length: WARM_RUNS }, () => runChild<Times[]>('warm', { job, groups }));
}

function warm(job: Job, label: string, peer: string): (corpus: Corpus) => Row[] {
  return (corpus) => [{ label, peer, runs: warmRuns(job, [sample(corpus, WARM_FILES)]).flat() }];
}

/** Most of a small project's time goes to starting and warming up, so its ratio is another. */
function search(corpus: Corpus): Row[] {
  const row = (files: number, folder: string): Row => ({
    label: `search '${PATTERN}', ${files} files`,
    peer: `ast-grep ${AST_GREP_VERSION}`,
    runs: compareSearch(folder),
  });
  const small = sample(corpus, SMALL_PROJECT_FILES);
  return [asProject(small, (folder) => row(small.length, folder)), row(corpus.sources.length, corpus.folder)];
}

function typing(corpus: Corpus): Row[] {
  const runs = warmRuns('recover', halfTyped(ordinary(corpus)));
  const kinds = UNFINISHED_LINES.map((line, at) => ({ line, runs: runs.map((run) => run[at]) }));
  const [worst] = kinds.toSorted((a, b) => median(a.runs.map(ratioOf)) - median(b.runs.map(ratioOf)));
  return [
    { label: `Half-typed code, ${kinds.length} kinds`, peer: 'Prism', runs: runs.map(sum) },
    { label: `The worst kind: ${worst.line}`, peer: 'Prism', runs: worst.runs },
  ];
}

function sum(parts: Times[]): Times {
  return parts.reduce((a, b) => ({ oursMs: a.oursMs + b.oursMs, peerMs: a.peerMs + b.peerMs }));
}

/** By the name that `--only` takes. */
export const comparisons: Readonly<Record<string, (corpus: Corpus) => Row[]>> = {
  fresh: (corpus) => [fresh('one line', ['total = 1']), freshFiles(corpus, 10), freshFiles(corpus, 200)],
  warm: warm('parse', 'Warm parse', 'Prism'),
  walk: warm('walk', 'Parse and walk', 'Prism and its visitor'),
  kuniri: warm('kuniri', 'Parse and Kuniri XML', "Prism's parse alone"),
  symbols: warm('symbols', 'Parse and symbols_of', "Prism's parse alone"),
  json: warm('json', 'Parse and to_json', "Prism's parse alone"),
  typing,
  search,
};
