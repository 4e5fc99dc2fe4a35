// A constant as a `Project` hands it out. Each field asks the project as it is then, so the object outlives a change.

import { checkString, wrongType } from '../../base/argument-checks/types.js';
import type { Loc } from '../../index.js';
import { isDefinition, isNamespace, type Member, type Name, writtenPath } from '../declarations/facts.js';
import type { Catalog } from './catalog.js';
import type {
  Association,
  Attribute,
  ConstantKind,
  FindMethodOptions,
  IndexedConstant,
  IndexedMethod,
  IndexedMixin,
  Place,
  Reference,
} from './index-types.js';
import { byPlace, lastSegment, placeOf } from './table.js';
import type { Views } from './views.js';

const MAKES_ATTRIBUTES = /^(?:attr|attr_reader|attr_writer|attr_accessor|Struct|Data)$/;

export class LazyConstant implements IndexedConstant {
  readonly full_name: string;
  readonly #views: Views;

  constructor(name: string, views: Views) {
    this.full_name = name;
    this.#views = views;
  }

  get kind(): ConstantKind {
    const { table } = this.#catalog.resolver;
    if (table.isClass(this.full_name)) return 'class';
    const bodies = table.bodies(this.full_name).filter(isDefinition);
    if (bodies.length === 0 || bodies.some(isNamespace)) return 'module';
    return bodies.every(({ alias }) => alias !== null) ? 'alias' : 'value';
  }

  get definitions(): Place[] {
    const bodies = this.#catalog.resolver.table.bodies(this.full_name).filter(isDefinition);
    return bodies
      .map(({ name }) => name)
      .sort(byPlace)
      .map(placeOf);
  }

  get references(): Reference[] {
    const uses = this.#catalog.uses.meaning(lastSegment(this.full_name), this.full_name);
    return uses.map((name) => ({ ...placeOf(name), kind: name.kind }));
  }

  get target(): IndexedConstant | null {
    return this.kind === 'alias' ? this.#views.constant(this.#catalog.resolver.target(this.full_name)) : null;
  }

  get superclass(): IndexedConstant | string | null {
    const name = this.#catalog.resolver.superclass(this.#meant);
    return name && this.#namespace(name);
  }

  get ancestors(): IndexedConstant[] {
    const { table, ancestry } = this.#catalog.resolver;
    return table.isNamespace(this.#meant) ? this.#views.constants(ancestry.ancestors(this.#meant)) : [];
  }

  get descendants(): IndexedConstant[] {
    return this.#views.constants(this.#catalog.resolver.ancestry.descendants(this.#meant).sort());
  }

  get mixins(): IndexedMixin[] {
    return this.#catalog.resolver.ancestry.mixer.written(this.#meant, null).flatMap(({ kind, name }) => {
      const module = this.#namespace(name);
      return module === null ? [] : { kind, module };
    });
  }

  get attributes(): Attribute[] {
    const table = this.#catalog.methods.tableOf(this.#meant);
    const named = new Set<Loc>();
    return this.#ownMembers().flatMap((member) => {
      const { name, argument, singleton, path } = member;
      // The reader and the writer of `attr_accessor :a` are one attribute.
      if (argument === null || !MAKES_ATTRIBUTES.test(member.by) || named.has(argument)) return [];
      named.add(argument);
      return {
        name: name.replace(/=$/, ''),
        loc: argument,
        singleton,
        visibility: table.visibilityOf(member) ?? 'public',
        path,
      };
    });
  }

  get methods(): IndexedMethod[] {
    return this.#ownMembers()
      .filter(({ by }) => by === 'def' || by === 'module_function')
      .flatMap((member) => this.#views.method({ member, owner: this.#meant, changedTo: null }) ?? []);
  }

  get associations(): Association[] {
    const { associations } = this.#catalog;
    return associations
      .of(this.#meant)
      .map((one) => ({ kind: one.kind, name: one.name, target: this.#views.constant(associations.targetOf(one)) }));
  }

  find_method(name: string, options: FindMethodOptions = {}): IndexedMethod | null {
    checkString('name', name);
    if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
    const { singleton = false } = options;
    if (typeof singleton !== 'boolean') throw wrongType('options.singleton', 'a boolean', singleton);
    if (!this.#catalog.resolver.table.isNamespace(this.#meant)) return null;
    return this.#views.method(this.#catalog.methods.find(this.#meant, name, singleton));
  }

  get #catalog(): Catalog {
    return this.#views.catalog;
  }

  /** What it stands for, if it is an alias. */
  get #meant(): string {
    return this.#catalog.resolver.target(this.full_name) ?? this.full_name;
  }

  /** Those that its bodies name. A recovered tree has `''` for a name that is missing. */
  #ownMembers(): Member[] {
    const bodies = this.#catalog.resolver.table.bodiesInOrder(this.#meant);
    return bodies.flatMap(({ entries }) =>
      entries.flatMap((one) => (one.kind === 'method' && one.hook === null && one.name !== '' ? one : [])),
    );
  }

  /** A superclass or a mixin. With `Base = make_class`, only running the code tells what `Base` is. */
  #namespace(name: Name): IndexedConstant | string | null {
    const { resolver } = this.#catalog;
    const found = this.#views.constant(resolver.resolveTarget(name));
    if (found === null) return writtenPath(name) || null;
    return resolver.table.isNamespace(found.full_name) ? found : null;
  }
}
