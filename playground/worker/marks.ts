// The editor's colours. They come from the parse itself, so they show how the code was really read.

import { isTemplate } from '../../src/base/source/template.js';
import type { Loc, ParserResult } from '../../src/index.js';
import { spanOf } from './places.js';
import type { Mark } from './protocol.js';
import type { Hit } from './search.js';

const TOKEN_STYLES: [name: RegExp, style: string][] = [
  [/^k/, 'keyword'],
  [/^t(?:X?STRING_(?:BEG|CONTENT|END)|REGEXP_|Q?WORDS_|Q?SYMBOLS_|CHAR)/, 'string'],
  [/^t(?:INTEGER|FLOAT|RATIONAL|IMAGINARY|SYMBEG|LABEL)/, 'literal'],
  [/^tCONSTANT/, 'constant'],
  [/^t(?:[IGC]VAR|NTH_REF|BACK_REF)/, 'variable'],
];

export function marksIn(result: ParserResult, hits: readonly Hit[], isVisible: (loc: Loc) => boolean): Mark[] {
  const { tokens, comments, source } = result;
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
  // Matches nest as deep as the tree does, and each mark is an element inside the one around it.
  let covered = 0;
  for (const { loc } of hits) {
    if (loc.end > covered && isVisible(loc)) add(loc, 'match');
    covered = Math.max(covered, loc.end);
  }
  return marks;
}

function styleOf(token: string): string | undefined {
  return TOKEN_STYLES.find(([pattern]) => pattern.test(token))?.[1];
}
