// The traversal behind the outline. It keeps a stack of its own, because flow is not listed in source order.

import { checkResult } from '../../base/argument-checks/types.js';
import { type Class, type CSend, children, type Module, type Node, type ParserResult, type Send } from '../../index.js';
import { Allowance } from './allowance.js';
import { evaluatesClassBody, isCallOnSelf } from './calls.js';
import { Declarations } from './declarations.js';
import { Excerpts } from './excerpts.js';
import { Heading, type Parts, partsOf } from './flow.js';
import type { Outline, OutlineNamespace, Visibility } from './outline.js';
import { type ClassBody, narrowed, type Prefix, type Scope, type Visit } from './scope.js';
import { MethodTable, type Section, visibilityCall } from './visibility.js';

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
  readonly #declarations: Declarations;
  readonly #topLevel = new MethodTable();
  readonly #pending: Step[] = [];

  constructor(result: ParserResult) {
    this.#allowance = new Allowance(result.input.length);
    this.#excerpts = new Excerpts(result, this.#allowance);
    this.#declarations = new Declarations(result, this.#excerpts, this.#allowance);
  }

  read(ast: Node | null): Outline {
    const { flow } = this.#declarations.outline;
    const top = { enclosing: null, table: this.#topLevel, owner: null, receiver: '', section: null, flow, level: 0 };
    this.#push(ast, top, true);
    for (let step = this.#pending.pop(); step; step = this.#pending.pop()) {
      if (isVisit(step)) this.#visit(step);
      else {
        this.#allowance.spendOnItems(1);
        step.scope.flow?.push(step.node.itemIn(step.scope, this.#excerpts));
      }
    }
    return this.#declarations.finish();
  }

  #push(node: Node | null, scope: Scope, direct = false, prefix: Prefix | null = null): void {
    if (node !== null && (direct || !isPlainLeaf(node))) this.#pending.push({ node, scope, direct, prefix });
  }

  #pushAll(nodes: readonly Node[], scope: Scope, direct = false, prefix: Prefix | null = null): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.#push(nodes[index], scope, direct, prefix);
  }

  #visit(visit: Visit): void {
    const { node, scope, direct, prefix } = visit;
    if (direct) this.#declarations.addVariables(visit);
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
        this.#visitBody(node, scope, this.#declarations.addModule(node, visit), null);
        break;
      case 'Class': {
        const item = this.#declarations.addClass(node, visit);
        this.#visitBody(node, scope, item, { item, attributes: new Map(), accessors: new Set() });
        break;
      }
      case 'SClass': {
        const receiver = `${this.#excerpts.text(node.expr.expression_l)}.`;
        const section = newSection(scope.section?.table ?? new MethodTable());
        this.#push(node.body, { ...scope, receiver, section, flow: null });
        this.#push(node.expr, scope);
        break;
      }
      case 'Def':
      case 'Defs': {
        const body = narrowed(scope, null, this.#declarations.addMethod(node, visit).flow, 0);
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
    const table = (item.name.startsWith('::') ? this.#topLevel : scope.table).inner(item.name);
    const section = newSection(table);
    this.#push(
      node.body,
      { enclosing: item.full_name, table, owner, receiver: '', section, flow: null, level: 0 },
      true,
    );
    if (node.type === 'Class') this.#push(node.superclass, scope);
    this.#push(node.name, scope);
  }

  /** `def` and `attr_reader` return their names, so `private` and its like can be written before them. */
  #visitCall(call: Send | CSend, visit: Visit): void {
    const { scope, direct, prefix: outer } = visit;
    this.#declarations.addCall(call, visit);
    if (call.type === 'CSend' || !isCallOnSelf(call)) {
      this.#pushAll(call.args, scope);
      this.#push(call.recv, scope);
      return;
    }
    const own = visibilityCall(call);
    const prefix = { begin: outer?.begin ?? call.expression_l.begin, call: outer?.call ?? own };
    for (let index = call.args.length - 1; index >= 0; index--) {
      const node = call.args[index];
      const isPrefixed = own !== null || (call.args.length === 1 && node.type !== 'Begin');
      this.#push(node, scope, direct && own !== null && node.type === 'Send', isPrefixed ? prefix : null);
    }
  }

  /** A block's `call` is listed before the block, and is not inside it. */
  #visitFlow(parts: Parts, call: Node | null, scope: Scope): void {
    const inside = narrowed(scope, call ? blockSection(call, scope) : scope.section, scope.flow, scope.level + 1);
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

function newSection(table: MethodTable, visibility: Visibility = 'public'): Section {
  return { table, visibility };
}

/** A `private` inside a block ends with it. The block of `Class.new` is not under the one outside, either. */
function blockSection(call: Node, { section }: Scope): Section | null {
  return evaluatesClassBody(call)
    ? newSection(new MethodTable())
    : section && newSection(section.table, section.visibility);
}
