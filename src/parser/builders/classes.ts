// Classes, singleton classes and modules.

import * as messages from '../../../generated/messages.js';
import { Class, Module, type Node, SClass } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { Mode } from '../../lexer/mode.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import type { Word } from '../piece.js';
import { ScopeKind } from '../scope.js';
import { join } from './locations.js';
import { needValue } from './void-values.js';

/** Until `close`, it has no body, and its keyword stands in for its end. */
export type Definition = Class | SClass | Module;

function open(p: Parser, kind: ScopeKind, definition: Definition): Definition {
  p.scopes.open(kind);
  p.lexer.enclose();
  return definition;
}

export function openClass(
  p: Parser,
  keyword: Loc,
  name: Node,
  operator: Loc | null,
  superclass: Node | null,
): Definition {
  if (p.scopes.isInMethod) p.error(new messages.ClassDefinitionInMethodBody(), keyword);
  return open(
    p,
    ScopeKind.Class,
    new Class(name, superclass && needValue(p, superclass), null, keyword, operator, keyword, keyword),
  );
}

export function openSingletonClass(p: Parser, keyword: Loc, operator: Loc, object: Node): Definition {
  if (p.version >= 33) needValue(p, object);
  return open(p, ScopeKind.SingletonClass, new SClass(object, null, keyword, operator, keyword, keyword));
}

export function openModule(p: Parser, keyword: Loc, name: Node): Definition {
  if (p.scopes.isInMethod) p.error(new messages.ModuleDefinitionInMethodBody(), keyword);
  return open(p, ScopeKind.Class, new Module(name, null, keyword, keyword, keyword));
}

export function close(p: Parser, definition: Definition, body: Node | null, end: Loc): Node {
  p.scopes.close();
  p.lexer.release();
  if (body !== null) {
    p.jumps.bar(Needs.Rescue, body.expression_l);
    p.jumps.bar(Needs.Method, body.expression_l);
    // A `next` can leave a class for the block around it, but not a singleton class.
    if (definition.type === 'SClass') p.jumps.bar(Needs.Loop, body.expression_l);
  }
  definition.body = body;
  definition.end_l = end;
  definition.expression_l = join(definition.keyword_l, end);
  return definition;
}

export function expectSuperclass(p: Parser, operator: Loc): Loc {
  p.lexer.mode = Mode.Statement;
  return operator;
}

export function notConstant(p: Parser, name: Word): Word {
  p.error(new messages.ClassOrModuleNameMustBeConstant(), name.loc);
  return name;
}
