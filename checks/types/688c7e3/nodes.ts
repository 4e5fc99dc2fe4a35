// In this release every child was any `Node`.

import {
  Block,
  Case,
  Def,
  find_all,
  type Loc,
  type Node,
  type NodeByType,
  type NodeType,
  nodes,
  type Path,
  type Visitor,
  walk,
} from 'ruby-syntax';

export function build(node: Node, list: Node[], loc: Loc): Node[] {
  const parameters: ConstructorParameters<typeof Block> = [node, node, null, loc, loc, loc];
  return [
    new Def('m', node, node, loc, loc, null, null, loc),
    new Case(null, list, null, loc, null, loc, loc),
    new Block(...parameters),
  ];
}

export function change(def: Def, branches: Case, node: Node, list: Node[]): Node[] {
  def.args = node;
  branches.when_bodies = list;
  if (!branches.when_bodies.includes(node)) branches.when_bodies.push(node);
  branches.when_bodies.splice(branches.when_bodies.indexOf(node), 1, node);
  return branches.when_bodies;
}

export function read(def: Def): [Node[], Node | null] {
  const { args } = { ...def };
  return [def.args instanceof nodes.Args ? def.args.args : [], args?.type === 'Args' ? args : def.body];
}

export function together(ast: Node, visitors: Visitor[]): void {
  walk(ast, {
    Send(node, path: Path) {
      for (const visitor of visitors) visitor.Send?.(node, path);
    },
  });
  for (const visitor of visitors) walk(ast, visitor);
}

export function first<Type extends NodeType>(ast: Node, type: Type): NodeByType[Type] | undefined {
  return find_all(ast, type)[0];
}
