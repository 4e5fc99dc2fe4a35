// `npm run bench -- DIR`: this parser beside its peers, on the Ruby files under DIR.

import { statSync } from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { countBailOuts } from './bail-outs.js';
import { readCorpus } from './files.js';
import { compareParsers, MB, round } from './parsers.js';
import { measureProject } from './project.js';
import { comparisons, type Row } from './rows.js';
import { median, range, ratioOf } from './turns.js';

const PARTS = [...Object.keys(comparisons), 'bail-outs', 'project', 'parsers'];

const command = new Command('npm run bench --')
  .description('Times this parser beside its peers. Run it on a quiet machine.')
  .argument('<folder>', 'where the Ruby files are')
  .addOption(new Option('--only <parts...>', 'what to measure').choices(PARTS))
  .showHelpAfterError()
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const [given] = command.args;
const { only = PARTS } = command.opts<{ only?: string[] }>();

// npm runs a script in the package's folder, and says where it was called.
const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) command.error(`error: ${given} is not a folder`);
const corpus = readCorpus(folder);
const { sources, lines, bytes } = corpus;
if (sources.length === 0) command.error(`error: there is no .rb file in UTF-8 under ${given}`);

function measure(part: string): Row[] {
  console.error(`Measuring ${part}...`);
  try {
    return comparisons[part](corpus);
  } catch (error) {
    console.error(`${part}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return [];
  }
}

/** Each figure is the median of the runs. */
function cellsOf({ peer, runs }: Row): object {
  const ratios = runs.map(ratioOf);
  return {
    ms: round(median(runs.map(({ oursMs }) => oursMs)), 1),
    peer,
    "peer's ms": round(median(runs.map(({ peerMs }) => peerMs)), 1),
    'times as fast': round(median(ratios), 2),
    range: range(ratios, 2),
  };
}

console.log(`${sources.length} files, ${lines} lines, ${round(bytes / MB, 1)} MB; Node ${process.version}`);
const rows = only.filter((part) => part in comparisons).flatMap(measure);
if (rows.length > 0) console.table(Object.fromEntries(rows.map((row) => [row.label, cellsOf(row)])));
if (only.includes('bail-outs')) console.log(countBailOuts(corpus));
if (only.includes('project')) {
  console.error('Measuring project...');
  console.table(measureProject(corpus));
}
if (only.includes('parsers')) {
  console.error('Measuring parsers...');
  console.table(compareParsers(corpus));
}
