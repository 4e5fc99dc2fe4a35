// `check`: `ruby -c` for a whole project. Each file's report is printed as soon as those before it are.

import type { RubyVersion } from '../../index.js';
import { raiseStatus, Status } from '../failure.js';
import { type FileFlags, projectFiles } from '../files/project-files.js';
import { isErb, notePassedOver } from '../files/templates.js';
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
  showProgress,
  usesColor,
} from '../terminal.js';
import { failureAnnotation } from './annotations.js';
import type { CheckFormat } from './check-file.js';

interface Flags extends FileFlags {
  readonly format: CheckFormat;
  readonly rubyVersion: RubyVersion;
  readonly warnings?: boolean;
  readonly rules?: string[];
  readonly rule?: string[];
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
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

export async function check(paths: string[], flags: Flags): Promise<void> {
  const { format, rubyVersion: version, quiet = false, erb = false, maxWarnings = Number.POSITIVE_INFINITY } = flags;
  const countsWarnings = !quiet || flags.maxWarnings !== undefined;
  const allWarnings = countsWarnings && flags.warnings === true;
  const rules = flags.rules
    ? (await import('../rules/rule-files.js')).readRuleSettings(flags.rules, flags.rule, version)
    : null;
  const settings = { version, format, color: usesColor(process.stdout), quiet, allWarnings, erb, rules };
  const summary: Summary = { files: 0, files_with_errors: 0, errors: 0, warnings: 0, unreadable: 0 };
  const json = format === 'json' ? new JsonReport() : null;
  const passedOver: string[] = [];
  const files = await projectFiles(paths, flags, (path) => {
    if (isErb(path)) passedOver.push(path);
    return false;
  });
  const workers = new Workers(flags.jobs);
  try {
    for await (const [{ path }, outcome] of workers.run('check', files, settings)) {
      if ('failure' in outcome) {
        summary.unreadable++;
        raiseStatus(Status.failure);
        if (format === 'github') await print(failureAnnotation(path, outcome.failure));
        else complain(outcome.failure);
        await json?.add(path, outcome, { diagnostics: ['[]'] });
      } else {
        const { errors, warnings, report } = outcome;
        summary.files++;
        summary.errors += errors;
        if (errors > 0) summary.files_with_errors++;
        if (countsWarnings) summary.warnings += warnings;
        if (errors > 0 || summary.warnings > maxWarnings) raiseStatus(Status.badRuby);
        if (report.length > 0) await (json ? json.add(path, {}, { diagnostics: report }) : printChunks(report));
      }
      // Without a reader only the exit status is left to give, and success is not known before the last file.
      if (isOutputClosed() && process.exitCode) return;
      showProgress('Checked', summary.files);
    }
  } finally {
    clearProgress();
    await workers.close();
  }
  await (json ? json.end(summary) : print(`${summaryLine(summary)}\n`));
  notePassedOver(passedOver, 'check');
  if (summary.warnings > maxWarnings) {
    printError(`error: ${count(summary.warnings, 'warning')}, and --max-warnings allows ${maxWarnings}\n`);
  }
}

function summaryLine({ files, files_with_errors, errors, warnings, unreadable }: Summary): string {
  const findings = [errors === 0 ? 'no errors' : `${count(errors, 'error')} in ${count(files_with_errors, 'file')}`];
  if (warnings > 0) findings.push(count(warnings, 'warning'));
  if (unreadable > 0) findings.push(`${count(unreadable, 'path')} could not be read`);
  if (files === 0 && unreadable === 0) return 'Checked 0 files: no Ruby files were found.';
  return `Checked ${count(files, 'file')}: ${findings.join(', ')}.`;
}
