// `if`, `unless`, the ternary and `case` with `when`.

import { Case, If, IfMod, IfTernary, type Node, When } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { asCondition } from './conditions.js';
import { last } from './lists.js';
import { between, endOfHead, join, upTo } from './locations.js';
import type { Branch } from './values.js';
import { needValue } from './void-values.js';

export { needValue as subject };

export function condition(p: Parser, value: Node): Node {
  return asCondition(p, needValue(p, value));
}

/** An `elsif` has no `end` of its own, and stops with the last thing in it. */
export function ifThen(
  keyword: Loc,
  test: Node,
  then: Loc,
  body: Node | null,
  other: Branch | null,
  end: Loc | null,
): Node {
  const stop =
    end ?? other?.body?.expression_l ?? other?.keyword ?? body?.expression_l ?? endOfHead(test.expression_l, then);
  return new If(test, body, other?.body ?? null, keyword, then, other?.keyword ?? null, end, join(keyword, stop));
}

export function unless(keyword: Loc, test: Node, then: Loc, body: Node | null, other: Branch | null, end: Loc): Node {
  return new If(test, other?.body ?? null, body, keyword, then, other?.keyword ?? null, end, join(keyword, end));
}

export function ifModifier(body: Node, keyword: Loc, test: Node): Node {
  return new IfMod(test, body, null, keyword, between(body, test));
}

export function unlessModifier(body: Node, keyword: Loc, test: Node): Node {
  return new IfMod(test, null, body, keyword, between(body, test));
}

export function ternary(p: Parser, test: Node, question: Loc, yes: Node, colon: Loc, no: Node): Node {
  return new IfTernary(condition(p, test), yes, no, question, colon, between(test, no));
}

export function caseWhen(keyword: Loc, subject: Node | null, whens: Node[], other: Branch | null, end: Loc): Node {
  return new Case(subject, whens, other?.body ?? null, keyword, other?.keyword ?? null, end, join(keyword, end));
}

export function when(keyword: Loc, values: Node[], then: Loc, body: Node | null): Node {
  return new When(values, body, keyword, then, upTo(keyword, body ?? last(values)));
}
