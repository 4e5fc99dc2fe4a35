// The classes of one file on its own. A path is taken as written there, and bodies of the same path are one class.

import type { Loc, Node } from '../../index.js';
import { type Body, type Entry, isDefinition, type Name, segmentsOf, type Visibility } from './facts.js';
import { MethodTable } from './method-table.js';
import type { Declaration, Declarations } from './reading.js';

/** They form a tree. A map by full name would do, but the names of nested classes grow quadratically. */
export class Namespace {
  readonly fullName: string;
  /** That of its constant. */
  visibility: Visibility = 'public';
  readonly #isTop: boolean;
  #inner: Map<string, Namespace> | null = null;
  #methods: MethodTable | null = null;

  constructor(fullName: string, isTop = false) {
    this.fullName = fullName;
    this.#isTop = isTop;
  }

  get methods(): MethodTable {
    this.#methods ??= new MethodTable();
    return this.#methods;
  }

  has(name: string): boolean {
    return this.#inner?.has(name) ?? false;
  }

  inner(name: string): Namespace {
    if (this.#isTop && name === this.fullName) return this;
    this.#inner ??= new Map();
    const inner = this.#inner.get(name) ?? new Namespace(this.#isTop ? name : `${this.fullName}::${name}`);
    this.#inner.set(name, inner);
    return inner;
  }
}

export class Namespaces {
  readonly #top = new Namespace('Object', true);
  readonly #byBody = new Map<Body, Namespace>();
  readonly #textOf: (loc: Pick<Loc, 'begin' | 'end'>) => string;

  /** `textOf` gives the source of what has no name, such as the `model` of `class << model`. */
  constructor(
    { facts, constants, constantVisibilities }: Declarations,
    textOf: (loc: Pick<Loc, 'begin' | 'end'>) => string,
  ) {
    this.#textOf = textOf;
    const nodes = new Map(constants.map(({ fact, node }) => [fact, node]));
    for (const body of facts.bodies) this.#byBody.set(body, this.#place(body, nodes.get(body)));
    for (const { name, visibility } of constantVisibilities) this.#lookUp(name).visibility = visibility;
  }

  of(body: Body | undefined): Namespace {
    return (body && this.#byBody.get(body)) ?? this.#top;
  }

  /** Runs the entries into the method tables. A `def` inside a method has not run when `private :name` does. */
  run(entries: readonly Declaration<Entry>[]): void {
    for (const { fact, owner } of entries) if (owner.within !== 'method') this.of(owner.body).methods.add(fact);
  }

  #place(body: Body, node: Node | undefined): Namespace {
    const { kind, name } = body;
    if (kind === 'top') return this.#top;
    if (kind === 'nameless') return new Namespace(this.#textOf(name));
    if (!isDefinition(body)) return this.#lookUp(name);
    const segments = segmentsOf(name);
    const { left, site } = segments[0];
    // `class model::Error`
    if (left === 'unknown' && node) return new Namespace(this.#textOf({ begin: pathBegin(node), end: name.end }));
    return follow(left === 'top' ? this.#top : this.of(site.scope?.body), segments);
  }

  /** The `Cart` of `def Cart.build` is the nearest that the file has, or else one at top level. */
  #lookUp(name: Name): Namespace {
    const segments = segmentsOf(name);
    const { left, text, site } = segments[0];
    if (left === 'unknown') return new Namespace(text);
    let scope = left === 'top' ? null : site.scope;
    while (left === null && scope !== null && !this.of(scope.body).has(text)) scope = scope.outer;
    return follow(this.of(scope?.body), segments);
  }
}

function follow(start: Namespace, segments: Name[]): Namespace {
  return segments.reduce((namespace, { text }) => namespace.inner(text), start);
}

function pathBegin(definition: Node): number {
  return (definition.type === 'Class' || definition.type === 'Module' ? definition.name : definition).expression_l
    .begin;
}
