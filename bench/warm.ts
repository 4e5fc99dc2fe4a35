// Run by child.ts: one job on each group of sources, by this parser and by Prism, once V8 has optimised both.

import { readFileSync } from 'node:fs';
import { Visitor } from '@ruby/prism';
import { loadBuilt, loadPrismForText } from './contenders.js';
import { best, takeTurns, timed } from './turns.js';

const ROUNDS = 5;

const { parse, to_json, walk } = await loadBuilt<typeof import('../src/index.js')>('');
const { to_kuniri } = await loadBuilt<typeof import('../src/addons/kuniri/index.js')>('/kuniri');
const { symbols_of } = await loadBuilt<typeof import('../src/addons/project/index.js')>('/project');
const prism = await loadPrismForText();

class CallCounter extends Visitor {
  calls = 0;

  override visitCallNode(node: Parameters<Visitor['visitCallNode']>[0]): void {
    this.calls += 1;
    this.visitChildNodes(node);
  }
}

function countCalls(source: string): number {
  let calls = 0;
  walk(parse(source).ast, { Send: () => calls++ });
  return calls;
}

type Work = (source: string) => unknown;

const jobs = {
  parse: [(source) => parse(source), prism],
  walk: [countCalls, (source) => new CallCounter().visit(prism(source).value)],
  kuniri: [(source) => to_kuniri(parse(source)), prism],
  symbols: [(source) => symbols_of(parse(source)), prism],
  json: [(source) => to_json(parse(source).ast), prism],
  recover: [(source) => parse(source, { recover: true }), prism],
} satisfies Record<string, [ours: Work, peer: Work]>;

export type Job = keyof typeof jobs;

const { job, groups }: { job: Job; groups: string[][] } = JSON.parse(readFileSync(0, 'utf8'));
const [ours, peer] = jobs[job];

function pass(work: Work, sources: string[]): number {
  return timed(() => {
    for (const source of sources) work(source);
  });
}

for (const work of [ours, peer]) pass(work, groups.flat());
const times = groups.map((sources) =>
  best(
    takeTurns(
      ROUNDS,
      () => pass(ours, sources),
      () => pass(peer, sources),
    ),
  ),
);
console.log(JSON.stringify(times));
