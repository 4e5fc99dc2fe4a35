// From the text of a rule file to its `Rules`, with each note and mistake at its line. The playground uses this too, so
// it needs no Node.

import { type KeyPath, PatternError, RuleError, Rules } from '../../addons/search/index.js';
import type { RubyVersion } from '../../index.js';
import { type LineNote, RuleTextError, YamlData } from './yaml-data.js';

export { type LineNote, RuleTextError };

export interface RuleText {
  readonly rules: Rules;
  /** What `rules` were made of. A rule without a name is called by its place, as `lint.yml:12`. */
  readonly data: unknown;
  /** In the order of the lines. */
  readonly notes: LineNote[];
  lineOf(path: KeyPath): number;
}

interface Options {
  readonly file: string;
  readonly ruby_version?: RubyVersion | undefined;
}

/** Throws a `RuleTextError` for the first mistake. */
export function readRuleText(text: string, { file, ruby_version }: Options): RuleText {
  const yaml = new YamlData(text);
  const { data } = yaml;
  const lineOf = (path: KeyPath): number => yaml.lineOf(path);
  nameRules(data, (path) => `${file}:${lineOf(path)}`);
  try {
    const rules = new Rules(data, { ruby_version });
    const notes = [...yaml.notes, ...rules.notes.map(({ path, message }) => ({ line: lineOf(path), message }))];
    // An alias gives the notes of its value again.
    const distinct = new Map(notes.map((note) => [`${note.line} ${note.message}`, note]));
    return { rules, data, notes: [...distinct.values()].sort((a, b) => a.line - b.line), lineOf };
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const mayBeCut = error.cause instanceof PatternError && yaml.mayBeCutAt(error.path, error.cause.loc.end);
    const advice = mayBeCut ? '; if YAML has cut it short, put it in single quotes' : '';
    throw new RuleTextError(error.reason + advice, lineOf(error.path));
  }
}

function nameRules(data: unknown, nameAt: (path: KeyPath) => string): void {
  const hasKey = isMapping(data) && 'rules' in data;
  const rules = hasKey ? data.rules : data;
  if (!Array.isArray(rules)) return;
  for (const [index, rule] of rules.entries()) {
    if (isMapping(rule) && !('name' in rule))
      Object.assign(rule, { name: nameAt(hasKey ? ['rules', index] : [index]) });
  }
}

function isMapping(data: unknown): data is object {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}
