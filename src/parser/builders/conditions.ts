// In a condition, a range is a flip-flop and a regexp matches `$_`. That holds through `&&`, `||` and parentheses too,
// and from Ruby 3.3 on through `begin`.

import { EFlipFlop, IFlipFlop, MatchCurrentLine, type Node } from '../../../generated/nodes.js';
import type { Parser } from '../parser.js';

export function asCondition({ version }: Parser, root: Node): Node {
  if (root.type === 'Send') return root;
  const result = converted(root);
  const pending = [result];
  const visit = (child: Node): Node => {
    const node = converted(child);
    pending.push(node);
    return node;
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.type === 'And' || node.type === 'Or') {
      node.lhs = visit(node.lhs);
      node.rhs = visit(node.rhs);
    } else if ((node.type === 'Begin' || (node.type === 'KwBegin' && version >= 33)) && node.statements.length === 1) {
      node.statements[0] = visit(node.statements[0]);
    } else if (version >= 34 && (node.type === 'Ensure' || (node.type === 'Rescue' && node.rescue_bodies[0].begin_l))) {
      node.body &&= visit(node.body);
    } else if (node.type === 'IFlipFlop' || node.type === 'EFlipFlop') {
      node.left &&= visit(node.left);
      node.right &&= visit(node.right);
    }
  }
  return result;
}

function converted(node: Node): Node {
  switch (node.type) {
    case 'Irange':
      return new IFlipFlop(node.left, node.right, node.operator_l, node.expression_l);
    case 'Erange':
      return new EFlipFlop(node.left, node.right, node.operator_l, node.expression_l);
    case 'Regexp':
      return new MatchCurrentLine(node, node.expression_l);
    default:
      return node;
  }
}
