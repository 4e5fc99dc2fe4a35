// The counts of a whole search, and the line that tells them.

import { count } from '../terminal.js';

/** Its fields are the `summary` of the JSON. */
export class Summary {
  /** Those that could be read. */
  files = 0;
  files_with_matches = 0;
  matches = 0;
  rewritten = 0;
  /** Those of `rewritten` that are renamed calls with a block which the pattern does not mention. */
  kept_blocks = 0;
  skipped = 0;
  files_with_errors = 0;
  /** Paths that could not be read or written. */
  failures = 0;
}

export function summaryLine(summary: Summary, rewrites: boolean, write: boolean): string {
  const { files, files_with_matches, matches, rewritten, skipped, files_with_errors, failures } = summary;
  if (files === 0 && failures === 0) return 'Searched 0 files: no Ruby files were found.';
  const findings = [
    matches === 0 ? 'no matches' : `${count(matches, 'match', 'matches')} in ${count(files_with_matches, 'file')}`,
  ];
  if (rewrites && matches > 0) findings.push(`${rewritten} ${write ? 'rewritten' : 'to rewrite with --write'}`);
  if (skipped > 0) findings.push(`${skipped} skipped`);
  if (files_with_errors > 0) findings.push(`${count(files_with_errors, 'file')} with errors`);
  if (failures > 0) findings.push(`${count(failures, 'path')} failed`);
  return `Searched ${count(files, 'file')}: ${findings.join(', ')}.`;
}

/** `rows.count { }` to `rows.size { }` loses the block's effect, but `collect` to `map` needs exactly this. */
export function keptBlocksNote({ kept_blocks }: Summary): string {
  const calls = count(kept_blocks, 'renamed call keeps', 'renamed calls keep');
  return `note: ${calls} a block that the pattern does not mention; to pass over such calls, end its arguments with \`&nil\``;
}

export function safeCallsNote(calls: number, hasRules: boolean): string {
  const option = hasRules ? '`also: safe_navigation` to the rule' : '--also safe_navigation';
  return `note: passed over ${count(calls, 'call')} with \`&.\`; to match such calls too, add ${option}`;
}

export function percentLinesNote(lines: number): string {
  const which = count(lines, 'template line that starts', 'template lines that start');
  return `note: passed over ${which} with \`%\` and may match; as in Rails, such a line is read as text`;
}
