// One reading of one file: what has been found so far, and the nodes that are still to be read. Those wait on a stack,
// since a tree can be too deep for recursion. So whoever adds several nodes names the last one first.

import { type Casgn, type Const, Loc, type Node, type ParserResult } from '../../index.js';
import { type Context, newOwner, newSite, type Owner } from './context.js';
import type {
  Body,
  Entry,
  FileFacts,
  Member,
  MixinKind,
  Name,
  ReferenceKind,
  Site,
  Visibility,
  WrittenCall,
} from './facts.js';
import type { Dialect } from './macros.js';

/** A fact beside the code that it comes from, for the views of one file. The index keeps the facts alone. */
export interface Declaration<Fact extends Body | Entry> {
  readonly fact: Fact;
  /** All of it: the `class`, the `def`, the assignment, or the call of a macro. */
  readonly node: Node;
  /** What a method is added to. For a constant, that of the code around it. */
  readonly owner: Owner;
  readonly parent: Site['parent'];
}

export interface Declarations {
  readonly facts: FileFacts;
  readonly constants: Declaration<Body>[];
  /** In the order in which they run. Unlike the facts, these hold a `def` in a block too. */
  readonly entries: Declaration<Entry>[];
  /** The parameters that are written for a method, by `def` or in the block of `define_method`. */
  readonly parameters: Map<Member, Node>;
  /** What each body's mixins are written as, also those that are computed or under a condition. */
  readonly mixins: Map<Body, { readonly kind: MixinKind; readonly node: Node }[]>;
  /** What `private_constant` and `public_constant` name. */
  readonly constantVisibilities: { readonly name: Name; readonly visibility: Visibility }[];
  /** Where each `sig { }` begins, by where it ends. */
  readonly signatures: Map<number, number>;
}

export interface ReadOptions {
  readonly path?: string;
  readonly dialect?: Dialect;
  /** `false` leaves out the facts' `uses` and `calls`, which are most of them. */
  readonly usages?: boolean;
  /** `false` leaves out what is inside each `def`, which is most of the tree. */
  readonly insideMethods?: boolean;
}

export interface Step {
  readonly node: Node;
  readonly context: Context;
  /** Whether it is a call whose receiver has been read. */
  readonly isResumed: boolean;
  readonly next: Step | null;
}

export class Reading implements Declarations {
  readonly facts: FileFacts;
  readonly constants: Declarations['constants'] = [];
  readonly entries: Declarations['entries'] = [];
  readonly constantVisibilities: Declarations['constantVisibilities'] = [];
  readonly parameters = new Map<Member, Node>();
  readonly mixins: Declarations['mixins'] = new Map();
  readonly signatures = new Map<number, number>();
  /** The values of `class_name:` that are among the uses. */
  readonly classNames = new Set<Node>();
  readonly result: ParserResult;
  readonly dialect: Dialect;
  readonly readsInsideMethods: boolean;
  readonly top: Body;
  readonly #keepsUsages: boolean;
  #pending: Step | null = null;

  constructor(result: ParserResult, { path, dialect, usages, insideMethods }: Required<ReadOptions>) {
    this.facts = { path, bodies: [], uses: [], calls: [], requires: [] };
    this.result = result;
    this.dialect = dialect;
    this.readsInsideMethods = insideMethods;
    this.#keepsUsages = usages;
    this.top = newBody(
      'top',
      newName('constant', 'Object', new Loc(0, 0), 'top', newSite(path, null, null, null, true)),
    );
  }

  push(node: Node | null, context: Context, isResumed = false): void {
    if (node !== null) this.#pending = { node, context, isResumed, next: this.#pending };
  }

  pushAll(nodes: readonly Node[], context: Context): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.push(nodes[index], context);
  }

  pop(): Step | null {
    const step = this.#pending;
    if (step !== null) this.#pending = step.next;
    return step;
  }

  /** Reads any node, and gives its name if it is a constant. */
  read(node: Node | null, context: Context): Name | null {
    if (node?.type === 'Const') return this.use(this.nameOf(node, context));
    this.push(node, context);
    return null;
  }

  use(name: Name): Name {
    if (this.#keepsUsages) this.facts.uses.push(name);
    return name;
  }

  /** The last segment of a path. Those before it are uses. */
  nameOf(node: Const | Casgn, context: Context, kind: ReferenceKind = 'constant'): Name {
    const { site } = context;
    if (node.scope === null) return newName(kind, node.name, node.name_l, null, site);
    const prefixes: Const[] = [];
    let start: Node | null = node.scope;
    for (; start?.type === 'Const'; start = start.scope) prefixes.push(start);
    this.push(start, context);
    let left = leftOf(start, context);
    for (const { name, name_l } of prefixes.reverse()) left = this.use(newName('prefix', name, name_l, left, site));
    return newName(kind, node.name, node.name_l, left, site);
  }

  addCall(name: string, { begin, end }: Loc, receiver: WrittenCall['receiver'], { site }: Context): void {
    if (this.#keepsUsages) this.facts.calls.push({ name, begin, end, receiver, site });
  }

  addBody(kind: Body['kind'], name: Name): Body {
    const body = newBody(kind, name);
    this.facts.bodies.push(body);
    return body;
  }

  addConstant(kind: Body['kind'], name: Name, node: Node, { owner, site }: Context): Body {
    const body = this.addBody(kind, name);
    this.constants.push({ fact: body, node, owner, parent: site.parent });
    return body;
  }

  /** For a class that only running the code could name. `node` is what stands for it. */
  addNameless(node: Node, { site }: Context, singleton = false): Owner {
    return newOwner(this.addBody('nameless', newName('constant', '', node.expression_l, 'unknown', site)), singleton);
  }

  addEntry(entry: Entry, node: Node, owner: Owner, { site }: Context): void {
    if (owner.within === 'body') owner.body.entries.push(entry);
    this.entries.push({ fact: entry, node, owner, parent: site.parent });
  }
}

export function newName(kind: ReferenceKind, text: string, { begin, end }: Loc, left: Name['left'], site: Site): Name {
  return { kind, text, begin, end, left, site };
}

function newBody(kind: Body['kind'], name: Name): Body {
  return { kind, name, fullName: null, alias: null, superclass: null, mixins: [], entries: [] };
}

/** For what stands before the first `::` of a path, if that is no constant. */
function leftOf(start: Node | null, context: Context): Name['left'] {
  if (start === null) return null;
  if (start.type === 'Cbase') return 'top';
  return start.type === 'Self_' ? selfAsLeft(context) : 'unknown';
}

/** What the `self` of `self::X` is. In the block of `Cart = Class.new do`, that is not the scope but `Cart`. */
export function selfAsLeft({ owner, site: { scope } }: Context): Name['left'] {
  if (owner.within !== 'body' || owner.hook !== null) return 'unknown';
  if (owner.body === scope?.body && owner.singleton === scope.singleton) return 'self';
  return owner.singleton || owner.body.kind === 'top' || owner.body.kind === 'nameless' ? 'unknown' : owner.body.name;
}
