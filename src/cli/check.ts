// `check`: `ruby -c` for a whole project. Each file's report is printed as soon as those before it are.

import { basename } from 'node:path';
import type { RubyVersion } from '../index.js';
import { exclusions } from './exclusions.js';
import { raiseStatus, Status } from './failure.js';
import { type Entry, type Found, findFiles } from './find.js';
import { Workers } from './pool.js';
import {
  clearProgress,
  complain,
  count,
  isOutputClosed,
  print,
  showProgress,
  terminalSafeJson,
  usesColor,
} from './terminal.js';

interface Flags {
  readonly format: 'text' | 'json';
  readonly rubyVersion: RubyVersion;
  readonly exclude?: string[];
  readonly quiet?: boolean;
  readonly jobs?: number;
}

interface Summary {
  /** Those that could be read. */
  files: number;
  files_with_errors: number;
  errors: number;
  warnings: number;
  unreadable: number;
}

const RUBY_FILE = /\.(?:rb|rake|gemspec|ru)$|^(?:Gemfile|Rakefile)$/;

export async function check(paths: string[], flags: Flags): Promise<void> {
  const json = flags.format === 'json';
  const settings = { version: flags.rubyVersion, json, color: usesColor(process.stdout), warnings: !flags.quiet };
  const summary: Summary = { files: 0, files_with_errors: 0, errors: 0, warnings: 0, unreadable: 0 };
  const files = await rubyFiles(paths, flags.exclude ?? []);
  let separator = '\n';
  const printEntry = async (entry: object): Promise<void> => {
    await print(separator + terminalSafeJson(JSON.stringify(entry)));
    separator = ',\n';
  };
  if (json) await print('{"files":[');
  const workers = new Workers(flags.jobs);
  try {
    for await (const [{ path }, report] of workers.run('check', files, settings)) {
      if ('failure' in report) {
        summary.unreadable++;
        complain(report.failure);
        if (json) await printEntry({ path, failure: report.failure, diagnostics: [] });
      } else {
        summary.files++;
        summary.errors += report.errors;
        summary.warnings += report.warnings;
        if (report.errors > 0) {
          summary.files_with_errors++;
          raiseStatus(Status.badRuby);
        }
        if (report.diagnostics.length > 0) await printEntry({ path, diagnostics: report.diagnostics });
        else if (report.text !== '') await print(report.text);
      }
      // Without a reader only the exit status is left to give, and success is not known before the last file.
      if (isOutputClosed() && process.exitCode) return;
      showProgress('Checked', summary.files);
    }
  } finally {
    clearProgress();
    await workers.close();
  }
  await print(json ? `\n],"summary":${JSON.stringify(summary)}}\n` : `${summaryLine(summary)}\n`);
}

async function rubyFiles(paths: string[], globs: string[]): Promise<Iterable<Found>> {
  const excludes = await exclusions(globs);
  return findFiles(
    paths.filter((path) => !excludes(path, RUBY_FILE.test(basename(path)) ? basename(path) : '')),
    {
      wantsFile: ({ path, below, name }) => RUBY_FILE.test(name) && !excludes(path, below),
      wantsFolder: (entry) => !isForeign(entry) && !excludes(entry.path, entry.below),
    },
  );
}

/** Folders that hold other people's code, or none. */
function isForeign({ name, parent }: Entry): boolean {
  return name === '.git' || name === 'node_modules' || (name === 'bundle' && basename(parent) === 'vendor');
}

function summaryLine({ files, files_with_errors, errors, warnings, unreadable }: Summary): string {
  const findings = [errors === 0 ? 'no errors' : `${count(errors, 'error')} in ${count(files_with_errors, 'file')}`];
  if (warnings > 0) findings.push(count(warnings, 'warning'));
  if (unreadable > 0) findings.push(`${count(unreadable, 'path')} could not be read`);
  if (files === 0 && unreadable === 0) return 'Checked 0 files: no Ruby files were found.';
  return `Checked ${count(files, 'file')}: ${findings.join(', ')}.`;
}
