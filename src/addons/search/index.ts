// The entry point `ruby-syntax/search`.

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
