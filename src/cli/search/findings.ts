// How `search` shows a match: for people, and as JSON. Its place is always one in the file as it was read.

import { ansi, markedLine, plain } from '../../base/diagnostics/render.js';
import type { Source } from '../../index.js';
import { Failure } from '../failure.js';
import type { Found } from '../files/find.js';
import { reserveHeap } from '../jobs/heap.js';
import { jsonArray, placeLabel, placeOf } from '../reports.js';
import type { Finding } from '../rules/apply.js';
import { shown } from '../terminal.js';

/** Matches can lie inside each other, so their texts together can grow with the square of the file. */
const MOST_MATCHED_BYTES = 128 * 1024 * 1024;
/** A byte is in a match and in a capture, takes up to six characters in JSON, and is copied. */
const HEAP_PER_MATCHED_BYTE = 50;

export function marked({ rule, match, original, reason }: Finding, source: Source, color: boolean): string {
  const paint = color ? ansi : plain;
  const loc = original(match.loc);
  const heading = [placeLabel(loc, source, color)];
  if (reason !== undefined) heading.push(paint('warning', 'not rewritten:'));
  if (reason !== undefined || rule.name !== null) heading.push(shown(rule.labelled(reason ?? rule.message)));
  return `${heading.join(' ')}\n${markedLine(source, loc, reason === undefined ? 'note' : 'warning', paint)}\n\n`;
}

export function findingsJson({ path }: Found, findings: readonly Finding[], source: Source): string[] {
  const size = findings.reduce((sum, { match: { loc } }) => sum + loc.end - loc.begin, 0);
  if (size > MOST_MATCHED_BYTES) {
    throw new Failure(
      `cannot list ${path}: its matches have ${size} bytes, and the limit in JSON is ${MOST_MATCHED_BYTES}`,
    );
  }
  reserveHeap(size * HEAP_PER_MATCHED_BYTE);
  return jsonArray(findings, ({ rule, match, original, reason, keepsBlock }) => {
    const captures = Object.entries(match.captures).map(([name, { loc, text }]) => [
      name,
      { ...(loc ? placeOf(original(loc), source) : { loc }), text },
    ]);
    return {
      ...(rule.name === null ? {} : { rule: rule.name, message: rule.message }),
      ...placeOf(original(match.loc), source),
      text: match.text,
      captures: Object.fromEntries(captures),
      skipped: reason,
      kept_block: keepsBlock || undefined,
    };
  });
}
