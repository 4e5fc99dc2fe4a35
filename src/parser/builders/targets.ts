// The left side of an assignment: a node that has no value yet.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { keywordsAsHash } from './arguments.js';
import { call } from './calls.js';
import { refuseNumbered } from './implicit-parameters.js';
import { around, join, upTo } from './locations.js';
import { needValue } from './void-values.js';

export function local(p: Parser, word: Word): Node {
  refuseNumbered(p, word);
  p.scopes.assign(word.value);
  return new nodes.Lvasgn(word.value.text, null, word.loc, null, word.loc);
}

export function instanceVariable({ value: name, loc }: Word): Node {
  return new nodes.Ivasgn(name.text, null, loc, null, loc);
}

export function globalVariable({ value: name, loc }: Word): Node {
  return new nodes.Gvasgn(name.text, null, loc, null, loc);
}

export function classVariable({ value: name, loc }: Word): Node {
  return new nodes.Cvasgn(name.text, null, loc, null, loc);
}

export function constant({ value: name, loc }: Word): Node {
  return new nodes.Casgn(null, name.text, null, null, loc, null, loc);
}

/** Ruby 3.4 and 4.0 allow `A ||= 1` in a method. */
export function updatedConstant(p: Parser, name: Word): Node {
  return p.version === 34 || p.version === 40 ? constant(name) : outsideMethod(p, constant(name));
}

/** `A::B` or, without a `scope`, `::B`. */
export function scoped(p: Parser, scope: Node | null, colons: Loc, { value: name, loc }: Word): Node {
  const outer = scope === null ? new nodes.Cbase(colons) : needValue(p, scope);
  return new nodes.Casgn(outer, name.text, null, colons, loc, null, join(outer.expression_l, loc));
}

export function outsideMethod(p: Parser, target: Node): Node {
  if (p.scopes.isInMethod) p.error(new messages.DynamicConstantAssignment(), target.expression_l);
  return target;
}

export function readOnly(p: Parser, value: Node): Node {
  p.error(refusalOf(p, value), value.expression_l);
  return value;
}

function refusalOf(p: Parser, value: Node): messages.Message {
  switch (value.type) {
    case 'Nil':
      return new messages.CantAssignToNil();
    case 'Self_':
      return new messages.CantAssignToSelf();
    case 'True':
      return new messages.CantAssignToTrue();
    case 'False':
      return new messages.CantAssignToFalse();
    case 'File':
      return new messages.CantAssignToFile();
    case 'Line':
      return new messages.CantAssignToLine();
    case 'Encoding':
      return new messages.CantAssignToEncoding();
    default:
      return new messages.CantSetVariable(p.text(value.expression_l));
  }
}

export function index(p: Parser, receiver: Node, open: Loc, indexes: Node[], close: Loc): Node {
  for (const { type, expression_l } of p.version >= 34 ? indexes : []) {
    if (type === 'Kwargs') p.error(new messages.KeywordsInIndexAssignment(), expression_l);
    if (type === 'BlockPass') p.error(new messages.BlockInIndexAssignment(), expression_l);
  }
  const whole = join(receiver.expression_l, close);
  return new nodes.IndexAsgn(needValue(p, receiver), indexes, null, open, close, null, whole);
}

/** It has the reader's name for now, which is the one that `a.b += 1` keeps. */
export function attribute(p: Parser, receiver: Node, dot: Loc, name: Word): Node {
  return call(p, receiver, dot, name, null, [], null);
}

/** A target that is only written to: an attribute is then a call of its writer, and keywords in an index are a hash. */
export function written(target: Node): Node {
  if (target instanceof nodes.Send || target instanceof nodes.CSend) target.method_name += '=';
  else if (target instanceof nodes.IndexAsgn) keywordsAsHash(target.indexes);
  return target;
}

/** One of the targets of a multiple assignment. */
export function listed(p: Parser, target: Node): Node {
  if (target instanceof nodes.CSend) p.error(new messages.CsendInsideMasgn(), target.dot_l);
  return written(target);
}

export function splat(p: Parser, star: Loc, target: Node | null): Node {
  return new nodes.Splat(target && listed(p, target), star, upTo(star, target));
}

export function list(items: Node[]): Node {
  return new nodes.Mlhs(items, null, null, around(items));
}

export function nested(open: Loc, inner: Node, close: Loc): Node {
  return new nodes.Mlhs(inner instanceof nodes.Mlhs ? inner.items : [inner], open, close, join(open, close));
}
