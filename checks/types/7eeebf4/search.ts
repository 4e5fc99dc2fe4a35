// A codemod.

import type { Loc, Node, ParserResult } from 'ruby-syntax';
import {
  type Capture,
  type Match,
  Pattern,
  PatternError,
  type PatternOptions,
  type Rewrite,
  type RewriteOptions,
  type SkippedMatch,
  type Template,
  type TemplateFunction,
} from 'ruby-syntax/search';

export function compile(source: string, options: PatternOptions = { ruby_version: '3.3' }): Pattern | [string, Loc] {
  try {
    return new Pattern(source, options);
  } catch (error) {
    if (error instanceof PatternError) return [error.reason, error.loc];
    throw error;
  }
}

export function find(pattern: Pattern, result: ParserResult, node: Node): (Match | null)[] {
  if (!pattern.may_match(result.input) || !pattern.may_match(pattern.source)) return [];
  return [pattern.match(node, result), ...pattern.find_all(result, ({ text }) => text !== '')];
}

export function captured({ captures }: Match): [Node | null, Node[], Loc | null, string][] {
  return Object.values(captures).map(({ node, nodes, loc, text }: Capture) => [node, nodes, loc, text]);
}

export function change(pattern: Pattern, result: ParserResult, original: Uint8Array): string[] {
  const prepared: Template = pattern.template('$X.size');
  const computed: TemplateFunction = ({ node, loc }) =>
    node.type === 'Send' && loc.begin > 0 ? prepared.source : null;
  const options: RewriteOptions = { where: (match) => match.text !== '', original, whole_file: true };
  return ['$X', prepared, computed].flatMap((template) => {
    const { rewriter, rewritten, skipped }: Rewrite = pattern.rewrite(result, template, options);
    const reasons = skipped.map(({ match, reason }: SkippedMatch) => match.text + reason);
    return [rewriter.to_string(), rewritten[0].text, ...reasons];
  });
}
