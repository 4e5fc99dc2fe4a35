// A rewrite as a unified diff: as text for people, or in the file's own bytes for `git apply` and `patch -p1`.

import { isAbsolute, relative } from 'node:path';
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, structuredPatch } from 'diff';
import { escape_controls } from '../../index.js';
import { isWithin, readable, withSlashes } from '../files/file-names.js';
import type { Found } from '../files/find.js';

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time with the square of its length. */
const MOST_CHANGED_LINES = 3000;

const COLORS: Record<string, string | undefined> = { '-': '31', '+': '32', '@': '36' };

export function unifiedDiff({ path, real }: Found, before: string, after: string): string {
  // A patch does not apply through a symbolic link.
  const name = withSlashes(readable(real && isWithin(real, process.cwd()) ? relative('.', real) : path));
  const [from, to] = ['a', 'b'].map((side) => (isAbsolute(name) ? side + name : `${side}/${name}`));
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch(from, to, before, after, '', '', options) ?? replacement(from, to, before, after);
  const text = formatPatch(patch, FILE_HEADERS_ONLY);
  // To `patch`, a name ends at its first space, unless a tab follows it.
  return name.includes(' ') ? text.replace(/^(.*)\n(.*)\n/, '$1\t\n$2\t\n') : text;
}

/** One hunk that takes every line out, and puts every line in. */
function replacement(from: string, to: string, before: string, after: string): StructuredPatch {
  const [taken, put] = [marked('-', before), marked('+', after)];
  const lines = [...taken.lines, ...put.lines];
  const hunks = [{ oldStart: 1, oldLines: taken.count, newStart: 1, newLines: put.count, lines }];
  return { oldFileName: from, newFileName: to, oldHeader: '', newHeader: '', hunks };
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
