// The traversal that turns a tree into facts. It keeps a stack of its own, since a tree can be too deep for recursion.

import {
  type Casgn,
  type Class,
  type Const,
  children,
  type Def,
  type Defs,
  has_type,
  type Module,
  type Node,
  type NodeByGroup,
  type Send,
} from '../../index.js';
import { isCallOnSelf } from '../kuniri/calls.js';
import { parametersOf } from '../kuniri/parameters.js';
import { VisibilityChanges } from '../kuniri/visibility.js';
import { classMaker, isClassEval, mixinCall } from './calls.js';
import type { Body, FileFacts, Name, Scope } from './facts.js';
import { Owner } from './members.js';

/** Where a node stands. */
interface Context {
  readonly scope: Scope | null;
  /** The class or module that `self` is. `null` at top level, and in a method or a block. */
  readonly owner: Owner | null;
  /** When the code runs: as the file loads, only `if` something holds, or `later` in a method or a block. */
  readonly runs: 'always' | 'if' | 'later';
  readonly awaitedBy: Body | null;
  /** Set in code that runs when `module` is included. The includer is the variable `base`, or else `self`. */
  readonly hook: { readonly module: Body; readonly base: string | null } | null;
}

export function readFacts(path: string, ast: Node | null): FileFacts {
  return new Reader(path).read(ast);
}

/** Each method puts what is to be read on the stack, and so names the last part first. */
class Reader {
  readonly #facts: FileFacts;
  readonly #visibility = new VisibilityChanges();
  readonly #pending: [Node, Context][] = [];

  constructor(path: string) {
    this.#facts = { path, bodies: [], uses: [] };
  }

  read(ast: Node | null): FileFacts {
    this.#push(ast, { scope: null, owner: null, runs: 'always', awaitedBy: null, hook: null });
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#visit(next[0], next[1]);
    this.#visibility.apply();
    return this.#facts;
  }

