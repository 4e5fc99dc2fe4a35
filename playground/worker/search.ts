// What a search of the latest parse gives, whether it is by a pattern or by rules.

import type { Finding, Match } from '../../src/addons/search/index.js';
import type { Loc, ParserResult } from '../../src/index.js';
import { compare } from './preview.js';
import type { Preview, Remark } from './protocol.js';

/** A match, with its places in the text of the editor. */
export interface Hit {
  readonly loc: Loc;
  readonly nodeType: Match['node']['type'];
  readonly captures: [name: string, loc: Loc | null][];
  /** Why it is not rewritten. */
  readonly skipped: string | null;
  /** What its rule says of it. */
  readonly finding: Omit<Finding, 'match'> | null;
}

export interface Search {
  /** Null without a usable pattern or rule. */
  readonly hits: Hit[] | null;
  readonly remarks: Remark[];
  readonly preview: Preview | null;
}

/** The text of the editor, and its parse. */
export interface Parsed {
  readonly code: string;
  readonly result: ParserResult;
}

export const NO_SEARCH: Search = { hits: null, remarks: [], preview: null };

export const NOT_REWRITTEN: Remark = { level: 'error', text: 'Code with a syntax error cannot be rewritten.' };

export function isBroken({ diagnostics }: ParserResult): boolean {
  return diagnostics.some(({ level }) => level === 'error');
}

/** `slip` is what a pattern only just misses, or likely has wrong. */
export function noMatch(slip: string | null): Remark[] {
  return slip === null ? [] : [{ level: 'hint', text: `No match: ${slip}` }];
}

export function previewOf(before: string, after: string, rewritten: number, skipped: number): Preview {
  return { rewritten, skipped, ...compare(before, after) };
}

export function withRemark(search: Search, remark: Remark): Search {
  return { ...search, remarks: [...search.remarks, remark] };
}
