// The check of one file, with its report in the chosen format.

import type { Diagnostic, ParserResult, RubyVersion } from '../../index.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { isTemplate } from '../files/ruby-names.js';
import { diagnosticsJson, rendered } from '../reports.js';
import { annotations } from './annotations.js';

export type CheckFormat = 'text' | 'json' | 'github';

export interface CheckTask {
  file: Input;
  settings: { version: RubyVersion; format: CheckFormat; color: boolean; quiet: boolean; allWarnings: boolean };
  /** Warnings are counted also if they are not in the report. */
  result: { errors: number; warnings: number; report: string[] };
}

let analysis: typeof import('../../analysis/index.js') | undefined;

export async function checkFile(file: Input, settings: CheckTask['settings']): Promise<CheckTask['result']> {
  const result = parseInput(file, {
    ruby_version: settings.version,
    whole_file: !isTemplate(file.path),
    recover: true,
  });
  const errors = errorsOf(result);
  // In a tree with errors, much would only seem unused or unreachable.
  const all = settings.allWarnings && errors.length === 0 ? await withAllWarnings(result) : result.diagnostics;
  const report = reportOf(file, settings.quiet ? errors : all, result, settings);
  return { errors: errors.length, warnings: all.length - errors.length, report };
}

async function withAllWarnings(result: ParserResult): Promise<Diagnostic[]> {
  analysis ??= await import('../../analysis/index.js');
  return [...result.diagnostics, ...analysis.warnings_of(result)].sort((a, b) => a.loc.begin - b.loc.begin);
}

function reportOf(
  { path }: Input,
  diagnostics: readonly Diagnostic[],
  { source }: ParserResult,
  { format, color }: CheckTask['settings'],
): string[] {
  if (diagnostics.length === 0) return [];
  if (format === 'json') return diagnosticsJson(diagnostics, source);
  return format === 'github' ? annotations(path, diagnostics, source) : rendered(diagnostics, source, color);
}
