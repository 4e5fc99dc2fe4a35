// Conditions that cannot mean what they say: a literal, which is always true, and `=` with a literal, where `==` was
// meant. A range in a condition is a flip-flop, whose ends are conditions too.

import {
  IntegerInFlipFlop,
  LiteralAssignedInCondition,
  LiteralInCondition,
  RegexpInCondition,
} from '../../../../generated/warnings.js';
import type { Node, Send } from '../../../index.js';
import type { Report } from './report.js';

/** The operand of `!` is tested too, but `!"text"` is taken to be meant. */
type Place = 'condition' | 'flip-flop' | 'negation';

export function checkNegation(report: Report, { method_name, dot_l, recv }: Send): void {
  if (method_name === '!' && dot_l === null && recv !== null) checkCondition(report, recv, 'negation');
}

export function checkCondition(report: Report, condition: Node, outermost: Place = 'condition'): void {
  const pending: { node: Node | null; place: Place }[] = [{ node: condition, place: outermost }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, place } = next;
    if (node === null) continue;
    switch (node.type) {
      case 'And':
      case 'Or':
        pending.push({ node: node.lhs, place: 'condition' }, { node: node.rhs, place: 'condition' });
        break;
      case 'Begin':
      case 'KwBegin':
        if (node.statements.length === 1) pending.push({ node: node.statements[0], place });
        break;
      case 'IFlipFlop':
      case 'EFlipFlop':
      case 'Irange':
      case 'Erange':
        pending.push({ node: node.left, place: 'flip-flop' }, { node: node.right, place: 'flip-flop' });
        break;
      default:
        checkAssignment(report, node);
        if (place !== 'negation') checkLiteral(report, node, place);
    }
  }
}

function checkLiteral(report: Report, node: Node, place: Place): void {
  const loc = node.expression_l;
  if (node.type === 'Regexp' || node.type === 'MatchCurrentLine') report.warn(new RegexpInCondition(), loc);
  else if (node.type === 'Int' && place === 'flip-flop') report.warn(new IntegerInFlipFlop(), loc);
  else if (isTruthyLiteral(node)) report.warn(new LiteralInCondition(), loc);
}

const TRUTHY_LITERALS = new Set('Int Float Rational Complex Str Dstr Heredoc Sym Dsym File Line Encoding'.split(' '));

function isTruthyLiteral({ type }: Node): boolean {
  return TRUTHY_LITERALS.has(type);
}

function checkAssignment(report: Report, node: Node): void {
  const value = assignedValue(node);
  if (value && isAllLiteral(value)) report.warn(new LiteralAssignedInCondition(), value.expression_l);
}

function assignedValue(node: Node): Node | null {
  switch (node.type) {
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Cvasgn':
    case 'Gvasgn':
      return node.value;
    case 'Casgn':
      return node.scope === null ? node.value : null;
    case 'Masgn':
      return node.rhs;
    default:
      return null;
  }
}

function isAllLiteral(value: Node): boolean {
  const pending = [value];
  for (let node = pending.pop(); node; node = pending.pop()) {
    switch (node.type) {
      case 'Array':
      case 'Hash':
        for (const item of node.type === 'Array' ? node.elements : node.pairs) pending.push(item);
        break;
      case 'Pair':
        pending.push(node.key, node.value);
        break;
      case 'Regexp':
      case 'Dstr':
      case 'Dsym':
      case 'Heredoc':
        if (!node.parts.every(({ type }) => type === 'Str')) return false;
        break;
      case 'Nil':
      case 'True':
      case 'False':
        break;
      default:
        if (!isTruthyLiteral(node)) return false;
    }
  }
  return true;
}
