// One statement can declare several variables, as `a = b = 1` and `a, (b, *c) = list` do.

import type { Casgn, Cvar, Cvasgn, Gvar, Gvasgn, Ivar, Ivasgn, Loc, Lvasgn, Node } from '../../index.js';
import type { Excerpts } from './excerpts.js';

type Assignment = Lvasgn | Ivasgn | Cvasgn | Gvasgn | Casgn;

export interface Variable {
  /** Without its `$`, `@` or `@@`. */
  readonly name: string;
  readonly loc: Loc;
  /** Whether it is an `@x` or `@@x`, which is an attribute in a class body. */
  readonly isField: boolean;
  readonly value: Node | null;
}

export function variablesOf(statement: Node, excerpts: Excerpts): Variable[] {
  if (statement.type === 'Ivar' || statement.type === 'Cvar' || statement.type === 'Gvar') {
    return [variable(statement, null, excerpts)];
  }
  if (statement.type !== 'Masgn' && !isAssignment(statement)) return [];
  const links: Node[] = [];
  let value: Node | null = statement;
  while (value && (value.type === 'Masgn' || isAssignment(value))) {
    links.push(value);
    value = value.type === 'Masgn' ? value.rhs : value.value;
  }
  return links.flatMap((link) => {
    if (link.type === 'Masgn') return targetsOf(link.lhs).map((target) => variable(target, null, excerpts));
    return isAssignment(link) ? [variable(link, value, excerpts)] : [];
  });
}

function isAssignment(node: Node): node is Assignment {
  const { type } = node;
  return type === 'Lvasgn' || type === 'Ivasgn' || type === 'Cvasgn' || type === 'Gvasgn' || type === 'Casgn';
}

function targetsOf(list: Node): Assignment[] {
  const targets: Assignment[] = [];
  const pending = [list];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Mlhs') for (const item of node.items.toReversed()) pending.push(item);
    else if (node.type === 'Splat' && node.value) pending.push(node.value);
    else if (isAssignment(node)) targets.push(node);
  }
  return targets;
}

function variable(node: Assignment | Ivar | Cvar | Gvar, value: Node | null, excerpts: Excerpts): Variable {
  const scope = node.type === 'Casgn' && node.scope;
  const prefix = !scope ? '' : scope.type === 'Cbase' ? '::' : `${excerpts.text(scope.expression_l)}::`;
  const name = prefix + node.name.replace(/^(?:\$|@@?)/, '');
  return { name, loc: node.expression_l, isField: node.name.startsWith('@'), value };
}
