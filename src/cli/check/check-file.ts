// The check of one file, with its report in the chosen format.

import type { Diagnostic, ParserResult, RubyVersion } from '../../index.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { isFragment } from '../files/ruby-names.js';
import { parserFor } from '../files/templates.js';
import { diagnosticsJson, type Remark, type RuleWarning, rendered } from '../reports.js';
import type { RuleData } from '../rules/rule.js';
import { annotations } from './annotations.js';

export type CheckFormat = 'text' | 'json' | 'github';

export interface CheckTask {
  file: Input;
  settings: {
    version: RubyVersion;
    format: CheckFormat;
    color: boolean;
    quiet: boolean;
    allWarnings: boolean;
    erb: boolean;
    rules: readonly RuleData[];
  };
  /** Warnings are counted also if they are not in the report. */
  result: { errors: number; warnings: number; report: string[] };
}

let analysis: typeof import('../../addons/analysis/index.js') | undefined;
let ruleModule: typeof import('../rules/rule.js') | undefined;

export async function checkFile(file: Input, settings: CheckTask['settings']): Promise<CheckTask['result']> {
  const options = { ruby_version: settings.version, whole_file: !isFragment(file.path), recover: true };
  const result = parseInput(file, options, await parserFor(file, settings.erb));
  const errors = errorsOf(result);
  const added = [
    // In a tree with errors, much would only seem unused or unreachable.
    ...(settings.allWarnings && errors.length === 0 ? await allWarnings(result) : []),
    ...(settings.rules.length > 0 ? await ruleWarnings(result, settings) : []),
  ];
  const all: Remark[] = [...result.diagnostics, ...added];
  if (added.length > 0) all.sort((a, b) => a.loc.begin - b.loc.begin);
  const report = reportOf(file, settings.quiet ? errors : all, result, settings);
  return { errors: errors.length, warnings: all.length - errors.length, report };
}

async function allWarnings(result: ParserResult): Promise<Diagnostic[]> {
  analysis ??= await import('../../addons/analysis/index.js');
  return analysis.warnings_of(result);
}

/** No rule's rewrite is made: a warning is about the file as it is. */
async function ruleWarnings(result: ParserResult, { rules, version }: CheckTask['settings']): Promise<RuleWarning[]> {
  ruleModule ??= await import('../rules/rule.js');
  return ruleModule.compiledRules(rules, version).flatMap((rule) => {
    const message = { type: 'RuleMatch', text: rule.message } as const;
    const matches = rule.mayMatch(result.input) ? rule.find(result).flat() : [];
    return matches.map(({ loc }): RuleWarning => ({ level: 'warning', message, loc, rule: rule.name ?? '' }));
  });
}

function reportOf(
  { path }: Input,
  remarks: readonly Remark[],
  { source }: ParserResult,
  { format, color }: CheckTask['settings'],
): string[] {
  if (remarks.length === 0) return [];
  if (format === 'json') return diagnosticsJson(remarks, source);
  return format === 'github' ? annotations(path, remarks, source) : rendered(remarks, source, color);
}
