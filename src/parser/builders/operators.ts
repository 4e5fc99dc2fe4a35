// Operators. Most are calls of a method of the same name.

import { ComparisonAfterComparison } from '../../../generated/messages.js';
import {
  And,
  Defined,
  Erange,
  Irange,
  MatchWithLvasgn,
  type Node,
  Or,
  Regexp,
  Send,
} from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { asCondition } from './conditions.js';
import { between, join, upTo } from './locations.js';
import { declareCaptures } from './regexps.js';
import { group } from './statements.js';
import { needValue } from './void-values.js';

export function binary(p: Parser, left: Node, operator: Loc, right: Node): Node {
  needValue(p, left);
  needValue(p, right);
  return new Send(left, p.word(operator).value.text, [right], null, operator, null, null, null, between(left, right));
}

export function comparison(p: Parser, left: Node, operator: Loc, right: Node): Node {
  if (left instanceof Send && left.dot_l === null && /^[<>]=?$/.test(left.method_name)) {
    p.report.warn(new ComparisonAfterComparison(p.text(operator)), operator);
  }
  return binary(p, left, operator, right);
}

/** A regexp without interpolation on the left of `=~` assigns its named groups to local variables. */
export function match(p: Parser, left: Node, operator: Loc, right: Node): Node {
  if (!(left instanceof Regexp && declareCaptures(p, left))) return binary(p, left, operator, right);
  return new MatchWithLvasgn(left, needValue(p, right), operator, between(left, right));
}

export function and(p: Parser, left: Node, operator: Loc, right: Node): Node {
  return new And(needValue(p, left), right, operator, between(left, right));
}

export function or(p: Parser, left: Node, operator: Loc, right: Node): Node {
  return new Or(needValue(p, left), right, operator, between(left, right));
}

export function range(p: Parser, left: Node | null, operator: Loc, right: Node | null): Node {
  if (left !== null) needValue(p, left);
  if (right !== null) needValue(p, right);
  const whole = join(left?.expression_l ?? operator, right?.expression_l ?? operator);
  return operator.end - operator.begin === 2
    ? new Irange(left, right, operator, whole)
    : new Erange(left, right, operator, whole);
}

export function unary(p: Parser, operator: Loc, name: string, value: Node): Node {
  return new Send(needValue(p, value), name, [], null, operator, null, null, null, upTo(operator, value));
}

export function not(p: Parser, operator: Loc, value: Node): Node {
  return unary(p, operator, '!', asCondition(p, value));
}

export function notCall(p: Parser, operator: Loc, open: Loc, value: Node | null, close: Loc): Node {
  if (value === null) return unary(p, operator, '!', group(open, null, close));
  return new Send(
    asCondition(p, needValue(p, value)),
    '!',
    [],
    null,
    operator,
    open,
    close,
    null,
    join(operator, close),
  );
}

export function defined(p: Parser, keyword: Loc, open: Loc | null, value: Node, close: Loc | null): Node {
  p.jumps.claimAll(keyword);
  return new Defined(value, keyword, open, close, join(keyword, close ?? value.expression_l));
}
