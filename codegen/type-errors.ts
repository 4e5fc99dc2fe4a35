// The compiler finds a mistake in an action where it stands in generated/actions/. This leads it back to the grammar.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const ERROR_IN_ACTION = /^(generated\/actions\/\w+\.ts)\((\d+),\d+\)(: .*)$/s;
const ENTRY = 'grammar/ruby.ne';

/** Runs `tsc` with `args`, prints its errors, and says whether there were none. */
export function typecheck(args: readonly string[]): boolean {
  const tsc = ['node_modules/typescript/bin/tsc', '--pretty', 'false', ...args];
  const { status, stdout } = spawnSync(process.execPath, tsc, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  // An alternative can be written out many times, and its error with it.
  const reports = new Map<string, string>();
  for (const error of stdout.split(/\r?\n(?! )/).filter(Boolean)) {
    const [, file, line, message] = ERROR_IN_ACTION.exec(error) ?? [];
    const [place, ...users] = file ? placesOf(file, Number(line)) : [];
    const report = place ? place + message : error;
    const origin = `\n  ${[...users.map((user) => `as used at ${user}`), `in ${file}:${line}`].join(', ')}`;
    if (!reports.has(report)) reports.set(report, place ? report + origin : report);
  }
  for (const report of reports.values()) console.error(report);
  return status === 0;
}

/** Where a line of a generated file was written; then, if that is a macro or an inline rule, where it was used. */
function placesOf(file: string, line: number): string[] {
  const lines = readFileSync(file, 'utf8').split('\n');
  const firstAction = lines.findIndex((text) => /^(?:export function|type Check)/.test(text));
  if (line <= firstAction) return placeOfImport(/grammar\/\S+/.exec(lines[0])?.[0] ?? ENTRY, lines[line - 1]);
  // A line without a place of its own, like a function's head, belongs to the next that has one.
  return / \/\/ (grammar\/.*)/.exec(lines.slice(line - 1).join('\n'))?.[1].split(' ') ?? [];
}

/** An import is one of the grammar file's own, or one that serves all files. Only its path was rewritten. */
function placeOfImport(grammarFile: string, code: string): string[] {
  const withoutFolders = (text: string): string => text.replace(/(['"])[^'"]*\//, '$1');
  for (const file of [grammarFile, ENTRY]) {
    const lines = readFileSync(file, 'utf8').split('\n');
    const index = lines.findIndex((text) => withoutFolders(text).includes(withoutFolders(code.trim())));
    if (index >= 0) return [`${file}:${index + 1}`];
  }
  return [];
}