  #push(node: Node | null, context: Context): void {
    if (node !== null) this.#pending.push([node, context]);
  }

  #pushAll(nodes: readonly Node[], context: Context): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.#push(nodes[index], context);
  }

  #visit(node: Node, context: Context): void {
    switch (node.type) {
      // Half of all nodes are these, for which `children` would make a list.
      case 'Lvar':
      case 'Sym':
      case 'Str':
      case 'Int':
        break;
      case 'Const':
        this.#use(node, context);
        break;
      case 'Send':
        this.#visitCall(node, context);
        break;
      case 'Class':
      case 'Module':
        this.#visitClass(node, context);
        break;
      case 'SClass': {
        const owner = this.#ownerOf(node.expr, context)?.singletonClass();
        // `class << object` is a scope too, of a class that has no name.
        const body = owner?.body ?? this.#addBody('reopening', madeUpName('', context.scope));
        const scope = { body, singleton: true, outer: context.scope };
        this.#push(node.body, { ...context, scope, owner: owner ?? null, hook: null });
        break;
      }
      case 'Casgn':
        this.#visitAssignment(node, node.value, context);
        break;
      case 'Def':
      case 'Defs':
        this.#visitMethod(node, context);
        break;
      case 'Block':
      case 'Numblock':
      case 'Itblock':
        this.#visitBlock(node, context);
        break;
      case 'OrAsgn':
        if (node.recv.type === 'Casgn') this.#visitAssignment(node.recv, node.value, context);
        else this.#pushAll(children(node), context);
        break;
      case 'If':
      case 'IfMod':
      case 'IfTernary':
      case 'Case':
      case 'CaseMatch':
      case 'And':
      case 'Or':
      case 'RescueBody':
        this.#pushAll(children(node), underCondition(context));
        break;
      default:
        this.#pushAll(children(node), context);
    }
  }

  /** The last segment of a path. Those before it are uses. */
  #name(node: Const | Casgn, context: Context): Name {
    const before: Const[] = [];
    let start = node.scope;
    for (; start?.type === 'Const'; start = start.scope) before.push(start);
    let left: Name['left'] = null;
    if (start?.type === 'Cbase') left = 'top';
    else if (start?.type === 'Self_' && isOwnScope(context)) left = 'self';
    else if (start !== null) left = 'unknown';
    this.#push(start, context);
    for (const segment of before.reverse()) {
      left = segmentOf(segment, left, context);
      this.#facts.uses.push(left);
    }
    return segmentOf(node, left, context);
  }

  #use(node: Const, context: Context): Name {
    const name = this.#name(node, context);
    this.#facts.uses.push(name);
    return name;
  }

  /** Reads any node, and gives its name if it is a constant. */
  #read(node: Node | null, context: Context): Name | null {
    if (node?.type === 'Const') return this.#use(node, context);
    this.#push(node, context);
    return null;
  }

  #addBody(kind: Body['kind'], name: Name): Body {
    const body = {
      kind,
      path: this.#facts.path,
      name,
      fullName: null,
      alias: null,
      superclass: null,
      mixins: [],
      members: [],
    };
    this.#facts.bodies.push(body);
    return body;
  }

  #newOwner(kind: Body['kind'], name: Name): Owner {
    return new Owner(this.#addBody(kind, name), false, this.#visibility);
  }

  /** Reads the receiver of `def Cart.x`, `class << self` or `Cart.include`, and gives the class that it is. */
  #ownerOf(receiver: Node | null, context: Context): Owner | null {
    if (receiver === null || receiver.type === 'Self_') return context.owner;
    if (receiver.type === 'Send' && receiver.method_name === 'singleton_class' && isCallOnSelf(receiver))
      return context.owner?.singletonClass() ?? null;
    const name = this.#read(receiver, context);
    return name !== null && context.runs !== 'later' ? this.#newOwner('reopening', name) : null;
  }

  #visitClass(node: Class | Module, context: Context): void {
    const owner = this.#newOwner(node.type === 'Class' ? 'class' : 'module', this.#name(node.name, context));
    const scope = { body: owner.body, singleton: false, outer: context.scope };
    this.#push(node.body, { scope, owner, runs: 'always', awaitedBy: null, hook: null });
    if (node.type === 'Class') this.#inherit(owner, node.superclass, { ...context, awaitedBy: owner.body });
  }

  #visitAssignment(node: Casgn, value: Node | null, context: Context): void {
    const maker = classMaker(value);
    const owner = this.#newOwner(maker?.kind ?? 'value', this.#name(node, context));
    const awaited = { ...context, awaitedBy: owner.body };
    if (maker) this.#inherit(owner, value, awaited);
    else owner.body.alias = this.#read(value, awaited);
  }

  /** `node` is what follows `<`, or the `Struct.new(:x) { ... }` that makes the class. */
  #inherit(owner: Owner, node: Node | null, context: Context): void {
    const maker = classMaker(node);
    const superclass = maker ? maker.superclass : node;
    if (superclass !== null) owner.body.superclass = this.#read(superclass, context) ?? 'unknown';
    if (maker === null || node === null) return;
    if (maker.hasFields) owner.addAttributes(maker.call);
    // The block's methods are the new class's, but its constants are those of the scope around it.
    if (has_type(node, 'AnyBlock')) this.#push(node.body, { ...context, owner, runs: 'always', awaitedBy: null });
    for (const part of children(maker.call)) if (part !== superclass) this.#push(part, context);
  }

  #visitMethod(node: Def | Defs, context: Context): void {
    const owner = node.type === 'Def' ? context.owner : this.#ownerOf(node.definee, context)?.singletonClass();
    owner?.addMethod(node);
    const [base] = owner?.singleton && node.name === 'included' ? parametersOf(node.args) : [];
    const hook = owner && base?.type === 'Arg' ? { module: owner.body, base: base.name } : null;
    this.#push(node.body, later(context, hook));
    this.#push(node.args, later(context, null));
  }

  #visitBlock(node: NodeByGroup['AnyBlock'], context: Context): void {
    const { call } = node;
    const { owner, hook } = context;
    let inside = later(context, null);
    if (call.type === 'Send' && isClassEval(call)) {
      if (hook && isIncluder(call, context)) inside = later(context, { module: hook.module, base: null });
      const reopened = this.#ownerOf(call.recv, context);
      if (reopened) inside = { ...context, owner: reopened };
      this.#pushAll(call.args, context);
    } else {
      if (owner && call.type === 'Send' && call.method_name === 'included' && isCallOnSelf(call))
        inside = later(context, { module: owner.body, base: null });
      this.#push(call, context);
    }
    this.#push(node.body, inside);
    if (node.type === 'Block') this.#push(node.args, inside);
  }

  #visitCall(call: Send, context: Context): void {
    const mixin = mixinCall(call);
    const inHook = mixin !== null && isIncluder(call, context);
    if (mixin === null || !(inHook || context.runs === 'always')) {
      if (isCallOnSelf(call)) context.owner?.addCall(call);
      this.#pushAll(call.args, context);
      this.#push(call.recv, context);
      return;
    }
    // At top level, `include` is Object's.
    const isGlobal = context.scope === null && context.owner === null && call.recv === null && mixin.kind === 'include';
    const owner = isGlobal
      ? this.#newOwner('reopening', madeUpName('Object', null))
      : this.#ownerOf(call.recv, context);
    // In `class << self`, `include` is the class's `extend`, and `extend` is nothing to the class.
    const mixer = owner?.singleton && mixin.kind === 'extend' ? null : owner?.body;
    const body = inHook ? context.hook?.module : mixer;
    const kind = owner?.singleton ? 'extend' : mixin.kind;
    // `include A, B` includes B first.
    for (const node of mixin.modules.toReversed()) {
      const name = node.type === 'Self_' && owner ? owner.body.name : this.#read(node, context);
      if (name !== null) body?.mixins.push({ kind, name, inHook });
    }
  }
}

function segmentOf({ name, name_l }: Const | Casgn, left: Name['left'], { scope, awaitedBy }: Context): Name {
  return { text: name, begin: name_l.begin, end: name_l.end, left, scope, awaitedBy };
}

/** A name at top level that is not in the source. */
function madeUpName(text: string, scope: Scope | null): Name {
  return { text, begin: 0, end: 0, left: 'top', scope, awaitedBy: null };
}

function later({ scope }: Context, hook: Context['hook']): Context {
  return { scope, owner: null, runs: 'later', awaitedBy: null, hook };
}

function underCondition(context: Context): Context {
  if (context.runs === 'later' && context.hook === null) return context;
  return { ...context, runs: context.runs === 'later' ? 'later' : 'if', hook: null };
}

function isOwnScope({ scope, owner }: Context): boolean {
  return owner !== null && owner.body === scope?.body && owner.singleton === scope.singleton;
}

/** Whether the call is made on the class that includes a module, in that module's hook. */
function isIncluder(call: Send, { hook }: Context): boolean {
  if (hook === null) return false;
  return hook.base === null ? isCallOnSelf(call) : call.recv?.type === 'Lvar' && call.recv.name === hook.base;
}
