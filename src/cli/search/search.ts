// `search`: finds code by pattern in a whole project, and shows or writes a rewrite of it.

import { accessSync, constants, readFileSync } from 'node:fs';
import { type Also, PatternError } from '../../addons/search/index.js';
import type { RubyVersion } from '../../index.js';
import { Failure, raiseStatus, Status } from '../failure.js';
import { onDisk } from '../files/file-names.js';
import type { Found } from '../files/find.js';
import { isOversize, readCode, STANDARD_STREAM } from '../files/input.js';
import { type FileFlags, projectFiles } from '../files/project-files.js';
import { isSearchedOnly } from '../files/ruby-names.js';
import { isErb, isHamlOrSlim, notePassedOver } from '../files/templates.js';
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
import { PatternQuery, type Query, queryOf } from './query.js';
import type { Change, SearchResult, SearchSettings } from './search-file.js';
import { keptBlocksNote, percentLinesNote, Summary, safeCallsNote, summaryLine } from './summary.js';

interface Flags extends FileFlags {
  readonly format: 'text' | 'json';
  readonly rubyVersion: RubyVersion;
  readonly rewrite?: string;
  readonly also?: Also[];
  readonly rules?: string[];
  readonly rule?: string[];
  readonly write?: boolean;
  readonly jobs?: number;
}

/** `words` are the pattern and the paths. With `--rules` they are all paths. */
export async function search(words: string[], flags: Flags): Promise<void> {
  const named = flags.rules ? words : words.slice(1);
  const paths = named.length > 0 ? named : ['.'];
  if (flags.write && paths.includes(STANDARD_STREAM)) throw new Failure('--write needs files, not standard input');
  const wanted = await querySettingsOf(words[0], flags);
  const query = compiled(wanted);
  if (query === null) return;
  nameTemplateSlip(query, flags);
  const settings = settingsOf(wanted, query.rewrites ? diffRoot(paths) : process.cwd(), flags);
  const passedOver: string[] = [];
  const files = await projectFiles(paths, flags, (path) => {
    if ((isErb(path) || isHamlOrSlim(path)) && mayMatch(path, query)) passedOver.push(path);
    return isSearchedOnly(path);
  });
  const summary = new Summary();
  const json = settings.json ? new JsonReport() : null;
  let { hint } = query;
  let [safeCalls, percentLines] = [0, 0];
  const workers = new Workers(flags.jobs);
  try {
    for await (const [file, outcome] of workers.run('search', distinct(files), settings)) {
      if ('failure' in outcome) {
        summary.failures++;
        complain(outcome.failure);
        await json?.add(file.path, outcome, { matches: ['[]'], diagnostics: ['[]'] });
      } else {
        summary.files++;
        hint ??= outcome.nearMiss;
        safeCalls += outcome.safeCalls;
        percentLines += outcome.percentLines;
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
  else printSummary(summary, query, settings);
  if (summary.matches === 0 && hint !== null) printError(`hint: ${shown(hint)}\n`);
  if (safeCalls > 0) printError(`${safeCallsNote(safeCalls, flags.rules !== undefined)}\n`);
  if (percentLines > 0) printError(`${percentLinesNote(percentLines)}\n`);
  notePassedOver(passedOver, 'search', ' that may match');
}

async function querySettingsOf(pattern: string, flags: Flags): Promise<SearchSettings['query']> {
  const { rules, rule, also, rewrite, write, rubyVersion: version } = flags;
  if (rules) return (await import('../rules/rule-files.js')).readRuleSettings(rules, rule, version);
  if (write && rewrite === undefined) throw new Failure('--write needs --rewrite TEMPLATE or --rules FILE');
  return { pattern, also, rewrite, version };
}

function settingsOf(query: SearchSettings['query'], diffRoot: string, flags: Flags): SearchSettings {
  const { rubyVersion, erb = false, write = false, format } = flags;
  const color = usesColor(process.stdout);
  return {
    version: rubyVersion,
    query,
    erb,
    write,
    diffRoot,
    json: format === 'json',
    readable: color || process.stdout.isTTY === true,
    color,
    errorColor: usesColor(process.stderr),
  };
}

/** Null, after a complaint, for a bad pattern or template. */
function compiled(settings: SearchSettings['query']): Query | null {
  try {
    return queryOf(settings);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    printError(`error: ${error.message}\n`);
    raiseStatus(Status.failure);
    return null;
  }
}

/** With `--write`, a slip would cost code before anyone could read about it. That of a rule is a note of its file. */
function nameTemplateSlip(query: Query, flags: Flags): void {
  const hint = query instanceof PatternQuery ? query.template?.hint : null;
  if (hint && flags.write) throw new Failure(`nothing is written: ${hint}`);
  if (hint) printError(`hint: ${shown(hint)}\n`);
}

/** Of a file that cannot be read, nobody knows. */
function mayMatch(path: string, query: Query): boolean {
  try {
    const code = readCode(path);
    return isOversize(code) || query.mayMatch(code, path);
  } catch {
    return true;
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
  const { matches, rewritten, skipped, change } = outcome;
  const failure = change ? store(file, change) : undefined;
  const written = change !== null && failure === undefined;
  summary.matches += matches;
  summary.skipped += skipped;
  if (matches > 0) summary.files_with_matches++;
  if (outcome.hasErrors) summary.files_with_errors++;
  if (failure !== undefined) summary.failures++;
  else {
    summary.rewritten += rewritten;
    summary.kept_blocks += outcome.keptBlocks;
  }
  for (const chunk of outcome.notes) printError(chunk);
  if (json) await json.add(file.path, { failure, written: settings.write ? written : undefined }, outcome.json);
  else await printChunks(outcome.output);
  if (written && !json) await print(`${shown(file.path)}: ${count(rewritten, 'match', 'matches')} rewritten\n`);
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

function printSummary(summary: Summary, { rewrites }: Query, { write, diffRoot }: SearchSettings): void {
  if (process.stderr.isTTY || rewrites) printError(`${summaryLine(summary, rewrites, write)}\n`);
  if (summary.kept_blocks > 0) printError(`${keptBlocksNote(summary)}\n`);
  if (!write && summary.rewritten > 0 && diffRoot !== process.cwd())
    printError(`Apply the diff in ${shown(diffRoot)}.\n`);
}
