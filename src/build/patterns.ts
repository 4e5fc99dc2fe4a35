// Pattern matching.

import * as messages from '../../generated/messages.js';
import type { Node } from '../../generated/nodes.js';
import * as nodes from '../../generated/nodes.js';
import { Mode } from '../lexer/mode.js';
import { isLocalName } from '../lexer/names.js';
import type { Parser, PatternScope } from '../parser/parser.js';
import { Piece, type Word } from '../parser/piece.js';
import { Loc } from '../source/loc.js';
import * as collections from './collections.js';
import { refuseNumbered } from './implicit-parameters.js';
import { around, between, join, upTo, withoutColon } from './locations.js';
import { group } from './statements.js';
import type { Branch } from './values.js';
import { identifier } from './variables.js';
import { needValue, withoutValue } from './void-values.js';

/** Until brackets are put around them, these have none. */
export type ArrayItems = nodes.ArrayPattern | nodes.ArrayPatternWithTail | nodes.FindPattern;
export type HashItems = nodes.HashPattern;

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

function bind(p: Parser, word: Word, whole: Loc): Node {
  const { value: name, loc } = word;
  refuseNumbered(p, word);
  p.scopes.assign(name);
  if (!name.text.startsWith('_')) {
    if (p.pattern?.captured.has(name)) p.error(new messages.DuplicateVariableName(), loc);
    p.pattern?.captured.add(name);
    p.pattern?.captures.push(loc);
  }
  return new nodes.MatchVar(name.text, loc, whole);
}

export function capture(p: Parser, word: Word): Node {
  return bind(p, word, word.loc);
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

export function array(elements: Node[]): ArrayItems {
  return new nodes.ArrayPattern(elements, null, null, around(elements));
}

export function arrayWithTail(elements: Node[], comma: Loc): ArrayItems {
  return new nodes.ArrayPatternWithTail(elements, null, null, join(elements[0].expression_l, comma));
}

export function find(elements: Node[]): ArrayItems {
  return new nodes.FindPattern(elements, null, null, around(elements));
}

/** `*name` or `**name`. Before 3.3, `*name` could repeat a name that was already bound. */
export function rest(p: Parser, marker: Loc, word: Word | null): Node {
  if (word !== null && p.version < 33) p.pattern?.captured.delete(word.value);
  const name = word && capture(p, word);
  return new nodes.MatchRest(name, marker, upTo(marker, name));
}

export function noOtherKeys(stars: Loc, nil: Loc): Node {
  return new nodes.MatchNilPattern(stars, nil, join(stars, nil));
}

export function hash(p: Parser, elements: Node[]): HashItems {
  const keys = new Set<string>();
  for (const element of elements) {
    if (element.type !== 'Pair' && element.type !== 'MatchVar') continue;
    const key =
      element.type === 'MatchVar' ? element.name : element.key.type === 'Sym' ? textOf(p, element.key.name) : '';
    const loc = element.type === 'Pair' ? join(element.expression_l, element.operator_l) : element.expression_l;
    if (keys.has(key)) p.error(new messages.DuplicateKeyName(), loc);
    keys.add(key);
  }
  return new nodes.HashPattern(elements, null, null, around(elements));
}

function textOf(p: Parser, bytes: Uint8Array): string {
  return p.lexer.names.of(bytes, 0, bytes.length).text;
}

/** A key without a pattern binds a variable of its name. */
function bindKey(p: Parser, word: Word, whole: Loc): Node {
  if (!isLocalName(word.value.text)) p.error(new messages.KeyMustBeValidAsLocalVariable(), word.loc);
  return bind(p, word, whole);
}

export function labelled(p: Parser, key: Word, value: Node | null): Node {
  return value === null
    ? bindKey(p, new Piece(key.value, withoutColon(key.loc)), key.loc)
    : collections.labelled(p, key, value);
}

export function quoted(p: Parser, open: Loc, parts: Node[], close: Loc, value: Node | null): Node {
  const whole = join(open, close);
  const [text] = parts;
  const isPlain = parts.every((part) => part.type === 'Str');
  if (!isPlain) p.error(new messages.SymbolLiteralWithInterpolation(), whole);
  if (value !== null || !isPlain)
    return collections.quoted(p, open, parts, close, value ?? new nodes.Missing(new Loc(close.end, close.end)));
  const bytes = text?.type === 'Str' ? text.value : new Uint8Array(0);
  return bindKey(p, new Piece(p.lexer.names.of(bytes, 0, bytes.length), new Loc(open.end, close.begin)), whole);
}

function enclosed(open: Loc, items: ArrayItems | HashItems, close: Loc): Node {
  items.begin_l = open;
  items.end_l = close;
  items.expression_l = join(open, close);
  return items;
}

export function inBrackets(open: Loc, items: ArrayItems | null, close: Loc): Node {
  return enclosed(open, items ?? new nodes.ArrayPattern([], null, null, open), close);
}

export function inBraces(open: Loc, items: HashItems | null, close: Loc): Node {
  return enclosed(open, items ?? new nodes.HashPattern([], null, null, open), close);
}

export function ofClass(name: Node, open: Loc, items: ArrayItems | HashItems | null, close: Loc): Node {
  return new nodes.ConstPattern(
    name,
    items ?? inBrackets(open, null, close),
    open,
    close,
    join(name.expression_l, close),
  );
}
