// The patterns that take an array or a hash apart.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Piece, type Word } from '../piece.js';
import { bindKey } from './captures.js';
import * as collections from './collections.js';
import { around, join, withoutColon } from './locations.js';

/** Until brackets are put around them, these have none. */
export type ArrayItems = nodes.ArrayPattern | nodes.ArrayPatternWithTail | nodes.FindPattern;
export type HashItems = nodes.HashPattern;

export function array(elements: Node[]): ArrayItems {
  return new nodes.ArrayPattern(elements, null, null, around(elements));
}

export function arrayWithTail(elements: Node[], comma: Loc): ArrayItems {
  return new nodes.ArrayPatternWithTail(elements, null, null, join(elements[0].expression_l, comma));
}

export function find(elements: Node[]): ArrayItems {
  return new nodes.FindPattern(elements, null, null, around(elements));
}

export function noOtherKeys(stars: Loc, nil: Loc): Node {
  return new nodes.MatchNilPattern(stars, nil, join(stars, nil));
}

export function hash(p: Parser, elements: Node[]): HashItems {
  const keys = new Set<string>();
  for (const element of elements) {
    if (element.type !== 'Pair' && element.type !== 'MatchVar') continue;
    const key =
      element.type === 'MatchVar' ? element.name : element.key.type === 'Sym' ? textOf(p, element.key.name) : '';
    const loc = element.type === 'Pair' ? join(element.expression_l, element.operator_l) : element.expression_l;
    if (keys.has(key)) p.error(new messages.DuplicateKeyName(), loc);
    keys.add(key);
  }
  return new nodes.HashPattern(elements, null, null, around(elements));
}

function textOf(p: Parser, bytes: Uint8Array): string {
  return p.lexer.names.of(bytes, 0, bytes.length).text;
}

export function labelled(p: Parser, key: Word, value: Node | null): Node {
  return value === null
    ? bindKey(p, new Piece(key.value, withoutColon(key.loc)), key.loc)
    : collections.labelled(p, key, value);
}

export function quoted(p: Parser, open: Loc, parts: Node[], close: Loc, value: Node | null): Node {
  const whole = join(open, close);
  const [text] = parts;
  const isPlain = parts.every((part) => part.type === 'Str');
  if (!isPlain) p.error(new messages.SymbolLiteralWithInterpolation(), whole);
  if (value !== null || !isPlain)
    return collections.quoted(p, open, parts, close, value ?? new nodes.Missing(new Loc(close.end, close.end)));
  const bytes = text?.type === 'Str' ? text.value : new Uint8Array(0);
  return bindKey(p, new Piece(p.lexer.names.of(bytes, 0, bytes.length), new Loc(open.end, close.begin)), whole);
}

function enclosed(open: Loc, items: ArrayItems | HashItems, close: Loc): Node {
  items.begin_l = open;
  items.end_l = close;
  items.expression_l = join(open, close);
  return items;
}

export function inBrackets(open: Loc, items: ArrayItems | null, close: Loc): Node {
  return enclosed(open, items ?? new nodes.ArrayPattern([], null, null, open), close);
}

export function inBraces(open: Loc, items: HashItems | null, close: Loc): Node {
  return enclosed(open, items ?? new nodes.HashPattern([], null, null, open), close);
}

export function ofClass(name: Node, open: Loc, items: ArrayItems | HashItems | null, close: Loc): Node {
  return new nodes.ConstPattern(
    name,
    items ?? inBrackets(open, null, close),
    open,
    close,
    join(name.expression_l, close),
  );
}
