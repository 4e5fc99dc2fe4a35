// Arrays and hashes.

import { InvalidIdToGet, NoAnonymousKwrestarg } from '../../../generated/messages.js';
import { Array as ArrayNode, ForwardedKwrestarg, Hash, Kwsplat, type Node, Pair } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import { isConstantName } from '../../base/source/names.js';
import type { Parser } from '../parser.js';
import { Piece, type Word } from '../piece.js';
import { Anonymous } from '../scope.js';
import { passOn } from './arguments.js';
import { warnOfDuplicateKeys } from './duplicate-keys.js';
import { between, join, upTo, withoutColon } from './locations.js';
import { bareSymbol, quotedSymbol } from './symbols.js';
import { constant, shorthandValue } from './variables.js';

export function array(open: Loc, elements: Node[], close: Loc): Node {
  return new ArrayNode(elements, open, close, join(open, close));
}

export function hash(p: Parser, open: Loc, pairs: Node[], close: Loc): Node {
  warnOfDuplicateKeys(p, pairs);
  return new Hash(pairs, open, close, join(open, close));
}

export function pair(key: Node, operator: Loc, value: Node): Node {
  return new Pair(key, value, operator, between(key, value));
}

function colonOf({ end }: Loc): Loc {
  return new Loc(end - 1, end);
}

export function labelled(p: Parser, { value: name, loc }: Word, value: Node): Node {
  return new Pair(bareSymbol(p, name, withoutColon(loc)), value, colonOf(loc), upTo(loc, value));
}

/** `{ name: }` takes its value from the variable, method or constant of that name. */
export function shorthand(p: Parser, { value: name, loc }: Word): Node {
  const word = new Piece(name, withoutColon(loc));
  if (/[?!]$/.test(name.text)) p.error(new InvalidIdToGet(name.text), word.loc);
  const value = isConstantName(name.text, p.lexer.input.declared) ? constant(word) : shorthandValue(p, word);
  return new Pair(bareSymbol(p, name, word.loc), value, colonOf(loc), loc);
}

export function quoted(p: Parser, open: Loc, parts: Node[], close: Loc, value: Node): Node {
  return new Pair(quotedSymbol(p, open, parts, withoutColon(close)), value, colonOf(close), upTo(open, value));
}

export function doubleSplat(stars: Loc, value: Node): Node {
  return new Kwsplat(value, stars, upTo(stars, value));
}

export function anonymousDoubleSplat(p: Parser, stars: Loc): Node {
  p.report.require(32, 'passing on an anonymous `**`', stars);
  if (p.version >= 32) passOn(p, Anonymous.KeywordRest, stars, new NoAnonymousKwrestarg());
  return new ForwardedKwrestarg(stars);
}
