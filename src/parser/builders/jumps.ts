// `return`, `break`, `next`, `redo` and `retry`.

import { BlockGivenToJump, InvalidReturnInClassOrModuleBody } from '../../../generated/messages.js';
import { BlockPass, Break, Next, type Node, Redo, Retry, Return } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { ScopeKind } from '../scope.js';
import { keywordsAsHash } from './arguments.js';
import { upTo } from './locations.js';
import { withoutValue } from './void-values.js';

/** The location of a jump with `values`, which are checked on the way. */
function withValues(p: Parser, keyword: Loc, values: Node[]): Loc {
  const final = keywordsAsHash(values).at(-1) ?? null;
  if (final instanceof BlockPass) p.error(new BlockGivenToJump(p.text(keyword)), final.expression_l);
  return upTo(keyword, final);
}

export function returnJump(p: Parser, keyword: Loc, values: Node[]): Node {
  const { kind, isUnderMethod } = p.scopes.current;
  if (kind === ScopeKind.Class || (kind === ScopeKind.SingletonClass && !isUnderMethod && p.version >= 34)) {
    p.error(new InvalidReturnInClassOrModuleBody(), keyword);
  }
  return withoutValue(p, new Return(values, keyword, withValues(p, keyword, values)));
}

export function breakJump(p: Parser, keyword: Loc, values: Node[]): Node {
  p.jumps.add(Needs.Loop, 'break', keyword);
  return withoutValue(p, new Break(values, keyword, withValues(p, keyword, values)));
}

export function nextJump(p: Parser, keyword: Loc, values: Node[]): Node {
  p.jumps.add(Needs.Loop, 'next', keyword);
  return withoutValue(p, new Next(values, keyword, withValues(p, keyword, values)));
}

export function redoJump(p: Parser, keyword: Loc): Node {
  p.jumps.add(Needs.Loop, 'redo', keyword);
  return withoutValue(p, new Redo(keyword));
}

export function retryJump(p: Parser, keyword: Loc): Node {
  p.jumps.add(Needs.Rescue, 'retry', keyword);
  return withoutValue(p, new Retry(keyword));
}
