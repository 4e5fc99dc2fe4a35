// The constants of a project, made from the facts of its files. All is worked out when it is asked for, and is
// forgotten when a file changes.

import { Loc } from '../../index.js';
import type { Attribute, Constant, ConstantKind, Method, Mixin, Place } from './constant.js';
import { type Body, type FileFacts, type Name, type NameInFile, type WrittenMember, writtenPath } from './facts.js';
import { isNameless, Placement } from './placement.js';
import type { Resolver } from './resolver.js';
import { addTo, byPlace, isDefinition, isNamespace } from './table.js';

/** Grouping all uses by name costs about as much as searching them this many times. */
const SEARCHES_BEFORE_GROUPING = 10;

export class Catalog {
  readonly #placement = new Placement();
  readonly #constants = new Map<string, Constant>();
  #resolver: Resolver | null = null;
  #usesByText: Map<string, NameInFile[]> | null = null;
  #searches = 0;

  add(file: FileFacts): void {
    this.#placement.add(file);
    this.#forget();
  }

  remove(path: string): void {
    this.#placement.remove(path);
    this.#forget();
  }

  #forget(): void {
    this.#constants.clear();
    this.#resolver = null;
    this.#usesByText = null;
    this.#searches = 0;
  }

  get resolver(): Resolver {
    this.#resolver ??= this.#placement.settle();
    return this.#resolver;
  }

  constant(name: string | null): Constant | null {
    if (name === null || !this.resolver.table.has(name) || isNameless(name)) return null;
    const constant = this.#constants.get(name) ?? new LazyConstant(name, this);
    this.#constants.set(name, constant);
    return constant;
  }

  constants(): Constant[] {
    return [...this.resolver.table.names()].sort().flatMap((name) => this.constant(name) ?? []);
  }

  constantAt(path: string, offset: number): Constant | null {
    const file = this.#placement.files.get(path);
    const isThere = ({ begin, end }: Name): boolean => begin <= offset && offset < end;
    const use = file?.uses.find(isThere);
    if (use) return this.constant(this.resolver.resolve(use));
    const body = file?.bodies.find(({ name }) => isThere(name));
    return this.constant(body ? this.resolver.table.nameOf(body) : null);
  }

  /** The uses of a last segment, in no order. An editor asks for one between two changes, and an indexer for all. */
  usesOf(text: string): NameInFile[] {
    if (this.#searches++ === SEARCHES_BEFORE_GROUPING) this.#usesByText = this.#groupUses(null);
    return (this.#usesByText ?? this.#groupUses(text)).get(text) ?? [];
  }

  #groupUses(only: string | null): Map<string, NameInFile[]> {
    const groups = new Map<string, NameInFile[]>();
    for (const { path, uses } of this.#placement.files.values()) {
      for (const name of uses) if (only === null || name.text === only) addTo(groups, name.text, { path, name });
    }
    return groups;
  }
}

class LazyConstant implements Constant {
  readonly full_name: string;
  readonly #catalog: Catalog;

  constructor(name: string, catalog: Catalog) {
    this.full_name = name;
    this.#catalog = catalog;
  }

  get kind(): ConstantKind {
    const bodies = this.#definitions();
    if (bodies.some(({ kind }) => kind === 'class')) return 'class';
    if (bodies.length === 0 || bodies.some(isNamespace)) return 'module';
    return bodies.every(({ alias }) => alias !== null) ? 'alias' : 'value';
  }

  get definitions(): Place[] {
    return this.#definitions().map(placeOf);
  }

  get references(): Place[] {
    return this.#catalog
      .usesOf(this.full_name.slice(this.full_name.lastIndexOf(':') + 1))
      .sort(byPlace)
      .filter(({ name }) => this.#resolver.resolve(name) === this.full_name)
      .map(placeOf);
  }

  get target(): Constant | null {
    return this.kind === 'alias' ? this.#catalog.constant(this.#resolver.target(this.full_name)) : null;
  }

  get superclass(): Constant | string | null {
    const name = this.#resolver.superclass(this.#meant());
    return name && this.#namespace(name);
  }

  get ancestors(): Constant[] {
    if (!this.#resolver.isNamespace(this.#meant())) return [];
    return this.#resolver.ancestors(this.#meant()).flatMap((name) => this.#catalog.constant(name) ?? []);
  }

  get mixins(): Mixin[] {
    return this.#resolver.mixins(this.#meant()).flatMap(({ kind, name, inHook }) => {
      const module = inHook ? null : this.#namespace(name);
      return module === null ? [] : { kind, module };
    });
  }

  get attributes(): Attribute[] {
    return this.#members().flatMap(({ parameters, ...member }) => (parameters === null ? member : []));
  }

  get methods(): Method[] {
    return this.#members().flatMap(({ parameters, ...member }) =>
      parameters === null ? [] : { ...member, parameters: parameters === '' ? [] : parameters.split(' ') },
    );
  }

  get #resolver(): Resolver {
    return this.#catalog.resolver;
  }

  #definitions(): Body[] {
    return this.#resolver.bodies(this.full_name).filter(isDefinition).sort(byPlace);
  }

  #meant(): string {
    return this.#resolver.target(this.full_name) ?? this.full_name;
  }

  #members(): (WrittenMember & Place)[] {
    return this.#resolver
      .bodies(this.#meant())
      .flatMap(({ path, members }) => members.map((member) => ({ ...member, path })));
  }

  /** A superclass or a mixin. With `Base = make_class`, only running the code tells what `Base` is. */
  #namespace(name: Name): Constant | string | null {
    const found = this.#catalog.constant(this.#resolver.resolveTarget(name));
    if (found === null) return writtenPath(name) || null;
    return this.#resolver.isNamespace(found.full_name) ? found : null;
  }
}

function placeOf({ path, name }: NameInFile): Place {
  return { path, loc: new Loc(name.begin, name.end) };
}
