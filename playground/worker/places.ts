// From byte locations to what the page needs: string indexes, lines and columns, and short excerpts.

import { bytes_to_utf8_lossy, type Diagnostic, escape_controls, Loc, type Source } from '../../src/index.js';
import type { Place, Span } from './protocol.js';

const LONGEST_EXCERPT = 80;
const LONGEST_CHARACTER = 4;

export function spanOf({ begin, end }: Loc, source: Source): Span {
  return { from: source.position(begin).index, to: source.position(end).index };
}

/** The `def` of a missing `end`, or the quote of a string that is never closed. */
export function openerOf({ message }: Diagnostic): Loc | null {
  return 'opener' in message ? message.opener : null;
}

/** Returns a test of whether a location touches any of the spans. */
export function within(spans: readonly Span[], source: Source): (loc: Loc) => boolean {
  const ranges = spans.map(({ from, to }) => [source.offset_of_index(from), source.offset_of_index(to)]);
  return ({ begin, end }) => ranges.some(([first, last]) => begin <= last && end >= first);
}

/** Columns count from 1, as in diagnostics. */
export function rangeOf({ begin, end }: Loc, source: Source): string {
  return [begin, end]
    .map((offset) => source.position(offset))
    .map(({ line, column }) => `${line}:${column + 1}`)
    .join('–');
}

export function placesOf(fields: object, source: Source): Place[] {
  return Object.entries(fields).flatMap(([field, loc]: [string, unknown]) => {
    if (!(loc instanceof Loc)) return [];
    return { ...spanOf(loc, source), field, bytes: `${loc.begin}...${loc.end}`, text: excerptAt(loc, source) };
  });
}

export function excerptAt({ begin, end }: Loc, source: Source): string {
  return excerpt(source.text(new Loc(begin, Math.min(end, begin + (LONGEST_EXCERPT + 1) * LONGEST_CHARACTER))));
}

/** One short line, however long the value is. */
export function excerpt(value: string | Uint8Array): string {
  const start = value.slice(0, (LONGEST_EXCERPT + 1) * LONGEST_CHARACTER);
  const characters = [...(typeof start === 'string' ? start : bytes_to_utf8_lossy(start))];
  const shown = escape_controls(characters.slice(0, LONGEST_EXCERPT).join(''));
  return characters.length > LONGEST_EXCERPT ? `${shown}…` : shown;
}
