// One rule: its patterns, the conditions on their matches, and what to say of those or make of them.

import { ALSO_NAMES } from '../also.js';
import type { CompiledPattern, Dialect } from '../compiled-pattern.js';
import type { CompiledTemplate } from '../rewrite/template.js';
import type { Test } from './condition.js';
import { type Example, readExamples } from './examples.js';
import { PATH_KEYS, type PathTest, readPaths } from './globs.js';
import { oneLine, plainMessage } from './message.js';
import { CONDITION_KEYS, readParts } from './parts.js';
import { fitsAnything, loneHoleOf, readPattern, readTemplate } from './ruby.js';
import { spelledPath } from './rule-error.js';
import { MATCH, Scope } from './scope.js';
import { readTransforms, type Transform } from './transform.js';
import type { Value } from './value.js';

export const SEVERITIES = ['warning', 'error'] as const;

export type Severity = (typeof SEVERITIES)[number];

export const RULE_KEYS = [
  'name',
  ...CONDITION_KEYS,
  'also',
  'transform',
  'rewrite',
  'message',
  'severity',
  ...PATH_KEYS,
  'examples',
] as const;

export interface Rule {
  readonly name: string;
  /** Code that fits several belongs to the first. */
  readonly alternatives: readonly Alternative[];
  readonly accepts: Test;
  readonly transforms: ReadonlyMap<string, Transform>;
  /** With holes. */
  readonly message: string;
  readonly severity: Severity;
  /** Its file's and its own. */
  readonly pathTests: readonly PathTest[];
  readonly examples: readonly Example[];
}

/** One pattern of a rule. */
export interface Alternative {
  readonly pattern: CompiledPattern;
  readonly template: CompiledTemplate | null;
}

export function readRule(value: Value, version: Dialect['version'], filePathTests: readonly PathTest[]): Rule {
  const fields = value.fields('a rule', RULE_KEYS);
  const { rewrite } = fields;
  if (fields.pattern === undefined) throw value.mistake('a rule needs a `pattern`');
  const also = new Set(fields.also?.items().map((item) => item.oneOf('`also`', ALSO_NAMES)));
  const hasCondition = CONDITION_KEYS.some((key) => key !== 'pattern' && key in fields);
  const patterns = fields.pattern.oneOrMore().map((item) => readOwnPattern(item, { version, also }, hasCondition));
  const scope = new Scope({ version, also }, patterns);
  const accepts = readParts(fields, scope);
  const transforms = fields.transform ? readTransforms(fields.transform, scope) : new Map<string, Transform>();
  const alternatives = patterns.map((pattern) => ({
    pattern,
    template: rewrite ? readTemplate(rewrite, pattern, [MATCH, ...transforms.keys()]) : null,
  }));
  const slip = alternatives.map(({ pattern, template }) => template && pattern.hintFor(template)).find(Boolean);
  if (slip) rewrite?.note(slip);
  const sources = patterns.map(({ source }) => `\`${source}\``);
  return {
    name: fields.name?.text('`name`') ?? spelledPath(value.path),
    alternatives,
    accepts,
    transforms,
    message: oneLine(fields.message?.text('`message`') ?? plainMessage(`this matches ${sources.join(' or ')}`)),
    severity: fields.severity?.oneOf('`severity`', SEVERITIES) ?? 'warning',
    pathTests: [...filePathTests, ...readPaths(fields)],
    examples: fields.examples ? readExamples(fields.examples, rewrite !== undefined) : [],
  };
}

function readOwnPattern(value: Value, dialect: Dialect, hasCondition: boolean): CompiledPattern {
  const pattern = readPattern(value, dialect);
  if (value.isItem && !hasCondition && loneHoleOf(pattern)) throw value.mistake(fitsAnything(pattern));
  // In version 1 it is a hole like any other, and `Scope` lets it hide the match.
  if (pattern.holes.has(MATCH) && !value.file.isVersion1)
    throw value.mistake('`$MATCH` stands for all that the pattern matches; give this hole another name');
  return pattern;
}

export function mayMatch({ alternatives }: Rule, input: string | Uint8Array): boolean {
  return alternatives.some(({ pattern }) => pattern.mayMatch(input));
}

/** The same rule with `also: safe_navigation`, as far as its own patterns go. */
export function withSafeNavigation(rule: Rule): Rule {
  const alternatives = rule.alternatives.map(({ pattern }) => ({
    pattern: pattern.withSafeNavigation,
    template: null,
  }));
  return { ...rule, alternatives };
}
