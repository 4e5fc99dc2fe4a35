// A rewrite as the page needs it: the lines to replace in the editor, and a diff to read.

import { diffLines, diffWordsWithSpace } from 'diff';
import type { Change, Diff, Span } from './protocol.js';
import { shortened } from './texts.js';

const LONGEST_DIFF_MS = 1000;
/** Past these, the lines are shown without marks on the words that differ. */
const MOST_MARKED_HUNKS = 100;
const MOST_CHANGED_WORDS = 200;

/** Whole lines, with their line breaks. */
interface Hunk {
  readonly from: number;
  readonly line: number;
  removed: string;
  added: string;
}

export function compare(before: string, after: string): { changes: Change[]; diff: Diff } {
  const hunks = hunksOf(before, after);
  if (hunks === null) {
    const diff = { text: '@@ too many changes to show', removed: [], added: [] };
    return { changes: [{ from: 0, to: before.length, insert: after }], diff };
  }
  const changes = hunks.map(({ from, removed, added }) => ({ from, to: from + removed.length, insert: added }));
  return { changes, diff: diffOf(hunks) };
}

/** Null if it takes too long to tell. */
function hunksOf(before: string, after: string): Hunk[] | null {
  const parts = diffLines(before, after, { timeout: LONGEST_DIFF_MS });
  if (parts === undefined) return null;
  const hunks: Hunk[] = [];
  let [from, line] = [0, 1];
  let open: Hunk | null = null;
  for (const { value, count, added, removed } of parts) {
    if (added || removed) {
      if (open === null) {
        open = { from, line, removed: '', added: '' };
        hunks.push(open);
      }
      open[added ? 'added' : 'removed'] += value;
    } else open = null;
    if (added) continue;
    from += value.length;
    line += count;
  }
  return hunks;
}

function diffOf(hunks: readonly Hunk[]): Diff {
  let text = '';
  const marks: Record<'removed' | 'added', Span[]> = { removed: [], added: [] };
  for (const [at, { line, removed, added }] of hunks.entries()) {
    text += `@@ line ${line}\n`;
    const [oldLines, newLines] = [signed(removed, '-'), signed(added, '+')];
    if (at < MOST_MARKED_HUNKS && removed !== '' && added !== '') {
      // With the same sign on both sides, the signs do not count as a difference.
      const words = diffWordsWithSpace(oldLines, signed(added, '-'), { maxEditLength: MOST_CHANGED_WORDS }) ?? [];
      const next = { removed: text.length, added: text.length + oldLines.length };
      for (const word of words) {
        const side = word.added ? 'added' : 'removed';
        if (word[side]) marks[side].push({ from: next[side], to: next[side] + word.value.length });
        if (!word.added) next.removed += word.value.length;
        if (!word.removed) next.added += word.value.length;
      }
    }
    text += oldLines + newLines;
  }
  const whole = text.slice(0, -1);
  const shown = shortened(whole);
  return shown === whole ? { text: whole, ...marks } : { text: shown, removed: [], added: [] };
}

function signed(lines: string, sign: '-' | '+'): string {
  if (lines === '') return '';
  return `${sign}${lines.replace(/\n$/, '').replaceAll('\n', `\n${sign}`)}\n`;
}
