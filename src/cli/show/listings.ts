// Trees and tokens as text, piece by piece: that of a large file is longer than a string may be. Lines and columns
// count from 1, as they do in diagnostics.

import { isUtf8 } from 'node:buffer';
import { jsonForm } from '../../base/schema/json-form.js';
import {
  bytes_to_utf8_lossy,
  children,
  escape_controls,
  type Loc,
  type Node,
  type Source,
  type Token,
  to_json,
} from '../../index.js';

/** Deeper nodes show their depth as a number: indenting a chain of 100,000 calls would take gigabytes. */
const DEEPEST_INDENT = 60;

/** The JSON of a node with no more source than this is made in one piece. */
const BYTES_IN_ONE_PIECE = 10_000;

/** One node a line: the field that holds it, its type, its own values and its range. */
export function* treeOutline(ast: Node | null, source: Source): Generator<string> {
  const pending: [node: Node, label: string, depth: number][] = ast ? [[ast, '', 0]] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, label, depth] = next;
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `(${depth}) ` : '');
    let line = `${indent}${label}${node.type}`;
    const labels = new Map<unknown, string>();
    const fields: [string, unknown][] = Object.entries(node);
    for (const [field, value] of fields) {
      if (value === null || field.endsWith('_l')) continue;
      const shown = shownValue(value);
      if (shown !== null) line += ` ${field}=${shown}`;
      else if (Array.isArray(value)) for (const [at, item] of value.entries()) labels.set(item, `${field}[${at}]: `);
      else labels.set(value, `${field}: `);
    }
    yield `${line} (${range(node.expression_l, source)})\n`;
    for (const child of children(node).reverse()) pending.push([child, labels.get(child) ?? '', depth + 1]);
  }
}

/** The text of `to_json`. */
export function* treeJson(ast: Node | null): Generator<string> {
  const pending: (string | Node)[] = ['\n', ast ?? 'null'];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') yield next;
    else if (next.expression_l.end - next.expression_l.begin <= BYTES_IN_ONE_PIECE) yield to_json(next);
    else for (const piece of jsonPieces(next).reverse()) pending.push(piece);
  }
}

/** A node's own JSON, with each child standing where its text belongs. */
function jsonPieces(node: Node): (string | Node)[] {
  const pieces: (string | Node)[] = [];
  for (const [field, value] of Object.entries(jsonForm.call(node))) {
    pieces.push(`${pieces.length === 0 ? '{' : ','}"${field}":`);
    if (Array.isArray(value) && isNode(value[0])) {
      for (const [at, child] of value.entries()) pieces.push(at === 0 ? '[' : ',', child);
      pieces.push(']');
    } else pieces.push(isNode(value) ? value : JSON.stringify(value));
  }
  pieces.push('}');
  return pieces;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'expression_l' in value;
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
  const rangeWidth = tokens.reduce((widest, { loc }) => Math.max(widest, range(loc, source).length), 'RANGE'.length);
  const nameWidth = tokens.reduce((widest, { name }) => Math.max(widest, name.length), 'TOKEN'.length);
  const row = (where: string, name: string, value: string): string =>
    `${where.padEnd(rangeWidth)}  ${name.padEnd(nameWidth)}  ${value}\n`;
  yield row('RANGE', 'TOKEN', 'VALUE');
  for (const { name, value, loc } of tokens) yield row(range(loc, source), name, quoted(bytes_to_utf8_lossy(value)));
}

export function* tokenJson(tokens: readonly Token[], source: Source): Generator<string> {
  yield '[\n';
  for (const [at, { name, value, loc }] of tokens.entries()) {
    const { line, column } = source.position(loc.begin);
    const exact = isUtf8(value) ? bytes_to_utf8_lossy(value) : { hex: Buffer.from(value).toString('hex') };
    yield JSON.stringify({ name, value: exact, line, column: column + 1, loc: [loc.begin, loc.end] });
    yield at + 1 < tokens.length ? ',\n' : '\n';
  }
  yield ']\n';
}
