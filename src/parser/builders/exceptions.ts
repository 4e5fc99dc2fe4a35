// `begin`, `rescue` and `ensure`.

import { ElseWithoutRescue } from '../../../generated/messages.js';
import { Array as ArrayNode, Begin, Ensure, KwBegin, type Node, Rescue, RescueBody } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { last } from './lists.js';
import { around, between, endOfHead, join, upTo } from './locations.js';
import { sequence } from './statements.js';
import type { Branch } from './values.js';

export function openBegin(p: Parser, keyword: Loc): Loc {
  p.lexer.inCommandArguments.push(false);
  return keyword;
}

export function closeBegin(p: Parser, keyword: Loc, body: Node | null, end: Loc): Node {
  p.lexer.inCommandArguments.pop();
  return new KwBegin(
    body === null ? [] : body instanceof Begin ? body.statements : [body],
    keyword,
    end,
    join(keyword, end),
  );
}

export function rescue(body: Node | null, handlers: Node[], other: Branch | null): Node {
  const stop = other?.body?.expression_l ?? other?.keyword ?? last(handlers).expression_l;
  return new Rescue(
    body,
    handlers,
    other?.body ?? null,
    other?.keyword ?? null,
    join((body ?? handlers[0]).expression_l, stop),
  );
}

export function ensure(p: Parser, body: Node | null, keyword: Loc, cleanup: Node | null): Node {
  p.jumps.bar(Needs.Rescue, keyword);
  return new Ensure(body, cleanup, keyword, join(body?.expression_l ?? keyword, cleanup?.expression_l ?? keyword));
}

export function handler(
  p: Parser,
  keyword: Loc,
  classes: Node[] | null,
  arrow: Loc | null,
  variable: Node | null,
  then: Loc,
  body: Node | null,
): Node {
  p.jumps.claim(Needs.Rescue, p.version < 34 ? keyword : then);
  const list = classes && new ArrayNode(classes, null, null, around(classes));
  const whole = join(keyword, body?.expression_l ?? endOfHead((variable ?? list)?.expression_l ?? keyword, then));
  return new RescueBody(list, variable, body, keyword, arrow, then, whole);
}

export function rescueModifier(p: Parser, body: Node, keyword: Loc, fallback: Node): Node {
  p.jumps.claim(Needs.Rescue, keyword);
  const only = new RescueBody(null, null, fallback, keyword, null, null, upTo(keyword, fallback));
  return new Rescue(body, [only], null, null, between(body, fallback));
}

export function misplacedElse(p: Parser, keyword: Loc): void {
  p.error(new ElseWithoutRescue(), keyword);
}

/** What a recovered tree keeps of the code around a misplaced `else`. */
export function bothBodies(before: Node | null, after: Node | null): Node | null {
  return before && after ? sequence([before, after]) : (before ?? after);
}
