// The jobs that people run, each against its peer.

import { runChild } from './child.js';
import { BASELINE, OURS } from './contenders.js';
import { asProject, type Corpus } from './files.js';
import { halfTyped, UNFINISHED_LINES } from './half-typed.js';
import { AST_GREP_VERSION, compareSearch, PATTERN } from './search.js';
import { type Times, takeTurns } from './turns.js';
import type { Job } from './warm.js';

export interface Row extends Times {
  readonly label: string;
  readonly peer: string;
}

const FRESH_ROUNDS = 15;
const WARM_FILES = 1000;
const SMALL_PROJECT_FILES = 1000;

/** Larger files are mostly generated data, and one of them would outweigh the rest of a sample. */
const LARGEST_FILE = 200_000;

function ordinary({ sources }: Corpus): string[] {
  const small = sources.filter(({ length }) => length < LARGEST_FILE);
  return small.length === 0 ? sources : small;
}

/** Up to `most` files, evenly spread. */
function sample(corpus: Corpus, most: number): string[] {
  const sources = ordinary(corpus);
  const length = Math.min(most, sources.length);
  return Array.from({ length }, (_, at) => sources[Math.floor(((at + 0.5) / length) * sources.length)]);
}

function fresh(what: string, sources: string[]): Row {
  const run = (name: string) => (): number => runChild('fresh', { name, sources });
  return { label: `Fresh process, ${what}`, peer: 'Prism', ...takeTurns(FRESH_ROUNDS, run(OURS), run(BASELINE)) };
}

function freshFiles(corpus: Corpus, most: number): Row {
  const sources = sample(corpus, most);
  return fresh(`${sources.length} files`, sources);
}

function warm(job: Job, label: string, peer: string): (corpus: Corpus) => Row[] {
  return (corpus) =>
    runChild<Times[]>('warm', { job, groups: [sample(corpus, WARM_FILES)] }).map((times) => ({
      label,
      peer,
      ...times,
    }));
}

/** Most of a small project's time goes to starting and warming up, so its ratio is another. */
function search(corpus: Corpus): Row[] {
  const row = (files: number, folder: string): Row => ({
    label: `search '${PATTERN}', ${files} files`,
    peer: `ast-grep ${AST_GREP_VERSION}`,
    ...compareSearch(folder),
  });
  const small = sample(corpus, SMALL_PROJECT_FILES);
  return [asProject(small, (folder) => row(small.length, folder)), row(corpus.sources.length, corpus.folder)];
}

function typing(corpus: Corpus): Row[] {
  const kinds = runChild<Times[]>('warm', { job: 'recover', groups: halfTyped(ordinary(corpus)) });
  const total = (side: keyof Times): number => kinds.reduce((sum, times) => sum + times[side], 0);
  const ratios = kinds.map(({ oursMs, peerMs }) => peerMs / oursMs);
  const worst = ratios.indexOf(Math.min(...ratios));
  return [
    {
      label: `Half-typed code, ${kinds.length} kinds`,
      peer: 'Prism',
      oursMs: total('oursMs'),
      peerMs: total('peerMs'),
    },
    { label: `The worst kind: ${UNFINISHED_LINES[worst]}`, peer: 'Prism', ...kinds[worst] },
  ];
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
