// `def`, `alias` and `undef`.

import { AliasNthRef, EndlessSetterDefinition, SingletonLiteral } from '../../../generated/messages.js';
import { Alias, Def, Defs, type Node, NthRef, Rescue, Undef } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import type { Loc } from '../../base/source/loc.js';
import { Mode } from '../../lexer/mode.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { Piece, type Word } from '../piece.js';
import { ScopeKind } from '../scope.js';
import { refuseNumbered } from './implicit-parameters.js';
import { last } from './lists.js';
import { between, join, upTo } from './locations.js';
import { not } from './operators.js';
import type { DefHead } from './values.js';
import { globalVariable } from './variables.js';
import { needValue } from './void-values.js';

const LITERALS = 'Int Float Rational Complex Str Dstr Xstr Heredoc XHeredoc Sym Regexp Array File Line Encoding'.split(
  ' ',
);

export function startSignature(p: Parser, keyword: Loc): Loc {
  p.lexer.inSignature = true;
  return keyword;
}

export function suspendSignature(p: Parser): void {
  p.lexer.inSignature = false;
}

export function endSignature(p: Parser, operator: Loc): Loc {
  suspendSignature(p);
  return operator;
}

/** The object of `def (object).name`. */
export function singleton(p: Parser, object: Node): Node {
  let inner = object;
  while ((inner.type === 'Begin' || inner.type === 'KwBegin') && inner.statements.length > 0) {
    if (p.version < 33 && (inner.type === 'KwBegin' || inner.statements.length > 1)) break;
    inner = last(inner.statements);
  }
  if (LITERALS.includes(inner.type) || (inner.type === 'Dsym' && p.version >= 33))
    p.error(new SingletonLiteral(), object.expression_l);
  return needValue(p, object);
}

export function expectName(p: Parser, dot: Loc): Loc {
  p.lexer.mode = Mode.MethodName;
  return startSignature(p, dot);
}

export function operatorAsName(p: Parser, operator: Loc): Word {
  p.lexer.mode = Mode.Signature;
  return operatorName(p, operator);
}

/** `!@` and `~@` are other spellings of `!` and `~`. */
export function operatorName(p: Parser, operator: Loc): Word {
  const { begin, end } = operator;
  const { bytes, names } = p.lexer;
  const isOtherSpelling = bytes[end - 1] === Byte.At && bytes[begin] !== Byte.Plus && bytes[begin] !== Byte.Minus;
  return new Piece(names.of(bytes, begin, isOtherSpelling ? end - 1 : end), operator);
}

export function openMethod(p: Parser, keyword: Loc, object: Node | null, dot: Loc | null, name: Word): DefHead {
  p.scopes.open(ScopeKind.Method);
  p.lexer.enclose();
  refuseNumbered(p, name);
  return { keyword, object, dot, name };
}

function closeMethod(
  p: Parser,
  head: DefHead,
  parameters: Node | null,
  operator: Loc | null,
  body: Node | null,
  end: Loc | null,
): Node {
  const { keyword, object, dot, name } = head;
  p.scopes.close();
  p.lexer.release();
  p.jumps.claim(Needs.Method, name.loc);
  p.jumps.refuse(name.loc.begin);
  const whole = end === null ? upTo(keyword, body) : join(keyword, end);
  if (object === null || dot === null)
    return new Def(name.value.text, parameters, body, keyword, name.loc, end, operator, whole);
  return new Defs(object, name.value.text, parameters, body, keyword, dot, name.loc, operator, end, whole);
}

export function method(p: Parser, head: DefHead, parameters: Node | null, body: Node | null, end: Loc): Node {
  const definition = closeMethod(p, head, parameters, null, body, end);
  p.methods.push(definition);
  return definition;
}

export function endless(p: Parser, head: DefHead, parameters: Node | null, operator: Loc, body: Node): Node {
  if (/[^=!<>]=$/.test(head.name.value.text)) p.error(new EndlessSetterDefinition(), head.name.loc);
  // Before 3.3 the body took one `rescue` modifier, and any more covered the definition.
  const outside: Rescue[] = [];
  let own = body;
  while (p.version < 33 && own instanceof Rescue && own.body instanceof Rescue) {
    outside.push(own);
    own = own.body;
  }
  let result = closeMethod(p, head, parameters, operator, own, null);
  for (const rescue of outside.reverse())
    result = new Rescue(result, rescue.rescue_bodies, null, null, between(result, rescue));
  return result;
}

export function endlessNot(p: Parser, keyword: Loc, value: Node): Node {
  p.report.require(33, '`not` as the body of an endless method', keyword);
  return not(p, keyword, value);
}

export function endlessBlock(p: Parser, call: Node): Node {
  p.report.requireLenient('a call with a `do` block as the body of an endless method', call.expression_l);
  return call;
}

export function expectReference(p: Parser): void {
  p.lexer.mode = Mode.AliasName;
}

export function alias(keyword: Loc, to: Node, from: Node): Node {
  return new Alias(to, from, keyword, upTo(keyword, from));
}

export function aliasGlobal(keyword: Loc, to: Word, from: Word): Node {
  return alias(keyword, globalVariable(to), globalVariable(from));
}

export function aliasReference(p: Parser, keyword: Loc, to: Word, from: Node): Node {
  if (from instanceof NthRef) p.error(new AliasNthRef(), from.expression_l);
  return alias(keyword, globalVariable(to), from);
}

export function undef(keyword: Loc, names: Node[]): Node {
  return new Undef(names, keyword, upTo(keyword, last(names)));
}
