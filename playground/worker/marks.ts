// The editor's colours and underlines. They come from the parse itself, so they show how the code was really read.

import type { Match } from '../../src/addons/search/index.js';
import { isTemplate } from '../../src/base/source/template.js';
import type { Diagnostic, Loc, ParserResult } from '../../src/index.js';
import { spanOf } from './places.js';
import type { Mark, Span } from './protocol.js';

const TOKEN_STYLES: [name: RegExp, style: string][] = [
  [/^k/, 'keyword'],
  [/^t(?:X?STRING_(?:BEG|CONTENT|END)|REGEXP_|Q?WORDS_|Q?SYMBOLS_|CHAR)/, 'string'],
  [/^t(?:INTEGER|FLOAT|RATIONAL|IMAGINARY|SYMBEG|LABEL)/, 'literal'],
  [/^tCONSTANT/, 'constant'],
  [/^t(?:[IGC]VAR|NTH_REF|BACK_REF)/, 'variable'],
];

export function marksIn(
  result: ParserResult,
  diagnostics: readonly Diagnostic[],
  matches: readonly Match[],
  { from, to }: Span,
): Mark[] {
  const { tokens, comments, source } = result;
  const [first, last] = [source.offset_of_index(from), source.offset_of_index(to)];
  const isVisible = ({ begin, end }: Loc): boolean => begin <= last && end >= first;
  const marks: Mark[] = [];
  const add = (loc: Loc, style: string | undefined): void => {
    if (style !== undefined) marks.push({ ...spanOf(loc, source), style });
  };
  for (const { kind, loc } of isTemplate(result) ? result.tags : []) {
    if (isVisible(loc)) add(loc, kind === 'comment' ? 'comment' : 'tag');
  }
  tokens.forEach(({ name, loc }, at) => {
    if (!isVisible(loc)) return;
    // What follows a symbol's colon is its name, even if it is spelt like a keyword.
    add(loc, styleOf(tokens[at - 1]?.name === 'tSYMBEG' ? 'tSYMBEG' : name));
  });
  for (const { location } of comments) if (isVisible(location)) add(location, 'comment');
  for (const { level, loc } of diagnostics) if (isVisible(loc)) add(loc, `squiggle ${level}`);
  // Matches nest as deep as the tree does, and each mark is an element inside the one around it.
  let covered = 0;
  for (const { loc } of matches) {
    if (loc.end > covered && isVisible(loc)) add(loc, 'match');
    covered = Math.max(covered, loc.end);
  }
  return marks;
}

function styleOf(token: string): string | undefined {
  return TOKEN_STYLES.find(([pattern]) => pattern.test(token))?.[1];
}
