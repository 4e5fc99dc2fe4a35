// The nodes that open a scope. Each starts with a head that still belongs to the scope around it: in
// `class A < base; end`, `base` is a variable of the file. `for`, `BEGIN` and `END` open none.

import type { Node } from '../../index.js';
import type { ScopeKind } from './variables.js';

export interface Head {
  readonly kind: ScopeKind;
  /** The children that lie outside the new scope, in source order. */
  readonly outside: (Node | null)[];
  /** The offset at which the new scope starts. */
  readonly end: number;
}

/** `null` if `node` opens no scope. */
export function headOf(node: Node): Head | null {
  switch (node.type) {
    case 'Def':
      return { kind: 'method', outside: [], end: node.name_l.end };
    case 'Defs':
      return { kind: 'method', outside: [node.definee], end: node.name_l.end };
    case 'Class': {
      const { end } = (node.superclass ?? node.name).expression_l;
      return { kind: 'class', outside: [node.name, node.superclass], end };
    }
    case 'Module':
      return { kind: 'module', outside: [node.name], end: node.name.expression_l.end };
    case 'SClass':
      return { kind: 'singleton_class', outside: [node.expr], end: node.expr.expression_l.end };
    case 'Block':
    case 'Numblock':
    case 'Itblock':
      if (node.call.type === 'Lambda') return { kind: 'lambda', outside: [node.call], end: node.call.expression_l.end };
      return { kind: 'block', outside: [node.call], end: node.begin_l.begin };
    default:
      return null;
  }
}
