// An editor's extension, with what this release added.

import {
  type Block,
  type Call,
  type Case,
  type Def,
  type EditText,
  type Field,
  fields_of,
  find_all,
  from_json,
  has_type,
  type LspPosition,
  type LspRange,
  type Node,
  type NodeByGroup,
  type NodeByName,
  type NodeGroup,
  node_groups,
  type ParserResult,
  type PhasedVisitor,
  parse,
  Rewriter,
  type RubyVersion,
  type When,
  walk,
} from 'ruby-syntax';

export function read(code: string, locals: readonly string[]): [string, RubyVersion, readonly string[], number] {
  const result = parse(code, { locals, first_line: 3, ruby_version: '4.1' });
  return [result.encoding, result.ruby_version, result.locals, result.source.first_line];
}

export function select({ source }: ParserResult, node: Node, cursor: LspPosition): [LspRange, number, string] {
  return [source.lsp_range(node), source.offset_of_lsp(cursor), source.text(node)];
}

export function narrowFields(def: Def, branches: Case): [Node[] | undefined, When[], Node[]] {
  return [def.args?.args, branches.when_bodies, branches.when_bodies[0].patterns];
}

export function firstReceiver(block: Block): Node {
  let node: Node = block.call;
  while (node.type === 'Send' && node.recv) node = node.recv;
  return node;
}

export function groups(ast: Node | null, group: NodeGroup): unknown[] {
  const calls: Call[] = find_all(ast, 'Call');
  const loops: NodeByGroup['Loop'][] = find_all(ast, 'Loop');
  const mixed: NodeByName['Def' | 'AnyBlock'][] = find_all(ast, ['Def', 'AnyBlock']);
  const fields: Field[] = node_groups[group].flatMap((type) => fields_of(type));
  return [calls, loops, mixed, fields[0].nullable, has_type(ast, 'Call') && ast.method_name];
}

export function methodsIn(json: string): string[] {
  const names: string[] = [];
  const visitor: PhasedVisitor = {
    Def: { enter: (node) => names.push(node.name), leave: () => names.pop() },
    Call: (node, { field, index, parent_path }) =>
      names.push(`${node.method_name}${field}${index}${parent_path?.node}`),
  };
  walk(from_json(json), visitor);
  return names;
}

export function refactor(result: ParserResult, first: Node, second: Node): string {
  const opener: EditText = ['if ', second, '\n'];
  const rewriter = new Rewriter(result).wrap(first, opener, 'end').remove_with_line(result.comments[0]);
  return rewriter.move_before(first, second).move_after(first, second).replace(first, second).text_of(first);
}
