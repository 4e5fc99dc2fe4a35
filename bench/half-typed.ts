// Real files as an editor sees them, with a line that the user has not finished.

import { find_all, parse } from '../src/index.js';

const FILES = 30;

export const UNFINISHED_LINES: readonly string[] = [
  'unless done?',
  'case state',
  'items.each do |item|',
  'items.sum { |item|',
  'end',
  'log "saved',
  'log "saved #{count',
  'query <<~TEXT',
  'save(record,',
  'sizes = [4, 8',
  'settings = { mode:',
  'record.',
  'count =',
  'def helper(',
];

/** For each unfinished line, the largest valid files with it at the start of their middle method. */
export function halfTyped(sources: readonly string[]): string[][] {
  const edits: ((line: string) => string)[] = [];
  for (const text of sources.toSorted((a, b) => b.length - a.length)) {
    const edit = editorOf(text);
    if (edit !== null && edits.push(edit) === FILES) break;
  }
  if (edits.length === 0) throw new Error('no file has a method of several lines to type in');
  return UNFINISHED_LINES.map((line) => edits.map((edit) => edit(line)));
}

function editorOf(text: string): ((line: string) => string) | null {
  const { ast, source } = parse(text);
  const starts = find_all(ast, 'Def')
    .flatMap(({ body }) => (body === null ? [] : source.position(body.expression_l.begin)))
    .filter(({ index, column }) => text.slice(index - column, index).trim() === '');
  if (starts.length === 0) return null;
  const { index, column } = starts[starts.length >> 1];
  return (line) => `${text.slice(0, index)}${line}\n${text.slice(index - column)}`;
}
