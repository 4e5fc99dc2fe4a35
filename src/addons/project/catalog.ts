// A project as it stands between two changes. All is worked out when it is asked for.

import { isDefinition, type Member, type Name, type WrittenCall } from '../declarations/facts.js';
import { Associations } from './associations.js';
import { Dependencies } from './dependencies.js';
import { type Found, Methods } from './methods.js';
import { isNameless, type Placement } from './placement.js';
import type { Resolver } from './resolver.js';
import type { StoredFile } from './stored-file.js';
import { byPlace, methodName, TOP } from './table.js';
import { Usages } from './usages.js';

export class Catalog {
  readonly resolver: Resolver;
  readonly methods: Methods;
  readonly associations: Associations;
  readonly uses: Usages<Name>;
  readonly calls: Usages<WrittenCall>;
  readonly #files: ReadonlyMap<string, StoredFile>;
  #dependencies: Dependencies | null = null;

  constructor(placement: Placement) {
    this.#files = placement.files;
    this.resolver = placement.settle();
    this.methods = new Methods(this.resolver);
    this.associations = new Associations(this.resolver, this.methods);
    this.uses = new Usages(this.#files, {
      inFile: ({ uses }, only) => (only === null ? uses : uses.filter(({ text }) => text === only)),
      nameOf: ({ text }) => text,
      meaningOf: (name) => this.resolver.resolve(name),
    });
    this.calls = new Usages(this.#files, {
      inFile: ({ calls }, only) => calls.named(only),
      nameOf: ({ name }) => name,
      meaningOf: (call) => this.#declaredName(this.methods.reachedBy(call)),
    });
  }

  /** Whether a file of the project defines it. */
  has(name: string): boolean {
    return this.resolver.table.has(name) && !isNameless(name);
  }

  /** The full names of all its constants, sorted. */
  names(): string[] {
    return [...this.resolver.table.names()].filter((name) => this.has(name)).sort();
  }

  constantAt(path: string, offset: number): string | null {
    const file = this.#files.get(path);
    const use = file?.uses.find((name) => holds(name, offset));
    if (use) return this.resolver.resolve(use);
    return file?.bodies.find((body) => isDefinition(body) && holds(body.name, offset))?.fullName ?? null;
  }

  /** The method that is defined there, or else that the call there reaches. */
  methodAt(path: string, offset: number): Found | null {
    const file = this.#files.get(path);
    for (const body of file?.bodies ?? []) {
      const member = body.entries.find(
        (one): one is Member => one.kind === 'method' && holds(one.argument ?? one.loc, offset),
      );
      if (member) return { member, owner: this.resolver.table.nameOf(body) ?? TOP, changedTo: null };
    }
    const call = file?.calls.at(offset);
    return call ? this.methods.reachedBy(call) : null;
  }

  /** The calls that reach a method. `Cart.new` is one for `initialize`. */
  callsTo(found: Found): WrittenCall[] {
    const { name } = found.member;
    const meaning = this.#declaredName(found);
    if (meaning === null) return [];
    const names = name === 'initialize' ? [name, 'new'] : [name];
    return names.flatMap((one) => this.calls.meaning(one, meaning)).sort(byPlace);
  }

  dependencies(path: string): string[] {
    const file = this.#files.get(path);
    this.#dependencies ??= new Dependencies(this.#files.keys(), this.resolver);
    return file ? this.#dependencies.of(file) : [];
  }

  /** Two definitions of one name are one method, and so is one that a hook gives to many classes. */
  #declaredName(found: Found | null): string | null {
    if (found === null) return null;
    const { member, owner } = found;
    return methodName(member.hook === null ? owner : `${member.path}:${member.loc.begin}`, member);
  }
}

function holds({ begin, end }: Pick<Name, 'begin' | 'end'>, offset: number): boolean {
  return begin <= offset && offset < end;
}
