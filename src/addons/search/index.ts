// The entry point `ruby-syntax/search`. It reaches the core only through its public entry point.

export type { Capture, Match } from './match.js';
export { Pattern, type PatternOptions, type RewriteOptions, type Template, type TemplateFunction } from './pattern.js';
export { PatternError } from './pattern-error.js';
export type { Rewrite, SkippedMatch } from './rewrite/rewrite.js';
