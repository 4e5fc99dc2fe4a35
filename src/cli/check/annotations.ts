// The workflow commands by which GitHub Actions shows a message at a line. The runner obeys every line that starts with
// `::`, so no line break from a file's name or text may get through.

import { relative } from 'node:path';
import type { Level, Source } from '../../index.js';
import { withSlashes } from '../files/file-names.js';
import { placeOf, type Remark, spelled, textOf } from '../reports.js';
import { shown } from '../terminal.js';

export function annotations(path: string, remarks: readonly Remark[], source: Source): string[] {
  const file = fileProperty(path);
  return spelled(remarks, (remark) => {
    const { line, column: col, end_line: endLine, end_column: endColumn } = placeOf(remark.loc, source);
    // GitHub takes columns only within one line.
    const place = line === endLine ? { line, endLine, col, endColumn } : { line, endLine };
    const title = 'rule' in remark ? remark.rule : remark.message.type;
    // The log shows only the message, and it is all there is of those past the ten that a step may annotate.
    return command(remark.level, { file, ...place, title }, `${file}:${line}:${col}: ${textOf(remark)}`);
  });
}

export function failureAnnotation(path: string, failure: string): string {
  return command('error', { file: fileProperty(path) }, failure);
}

/** GitHub looks for the file from the root of the checkout, wherever the step runs. */
function fileProperty(path: string): string {
  return withSlashes(relative(process.env.GITHUB_WORKSPACE || '.', path)) || '.';
}

function command(level: Level, properties: Record<string, unknown>, text: string): string {
  const pairs = Object.entries(properties).map(([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`);
  return `::${level} ${pairs.join(',')}::${escaped(text, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return shown(text.replace(special, encodeURIComponent));
}
