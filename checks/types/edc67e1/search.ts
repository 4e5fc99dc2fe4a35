// A codemod that shows its slips and rewrites the matches that its user has picked.

import type { ParserResult } from 'ruby-syntax';
import { type Match, Pattern, type PatternOptions, type Rewrite, type Template } from 'ruby-syntax/search';

export function slipIn(source: string, result: ParserResult, options: PatternOptions = {}): string | null {
  const pattern = new Pattern(source, options);
  return pattern.hint ?? pattern.near_miss(result);
}

export function rewritePicked(pattern: Pattern, result: ParserResult, picked: Set<Match>): Match[] {
  const template: Template = { source: '$X' };
  return pattern.rewrite(result, template, { matches: picked }).kept_blocks;
}

export function withoutSkipped({ rewritten, kept_blocks, rewriter }: Rewrite): Rewrite {
  return { rewritten, skipped: [], kept_blocks, rewriter };
}
