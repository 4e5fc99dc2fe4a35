// How `search` shows a match: for people, and as JSON. Its place is always one in the file as it was read.

import { ansi, markedLine, plain } from '../../base/diagnostics/render.js';
import type { Source } from '../../index.js';
import { Failure } from '../failure.js';
import type { Found } from '../files/find.js';
import { reserveHeap } from '../jobs/heap.js';
import { jsonArray, placeLabel, placeOf } from '../reports.js';
import { shown } from '../terminal.js';
import type { Finding } from './query.js';

/** Matches can lie inside each other, so their texts together can grow with the square of the file. */
const MOST_MATCHED_BYTES = 128 * 1024 * 1024;
/** A byte is in a match and in a capture, takes up to six characters in JSON, and is copied. */
const HEAP_PER_MATCHED_BYTE = 50;

export function marked({ rule, message, loc, skipped }: Finding, source: Source, color: boolean): string {
  const paint = color ? ansi : plain;
  const heading = [placeLabel(loc, source, color)];
  if (skipped !== null) heading.push(paint('warning', 'not rewritten:'), shown(skipped));
  else if (message !== undefined) heading.push(shown(message));
  if (rule !== undefined) heading.push(shown(`[${rule}]`));
  return `${heading.join(' ')}\n${markedLine(source, loc, skipped === null ? 'note' : 'warning', paint)}\n\n`;
}

export function findingsJson({ path }: Found, findings: readonly Finding[], source: Source): string[] {
  const size = findings.reduce((sum, { match: { loc } }) => sum + loc.end - loc.begin, 0);
  if (size > MOST_MATCHED_BYTES) {
    throw new Failure(
      `cannot list ${path}: its matches have ${size} bytes, and the limit in JSON is ${MOST_MATCHED_BYTES}`,
    );
  }
  reserveHeap(size * HEAP_PER_MATCHED_BYTE);
  return jsonArray(findings, ({ rule, message, severity, match, original_loc, skipped, kept_block }) => {
    const captures = Object.entries(match.captures).map(([name, { loc, text }]) => [
      name,
      { ...(loc ? placeOf(original_loc(loc), source) : { loc }), text },
    ]);
    return {
      rule,
      message,
      severity,
      ...placeOf(original_loc(match.loc), source),
      text: match.text,
      captures: Object.fromEntries(captures),
      skipped: skipped ?? undefined,
      kept_block: kept_block || undefined,
    };
  });
}
