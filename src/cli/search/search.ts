// `search`: finds code by pattern in a whole project, and shows or writes a rewrite of it.

import { accessSync, constants, readFileSync } from 'node:fs';
import type { RubyVersion } from '../../index.js';
import { PatternError } from '../../search/index.js';
import { Failure, raiseStatus, Status } from '../failure.js';
import { onDisk } from '../files/file-names.js';
import type { Found } from '../files/find.js';
import { STANDARD_STREAM } from '../files/input.js';
import { type FileFlags, projectFiles } from '../files/project-files.js';
import { writeWhole, writing } from '../files/write.js';
import { Workers } from '../jobs/pool.js';
import { JsonReport } from '../reports.js';
import {
  clearProgress,
  complain,
  count,
  isOutputClosed,
  print,
  printChunks,
  printError,
  shown,
  showProgress,
  usesColor,
} from '../terminal.js';
import { diffRoot } from './diff-names.js';
import { type Change, queryOf, type SearchResult, type SearchSettings } from './search-file.js';

interface Flags extends FileFlags {
  readonly format: 'text' | 'json';
  readonly rubyVersion: RubyVersion;
  readonly rewrite?: string;
  readonly write?: boolean;
  readonly jobs?: number;
}

class Summary {
  /** Those that could be read. */
  files = 0;
  files_with_matches = 0;
  matches = 0;
  rewritten = 0;
  skipped = 0;
  files_with_errors = 0;
  /** Paths that could not be read or written. */
  failures = 0;
}

export async function search(pattern: string, paths: string[], flags: Flags): Promise<void> {
  if (flags.write && flags.rewrite === undefined) throw new Failure('--write needs --rewrite TEMPLATE');
  if (flags.write && paths.includes(STANDARD_STREAM)) throw new Failure('--write needs files, not standard input');
  const named = paths.length > 0 ? paths : ['.'];
  const settings = settingsOf(pattern, named, flags);
  if (!isGoodQuery(settings)) return;
  const summary = new Summary();
  const json = settings.json ? new JsonReport() : null;
  const files = distinct(await projectFiles(named, flags));
  const workers = new Workers(flags.jobs);
  try {
    for await (const [file, outcome] of workers.run('search', files, settings)) {
      if ('failure' in outcome) {
        summary.failures++;
        complain(outcome.failure);
        await json?.add(file.path, outcome, { matches: ['[]'], diagnostics: ['[]'] });
      } else {
        summary.files++;
        if (outcome.matches > 0 || outcome.hasErrors) await report(file, outcome, settings, summary, json);
      }
      if (isOutputClosed() && !settings.write && summary.matches > 0) return;
      showProgress('Searched', summary.files);
    }
  } finally {
    clearProgress();
    await workers.close();
  }
  if (summary.matches === 0) raiseStatus(Status.noMatch);
  if (json) await json.end(summary);
  else if (process.stderr.isTTY || settings.template !== undefined) printError(`${summaryLine(summary, settings)}\n`);
  if (!json && !settings.write && summary.rewritten > 0 && settings.diffRoot !== process.cwd()) {
    printError(`Apply the diff in ${shown(settings.diffRoot)}.\n`);
  }
}

function settingsOf(pattern: string, paths: string[], flags: Flags): SearchSettings {
  const { rubyVersion, rewrite, write = false, format } = flags;
  const color = usesColor(process.stdout);
  return {
    version: rubyVersion,
    pattern,
    template: rewrite,
    write,
    diffRoot: rewrite === undefined ? process.cwd() : diffRoot(paths),
    json: format === 'json',
    readable: color || process.stdout.isTTY === true,
    color,
    errorColor: usesColor(process.stderr),
  };
}

function isGoodQuery(settings: SearchSettings): boolean {
  try {
    queryOf(settings);
    return true;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    printError(`error: ${error.message}\n`);
    raiseStatus(Status.failure);
    return false;
  }
}

/** A file that is also found through a link would be rewritten twice. */
function* distinct(files: Iterable<Found>): Generator<Found> {
  const seen = new Set<string>();
  for (const file of files) {
    if (file.real === undefined || !seen.has(file.real)) yield file;
    if (file.real !== undefined) seen.add(file.real);
  }
}

async function report(
  file: Found,
  outcome: SearchResult,
  settings: SearchSettings,
  summary: Summary,
  json: JsonReport | null,
): Promise<void> {
  const { matches, skipped, change } = outcome;
  const failure = change ? store(file, change) : undefined;
  const written = change !== null && failure === undefined;
  summary.matches += matches;
  summary.skipped += skipped;
  if (matches > 0) summary.files_with_matches++;
  if (outcome.hasErrors) summary.files_with_errors++;
  if (failure !== undefined) summary.failures++;
  else if (settings.template !== undefined) summary.rewritten += matches - skipped;
  for (const chunk of outcome.notes) printError(chunk);
  if (json) await json.add(file.path, { failure, written: settings.write ? written : undefined }, outcome.json);
  else if (written) await print(`${shown(file.path)}: ${count(matches - skipped, 'match', 'matches')} rewritten\n`);
  else await printChunks(outcome.output);
}

/** Returns the complaint, if the file cannot be written. */
function store({ path, real }: Found, { before, after }: Change): string | undefined {
  try {
    return writing(path, () => {
      if (real === undefined) throw new Error('it is no regular file');
      if (!readFileSync(onDisk(real)).equals(before)) throw new Error('it has changed since it was read');
      accessSync(onDisk(real), constants.W_OK);
      writeWhole(real, after);
      return undefined;
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    complain(error.message);
    return error.message;
  }
}

function summaryLine(summary: Summary, { template, write }: SearchSettings): string {
  const { files, files_with_matches, matches, rewritten, skipped, files_with_errors, failures } = summary;
  if (files === 0 && failures === 0) return 'Searched 0 files: no Ruby files were found.';
  const findings = [
    matches === 0 ? 'no matches' : `${count(matches, 'match', 'matches')} in ${count(files_with_matches, 'file')}`,
  ];
  if (template !== undefined && matches > 0)
    findings.push(`${rewritten} ${write ? 'rewritten' : 'to rewrite with --write'}`);
  if (skipped > 0) findings.push(`${skipped} skipped`);
  if (files_with_errors > 0) findings.push(`${count(files_with_errors, 'file')} with errors`);
  if (failures > 0) findings.push(`${count(failures, 'path')} failed`);
  return `Searched ${count(files, 'file')}: ${findings.join(', ')}.`;
}
