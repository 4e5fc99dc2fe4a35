// Parameters. Each is declared as soon as its name is read, so that a later default can use it.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { isConstantName } from '../../base/source/names.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { Anonymous, ScopeKind } from '../scope.js';
import { refuseNumbered } from './implicit-parameters.js';
import { join, upTo, withoutColon } from './locations.js';

/** `loc` is the name alone, where the word is a label. */
export function declare(p: Parser, word: Word, loc: Loc = word.loc): Word {
  const { value: name } = word;
  const scope = p.scopes.current;
  refuseNumbered(p, word);
  scope.defaultOf = null;
  if (name.depth === scope.depth && !name.text.startsWith('_')) p.error(new messages.DuplicatedArgumentName(), loc);
  scope.hasParameters = true;
  p.scopes.declare(name);
  return word;
}

export function notLocal(p: Parser, word: Word): Word {
  const { text } = word.value;
  if (text.startsWith('@'))
    p.error(text.startsWith('@@') ? new messages.CvarArgument() : new messages.IvarArgument(), word.loc);
  else p.error(text.startsWith('$') ? new messages.GvarArgument() : new messages.ConstArgument(), word.loc);
  return word;
}

export function declareKeyword(p: Parser, label: Word): Word {
  const { text } = label.value;
  if (isConstantName(text, p.lexer.input.declared)) notLocal(p, label);
  else if (text.endsWith('?') || text.endsWith('!')) p.error(new messages.InvalidParameterName(text), label.loc);
  declare(p, label, withoutColon(label.loc));
  return startDefault(p, label);
}

export function startDefault(p: Parser, word: Word): Word {
  p.scopes.current.defaultOf = word.value;
  p.lexer.inSignature = false;
  return word;
}

function endDefault({ scopes: { current }, lexer }: Parser): void {
  current.defaultOf = null;
  lexer.inSignature = current.kind === ScopeKind.Method;
}

export function required({ value: name, loc }: Word): Node {
  return new nodes.Arg(name.text, loc);
}

export function optional(p: Parser, { value: name, loc }: Word, operator: Loc, value: Node): Node {
  endDefault(p);
  return new nodes.Optarg(name.text, value, loc, operator, upTo(loc, value));
}

export function keyword(p: Parser, { value: name, loc }: Word, value: Node | null): Node {
  endDefault(p);
  if (value === null) return new nodes.Kwarg(name.text, withoutColon(loc), loc);
  return new nodes.Kwoptarg(name.text, value, withoutColon(loc), upTo(loc, value));
}

type MarkedClass = new (name: string | null, marker: Loc, nameLoc: Loc | null, whole: Loc) => Node;

function marked(Class: MarkedClass, marker: Loc, word: Word | null): Node {
  return word === null
    ? new Class(null, marker, null, marker)
    : new Class(word.value.text, marker, word.loc, join(marker, word.loc));
}

function declareAnonymous({ scopes: { current } }: Parser, kind: Anonymous): void {
  current.anonymous |= kind;
  current.hasParameters = true;
}

export function rest(p: Parser, star: Loc, word: Word | null): Node {
  if (word === null) declareAnonymous(p, Anonymous.Rest);
  return restPart(star, word);
}

/** Inside `(a, *)`, a bare star cannot be passed on. */
export function restPart(star: Loc, word: Word | null): Node {
  return marked(nodes.Restarg, star, word);
}

export function keywordRest(p: Parser, stars: Loc, word: Word | null): Node {
  if (word === null) declareAnonymous(p, Anonymous.KeywordRest);
  return marked(nodes.Kwrestarg, stars, word);
}

export function block(p: Parser, ampersand: Loc, word: Word | null): Node {
  if (word === null) declareAnonymous(p, Anonymous.Block);
  return marked(nodes.Blockarg, ampersand, word);
}

export function noBlock(p: Parser, ampersand: Loc, nil: Loc): Node {
  const whole = join(ampersand, nil);
  p.report.require(41, '`&nil`', whole);
  p.scopes.current.hasParameters = true;
  return new nodes.Blocknilarg(nil, whole);
}

export function noKeywords(p: Parser, stars: Loc, nil: Loc): Node {
  p.scopes.current.hasParameters = true;
  return new nodes.Kwnilarg(nil, join(stars, nil));
}

export function forwarding(p: Parser, dots: Loc): Node {
  if (p.scopes.current.kind === ScopeKind.Method) declareAnonymous(p, Anonymous.Forwarding);
  else p.error(new messages.UnexpectedToken('tBDOT3', '`...` among the parameters of a lambda', [], null), dots);
  return new nodes.ForwardArg(dots);
}

export function destructured(open: Loc, parts: Node[], close: Loc): Node {
  return new nodes.Mlhs(parts, open, close, join(open, close));
}

export function blockLocal({ value: name, loc }: Word): Node {
  return new nodes.Shadowarg(name.text, loc);
}
