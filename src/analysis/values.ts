// The value of a literal. Lists and hashes are filled from a stack, since they nest as deep as the source does.

import { bytes_to_utf8_lossy, type Node } from '../index.js';
import { exactText } from '../source/exact-text.js';
import { checkOptionalNode } from './node-argument.js';
import { numberValue } from './numbers.js';

export type Value = number | bigint | string | boolean | null | Value[] | Map<Value, Value>;

/** A list or a hash that has been made, but not yet filled. */
interface Unfilled {
  readonly items: Node[];
  readonly value: Value[] | Map<Value, Value>;
}

/** The value of `node`, or `undefined` unless it is all literal and JavaScript can hold it. */
export function value_of(node: Node | null | undefined): Value | undefined {
  checkOptionalNode(node);
  const pending: Unfilled[] = [];
  const value = node ? start(node, pending) : undefined;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { items, value: collection } = next;
    const isLiteral =
      collection instanceof Map ? fillHash(collection, items, pending) : fillList(collection, items, pending);
    if (!isLiteral) return undefined;
  }
  return value;
}

function start(written: Node, pending: Unfilled[]): Value | undefined {
  const node = withoutParentheses(written);
  switch (node.type) {
    case 'Int':
    case 'Float':
    case 'Rational':
      return numberValue(node.value);
    case 'True':
    case 'False':
      return node.type === 'True';
    case 'Nil':
      return null;
    case 'Begin':
      return node.statements.length === 0 ? null : undefined;
    case 'Array':
    case 'Hash':
    case 'Kwargs': {
      const value = node.type === 'Array' ? [] : new Map<Value, Value>();
      pending.push({ items: itemsOf(node), value });
      return value;
    }
    default: {
      const bytes = bytesOf(node);
      return bytes ? bytes_to_utf8_lossy(bytes) : undefined;
    }
  }
}

function fillList(list: Value[], elements: Node[], pending: Unfilled[]): boolean {
  for (const element of elements) {
    const value = start(element, pending);
    if (value === undefined) return false;
    list.push(value);
  }
  return true;
}

/** Ruby keeps `:a` apart from `"a"`, and `1` from `1.0`. A `Map` would lose one of the two. */
function fillHash(hash: Map<Value, Value>, pairs: Node[], pending: Unfilled[]): boolean {
  const kinds = new Map<Value, string>();
  for (const pair of pairs) {
    if (pair.type !== 'Pair') return false;
    const [key, value, kind] = [start(pair.key, pending), start(pair.value, pending), kindOfKey(pair.key)];
    if (key === undefined || value === undefined || (kinds.get(key) ?? kind) !== kind) return false;
    kinds.set(key, kind);
    hash.set(key, value);
  }
  return true;
}

function kindOfKey(key: Node): string {
  const node = withoutParentheses(key);
  return textIdentity(node) ?? node.type;
}

/** What two strings, or two symbols, share if they have the same bytes. Null for any other node. */
export function textIdentity(node: Node): string | null {
  const bytes = bytesOf(node);
  if (bytes === null) return null;
  const kind = node.type === 'Sym' || node.type === 'Dsym' ? 'symbol' : 'string';
  const text = exactText(bytes);
  return text === null ? `${kind}, bytes ${bytes}` : `${kind} ${text}`;
}

export function withoutParentheses(written: Node): Node {
  let node = written;
  while (node.type === 'Begin' && node.statements.length === 1) node = node.statements[0];
  return node;
}

/** The elements of a list or the pairs of a hash, with those of `*[...]` or `**{...}` in the place of the splat. */
export function itemsOf(collection: Node): Node[] {
  const items: Node[] = [];
  const pending = ownItems(collection).toReversed();
  for (let item = pending.pop(); item; item = pending.pop()) {
    const spread = (item.type === 'Splat' || item.type === 'Kwsplat') && item.value;
    if (spread && spread.type === (item.type === 'Splat' ? 'Array' : 'Hash')) {
      for (const inner of ownItems(spread).toReversed()) pending.push(inner);
    } else items.push(item);
  }
  return items;
}

function ownItems(node: Node): Node[] {
  if (node.type === 'Array') return node.elements;
  return node.type === 'Hash' || node.type === 'Kwargs' ? node.pairs : [];
}

/** The bytes of a string, heredoc or symbol without interpolation. A character may be split over adjacent literals. */
function bytesOf(node: Node): Uint8Array | null {
  if (node.type === 'Str') return node.value;
  if (node.type === 'Sym') return node.name;
  if (node.type !== 'Dstr' && node.type !== 'Dsym' && node.type !== 'Heredoc') return null;
  const pieces = node.parts.map(bytesOf);
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + (piece?.length ?? 0), 0));
  let at = 0;
  for (const piece of pieces) {
    if (piece === null) return null;
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
