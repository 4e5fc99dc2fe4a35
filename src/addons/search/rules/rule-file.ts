// Reads a rule file's data, and refuses the first mistake. What this takes is a stored format: see docs/rules.md.

import type { Dialect } from '../compiled-pattern.js';
import { PATH_KEYS, readPaths } from './globs.js';
import { migratedRules } from './migration.js';
import { type Rule, readRule } from './rule.js';
import type { RuleNote } from './rule-error.js';
import { Value } from './value.js';

export const FILE_KEYS = ['version', ...PATH_KEYS, 'rules'] as const;

const SHAPE = 'a rule file has `version: 2`, and under `rules:` a list of rules, each starting like `- pattern: ...`';

/** A class, so that the constructor of `Rules` can tell it from data: `only` and `concat` have rules that are read. */
export class RuleFile {
  constructor(
    readonly rules: readonly Rule[],
    readonly notes: readonly RuleNote[],
  ) {}
}

export function readRuleFile(data: unknown, rubyVersion: Dialect['version']): RuleFile {
  const notes: RuleNote[] = [];
  const file = new Value(data, [], { isVersion1: Array.isArray(data), notes });
  const { rules, ...paths } = file.isList ? { rules: migratedRules(file, rubyVersion) } : fieldsOf(file);
  if (!rules?.isList || rules.items().length === 0) throw (rules ?? file).mistake(SHAPE);
  const pathTests = readPaths(paths);
  return new RuleFile(
    rules.items().map((rule) => readRule(rule, rubyVersion, pathTests)),
    notes,
  );
}

function fieldsOf(file: Value): Partial<Record<(typeof FILE_KEYS)[number], Value>> {
  const version = file.isMapping ? new Map(file.entries('a rule file')).get('version') : undefined;
  if (version === undefined) throw file.mistake(SHAPE);
  if (Number(version.data) > 2) throw version.mistake(`version ${version.data} needs a later release of ruby-syntax`);
  if (Number(version.data) !== 2) throw version.mistake('write `version: 2`; a file of version 1 is a bare list');
  return file.fields('a rule file', FILE_KEYS);
}
