// The value of a literal. Lists and hashes are filled from a stack, since they nest as deep as the source does.

import { wrongType } from '../../base/argument-checks/types.js';
import type { Node, ParserResult } from '../../index.js';
import { checkOptionalNode } from './node-argument.js';
import { numberValue } from './numbers.js';
import { textIdentityIn, textOf } from './text-values.js';

export type Value = number | bigint | string | boolean | null | Value[] | Map<Value, Value>;

interface Literal {
  readonly value: Value;
  /** What two literals share if Ruby takes them for the same key. Only keys, and what is in them, have one. */
  readonly identity: string;
}

/** A list or a hash whose parts are being read. A hash's keys and values take turns. */
interface Open {
  readonly isHash: boolean;
  readonly isInKey: boolean;
  readonly parts: Node[];
  readonly read: Literal[];
}

/** The same, with escapes such as `"\xE9"` read in the encoding of `result`, which `node` is from. */
export function value_of(node: Node | null | undefined, result: ParserResult | undefined): Value | undefined;
/** The value of `node`, or `undefined` unless it is all literal and JavaScript can hold it. */
export function value_of(node: Node | null | undefined): Value | undefined;
export function value_of(node: Node | null | undefined, result?: ParserResult): Value | undefined {
  checkOptionalNode(node);
  // `nodes.map(value_of)` passes an index.
  const file = typeof result === 'object' && result !== null ? result : undefined;
  if (file && typeof file.encoding !== 'string') throw wrongType('result', 'a result of parse', result);
  return node ? evaluate(node, file) : undefined;
}

function evaluate(root: Node, result: ParserResult | undefined): Value | undefined {
  const shortNames = new Map<string, string>();
  const outermost: Open = { isHash: false, isInKey: false, parts: [root], read: [] };
  const stack = [outermost];
  while (outermost.read.length === 0) {
    const open = stack[stack.length - 1];
    const { isHash, parts, read } = open;
    let literal: Literal | undefined;
    if (read.length === parts.length) {
      stack.pop();
      literal = isHash ? hashOf(open) : listOf(open);
      if (literal && open.isInKey) literal = shorten(literal, shortNames);
    } else {
      const node = withoutParentheses(parts[read.length]);
      const isInKey = open.isInKey || (isHash && read.length % 2 === 0);
      const inner = partsOf(node);
      if (inner) {
        stack.push({ isHash: node.type !== 'Array', isInKey, parts: inner, read: [] });
        continue;
      }
      literal = scalarOf(node, isInKey, result);
    }
    if (literal === undefined) return undefined;
    stack[stack.length - 1].read.push(literal);
  }
  return outermost.read[0].value;
}

/** Null unless `node` is a list, or a hash that holds nothing but pairs. */
function partsOf(node: Node): Node[] | null {
  if (node.type === 'Array') return itemsOf(node);
  if (node.type !== 'Hash' && node.type !== 'Kwargs') return null;
  const items = itemsOf(node);
  return items.every((item) => item.type === 'Pair') ? items.flatMap(({ key, value }) => [key, value]) : null;
}

function scalarOf(node: Node, isInKey: boolean, result: ParserResult | undefined): Literal | undefined {
  const value = scalarValue(node, result);
  if (value === undefined) return undefined;
  if (!isInKey) return { value, identity: '' };
  const kind = value === null ? 'Nil' : node.type;
  return { value, identity: textIdentityIn(result, node) ?? `${kind} ${value}` };
}

function scalarValue(node: Node, result: ParserResult | undefined): Value | undefined {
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
    default:
      return textOf(node, result);
  }
}

function listOf({ read, isInKey }: Open): Literal {
  const identity = isInKey ? `list ${JSON.stringify(read.map((item) => item.identity))}` : '';
  return { value: read.map((item) => item.value), identity };
}

/** In `{ [1] => 1, [1] => 2 }`, the first key stays and gets the last value. */
function hashOf({ read, isInKey }: Open): Literal | undefined {
  const pairs = new Map<string, [Literal, Literal]>();
  for (let at = 0; at < read.length; at += 2) {
    const key = read[at];
    pairs.set(key.identity, [pairs.get(key.identity)?.[0] ?? key, read[at + 1]]);
  }
  const hash = new Map([...pairs.values()].map(([key, item]) => [key.value, item.value]));
  // Ruby keeps `:a` apart from `"a"`, and `1` from `1.0`. A `Map` would lose one of the two.
  if (hash.size < pairs.size) return undefined;
  if (!isInKey) return { value: hash, identity: '' };
  const entries = [...pairs.values()].map(([key, item]) => JSON.stringify([key.identity, item.identity]));
  return { value: hash, identity: `hash ${entries.sort()}` };
}

/** Numbers the identity of a list or a hash, which would otherwise grow with each level around it. */
function shorten({ value, identity }: Literal, shortNames: Map<string, string>): Literal {
  const name = shortNames.get(identity) ?? `#${shortNames.size}`;
  shortNames.set(identity, name);
  return { value, identity: name };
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
