// Run by child.ts: what the project index costs on the whole corpus, beside the trees that it is made from.

import { readFileSync } from 'node:fs';
import type { ParserResult } from '../src/index.js';
import { loadBuilt } from './contenders.js';
import { readSources } from './files.js';
import { liveBytes } from './memory.js';
import { timed } from './turns.js';

export interface IndexCosts {
  readonly parseMs: number;
  /** Every `add` and the first look-up, without parsing. */
  readonly buildMs: number;
  /** The `add` that replaces a file and the look-up after it, for each file of a sample, in rising order. */
  readonly editsMs: number[];
  readonly treeBytes: number;
  readonly indexBytes: number;
}

const ROUNDS = 3;
const EDITS = 100;

const { find_all, parse } = await loadBuilt<typeof import('../src/index.js')>('');
const { Project } = await loadBuilt<typeof import('../src/addons/project/index.js')>('/project');
type Project = InstanceType<typeof Project>;

const { folder }: { folder: string } = JSON.parse(readFileSync(0, 'utf8'));
const sources = readSources(folder);

function build(project: Project): { parseMs: number; buildMs: number } {
  let [parseMs, buildMs] = [0, 0];
  for (const [at, source] of sources.entries()) {
    const start = performance.now();
    const result = parse(source);
    parseMs += performance.now() - start;
    buildMs += timed(() => project.add(`${at}.rb`, result));
  }
  return { parseMs, buildMs: buildMs + timed(() => project.constant('Object')) };
}

/** Adds a constant to the file, and goes to the definitions of its last constant and its last call on `self`. */
function edit(project: Project, at: number): number {
  const result = parse(`ADDED_${at} = 1\n${sources[at]}`);
  const offset = find_all(result.ast, 'Const').at(-1)?.name_l.begin ?? 0;
  const call = find_all(result.ast, 'Send').findLast(({ recv }) => recv === null)?.expression_l.begin ?? 0;
  return timed(() => {
    project.add(`${at}.rb`, result);
    return [project.constant_at(`${at}.rb`, offset)?.definitions, project.method_at(`${at}.rb`, call)?.loc];
  });
}

/** What is freed when the list is emptied. */
async function bytesOf(kept: (Project | ParserResult['ast'])[]): Promise<number> {
  const before = await liveBytes();
  kept.length = 0;
  return before - (await liveBytes());
}

function measureEdits(kept: Project[]): number[] {
  const project = new Project();
  build(project);
  kept.push(project);
  const sample = Array.from({ length: EDITS }, (_, at) => Math.floor((at / EDITS) * sources.length));
  return sample.map((at) => edit(project, at)).sort((a, b) => a - b);
}

const builds = Array.from({ length: ROUNDS }, () => build(new Project()));
const kept: Project[] = [];
const costs: IndexCosts = {
  parseMs: Math.min(...builds.map(({ parseMs }) => parseMs)),
  buildMs: Math.min(...builds.map(({ buildMs }) => buildMs)),
  editsMs: measureEdits(kept),
  indexBytes: await bytesOf(kept),
  treeBytes: await bytesOf(sources.map((source) => parse(source).ast)),
};
console.log(JSON.stringify(costs));
