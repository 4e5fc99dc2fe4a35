// Reading variables and constants.

import { CircularArgumentReference, NthRefIsTooBig } from '../../../generated/messages.js';
import { BackRef, Cbase, Const, Cvar, Gvar, Ivar, Lvar, type Node, NthRef, Send } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { functionCall } from './calls.js';
import { readsIt, readsNumbered } from './implicit-parameters.js';
import { join } from './locations.js';
import { needValue } from './void-values.js';

const HIGHEST_GROUP = 2 ** 30 - 1;

export function identifier(p: Parser, { value: name, loc }: Word): Node {
  if (name.parameterNumber !== 0 && readsNumbered(p, name, loc)) return new Lvar(name.text, loc);
  if (p.scopes.isLocal(name)) {
    if (name === p.scopes.current.defaultOf && p.version < 34) p.error(new CircularArgumentReference(name.text), loc);
    return new Lvar(name.text, loc);
  }
  if (name.text.length === 2 && name.text === 'it' && readsIt(p, loc)) return new Lvar(name.text, loc);
  return new Send(null, name.text, [], null, loc, null, null, null, loc);
}

/** The value of `{ name: }`. It never makes `it` a parameter, nor from 3.4 on `_1`. */
export function shorthandValue(p: Parser, word: Word): Node {
  const { value: name, loc } = word;
  const isImplicit = name.text === 'it' || (name.parameterNumber !== 0 && p.version >= 34);
  if (!isImplicit) return identifier(p, word);
  const isNumbered = name.parameterNumber !== 0 && name.parameterNumber <= p.scopes.current.numbered;
  return isNumbered || p.scopes.isLocal(name) ? new Lvar(name.text, loc) : functionCall(word, []);
}

export function constant({ value: name, loc }: Word): Node {
  return new Const(null, name.text, null, loc, loc);
}

export function scopedConstant(p: Parser, scope: Node, colons: Loc, { value: name, loc }: Word): Node {
  return new Const(needValue(p, scope), name.text, colons, loc, join(scope.expression_l, loc));
}

export function topConstant(colons: Loc, { value: name, loc }: Word): Node {
  return new Const(new Cbase(colons), name.text, colons, loc, join(colons, loc));
}

export function instanceVariable({ value: name, loc }: Word): Node {
  return new Ivar(name.text, loc);
}

export function globalVariable({ value: name, loc }: Word): Node {
  return new Gvar(name.text, loc);
}

export function classVariable({ value: name, loc }: Word): Node {
  return new Cvar(name.text, loc);
}

export function numberedReference(p: Parser, loc: Loc): Node {
  const digits = p.text(loc).slice(1);
  if (Number(digits) > HIGHEST_GROUP) p.report.warn(new NthRefIsTooBig(digits), loc);
  return new NthRef(digits, loc);
}

export function backReference(p: Parser, loc: Loc): Node {
  return new BackRef(p.text(loc), loc);
}
