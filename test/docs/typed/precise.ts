// What the types of fields and groups let through, and what they refuse.

import {
  type Call,
  type Case,
  type Def,
  find_all,
  has_type,
  type Masgn,
  type Node,
  type PhasedVisitor,
  type When,
  walk,
} from 'ruby-syntax';

export function fields(def: Def, branches: Case, assignment: Masgn): unknown[] {
  const whens: When[] = branches.when_bodies;
  // @ts-expect-error A method may have no list of parameters.
  def.args.args;
  // @ts-expect-error A branch is a `When`.
  branches.when_bodies[0].method_name;
  return [def.args?.args, whens, branches.when_bodies[0].patterns, assignment.lhs.items];
}

export function groups(ast: Node): unknown[] {
  const calls: Call[] = find_all(ast, 'Call');
  const visitor: PhasedVisitor = {
    AnyBlock: (node) => node.call,
    Def: { leave: (node, path) => [node.name_l, path.parent_path?.index] },
    // @ts-expect-error Not every loop has a condition.
    Loop: { enter: (node) => node.cond },
  };
  walk(ast, visitor);
  // @ts-expect-error A union is not a group.
  find_all(ast, 'Pattern');
  return [calls, find_all(ast, ['Definition', 'Loop'])[0].body, has_type(ast, 'Call') && ast.method_name];
}
