// Joining a target to its value.

import { AndAsgn, Array as ArrayNode, Masgn, type Node, OpAsgn, OrAsgn } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { rescueModifier } from './exceptions.js';
import { around, between } from './locations.js';
import { list, written } from './targets.js';
import { needValue } from './void-values.js';

export function assign(p: Parser, target: Node, operator: Loc, value: Node): Node {
  needValue(p, value);
  const whole = between(target, value);
  switch (target.type) {
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Casgn':
    case 'Gvasgn':
    case 'Cvasgn':
      target.value = value;
      break;
    case 'IndexAsgn':
      written(target);
      target.value = value;
      break;
    case 'Send':
    case 'CSend':
      written(target);
      target.args = [value];
      break;
    default:
      // It was reported as read-only. A recovered tree keeps both sides.
      return new Masgn(list([target]), value, operator, whole);
  }
  target.operator_l = operator;
  target.expression_l = whole;
  return target;
}

/** `+=`, `||=` and their like. */
export function update(p: Parser, target: Node, operator: Loc, value: Node): Node {
  needValue(p, value);
  const name = p.text(new Loc(operator.begin, operator.end - 1));
  if (name === '||') return new OrAsgn(target, value, operator, between(target, value));
  if (name === '&&') return new AndAsgn(target, value, operator, between(target, value));
  return new OpAsgn(target, name, value, operator, between(target, value));
}

export function assignAll(p: Parser, targets: Node, operator: Loc, value: Node): Node {
  return new Masgn(targets, needValue(p, value), operator, between(targets, value));
}

export function rescuedValue(p: Parser, value: Node, keyword: Loc, fallback: Node): Node {
  return rescueModifier(p, needValue(p, value), keyword, fallback);
}

/** Values with commas between them and no brackets around. */
export function bareArray(values: Node[]): Node {
  return new ArrayNode(values, null, null, around(values));
}
