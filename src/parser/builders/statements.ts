// Lists of statements, and parentheses around them.

import { BeginNotAtTopLevel, EndInMethod } from '../../../generated/messages.js';
import { Begin, Missing, type Node, Postexe, Preexe, Skipped } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import { Mode } from '../../lexer/mode.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { last } from './lists.js';
import { around, join } from './locations.js';

export function sequence(statements: Node[]): Node {
  if (statements.length === 1) return statements[0];
  if (!(last(statements) instanceof Skipped)) return new Begin(statements, null, null, around(statements));
  // What was skipped in the middle of a statement comes after it, but ends before it.
  const end = statements.reduce((most, { expression_l }) => Math.max(most, expression_l.end), 0);
  return new Begin(statements, null, null, new Loc(statements[0].expression_l.begin, end));
}

/** Whether `body` is several statements that no parentheses hold. */
function isSequence(body: Node | null): body is Begin {
  return body instanceof Begin && body.begin_l === null;
}

/** `(...)` or `#{...}`. */
export function group(open: Loc, body: Node | null, close: Loc): Node {
  return new Begin(body === null ? [] : isSequence(body) ? body.statements : [body], open, close, join(open, close));
}

/** The parentheses of `call (argument)`. */
export function groupAsArgument(p: Parser, open: Loc, body: Node | null, close: Loc): Node {
  p.lexer.mode = Mode.AfterArgument;
  if (p.version < 33) {
    const { begin, end } = body?.expression_l ?? new Loc(close.begin, close.begin);
    const hasSemicolon = [new Loc(open.end, begin), new Loc(end, close.begin)].some((gap) => /^\s*;/.test(p.text(gap)));
    if (hasSemicolon || isSequence(body))
      p.report.require(33, 'a list of statements as a first argument', join(open, close));
  }
  return group(open, body, close);
}

export function beginBlock(keyword: Loc, open: Loc, body: Node | null, close: Loc): Node {
  return new Preexe(body, keyword, open, close, join(keyword, close));
}

export function misplacedBegin(p: Parser, keyword: Loc): Loc {
  p.error(new BeginNotAtTopLevel(), keyword);
  return keyword;
}

export function endBlock(p: Parser, keyword: Loc, open: Loc, body: Node | null, close: Loc): Node {
  if (p.scopes.isInMethod) p.report.warn(new EndInMethod(), keyword);
  if (p.version < 41) p.jumps.claim(Needs.Loop, keyword);
  else p.jumps.bar(Needs.Loop, keyword, true);
  p.jumps.bar(Needs.Rescue, keyword);
  return new Postexe(body, keyword, open, close, join(keyword, close));
}

export function missing(place: Loc): Node {
  return new Missing(place);
}

export function skipped(source: Loc): Node {
  return new Skipped(source);
}
