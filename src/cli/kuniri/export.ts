// `kuniri`: one XML document for each Ruby file. A class can aggregate one from any other file, so the files are
// gone through twice, first for their class names.

import type { RubyVersion } from '../../index.js';
import { Failure, raiseStatus, Status } from '../failure.js';
import { type Found, findFiles, isFolder, type Search } from '../files/find.js';
import { STANDARD_STREAM } from '../files/input.js';
import { Workers } from '../jobs/pool.js';
import type { FileOf } from '../jobs/tasks.js';
import {
  clearProgress,
  complain,
  count,
  isOutputClosed,
  print,
  printError,
  shown,
  showProgress,
  usesColor,
} from '../terminal.js';
import { readConfig } from './config.js';
import { type Destination, toFile, toFolder, toStandardOutput } from './destinations.js';
import { withHome } from './home.js';

interface Flags {
  readonly rubyVersion: RubyVersion;
  readonly output?: string;
  readonly optimization: number;
  readonly verbose?: boolean;
  readonly veryVerbose?: boolean;
  readonly jobs?: number;
}

const SEARCH: Search = {
  followsGitignore: false,
  wantsFile: ({ name }) => name.endsWith('.rb') && !name.startsWith('.'),
  wantsFolder: ({ name }) => !name.startsWith('.'),
};

export async function kuniri(named: string[], flags: Flags): Promise<void> {
  const config = named.length === 0 ? await readConfig() : null;
  const inputs = config ? [config.source] : named.map(withHome);
  const output = flags.output === undefined ? config?.output : withHome(flags.output);
  if (output === '') throw new Failure('the output path is empty');
  const files = [...(await findFiles(inputs, SEARCH))];
  if (files.length === 0) throw new Failure(`there are no *.rb files in ${inputs.join(', ')}`);
  const destination = destinationOf(inputs, output);
  const workers = new Workers(flags.jobs);
  try {
    const surveyed = await withKnownClasses(files, flags.rubyVersion, workers);
    await exportAll(surveyed, destination, flags, workers);
  } finally {
    clearProgress();
    await workers.close();
  }
}

function destinationOf(inputs: string[], output: string | undefined): Destination {
  if (output === STANDARD_STREAM || output === '/dev/stdout') return toStandardOutput;
  return inputs.length > 1 || isFolder(inputs[0])
    ? toFolder(output ?? 'outputKuniri')
    : toFile(output ?? 'outputKuniri.xml');
}

/** Each file gets only the class names that it uses, so that little has to be sent to a worker. */
async function withKnownClasses(files: Found[], version: RubyVersion, workers: Workers): Promise<FileOf<'export'>[]> {
  if (files.length === 1) return [{ ...files[0], knownClasses: [] }];
  const defined = new Set<string>();
  const used: string[][] = [];
  for await (const [, names] of workers.run('survey', files, { version })) {
    used.push('failure' in names ? [] : names.instantiated);
    if ('defined' in names) for (const name of names.defined) defined.add(name);
    showProgress('Read', used.length);
  }
  return files.map((file, index) => ({ ...file, knownClasses: used[index].filter((name) => defined.has(name)) }));
}

async function exportAll(files: FileOf<'export'>[], store: Destination, flags: Flags, workers: Workers): Promise<void> {
  const settings = {
    version: flags.rubyVersion,
    shortNames: flags.optimization === 1,
    color: usesColor(process.stderr),
  };
  const log = store === toStandardOutput ? printError : print;
  let done = 0;
  for await (const [{ path }, outcome] of workers.run('export', files, settings)) {
    if ('failure' in outcome) complain(outcome.failure);
    else if ('errors' in outcome) {
      for (const chunk of outcome.errors) printError(chunk);
      raiseStatus(Status.badRuby);
    } else {
      try {
        const line = shown(`${path} -> ${await store(path, outcome.xml)}`);
        const counts = `${count(outcome.classes, 'class', 'classes')}, ${count(outcome.methods, 'method')}`;
        if (flags.veryVerbose) await log(`${line} (${counts})\n`);
        else if (flags.verbose) await log(`${line}\n`);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        complain(error.message);
      }
    }
    if (store === toStandardOutput && isOutputClosed()) return;
    showProgress('Exported', ++done);
  }
}
