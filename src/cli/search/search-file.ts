// The search of one file, and its rewrite. Nothing is written here: that is for the main thread, which hears Ctrl-C.

import { detectWideEncoding } from '../../base/encodings/wide.js';
import { bytes_to_utf8_lossy, type ParserResult, type RubyVersion } from '../../index.js';
import type { Found } from '../files/find.js';
import { borrowCode, errorsOf, type Parse, parseInput } from '../files/input.js';
import { parserFor } from '../files/templates.js';
import { diagnosticsJson, rendered, safeJson, spelled } from '../reports.js';
import type { RuleSettings } from '../rules/rule-settings.js';
import { nameInDiff } from './diff-names.js';
import { findingsJson, marked } from './findings.js';
import { percentLinesOf } from './percent-lines.js';
import { type PatternSettings, type Query, queryOf } from './query.js';

export interface SearchSettings {
  readonly version: RubyVersion;
  readonly query: PatternSettings | RuleSettings;
  readonly erb: boolean;
  readonly write: boolean;
  /** The folder that the names in a diff start from. */
  readonly diffRoot: string;
  readonly json: boolean;
  /** Whether standard output is for people, rather than for `patch`. */
  readonly readable: boolean;
  readonly color: boolean;
  readonly errorColor: boolean;
}

export interface Change {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

export interface SearchResult {
  matches: number;
  rewritten: number;
  keptBlocks: number;
  /** The matches that a rewrite left as they are. */
  skipped: number;
  hasErrors: boolean;
  /** What a pattern only just misses, if nothing matches. */
  nearMiss: string | null;
  /** What may have matched: calls with `&.`, and the `%` lines of a template. */
  safeCalls: number;
  percentLines: number;
  /** For standard output and standard error. */
  output: (string | Uint8Array)[];
  notes: string[];
  /** The fields of the file's entry in the JSON. */
  json: Record<string, string[]>;
  change: Change | null;
}

export interface SearchTask {
  file: Found;
  settings: SearchSettings;
  result: SearchResult;
}

const NOTHING: SearchResult = {
  matches: 0,
  rewritten: 0,
  keptBlocks: 0,
  skipped: 0,
  hasErrors: false,
  nearMiss: null,
  safeCalls: 0,
  percentLines: 0,
  output: [],
  notes: [],
  json: {},
  change: null,
};

/** Only a search that finds nothing shows a near miss, and only the first. */
let wantsNearMiss = true;

export async function searchFile(file: Found, settings: SearchSettings): Promise<SearchResult> {
  const query = queryOf(settings.query);
  const code = borrowCode(file);
  if (code instanceof Uint8Array && !isWorthParsing(code, file, query)) return NOTHING;
  const before = code instanceof Uint8Array ? new Uint8Array(code) : null;
  const parse = await parserFor(file, settings.erb);
  const options = { ruby_version: settings.version, recover: true };
  const result = parseInput({ path: file.path, code: before ?? code }, options, parse);
  const { source } = result;
  const errors = errorsOf(result);
  const { findings, bytes: after } = before ? query.run(result, before, file.path) : { findings: [], bytes: null };
  const change = before && after && Buffer.compare(before, after) !== 0 ? { before, after } : null;
  const skipped = findings.filter((finding) => finding.skipped !== null);
  const outcome: SearchResult = {
    ...NOTHING,
    matches: findings.length,
    rewritten: findings.filter(({ rewritten }) => rewritten).length,
    keptBlocks: findings.filter(({ kept_block }) => kept_block).length,
    skipped: skipped.length,
    hasErrors: errors.length > 0,
    nearMiss: wantsNearMiss && findings.length === 0 ? query.nearMiss(result) : null,
    safeCalls: query.missedSafeCalls(result, file.path),
    percentLines: percentLinesOf(result).filter((line) => query.mayMatch(line, file.path)).length,
    change: settings.write ? change : null,
  };
  if (outcome.matches > 0 || outcome.nearMiss) wantsNearMiss = false;
  const diff = change && (settings.json || !settings.write) && (await diffOf(file, change, result, parse, settings));
  if (settings.json) {
    outcome.json = { matches: findingsJson(file, findings, source), diagnostics: diagnosticsJson(errors, source) };
    if (typeof diff === 'string') outcome.json.diff = [safeJson(diff)];
    return outcome;
  }
  const skips = spelled(skipped, (finding) => marked(finding, source, settings.errorColor));
  const reported = findings.filter((finding) => !finding.rewritten && finding.skipped === null);
  outcome.notes = [...rendered(errors, source, settings.errorColor), ...skips];
  outcome.output = [
    ...spelled(reported, (finding) => marked(finding, source, settings.color)),
    ...(diff ? [diff] : []),
  ];
  return outcome;
}

/** No name is found in UTF-16, which Ruby does not read. The parser says so. */
function isWorthParsing(bytes: Uint8Array, { path }: Found, query: Query): boolean {
  return query.mayMatch(bytes, path) || Boolean(detectWideEncoding(bytes));
}

/** For people and in JSON it is text, whatever the file's encoding is. For `patch` it has the file's own bytes. */
async function diffOf(
  file: Found,
  { before, after }: Change,
  { input }: ParserResult,
  parse: Parse,
  settings: SearchSettings,
): Promise<string | Uint8Array> {
  const { forTerminal, unifiedDiff } = await import('./unified-diff.js');
  const name = nameInDiff(file, settings.diffRoot);
  if (settings.json || settings.readable) {
    const decoded = Buffer.compare(before, input) === 0 ? after : parse(after).input;
    const diff = unifiedDiff(name, bytes_to_utf8_lossy(input), bytes_to_utf8_lossy(decoded));
    return settings.json ? diff : forTerminal(diff, settings.color);
  }
  // In Latin-1 each byte is a character.
  const [old, now] = [before, after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  return Buffer.from(unifiedDiff(name, old, now), 'latin1');
}
