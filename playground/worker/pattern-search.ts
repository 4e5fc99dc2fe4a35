// The matches of the pattern, and what the template would make of them.

import { type Match, Pattern, PatternError } from '../../src/addons/search/index.js';
import type { Query } from './protocol.js';
import {
  type Hit,
  isBroken,
  NO_SEARCH,
  NOT_REWRITTEN,
  noMatch,
  type Parsed,
  previewOf,
  type Search,
  withRemark,
} from './search.js';

export function searchByPattern({ code, result }: Parsed, query: Query): Search {
  if (query.pattern.trim() === '') return NO_SEARCH;
  let found = NO_SEARCH;
  try {
    const pattern = new Pattern(query.pattern, { ruby_version: result.ruby_version });
    const matches = pattern.find_all(result);
    const remarks = matches.length === 0 ? noMatch(pattern.hint ?? pattern.near_miss(result)) : [];
    found = { hits: matches.map((match) => hitOf(match, null)), remarks, preview: null };
    if (!query.removes && query.template.trim() === '') return found;

    const template = pattern.template(query.removes ? '' : query.template);
    if (template.hint !== null) remarks.push({ level: 'warning', text: `Check the rewrite: ${template.hint}` });
    if (isBroken(result)) return withRemark(found, NOT_REWRITTEN);
    const { rewritten, skipped, rewriter } = pattern.rewrite(result, template);
    const reasons = new Map(skipped.map(({ match, reason }) => [match, reason]));
    return {
      hits: matches.map((match) => hitOf(match, reasons.get(match) ?? null)),
      remarks,
      preview: previewOf(code, rewriter.to_string(), rewritten.length, skipped.length),
    };
  } catch (error) {
    if (error instanceof PatternError) return withRemark(found, { level: 'error', text: error.message });
    throw error;
  }
}

function hitOf({ loc, node, captures }: Match, skipped: string | null): Hit {
  return {
    loc,
    nodeType: node.type,
    captures: Object.entries(captures).map(([name, capture]) => [name, capture.loc]),
    skipped,
    finding: null,
  };
}
