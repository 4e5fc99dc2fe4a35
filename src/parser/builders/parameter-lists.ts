// The lists that parameters stand in: in parentheses, between bars, or bare up to the end of the line.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { Mode } from '../../lexer/mode.js';
import type { Parser } from '../parser.js';
import { append } from './lists.js';
import { around, join } from './locations.js';
import { areAllRequired, checkOrder, isComplete } from './parameter-order.js';

export function add(p: Parser, list: Node[], next: Node): Node[] {
  checkOrder(p, list, next);
  return append(list, next);
}

/** The parentheses of a `def`. Its body can start right after them. */
export function signature(p: Parser, open: Loc, list: Node[], close: Loc): Node {
  p.lexer.inSignature = false;
  p.lexer.mode = Mode.Statement;
  return new nodes.Args(list, join(open, close), open, close);
}

/** Without parentheses, a line break after `key:` ends the list. Returns what `closeBareList` must put back. */
export function openBareList({ lexer }: Parser): number {
  const outer = lexer.bareLabelNesting;
  lexer.bareLabelNesting = lexer.nesting;
  return outer;
}

export function closeBareList({ lexer }: Parser, outer: number, list: Node[] | null): Node | null {
  lexer.bareLabelNesting = outer;
  lexer.inSignature = false;
  return list && bareList(list);
}

export function bareList(list: Node[]): Node {
  return new nodes.Args(list, around(list), null, null);
}

export function withLocals(p: Parser, open: Loc, list: Node[], locals: Node[] | null, close: Loc): Node {
  p.scopes.current.hasParameters = true;
  return new nodes.Args(locals === null ? list : list.concat(locals), join(open, close), open, close);
}

export function bars(p: Parser, open: Loc, list: Node[], locals: Node[] | null, close: Loc): Node {
  p.lexer.mode = Mode.Statement;
  p.scopes.current.defaultOf = null;
  return withLocals(p, open, list, locals, close);
}

/** A block's only parameter takes an array whole, where several would take it apart. */
export function soleOrList(list: Node[]): Node[] {
  if (list.length !== 1) return list;
  const [only] = list;
  if (only instanceof nodes.Arg) return [new nodes.Procarg0(list, null, null, only.expression_l)];
  return only instanceof nodes.Mlhs
    ? [new nodes.Procarg0(only.items, only.begin_l, only.end_l, only.expression_l)]
    : list;
}

/** `|a, b,|` */
export function beforeComma(p: Parser, list: Node[], comma: Loc): Node[] {
  if (!areAllRequired(list)) refuseComma(p, comma);
  return list;
}

/** `def name(a, b: 1,)` */
export function beforeFinalComma(p: Parser, list: Node[], comma: Loc): Node[] {
  if (isComplete(list)) refuseComma(p, comma);
  else p.report.require(41, 'a comma after the last parameter of a method', comma);
  return list;
}

function refuseComma(p: Parser, comma: Loc): void {
  p.error(new messages.UnexpectedToken('tCOMMA', '`,` after the last parameter', [], null), comma);
}
