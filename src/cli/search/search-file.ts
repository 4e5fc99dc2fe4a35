// The search of one file, and its rewrite. Nothing is written here: that is for the main thread, which hears Ctrl-C.

import { ansi, markedLine, plain } from '../../diagnostics/render.js';
import { detectWideEncoding } from '../../encodings/wide.js';
import { bytes_to_utf8_lossy, type ParserResult, parse, type RubyVersion, type Source } from '../../index.js';
import { type Match, Pattern, type Template } from '../../search/index.js';
import { Failure, reasonOf } from '../failure.js';
import type { Found } from '../files/find.js';
import { codeOf, errorsOf, parseInput } from '../files/input.js';
import { reserveHeap } from '../jobs/heap.js';
import { diagnosticsJson, jsonArray, placeOf, rendered, safeJson, spelled } from '../reports.js';
import { shown } from '../terminal.js';
import { nameInDiff } from './diff-names.js';

export interface SearchSettings {
  readonly version: RubyVersion;
  readonly pattern: string;
  readonly template: string | undefined;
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
  /** The matches that a rewrite left as they are. */
  skipped: number;
  hasErrors: boolean;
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

interface Query {
  readonly pattern: Pattern;
  readonly template: Template | null;
}

interface Findings {
  readonly matches: Match[];
  /** Why a match was left as it is. */
  readonly reasons: Map<Match, string>;
  readonly change: Change | null;
}

/** Matches can lie inside each other, so their texts together can grow with the square of the file. */
const MOST_MATCHED_BYTES = 128 * 1024 * 1024;
/** A byte is in a match and in a capture, takes up to six characters in JSON, and is copied. */
const HEAP_PER_MATCHED_BYTE = 50;
/** Twice what a short template takes for each of many nested matches. */
const HEAP_PER_REWRITE = 50_000;

const NOTHING: SearchResult = {
  matches: 0,
  skipped: 0,
  hasErrors: false,
  output: [],
  notes: [],
  json: {},
  change: null,
};

let compiled: Query | undefined;

/** A process has one query. Throws a `PatternError` if it is bad. */
export function queryOf({ pattern: text, template, version }: SearchSettings): Query {
  if (!compiled) {
    const pattern = new Pattern(text, { ruby_version: version });
    compiled = { pattern, template: template === undefined ? null : pattern.template(template) };
  }
  return compiled;
}

export async function searchFile(file: Found, settings: SearchSettings): Promise<SearchResult> {
  const query = queryOf(settings);
  const code = codeOf(file);
  const bytes = code instanceof Uint8Array ? code : null;
  // No name is found in UTF-16, which Ruby does not read. The parser says so.
  if (bytes && !detectWideEncoding(bytes) && !query.pattern.may_match(bytes)) return NOTHING;
  const result = parseInput({ ...file, code }, { ruby_version: settings.version, recover: true });
  const { source } = result;
  const errors = errorsOf(result);
  const { matches, reasons, change } = findingsOf(query, result, bytes);
  const outcome = { ...NOTHING, matches: matches.length, skipped: reasons.size, hasErrors: errors.length > 0 };
  if (settings.write) outcome.change = change;
  if (settings.json) {
    outcome.json = {
      matches: matchesJson(file, matches, reasons, source),
      diagnostics: diagnosticsJson(errors, source),
    };
    if (change) outcome.json.diff = [safeJson(await textDiff(nameInDiff(file, settings.diffRoot), change, result))];
    return outcome;
  }
  const skips = spelled([...reasons], ([match, reason]) => marked(match, source, settings.errorColor, reason));
  outcome.notes = [...rendered(errors, source, settings.errorColor), ...skips];
  if (!query.template) outcome.output = spelled(matches, (match) => marked(match, source, settings.color));
  else if (change && !settings.write) outcome.output = [await shownDiff(file, change, result, settings)];
  return outcome;
}

function findingsOf({ pattern, template }: Query, result: ParserResult, bytes: Uint8Array | null): Findings {
  const matches = pattern.find_all(result);
  if (!template || !bytes || matches.length === 0) return unchanged(matches, null);
  if (errorsOf(result).length > 0) return unchanged(matches, 'the file has a syntax error');
  reserveHeap(matches.length * HEAP_PER_REWRITE);
  return rewritten(pattern, template, result, bytes);
}

function unchanged(matches: Match[], reason: string | null): Findings {
  return { matches, reasons: new Map(reason === null ? [] : matches.map((match) => [match, reason])), change: null };
}

function rewritten(pattern: Pattern, template: Template, result: ParserResult, before: Uint8Array): Findings {
  const { rewritten, skipped, rewriter } = pattern.rewrite(result, template, { original: before });
  const reasons = new Map(skipped.map(({ match, reason }) => [match, reason]));
  const matches = [...rewritten, ...reasons.keys()].sort((a, b) => a.loc.begin - b.loc.begin || b.loc.end - a.loc.end);
  try {
    const after = rewritten.length > 0 ? rewriter.to_bytes() : before;
    return { matches, reasons, change: Buffer.compare(before, after) === 0 ? null : { before, after } };
  } catch (error) {
    // The file's encoding cannot hold the new text.
    return unchanged(matches, reasonOf(error));
  }
}

function marked({ loc }: Match, source: Source, color: boolean, reason?: string): string {
  const paint = color ? ansi : plain;
  const { line, column } = placeOf(loc, source);
  const place = paint('place', shown(`${source.name}:${line}:${column}:`));
  const remark = reason === undefined ? '' : ` ${paint('warning', 'not rewritten:')} ${shown(reason)}`;
  return `${place}${remark}\n${markedLine(source, loc, reason === undefined ? 'note' : 'warning', paint)}\n\n`;
}

function matchesJson({ path }: Found, matches: Match[], reasons: Map<Match, string>, source: Source): string[] {
  const size = matches.reduce((sum, { loc }) => sum + loc.end - loc.begin, 0);
  if (size > MOST_MATCHED_BYTES) {
    throw new Failure(
      `cannot list ${path}: its matches have ${size} bytes, and the limit in JSON is ${MOST_MATCHED_BYTES}`,
    );
  }
  reserveHeap(size * HEAP_PER_MATCHED_BYTE);
  return jsonArray(matches, (match) => {
    const captures = Object.entries(match.captures).map(([name, { loc, text }]) => [
      name,
      { ...(loc ? placeOf(loc, source) : { loc }), text },
    ]);
    const { loc, text } = match;
    return { ...placeOf(loc, source), text, captures: Object.fromEntries(captures), skipped: reasons.get(match) };
  });
}

/** In UTF-8, whatever the file's encoding is. */
async function textDiff(name: string, { before, after }: Change, { input }: ParserResult): Promise<string> {
  const { unifiedDiff } = await import('./unified-diff.js');
  const decoded = Buffer.compare(before, input) === 0 ? after : parse(after).input;
  return unifiedDiff(name, bytes_to_utf8_lossy(input), bytes_to_utf8_lossy(decoded));
}

async function shownDiff(
  file: Found,
  change: Change,
  result: ParserResult,
  settings: SearchSettings,
): Promise<string | Uint8Array> {
  const { forTerminal, unifiedDiff } = await import('./unified-diff.js');
  if (settings.readable)
    return forTerminal(await textDiff(nameInDiff(file, settings.diffRoot), change, result), settings.color);
  // In Latin-1 each byte is a character.
  const [before, after] = [change.before, change.after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  return Buffer.from(unifiedDiff(nameInDiff(file, settings.diffRoot), before, after), 'latin1');
}
