// A diagnostic as a person reads it: where it is, what is wrong, and the line with a marker under the place.

import { wrongType } from '../argument-checks/types.js';
import { Loc } from '../source/loc.js';
import { Source } from '../source/source.js';
import { Diagnostic } from './diagnostic.js';
import { displayWidth, escape_controls } from './terminal-text.js';

export interface RenderOptions {
  /** Whether to use ANSI colours. The default is `false`. */
  color?: boolean;
}

/** A longer line is cut to this many columns, of which `LEAD_IN` come before the marker. */
const EXCERPT_COLUMNS = 120;
const LEAD_IN = 40;
const CUT = '...';

const STYLES = { error: '1;31', warning: '1;33', note: '1;36', place: '1', gutter: '2' };

type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_style, text) => text;
export const ansi: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;

/** The lines that show `diagnostic` in `source`, without a final line break. */
export function render(diagnostic: Diagnostic, source: Source, options: RenderOptions = {}): string {
  checkArguments(diagnostic, source, options);
  const { level, message, loc } = diagnostic;
  const paint = options.color ? ansi : plain;
  const report = renderPlace(source, loc, level, message.text, paint);
  if (!('opener' in message) || message.opener === null) return report;
  return `${report}\n${renderPlace(source, message.opener, 'note', 'this is still open', paint)}`;
}

function renderPlace(source: Source, loc: Loc, label: keyof typeof STYLES, text: string, paint: Paint): string {
  const { line, column } = source.position(loc.begin);
  const place = `${escape_controls(source.name)}:${line}:${column + 1}:`;
  const heading = `${paint('place', place)} ${paint(label, `${label}:`)} ${escape_controls(text)}`;
  return `${heading}\n${markedLine(source, loc, label, paint)}`;
}

/** The line that `loc` starts on, and under it a marker in the colour of `label`. */
export function markedLine(source: Source, loc: Loc, label: keyof typeof STYLES, paint: Paint): string {
  const { line, column } = source.position(loc.begin);
  const { before, marked, after } = excerpt(source, loc, line, column);
  // How wide a tab is depends on the terminal, so the marker's line has a tab wherever the excerpt has one.
  const indent = before.split('\t').map((part) => ' '.repeat(displayWidth(part)));
  const marker = '^'.padEnd(displayWidth(marked), '~');
  const gutter = ' '.repeat(String(line).length);
  return [
    `${paint('gutter', `  ${line} |`)} ${before}${marked}${after}`.trimEnd(),
    `${paint('gutter', `  ${gutter} |`)} ${indent.join('\t')}${paint(label, marker)}`,
  ].join('\n');
}

/** The line that `loc` starts on, ready to print. Only the part shown is read, however long the line is. */
function excerpt(
  source: Source,
  loc: Loc,
  line: number,
  column: number,
): Record<'before' | 'marked' | 'after', string> {
  const whole = source.line_loc(line);
  const lineColumns = source.position(whole.end).column;
  const firstColumn = Math.max(0, Math.min(column - LEAD_IN, lineColumns - EXCERPT_COLUMNS));
  const begin = source.offset_at(line, firstColumn);
  const end = source.offset_at(line, firstColumn + EXCERPT_COLUMNS);
  const markBegin = source.offset_at(line, column);
  const markEnd = Math.max(markBegin, Math.min(end, characterStart(source, loc.end)));
  const show = (from: number, to: number, tab: string): string =>
    source.text(new Loc(from, to)).split('\t').map(escape_controls).join(tab);
  return {
    before: (begin > whole.begin ? CUT : '') + show(begin, markBegin, '\t'),
    marked: show(markBegin, markEnd, ' '),
    after: show(markEnd, end, '\t') + (end < whole.end ? CUT : ''),
  };
}

/** A location that covers a single byte may end inside a character, and a cut there would garble it. */
function characterStart(source: Source, offset: number): number {
  return source.offset_of_index(source.position(offset).index);
}

function checkArguments(diagnostic: unknown, source: unknown, options: RenderOptions): void {
  if (!(diagnostic instanceof Diagnostic)) {
    throw wrongType('diagnostic', 'a Diagnostic', diagnostic);
  }
  if (!(source instanceof Source)) {
    throw wrongType('source', 'a Source, such as result.source', source);
  }
  if (typeof options !== 'object' || options === null) {
    throw wrongType('options', 'an object', options);
  }
  if (options.color !== undefined && typeof options.color !== 'boolean') {
    throw wrongType('color', 'a boolean', options.color);
  }
}
