// A rewrite as a unified diff: as text for people, or in the file's own bytes for `git apply` and `patch -p1`.

import { formatPatch, OMIT_HEADERS, type StructuredPatch, structuredPatch } from 'diff';
import { escape_controls } from '../../index.js';
import { quoted } from './diff-names.js';

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time with the square of its length. */
const MOST_CHANGED_LINES = 3000;

const COLORS: Record<string, string | undefined> = { '-': '31', '+': '32', '@': '36' };

export function unifiedDiff(name: string, before: string, after: string): string {
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch('', '', before, after, '', '', options) ?? replacement(before, after);
  // To `patch`, a name ends at its first space, unless a tab follows it.
  const end = name.includes(' ') ? '\t\n' : '\n';
  return `--- ${quoted(`a/${name}`)}${end}+++ ${quoted(`b/${name}`)}${end}${formatPatch(patch, OMIT_HEADERS)}`;
}

/** One hunk that takes every line out, and puts every line in. */
function replacement(before: string, after: string): StructuredPatch {
  const [taken, put] = [marked('-', before), marked('+', after)];
  const lines = [...taken.lines, ...put.lines];
  const hunks = [{ oldStart: 1, oldLines: taken.count, newStart: 1, newLines: put.count, lines }];
  return { oldFileName: '', newFileName: '', oldHeader: '', newHeader: '', hunks };
}

function marked(sign: string, text: string): { lines: string[]; count: number } {
  const lines = text.split('\n').map((line) => sign + line);
  if (lines.at(-1) === sign) return { lines: lines.slice(0, -1), count: lines.length - 1 };
  return { lines: [...lines, '\\ No newline at end of file'], count: lines.length };
}

/** Tabs stay, and the carriage return of a line break goes. Any other control character is shown. */
export function forTerminal(diff: string, color: boolean): string {
  const lines = diff.split(/\r?\n/).map((line, index) => {
    const text = line.split('\t').map(escape_controls).join('\t');
    const style = index < 2 ? '1' : COLORS[line[0]];
    return color && style ? `\x1b[${style}m${text}\x1b[0m` : text;
  });
  return lines.join('\n');
}
