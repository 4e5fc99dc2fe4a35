// The constants of a project as it is between two changes.

import { Loc } from '../index.js';
import type { Attribute, Constant, ConstantKind, Method, Mixin, Place } from './constant.js';
import { type Body, type Name, type WrittenMember, writtenPath } from './facts.js';
import { isNameless, type Placement } from './placement.js';
import { Resolver } from './resolver.js';
import { byPlace, isDefinition, isNamespace } from './table.js';

export class Snapshot {
  readonly resolver: Resolver;
  readonly #placement: Placement;
  readonly #constants = new Map<string, Constant>();
  #uses: Map<string, [path: string, name: Name][]> | null = null;

  constructor(placement: Placement) {
    placement.settle();
    this.#placement = placement;
    this.resolver = new Resolver(placement.table);
  }

  constant(name: string | null): Constant | null {
    if (name === null || !this.#placement.table.has(name) || isNameless(name)) return null;
    const constant = this.#constants.get(name) ?? new LazyConstant(name, this);
    this.#constants.set(name, constant);
    return constant;
  }

  constants(): Constant[] {
    return [...this.#placement.table.names()].sort().flatMap((name) => this.constant(name) ?? []);
  }

  constantAt(path: string, offset: number): Constant | null {
    const file = this.#placement.files.get(path);
    const isThere = ({ begin, end }: Name): boolean => begin <= offset && offset < end;
    const use = file?.uses.find(isThere);
    if (use) return this.constant(this.resolver.resolve(use));
    const body = file?.bodies.find(({ name }) => isThere(name));
    return body ? this.constant(this.#placement.table.nameOf(body)) : null;
  }

  /** The uses whose last segment is `text`, by path and offset. */
  usesOf(text: string): [path: string, name: Name][] {
    if (this.#uses === null) {
      this.#uses = new Map();
      for (const path of [...this.#placement.files.keys()].sort()) {
        for (const name of this.#placement.files.get(path)?.uses.toSorted((a, b) => a.begin - b.begin) ?? []) {
          const others = this.#uses.get(name.text);
          if (others) others.push([path, name]);
          else this.#uses.set(name.text, [[path, name]]);
        }
      }
    }
    return this.#uses.get(text) ?? [];
  }
}

class LazyConstant implements Constant {
  readonly full_name: string;
  readonly #snapshot: Snapshot;
  readonly #resolver: Resolver;

  constructor(name: string, snapshot: Snapshot) {
    this.full_name = name;
    this.#snapshot = snapshot;
    this.#resolver = snapshot.resolver;
  }

  get kind(): ConstantKind {
    const bodies = this.#definitions();
    if (bodies.some(({ kind }) => kind === 'class')) return 'class';
    if (bodies.length === 0 || bodies.some(isNamespace)) return 'module';
    return bodies.every(({ alias }) => alias !== null) ? 'alias' : 'value';
  }

  get definitions(): Place[] {
    return this.#definitions().map(({ path, name }) => placeOf(path, name));
  }

  get references(): Place[] {
    return this.#snapshot
      .usesOf(this.full_name.slice(this.full_name.lastIndexOf(':') + 1))
      .filter(([, name]) => this.#resolver.resolve(name) === this.full_name)
      .map(([path, name]) => placeOf(path, name));
  }

  get target(): Constant | null {
    return this.kind === 'alias' ? this.#snapshot.constant(this.#resolver.target(this.full_name)) : null;
  }

  get superclass(): Constant | string | null {
    const name = this.#resolver.superclass(this.#meant());
    return name && this.#namespace(name);
  }

  get ancestors(): Constant[] {
    if (!this.#resolver.isNamespace(this.#meant())) return [];
    return this.#resolver.ancestors(this.#meant()).flatMap((name) => this.#snapshot.constant(name) ?? []);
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
    const found = this.#snapshot.constant(this.#resolver.resolveTarget(name));
    if (found === null) return writtenPath(name) || null;
    return this.#resolver.isNamespace(found.full_name) ? found : null;
  }
}

function placeOf(path: string, { begin, end }: Name): Place {
  return { path, loc: new Loc(begin, end) };
}
