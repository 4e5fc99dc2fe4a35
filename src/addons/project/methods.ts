// Ruby's method look-up: which method a name finds on a class, and which one a call reaches.

import { addTo } from '../../base/groups.js';
import {
  type Body,
  type Entry,
  type Hook,
  isName,
  type Member,
  type Visibility,
  type WrittenCall,
} from '../declarations/facts.js';
import { MethodTable } from '../declarations/method-table.js';
import type { Resolver } from './resolver.js';
import { attachedTo, singletonOf, TOP } from './table.js';

/** A method in the class that has it. One that a hook defines is in each class that has run the hook. */
export interface Found {
  readonly member: Member;
  readonly owner: string;
  /** What a subclass or a mixin on the way has made of it with `private :name`. */
  readonly changedTo: Visibility | null;
}

/** One place of a look-up: the instance methods of a class or module, or its singleton methods. */
interface Side {
  readonly owner: string;
  readonly singleton: boolean;
}

export class Methods {
  readonly #resolver: Resolver;
  readonly #tables = new Map<string, MethodTable>();
  readonly #orders = new Map<string, Side[]>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** As Ruby's `instance_method`, or with `singleton` its `method`. */
  find(owner: string, name: string, singleton: boolean): Found | null {
    return this.#findAmong(this.#order({ owner, singleton }), name);
  }

  /** What a call on `self` or on a constant reaches, or `super`. */
  reachedBy({ name, receiver, site }: WrittenCall): Found | null {
    const side = this.#receiverOf(receiver, site.self);
    if (side === null) return null;
    let order = this.#orderForCalls(side);
    if (receiver === 'super') {
      const own = order.findIndex(({ owner, singleton }) => owner === side.owner && singleton === side.singleton);
      order = order.slice(own + 1);
    }
    const found = this.#findAmong(order, name);
    // A `def find` at top level is private, so `Cart.find` must mean a method from outside the project.
    if (found?.owner === TOP && isName(receiver) && this.visibilityOf(found) === 'private') return null;
    const makesInstance =
      found === null && name === 'new' && side.singleton && this.#resolver.table.isClass(side.owner);
    return makesInstance ? this.find(side.owner, 'initialize', false) : found;
  }

  /** The methods of a class's own bodies, after those that the hooks of its mixins have given it. */
  tableOf(owner: string): MethodTable {
    let table = this.#tables.get(owner);
    if (table === undefined) {
      table = new MethodTable();
      const { hooks } = this.#resolver.ancestry.mixer.of(owner);
      const fromHooks = hooks.flatMap(({ module, kind }) => this.#entries(module, kind));
      for (const entry of [...fromHooks, ...this.#entries(owner, null)]) table.add(entry);
      this.#tables.set(owner, table);
    }
    return table;
  }

  /** An alias of an inherited method has the visibility of that. */
  visibilityOf(found: Found): Visibility {
    const known = found.changedTo ?? this.tableOf(found.owner).visibilityOf(found.member);
    if (known !== null) return known;
    const original = this.originalOf(found);
    return original.changedTo ?? this.tableOf(original.owner).visibilityOf(original.member) ?? 'public';
  }

  /** What an alias is a copy of, in its own class or above it. Any other method is its own original. */
  originalOf({ member, owner }: Found): Found {
    const own = this.tableOf(owner).originalOf(member);
    const inherited = own.original && this.find(owner, own.original.name, own.original.singleton);
    return inherited ?? { member: own, owner, changedTo: null };
  }

  #receiverOf(receiver: WrittenCall['receiver'], self: WrittenCall['site']['self']): Side | null {
    if (isName(receiver)) {
      const owner = this.#resolver.resolveNamespace(receiver);
      return owner === null ? null : { owner, singleton: true };
    }
    const owner = self && receiver !== 'other' ? this.#resolver.table.nameOf(self.body) : null;
    return self && owner !== null ? { owner, singleton: self.singleton } : null;
  }

  #findAmong(order: Side[], name: string): Found | null {
    let changedTo: Visibility | null = null;
    for (const { owner, singleton } of order) {
      const table = this.tableOf(owner);
      const member = table.find({ name, singleton });
      if (member === 'undefined') return null;
      if (member !== null) return { member, owner, changedTo };
      changedTo ??= table.changedVisibility({ name, singleton });
    }
    return null;
  }

  /** Whatever has mixed a module in is an `Object` too. */
  #orderForCalls(side: Side): Side[] {
    const order = this.#order(side);
    if (side.singleton || this.#resolver.table.isClass(side.owner)) return order;
    return [...order, ...this.#order({ owner: TOP, singleton: false })];
  }

  #order({ owner, singleton }: Side): Side[] {
    const key = singleton ? singletonOf(owner) : owner;
    let order = this.#orders.get(key);
    if (order === undefined) {
      order = (singleton ? this.#singletonAncestors(owner) : this.#resolver.ancestry.ancestors(owner)).map(sideOf);
      this.#orders.set(key, order);
    }
    return order;
  }

  /** A class is itself an instance of `Class`, which descends from `Module` and `Object`. */
  #singletonAncestors(owner: string): string[] {
    const { ancestry, table } = this.#resolver;
    const metaclasses = table.isClass(owner) ? ['Class', 'Module'] : ['Module'];
    const above = metaclasses.flatMap((name) => ancestry.mixer.of(name).chain);
    return [...ancestry.singletonAncestors(owner), ...above, ...ancestry.ancestors(TOP)];
  }

  /** In the order in which they probably run. `private :a` in a file without a `def a` comes after the one with it. */
  #entries(owner: string, hook: Hook): Entry[] {
    const byFile = entriesByFile(this.#resolver.table.bodiesInOrder(owner), hook);
    const [first, last]: Entry[][] = [[], []];
    for (const entries of byFile) {
      const defined = new Set(entries.flatMap(({ kind, name }) => (kind === 'method' ? name : [])));
      for (const entry of entries) (defined.has(entry.name) ? first : last).push(entry);
    }
    return [...first, ...last];
  }
}

function sideOf(ancestor: string): Side {
  const attached = attachedTo(ancestor);
  return { owner: attached ?? ancestor, singleton: attached !== null };
}

/** The bodies of one file can nest, as `class << Cart` does in `class Cart`. */
function entriesByFile(bodies: Body[], hook: Hook): Entry[][] {
  const byPath = new Map<string, Entry[]>();
  for (const { entries } of bodies)
    for (const entry of entries) if (entry.hook === hook) addTo(byPath, entry.path, entry);
  return [...byPath.values()].map((entries) => entries.sort((a, b) => a.loc.begin - b.loc.begin));
}
