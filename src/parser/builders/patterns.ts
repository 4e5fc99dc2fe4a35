// Pattern matching: its clauses and guards, the scope of a pattern, alternatives and pins.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { Mode } from '../../lexer/mode.js';
import type { Parser, PatternScope } from '../parser.js';
import type { Word } from '../piece.js';
import type { ArrayItems, HashItems } from './collection-patterns.js';
import { between, join, upTo } from './locations.js';
import { group } from './statements.js';
import type { Branch } from './values.js';
import { identifier } from './variables.js';
import { needValue, withoutValue } from './void-values.js';

export function caseIn(keyword: Loc, subject: Node, clauses: Node[], other: Branch | null, end: Loc): Node {
  // An empty `else` matters here: without it, no match raises an error.
  const otherwise = other && (other.body ?? new nodes.EmptyElse(other.keyword));
  return new nodes.CaseMatch(subject, clauses, otherwise, keyword, other?.keyword ?? null, end, join(keyword, end));
}

export function inClause(keyword: Loc, pattern: Node, guard: Node | null, then: Loc, body: Node | null): Node {
  return new nodes.InPattern(pattern, guard, body, keyword, then, upTo(keyword, body ?? guard ?? pattern));
}

export function ifGuard(keyword: Loc, condition: Node): Node {
  return new nodes.IfGuard(condition, keyword, upTo(keyword, condition));
}

export function unlessGuard(keyword: Loc, condition: Node): Node {
  return new nodes.UnlessGuard(condition, keyword, upTo(keyword, condition));
}

export function requiredMatch(p: Parser, value: Node, operator: Loc, pattern: Node): Node {
  return withoutValue(p, new nodes.MatchPattern(needValue(p, value), pattern, operator, between(value, pattern)));
}

export function testedMatch(p: Parser, value: Node, operator: Loc, pattern: Node): Node {
  return new nodes.MatchPatternP(needValue(p, value), pattern, operator, between(value, pattern));
}

/** Returns the pattern around this one, for `close` to put back. */
export function open(p: Parser): PatternScope | null {
  const { lexer, pattern: outer } = p;
  p.pattern = { captured: new Set(), captures: [], bareLabelNesting: lexer.bareLabelNesting };
  lexer.bareLabelNesting = lexer.nesting;
  lexer.mode = Mode.OperandOrLabel;
  return outer;
}

export function close(p: Parser, outer: PatternScope | null, items: ArrayItems | HashItems): Node {
  if (p.pattern !== null) p.lexer.bareLabelNesting = p.pattern.bareLabelNesting;
  p.pattern = outer;
  const isOnePattern =
    items.type === 'ArrayPattern' && items.elements.length === 1 && items.elements[0].type !== 'MatchRest';
  return isOnePattern ? items.elements[0] : items;
}

export function named(pattern: Node, operator: Loc, name: Node): Node {
  return new nodes.MatchAs(pattern, name, operator, between(pattern, name));
}

export function either(p: Parser, left: Node, operator: Loc, right: Node): Node {
  const whole = between(left, right);
  const captures = p.version >= 40 ? (p.pattern?.captures ?? []) : [];
  for (const loc of captures.splice(captures.findLastIndex(({ begin }) => begin < whole.begin) + 1)) {
    p.error(new messages.CaptureInAlternativePattern(), loc);
  }
  return new nodes.MatchAlt(left, right, operator, whole);
}

export function pin(caret: Loc, value: Node): Node {
  return new nodes.Pin(value, caret, upTo(caret, value));
}

export function pinLocal(p: Parser, caret: Loc, word: Word): Node {
  const variable = identifier(p, word);
  if (variable.type !== 'Lvar') p.error(new messages.NoSuchLocalVariable(word.value.text), word.loc);
  return pin(caret, variable);
}

export function pinExpression(p: Parser, caret: Loc, open: Loc, value: Node, lineBreak: Loc | null, close: Loc): Node {
  if (lineBreak !== null) p.report.require(32, 'a line break before the `)` of a pinned expression', lineBreak);
  return pin(caret, group(open, value, close));
}
