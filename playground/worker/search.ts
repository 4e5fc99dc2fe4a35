// The matches of the pattern in the latest parse, and what the template would make of them.

import { structuredPatch } from 'diff';
import { type Match, Pattern, PatternError } from '../../src/addons/search/index.js';
import type { ParserResult, RubyVersion } from '../../src/index.js';
import type { Query, SearchSummary } from './protocol.js';
import { shortened } from './texts.js';

const LONGEST_DIFF_MS = 1000;

export interface Search {
  readonly summary: SearchSummary;
  readonly matches: Match[];
  /** Why a match is not rewritten, by its place. */
  readonly reasons: ReadonlyMap<string, string>;
  /** The code after the rewrite. */
  readonly rewritten: string | null;
}

export const NO_SEARCH: Search = {
  summary: { matches: null, problem: '', preview: null },
  matches: [],
  reasons: new Map(),
  rewritten: null,
};

export function placeOf({ loc }: Match): string {
  return `${loc.begin}...${loc.end}`;
}

export function search(result: ParserResult, query: Query, version: RubyVersion): Search {
  let found = NO_SEARCH;
  const stopped = (problem: string): Search => ({ ...found, summary: { ...found.summary, problem } });
  if (query.pattern.trim() === '') return found;
  try {
    const pattern = new Pattern(query.pattern, { ruby_version: version });
    const matches = pattern.find_all(result);
    found = { ...found, matches, summary: { ...found.summary, matches: matches.length } };
    const slip = matches.length === 0 ? (pattern.hint ?? pattern.near_miss(result)) : null;
    if (slip !== null) return stopped(`No match: ${slip}`);
    if (query.template.trim() === '') return found;
    const template = pattern.template(query.template);
    if (result.diagnostics.some(({ level }) => level === 'error')) {
      return stopped('Code with a syntax error cannot be rewritten.');
    }
    const { rewritten, skipped, rewriter } = pattern.rewrite(result, template);
    const after = rewriter.to_string();
    const diff = diffOf(result.source.text({ begin: 0, end: result.input.length }), after);
    return {
      summary: { ...found.summary, preview: { rewritten: rewritten.length, skipped: skipped.length, diff } },
      matches,
      reasons: new Map(skipped.map(({ match, reason }) => [placeOf(match), reason])),
      rewritten: after,
    };
  } catch (error) {
    if (error instanceof PatternError) return stopped(error.message);
    throw error;
  }
}

function diffOf(before: string, after: string): string {
  const patch = structuredPatch('', '', before, after, '', '', { context: 0, timeout: LONGEST_DIFF_MS });
  if (patch === undefined) return '@@ too many changes to show';
  const lines = patch.hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]);
  return shortened(lines.filter((line) => !line.startsWith('\\')).join('\n'));
}
