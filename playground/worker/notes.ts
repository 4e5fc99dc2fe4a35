// The messages that the editor shows at their places: the diagnostics, and the findings of rules.

import type { Diagnostic, Loc, Source } from '../../src/index.js';
import { openerOf, spanOf } from './places.js';
import type { Note } from './protocol.js';
import type { Hit } from './search.js';

/** One line can have any number, and findings can nest. */
const MOST_ON_SCREEN = 200;

export function notesIn(
  source: Source,
  diagnostics: readonly Diagnostic[],
  hits: readonly Hit[],
  isVisible: (loc: Loc) => boolean,
): Note[] {
  const notes: Note[] = [];
  const add = (loc: Loc, note: Omit<Note, 'from' | 'to'>): void => {
    if (notes.length < MOST_ON_SCREEN && isVisible(loc)) notes.push({ ...spanOf(loc, source), ...note });
  };
  for (const diagnostic of diagnostics) {
    add(diagnostic.loc, { severity: diagnostic.level, message: diagnostic.message.text });
    const opener = openerOf(diagnostic);
    if (opener !== null) add(opener, { severity: 'info', message: 'this is still open' });
  }
  for (const { loc, finding } of hits) {
    if (finding !== null) add(loc, { severity: finding.severity, message: finding.message, source: finding.rule });
  }
  return notes;
}
