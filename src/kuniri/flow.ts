// Kuniri lists conditionals, loops and blocks flat, in an order of its own: a modifier comes before its statement.

import { type Block, type If, type Itblock, Loc, type Node, type Numblock } from '../index.js';
import { isKernelCall } from './calls.js';
import type { Excerpts } from './excerpts.js';
import type { FlowKind, OutlineFlow } from './outline.js';
import { parameterName, parametersOf } from './parameters.js';

/** A flow element, before it is known where it stands. */
export type Heading = Omit<OutlineFlow, 'level' | 'enclosing'>;

export interface Construct {
  /** A block's call: it is listed before the block, and is not inside it. */
  readonly before?: Node;
  /** In the order of the list. Headings are at the construct's level, and nodes one deeper. */
  readonly parts: (Heading | Node | null)[];
}

/** How `node` is listed, or `null` if it is not flow. */
export function constructOf(node: Node, excerpts: Excerpts): Construct | null {
  switch (node.type) {
    case 'If':
      return { parts: branchesOf(node, excerpts) };
    case 'IfMod': {
      const kind = excerpts.text(node.keyword_l) === 'if' ? 'if' : 'unless';
      return guarded(kind, node, [node.if_true, node.if_false], excerpts);
    }
    case 'IfTernary':
      return guarded('ternary', node, [node.if_true, node.if_false], excerpts);
    case 'While':
      return guarded('while', node, [node.body], excerpts);
    case 'WhilePost':
      return guarded('dowhile', node, [node.body], excerpts);
    case 'Until':
    case 'UntilPost':
      return guarded('until', node, [node.body], excerpts);
    case 'For': {
      const expression = excerpts.text(span(node.iterator, node.iteratee));
      return { parts: [heading('for', node.expression_l, expression), node.iterator, node.iteratee, node.body] };
    }
    case 'Case':
    case 'CaseMatch': {
      const subject = node.expr ? excerpts.text(node.expr.expression_l) : '';
      const clauses = node.type === 'Case' ? node.when_bodies : node.in_bodies;
      const branches = clauses.flatMap((clause) => clauseOf(clause, excerpts));
      const otherwise = elseOf(node.else_l, node.else_body);
      return { parts: [heading('case', node.expression_l, subject), node.expr, ...branches, ...otherwise] };
    }
    case 'Block':
    case 'Numblock':
    case 'Itblock':
      return blockOf(node, excerpts);
    default:
      return null;
  }
}

function heading(kind: FlowKind, loc: Loc, expression: string | null): Heading {
  return { kind, expression, parameters: null, loc };
}

function span(first: Node, last: Node): Loc {
  return new Loc(first.expression_l.begin, last.expression_l.end);
}

function guarded(kind: FlowKind, node: Node & { cond: Node }, bodies: (Node | null)[], excerpts: Excerpts): Construct {
  return { parts: [heading(kind, node.expression_l, excerpts.text(node.cond.expression_l)), node.cond, ...bodies] };
}

/** In the tree, an `elsif` is an `If` inside the one before it, and `unless` is an `If` with its branches swapped. */
function branchesOf(first: If, excerpts: Excerpts): Construct['parts'] {
  if (excerpts.text(first.keyword_l) === 'unless') {
    return [...guarded('unless', first, [first.if_false], excerpts).parts, ...elseOf(first.else_l, first.if_true)];
  }
  const { parts } = guarded('if', first, [first.if_true], excerpts);
  let last = first;
  while (last.if_false?.type === 'If' && excerpts.text(last.if_false.keyword_l) === 'elsif') {
    last = last.if_false;
    parts.push(...guarded('elsif', last, [last.if_true], excerpts).parts);
  }
  return [...parts, ...elseOf(last.else_l, last.if_false)];
}

function elseOf(keyword: Loc | null, body: Node | null): Construct['parts'] {
  if (!keyword) return [body];
  return [heading('else', new Loc(keyword.begin, body?.expression_l.end ?? keyword.end), null), body];
}

function clauseOf(clause: Node, excerpts: Excerpts): Construct['parts'] {
  if (clause.type !== 'When' && clause.type !== 'InPattern') return [clause];
  const patterns = clause.type === 'When' ? clause.patterns : [clause.pattern];
  const text = patterns.length > 0 ? excerpts.text(span(patterns[0], patterns[patterns.length - 1])) : '';
  return [heading('when', clause.expression_l, text), clause];
}

function blockOf(block: Block | Numblock | Itblock, excerpts: Excerpts): Construct {
  const args = block.type === 'Block' ? block.args : null;
  const parameters = parametersOf(args).map((parameter) => parameterName(parameter, excerpts));
  const opening = { ...heading('block', block.expression_l, blockName(block.call)), parameters };
  return { before: block.call, parts: [opening, args, block.body] };
}

function blockName(call: Node): string {
  if (call.type === 'Lambda' || isKernelCall(call, 'lambda')) return 'LAMDA_BLOCK';
  if (call.type === 'Send' || call.type === 'CSend') return call.method_name.toUpperCase();
  if (call.type === 'Index') return '[]';
  return call.type === 'Super' || call.type === 'ZSuper' ? 'SUPER' : '';
}
