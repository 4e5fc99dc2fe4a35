// What is said about a file, for people and as JSON. It is kept in chunks: a report on every line of a large file is
// longer than a string may be.

import { type Diagnostic, type Loc, render, type Source } from '../index.js';
import { readable } from './files/file-names.js';
import { chunked, print, printChunks, terminalSafeJson } from './terminal.js';

/** Lines and columns count from 1, and the end is the first place after the range. */
export interface Place {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
  loc: [begin: number, end: number];
}

export function placeOf({ begin, end }: Loc, source: Source): Place {
  const [from, to] = [source.position(begin), source.position(end)];
  return { line: from.line, column: from.column + 1, end_line: to.line, end_column: to.column + 1, loc: [begin, end] };
}

/** The text of each item, in chunks. */
export function spelled<Item>(items: readonly Item[], spell: (item: Item, index: number) => string): string[] {
  return items.length === 0 ? [] : [...chunked(pieces(items, spell))];
}

/** Not inside its caller: V8 would keep each new generator function, and the tree with it, until a full collection. */
function* pieces<Item>(items: readonly Item[], spell: (item: Item, index: number) => string): Generator<string> {
  for (const [index, item] of items.entries()) yield spell(item, index);
}

export function rendered(diagnostics: readonly Diagnostic[], source: Source, color: boolean, after = '\n\n'): string[] {
  return spelled(diagnostics, (diagnostic) => render(diagnostic, source, { color }) + after);
}

export function jsonArray<Item>(items: readonly Item[], formOf: (item: Item) => object): string[] {
  return ['[', ...spelled(items, (item, index) => (index === 0 ? '' : ',') + safeJson(formOf(item))), ']'];
}

export function diagnosticsJson(diagnostics: readonly Diagnostic[], source: Source): string[] {
  return jsonArray(diagnostics, ({ level, message, loc }) => ({
    level,
    type: message.type,
    message: message.text,
    ...placeOf(loc, source),
  }));
}

export function safeJson(value: object | string): string {
  return terminalSafeJson(JSON.stringify(value));
}

/** Prints `{"files":[...],"summary":...}`, with a line for each file as soon as it is done. */
export class JsonReport {
  #isEmpty = true;

  /** The `large` fields are JSON already, in chunks. */
  async add(
    path: string,
    fields: { failure?: string; written?: boolean },
    large: Record<string, string[]>,
  ): Promise<void> {
    const head = safeJson({ path: readable(path), ...fields, failure: fields.failure && readable(fields.failure) });
    const rest = Object.entries(large).flatMap(([name, chunks]) => [`,"${name}":`, ...chunks]);
    const before = this.#isEmpty ? '{"files":[\n' : ',\n';
    this.#isEmpty = false;
    await printChunks(chunked([before, head.slice(0, -1), ...rest, '}']));
  }

  async end(summary: object): Promise<void> {
    await print(`${this.#isEmpty ? '{"files":[' : ''}\n],"summary":${JSON.stringify(summary)}}\n`);
  }
}
