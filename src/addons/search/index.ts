// The entry point `ruby-syntax/search`.

export type { Also } from './also.js';
export type { Capture, Match } from './match.js';
export {
  type CheckedTemplate,
  Pattern,
  type PatternOptions,
  type RewriteOptions,
  type Template,
  type TemplateFunction,
} from './pattern.js';
export { PatternError } from './pattern-error.js';
export type { Rewrite, SkippedMatch } from './rewrite/rewrite.js';
export type { Finding, RewriteFinding } from './rules/finding.js';
export type { Severity } from './rules/rule.js';
export { type KeyPath, RuleError, type RuleNote } from './rules/rule-error.js';
export {
  type ExampleResult,
  type FileOptions,
  Rules,
  type RulesOptions,
  type RulesRewrite,
  type RulesRewriteOptions,
  type RulesVisitor,
} from './rules/rules.js';
