// Trees and tokens as lines for people to read. Lines and columns count from 1, as they do in diagnostics.

import { isUtf8 } from 'node:buffer';
import { bytes_to_utf8_lossy, escape_controls, type Loc, type Node, type Source, type Token, walk } from '../index.js';
import { terminalSafeJson } from './terminal.js';

/** Deeper nodes show their depth as a number: indenting a chain of 100,000 calls would take gigabytes. */
const DEEPEST_INDENT = 60;

/** One node a line: the field that holds it, its type, its own values and its range. */
export function treeOutline(ast: Node | null, source: Source): string[] {
  const lines: string[] = [];
  const labels = new Map<unknown, string>();
  walk(ast, {
    enter(node, { depth }): void {
      const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `(${depth}) ` : '');
      let line = `${indent}${labels.get(node) ?? ''}${node.type}`;
      labels.delete(node);
      const fields: [string, unknown][] = Object.entries(node);
      for (const [field, value] of fields) {
        if (value === null || field.endsWith('_l')) continue;
        const shown = shownValue(value);
        if (shown !== null) line += ` ${field}=${shown}`;
        else if (Array.isArray(value)) for (const [at, item] of value.entries()) labels.set(item, `${field}[${at}]: `);
        else labels.set(value, `${field}: `);
      }
      lines.push(`${line} (${range(node.expression_l, source)})`);
    },
  });
  return lines;
}

/** `null` for a node or a list of them, which get lines of their own. */
function shownValue(value: unknown): string | null {
  if (value instanceof Uint8Array) return quoted(bytes_to_utf8_lossy(value));
  if (Array.isArray(value)) return typeof value[0] === 'string' ? quoted(value.join('')) : null;
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'object' ? null : String(value);
}

function quoted(text: string): string {
  return `"${escape_controls(text.replace(/["\\]/g, '\\$&'))}"`;
}

function range({ begin, end }: Loc, source: Source): string {
  const [from, to] = [source.position(begin), source.position(end)];
  return `${from.line}:${from.column + 1}-${to.line}:${to.column + 1}`;
}

export function* tokenTable(tokens: readonly Token[], source: Source): Generator<string> {
  const ranges = tokens.map(({ loc }) => range(loc, source));
  const rangeWidth = ranges.reduce((widest, { length }) => Math.max(widest, length), 'RANGE'.length);
  const nameWidth = tokens.reduce((widest, { name }) => Math.max(widest, name.length), 'TOKEN'.length);
  const row = (where: string, name: string, value: string): string =>
    `${where.padEnd(rangeWidth)}  ${name.padEnd(nameWidth)}  ${value}`;
  yield row('RANGE', 'TOKEN', 'VALUE');
  for (const [at, { name, value }] of tokens.entries()) yield row(ranges[at], name, quoted(bytes_to_utf8_lossy(value)));
}

export function* tokenJson(tokens: readonly Token[], source: Source): Generator<string> {
  yield '[';
  for (const [at, { name, value, loc }] of tokens.entries()) {
    const { line, column } = source.position(loc.begin);
    const exact = isUtf8(value) ? bytes_to_utf8_lossy(value) : { hex: Buffer.from(value).toString('hex') };
    const json = JSON.stringify({ name, value: exact, line, column: column + 1, loc: [loc.begin, loc.end] });
    yield terminalSafeJson(json) + (at + 1 < tokens.length ? ',' : '');
  }
  yield ']';
}
