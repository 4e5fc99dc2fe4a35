// The traversal behind the outline. It is for what Kuniri has beyond declarations, flow and variables, and for the place
// that Kuniri gives each item. It keeps a stack of its own, because flow is not listed in source order.

import { checkResult } from '../../base/argument-checks/types.js';
import { type Class, type CSend, children, type Module, type Node, type ParserResult, type Send } from '../../index.js';
import { isCallOnSelf } from '../declarations/calls.js';
import { Allowance } from './allowance.js';
import { setsVisibility } from './declared.js';
import { Excerpts } from './excerpts.js';
import { Heading, type Parts, partsOf } from './flow.js';
import { Items } from './items.js';
import type { Outline, OutlineNamespace } from './outline.js';
import { type ClassBody, narrowed, type Scope, type Visit } from './scope.js';

type Step = Visit | (Omit<Visit, 'node'> & { readonly node: Heading });

/** What a parsed file declares. A result without a tree has an empty outline. */
export function to_outline(result: ParserResult): Outline {
  checkResult(result);
  return new Reader(result).read(result.ast);
}

/** Each method puts what is to be read on the stack, and so names the last part first. */
class Reader {
  readonly #allowance: Allowance;
  readonly #excerpts: Excerpts;
  readonly #items: Items;
  readonly #pending: Step[] = [];

  constructor(result: ParserResult) {
    this.#allowance = new Allowance(result.input.length);
    this.#excerpts = new Excerpts(result, this.#allowance);
    this.#items = new Items(result, this.#excerpts, this.#allowance);
  }

  read(ast: Node | null): Outline {
    const { flow } = this.#items.outline;
    const top = { enclosing: null, owner: null, receiver: '', flow, level: 0 };
    this.#push(ast, top, true);
    for (let step = this.#pending.pop(); step; step = this.#pending.pop()) {
      if (isVisit(step)) this.#visit(step);
      else {
        this.#allowance.spendOnItems(1);
        step.scope.flow?.push(step.node.itemIn(step.scope, this.#excerpts));
      }
    }
    return this.#items.finish();
  }

  #push(node: Node | null, scope: Scope, direct = false, prefix: number | null = null): void {
    if (node !== null && (direct || !isPlainLeaf(node))) this.#pending.push({ node, scope, direct, prefix });
  }

  #pushAll(nodes: readonly Node[], scope: Scope, direct = false, prefix: number | null = null): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.#push(nodes[index], scope, direct, prefix);
  }

  #visit(visit: Visit): void {
    const { node, scope, direct, prefix } = visit;
    if (direct) this.#items.addVariables(visit);
    switch (node.type) {
      case 'Send':
      case 'CSend':
        this.#visitCall(node, visit);
        break;
      case 'Begin':
        this.#pushAll(node.statements, scope, direct, prefix);
        break;
      // The commonest of the rest, for which `children` would make a list.
      case 'Pair':
        this.#push(node.value, scope);
        this.#push(node.key, scope);
        break;
      case 'Lvasgn':
      case 'Ivasgn':
        this.#push(node.value, scope);
        break;
      case 'Args':
        this.#pushAll(node.args, scope);
        break;
      case 'Rescue':
      case 'Ensure':
        for (const inner of children(node).reverse()) this.#push(inner, scope, direct && inner === node.body);
        break;
      case 'Module':
        this.#visitBody(node, scope, this.#items.addModule(node, visit), null);
        break;
      case 'Class': {
        const item = this.#items.addClass(node, visit);
        this.#visitBody(node, scope, item, { item, attributes: new Map(), accessors: new Set() });
        break;
      }
      case 'SClass': {
        const receiver = `${this.#excerpts.text(node.expr.expression_l)}.`;
        this.#push(node.body, { ...scope, receiver, flow: null });
        this.#push(node.expr, scope);
        break;
      }
      case 'Def':
      case 'Defs': {
        const body = narrowed(scope, this.#items.addMethod(node, visit).flow, 0);
        this.#push(node.body, body);
        this.#push(node.args, body);
        if (node.type === 'Defs') this.#push(node.definee, scope);
        break;
      }
      default: {
        const parts = partsOf(node);
        if (parts) this.#visitFlow(parts, 'call' in node ? node.call : null, scope);
        else this.#pushAll(children(node), scope);
      }
    }
  }

  #visitBody(node: Class | Module, scope: Scope, item: OutlineNamespace, owner: ClassBody | null): void {
    this.#push(node.body, { enclosing: item.full_name, owner, receiver: '', flow: null, level: 0 }, true);
    if (node.type === 'Class') this.#push(node.superclass, scope);
    this.#push(node.name, scope);
  }

  /** `def` and `attr_reader` return their names, so `private` and its like can be written before them. */
  #visitCall(call: Send | CSend, visit: Visit): void {
    const { scope, direct, prefix: outer } = visit;
    this.#items.addCall(call, visit);
    if (call.type === 'CSend' || !isCallOnSelf(call)) {
      this.#pushAll(call.args, scope);
      this.#push(call.recv, scope);
      return;
    }
    const isVisibility = setsVisibility(call);
    const prefix = outer ?? call.expression_l.begin;
    for (let index = call.args.length - 1; index >= 0; index--) {
      const node = call.args[index];
      const isPrefixed = isVisibility || (call.args.length === 1 && node.type !== 'Begin');
      this.#push(node, scope, direct && isVisibility && node.type === 'Send', isPrefixed ? prefix : null);
    }
  }

  /** A block's `call` is listed before the block, and is not inside it. */
  #visitFlow(parts: Parts, call: Node | null, scope: Scope): void {
    const inside = narrowed(scope, scope.flow, scope.level + 1);
    for (const part of parts.reverse()) {
      if (!(part instanceof Heading)) this.#push(part, inside);
      else if (scope.flow) this.#pending.push({ node: part, scope, direct: false, prefix: null });
    }
    this.#push(call, scope);
  }
}

/** Over half of all nodes are these, which declare nothing unless they are statements. */
function isPlainLeaf(node: Node): boolean {
  const { type } = node;
  if (type === 'Const') return node.scope === null;
  return type === 'Lvar' || type === 'Sym' || type === 'Str' || type === 'Arg' || type === 'Ivar' || type === 'Int';
}

function isVisit(step: Step): step is Visit {
  return !(step.node instanceof Heading);
}
