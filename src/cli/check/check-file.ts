// The check of one file, with its report in the chosen format.

import type { WarningsVisitor } from '../../addons/analysis/index.js';
import type { Finding, RulesVisitor } from '../../addons/search/index.js';
import { Silence } from '../../addons/search/rules/silence.js';
import { type ParserResult, type RubyVersion, walk } from '../../index.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { isFragment } from '../files/ruby-names.js';
import { parserFor } from '../files/templates.js';
import { diagnosticsJson, type Remark, type RuleRemark, rendered } from '../reports.js';
import type { RuleSettings } from '../rules/rule-settings.js';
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
    rules: RuleSettings | null;
  };
  /** Warnings are counted also if they are not in the report. */
  result: { errors: number; warnings: number; report: string[] };
}

let analysis: typeof import('../../addons/analysis/index.js') | undefined;
let ruleModule: typeof import('../rules/rule-settings.js') | undefined;

export async function checkFile(file: Input, settings: CheckTask['settings']): Promise<CheckTask['result']> {
  const options = { ruby_version: settings.version, whole_file: !isFragment(file.path), recover: true };
  const result = parseInput(file, options, await parserFor(file, settings.erb));
  // In a tree with errors, much would only seem unused or unreachable.
  const warnings = settings.allWarnings && errorsOf(result).length === 0 ? await warningsVisitor(result) : null;
  const rules = settings.rules && (await rulesVisitor(result, file, settings.rules));
  const all = remarksOf(result, warnings, rules);
  const errors = all.filter(({ level }) => level === 'error');
  const report = reportOf(file, settings.quiet ? errors : all, result, settings);
  return { errors: errors.length, warnings: all.length - errors.length, report };
}

async function warningsVisitor(result: ParserResult): Promise<WarningsVisitor> {
  analysis ??= await import('../../addons/analysis/index.js');
  return analysis.warnings_visitor(result);
}

async function rulesVisitor(result: ParserResult, { path }: Input, settings: RuleSettings): Promise<RulesVisitor> {
  ruleModule ??= await import('../rules/rule-settings.js');
  return ruleModule.rulesOf(settings).visitor(result, ruleModule.fileOptionsOf(path));
}

/** The warnings of `-w` and the rules share one walk. No rule's rewrite is made: a remark is about the file as it is. */
function remarksOf(result: ParserResult, warnings: WarningsVisitor | null, rules: RulesVisitor | null): Remark[] {
  if (warnings || rules) {
    walk(result.ast, {
      enter(node, path): void {
        warnings?.enter(node, path);
        rules?.enter(node, path);
      },
    });
  }
  const silence = new Silence(result);
  const diagnostics = [...result.diagnostics, ...(warnings?.warnings() ?? [])].filter(
    ({ level, message, loc }) => level === 'error' || !silence.covers(message.type, loc.begin),
  );
  const all = [...diagnostics, ...(rules?.findings().map(remarkOf) ?? [])];
  return warnings || rules ? all.sort((a, b) => a.loc.begin - b.loc.begin) : all;
}

function remarkOf({ rule, message, severity, match }: Finding): RuleRemark {
  return { level: severity, message: { type: 'RuleMatch', text: message }, loc: match.loc, rule };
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
