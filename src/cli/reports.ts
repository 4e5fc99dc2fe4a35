// What is said about a file, for people and as JSON. It is kept in chunks: a report on every line of a large file is
// longer than a string may be.

import { ansi, markedLine, plain } from '../base/diagnostics/render.js';
import { type Diagnostic, type Level, type Loc, render, type Source } from '../index.js';
import { readable } from './files/file-names.js';
import { chunked, print, printChunks, shown, terminalSafeJson } from './terminal.js';

/** Lines and columns count from 1, and the end is the first place after the range. */
export interface Place {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
  loc: [begin: number, end: number];
}

/** A match of a rule, as `check` reports it. */
export interface RuleRemark {
  readonly level: Level;
  readonly message: { readonly type: 'RuleMatch'; readonly text: string };
  readonly loc: Loc;
  readonly rule: string;
}

export type Remark = Diagnostic | RuleRemark;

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

export function rendered(remarks: readonly Remark[], source: Source, color: boolean, after = '\n\n'): string[] {
  return spelled(remarks, (remark) => {
    if (!('rule' in remark)) return render(remark, source, { color }) + after;
    const paint = color ? ansi : plain;
    const { level, loc } = remark;
    const heading = `${placeLabel(loc, source, color)} ${paint(level, `${level}:`)} ${shown(textOf(remark))}`;
    return `${heading}\n${markedLine(source, loc, level, paint)}${after}`;
  });
}

/** `a.rb:3:5:` */
export function placeLabel(loc: Loc, source: Source, color: boolean): string {
  const { line, column } = placeOf(loc, source);
  return (color ? ansi : plain)('place', shown(`${source.name}:${line}:${column}:`));
}

export function textOf(remark: Remark): string {
  return 'rule' in remark ? `${remark.message.text} [${remark.rule}]` : remark.message.text;
}

export function jsonArray<Item>(items: readonly Item[], formOf: (item: Item) => object): string[] {
  return ['[', ...spelled(items, (item, index) => (index === 0 ? '' : ',') + safeJson(formOf(item))), ']'];
}

export function diagnosticsJson(remarks: readonly Remark[], source: Source): string[] {
  return jsonArray(remarks, (remark) => ({
    level: remark.level,
    type: remark.message.type,
    rule: 'rule' in remark ? remark.rule : undefined,
    message: remark.message.text,
    ...placeOf(remark.loc, source),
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
