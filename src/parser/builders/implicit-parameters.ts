// A block without parameters gets them by using `_1` to `_9` or, from Ruby 3.4 on, `it`.

import * as messages from '../../../generated/messages.js';
import type { Loc } from '../../base/source/loc.js';
import type { Name } from '../../lexer/name-table.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { ScopeKind } from '../scope.js';

/** Whether `_1` or its like is a parameter here. If so, the block now takes it. */
export function readsNumbered(p: Parser, name: Name, loc: Loc): boolean {
  const scope = p.scopes.current;
  if (scope.kind !== ScopeKind.Block) return false;
  if (scope.hasParameters) p.error(new messages.OrdinaryParamDefined(), loc);
  else if (scope.isUnderNumbered || scope.holdsNumbered) p.error(new messages.NumparamUsed(), loc);
  else if (scope.usesIt) p.error(new messages.ItWithNumparam(), loc);
  scope.numbered = Math.max(scope.numbered, name.parameterNumber);
  p.scopes.assign(name);
  return true;
}

/** The same for a bare `it` that is no local variable. */
export function readsIt(p: Parser, loc: Loc): boolean {
  const scope = p.scopes.current;
  if (scope.kind !== ScopeKind.Block) return false;
  if (p.version < 34) {
    if (p.version === 33 && !scope.hasParameters && scope.numbered === 0)
      p.report.warn(new messages.ItWillBeParameter(), loc);
    return false;
  }
  if (scope.hasParameters) p.error(new messages.ItWithOrdinaryParam(), loc);
  else if (scope.numbered > 0) p.error(new messages.ItWithNumparam(), loc);
  scope.usesIt = true;
  return true;
}

/** `_1` to `_9` cannot be given a meaning of their own. */
export function refuseNumbered(p: Parser, { value: name, loc }: Word): void {
  if (name.parameterNumber === 0) return;
  const isInUse = p.scopes.current.numbered > 0;
  p.error(isInUse ? new messages.CantAssignToNumparam(name.text) : new messages.ReservedForNumparam(name.text), loc);
}
