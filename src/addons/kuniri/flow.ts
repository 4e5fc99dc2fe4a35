// Kuniri lists conditionals, loops and blocks flat, in an order of its own: a modifier comes before its statement.

import { type AnyBlock, type If, type InPattern, Loc, type Node, type When } from '../../index.js';
import { isKernelCall } from '../declarations/calls.js';
import { parameterNodes } from '../declarations/parameters.js';
import type { Excerpts } from './excerpts.js';
import type { FlowKind, OutlineFlow } from './outline.js';
import { parameterName } from './parameters.js';
import type { Scope } from './scope.js';

/** A flow element, before it is known where it stands, or whether it is listed at all. */
export class Heading {
  readonly #kind: FlowKind;
  readonly #loc: Loc;
  /** What its expression is made from. */
  readonly #subject: Loc | AnyBlock | null;

  constructor(kind: FlowKind, loc: Loc, subject: Loc | AnyBlock | null) {
    this.#kind = kind;
    this.#loc = loc;
    this.#subject = subject;
  }

  itemIn({ level, enclosing }: Scope, excerpts: Excerpts): OutlineFlow {
    const subject = this.#subject;
    const item: OutlineFlow = {
      kind: this.#kind,
      expression: null,
      parameters: null,
      loc: this.#loc,
      level,
      enclosing,
    };
    if (subject === null) return item;
    if ('call' in subject) {
      item.expression = blockName(subject.call);
      item.parameters = parameterNodes(argsOf(subject)).map((parameter) => parameterName(parameter, excerpts));
    } else item.expression = excerpts.text(subject);
    return item;
  }
}

/** In the order of the list. Headings are at the construct's level, and nodes one deeper. */
export type Parts = (Heading | Node | null)[];

const NOTHING = new Loc(0, 0);

/** How `node` is listed, or `null` if it is not flow. A block's call is not among its parts. */
export function partsOf(node: Node): Parts | null {
  switch (node.type) {
    case 'If':
      return branchesOf(node);
    case 'IfMod':
      return [guard(isUnless(node) ? 'unless' : 'if', node), node.cond, node.if_true, node.if_false];
    case 'IfTernary':
      return [guard('ternary', node), node.cond, node.if_true, node.if_false];
    case 'While':
      return [guard('while', node), node.cond, node.body];
    case 'WhilePost':
      return [guard('dowhile', node), node.cond, node.body];
    case 'Until':
    case 'UntilPost':
      return [guard('until', node), node.cond, node.body];
    case 'For': {
      const heading = new Heading('for', node.expression_l, span(node.iterator, node.iteratee));
      return [heading, node.iterator, node.iteratee, node.body];
    }
    case 'Case':
    case 'CaseMatch': {
      const parts: Parts = [new Heading('case', node.expression_l, node.expr?.expression_l ?? NOTHING), node.expr];
      for (const clause of node.type === 'Case' ? node.when_bodies : node.in_bodies)
        parts.push(headingOf(clause), clause);
      parts.push(elseHeading(node.else_l, node.else_body), node.else_body);
      return parts;
    }
    case 'Block':
    case 'Numblock':
    case 'Itblock':
      return [new Heading('block', node.expression_l, node), argsOf(node), node.body];
    default:
      return null;
  }
}

function span(first: Node, last: Node): Loc {
  return new Loc(first.expression_l.begin, last.expression_l.end);
}

function guard(kind: FlowKind, node: Node & { cond: Node }): Heading {
  return new Heading(kind, node.expression_l, node.cond.expression_l);
}

/** In the tree, `unless` is an `if` with its branches swapped. */
function isUnless({ keyword_l }: { keyword_l: Loc }): boolean {
  return keyword_l.end - keyword_l.begin === 'unless'.length;
}

/** An `elsif` is an `If` inside the one before it, which has the `end`. */
function branchesOf(first: If): Parts {
  const { cond, if_true, if_false, else_l } = first;
  if (isUnless(first)) return [guard('unless', first), cond, if_false, elseHeading(else_l, if_true), if_true];
  const parts: Parts = [guard('if', first), cond, if_true];
  let last = first;
  while (last.if_false?.type === 'If' && last.if_false.end_l === null) {
    last = last.if_false;
    parts.push(guard('elsif', last), last.cond, last.if_true);
  }
  parts.push(elseHeading(last.else_l, last.if_false), last.if_false);
  return parts;
}

function elseHeading(keyword: Loc | null, body: Node | null): Heading | null {
  return keyword && new Heading('else', new Loc(keyword.begin, body?.expression_l.end ?? keyword.end), null);
}

function headingOf(clause: When | InPattern): Heading {
  const patterns = clause.type === 'When' ? clause.patterns : [clause.pattern];
  const subject = patterns.length > 0 ? span(patterns[0], patterns[patterns.length - 1]) : NOTHING;
  return new Heading('when', clause.expression_l, subject);
}

function argsOf(block: AnyBlock): Node | null {
  return block.type === 'Block' ? block.args : null;
}

function blockName(call: Node): string {
  if (call.type === 'Lambda' || (call.type === 'Send' && call.method_name === 'lambda' && isKernelCall(call)))
    return 'LAMDA_BLOCK';
  if (call.type === 'Send' || call.type === 'CSend') return call.method_name.toUpperCase();
  if (call.type === 'Index') return '[]';
  return call.type === 'Super' || call.type === 'ZSuper' ? 'SUPER' : '';
}
