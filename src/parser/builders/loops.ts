// `while`, `until` and `for`.

import { For, KwBegin, type Node, Until, UntilPost, While, WhilePost } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { between, join } from './locations.js';

export function openHead(p: Parser): void {
  p.lexer.inLoopCondition.push(true);
}

export function closeHead(p: Parser, token: Loc): Loc {
  p.lexer.inLoopCondition.pop();
  return token;
}

/** Every loop is a place for `break`. */
function loop(p: Parser, node: Node): Node {
  p.jumps.claim(Needs.Loop, node.expression_l);
  return node;
}

export function whileLoop(p: Parser, keyword: Loc, test: Node, open: Loc, body: Node | null, end: Loc): Node {
  return loop(p, new While(test, body, keyword, open, end, join(keyword, end)));
}

export function untilLoop(p: Parser, keyword: Loc, test: Node, open: Loc, body: Node | null, end: Loc): Node {
  return loop(p, new Until(test, body, keyword, open, end, join(keyword, end)));
}

export function forLoop(
  p: Parser,
  keyword: Loc,
  variable: Node,
  operator: Loc,
  list: Node,
  open: Loc,
  body: Node | null,
  end: Loc,
): Node {
  // The body of a `for` is a block.
  p.jumps.claim(Needs.Loop, p.version < 34 ? keyword : open);
  p.jumps.bar(Needs.Rescue, open);
  return new For(variable, list, body, keyword, operator, open, end, join(keyword, end));
}

// After `begin ... end`, the modifier runs the body once before it tests.

export function whileModifier(p: Parser, body: Node, keyword: Loc, test: Node): Node {
  const whole = between(body, test);
  return loop(
    p,
    body instanceof KwBegin
      ? new WhilePost(test, body, keyword, whole)
      : new While(test, body, keyword, null, null, whole),
  );
}

export function untilModifier(p: Parser, body: Node, keyword: Loc, test: Node): Node {
  const whole = between(body, test);
  return loop(
    p,
    body instanceof KwBegin
      ? new UntilPost(test, body, keyword, whole)
      : new Until(test, body, keyword, null, null, whole),
  );
}
