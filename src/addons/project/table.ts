// The bodies of a project by their full names. The top level is `Object`, as in Ruby.

import { addTo } from '../../base/groups.js';
import { Loc } from '../../index.js';
import { type Body, isDefinition, isNamespace, type Member, type Name, type Scope } from '../declarations/facts.js';
import type { Place } from './index-types.js';

export const TOP = 'Object';

export function join(namespace: string, name: string): string {
  return namespace === TOP ? name : `${namespace}::${name}`;
}

export function singletonOf(name: string): string {
  return `#<Class:${name}>`;
}

/** The `Cart` of `#<Class:Cart>`, or `null` for a class that is no singleton. */
export function attachedTo(name: string): string | null {
  return name.endsWith('>') ? name.slice('#<Class:'.length, -1) : null;
}

/** `Shop::Cart#total` or `Shop::Cart.build`. */
export function methodName(owner: string, { name, singleton }: Pick<Member, 'name' | 'singleton'>): string {
  return `${owner}${singleton ? '.' : '#'}${name}`;
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

/** The order in which files were added never counts. */
export function byPlace(a: Pick<Name, 'site' | 'begin'>, b: Pick<Name, 'site' | 'begin'>): number {
  if (a.site.path === b.site.path) return a.begin - b.begin;
  return a.site.path < b.site.path ? -1 : 1;
}

export function placeOf({ site, begin, end }: Pick<Name, 'site' | 'begin' | 'end'>): Place {
  return { path: site.path, loc: new Loc(begin, end) };
}

export class Table {
  /** The namespaces that only a path names, as `class Admin::User` names `Admin`. */
  readonly #implied = new Set<string>();
  readonly #bodies = new Map<string, Body[]>();
  /** For each last segment, how many bodies and implied names have it after a `::`. */
  readonly #nested = new Map<string, number>();

  add(body: Body, name: string): void {
    body.fullName = name;
    this.#count(name, body.name.text, 1);
    addTo(this.#bodies, name, body);
  }

  imply(name: string): void {
    if (!this.#implied.has(name)) this.#count(name, lastSegment(name), 1);
    this.#implied.add(name);
  }

  forgetImplied(): void {
    for (const name of this.#implied) this.#count(name, lastSegment(name), -1);
    this.#implied.clear();
  }

  remove(bodies: Iterable<Body>): void {
    const names = new Set<string>();
    for (const body of bodies) {
      if (body.fullName === null) continue;
      names.add(body.fullName);
      this.#count(body.fullName, body.name.text, -1);
      body.fullName = null;
    }
    for (const name of names) {
      const left = this.bodies(name).filter(({ fullName }) => fullName !== null);
      if (left.length > 0) this.#bodies.set(name, left);
      else this.#bodies.delete(name);
    }
  }

  has(name: string): boolean {
    return this.#implied.has(name) || (this.#bodies.get(name)?.some(isDefinition) ?? false);
  }

  isImplied(name: string): boolean {
    return this.#implied.has(name);
  }

  /** Whether it is a class or a module. `Object` is one, whether or not a file says so. */
  isNamespace(name: string): boolean {
    return name === TOP || this.#implied.has(name) || this.bodies(name).some(isNamespace);
  }

  isClass(name: string): boolean {
    return name === TOP || this.bodies(name).some(({ kind }) => kind === 'class');
  }

  /** Whether any class or module may have a constant of this name. If none has, no ancestors need be searched. */
  isNestedAnywhere(segment: string): boolean {
    return (this.#nested.get(segment) ?? 0) > 0;
  }

  names(): Set<string> {
    return new Set([...this.#bodies.keys(), ...this.#implied]);
  }

  /** In no order. */
  bodies(name: string): readonly Body[] {
    return this.#bodies.get(name) ?? [];
  }

  /** In the order in which they probably run: a class is defined before anything is added to it from outside. */
  bodiesInOrder(name: string): Body[] {
    const rank = (body: Body): number => (body.superclass !== null ? 0 : isDefinition(body) ? 1 : 2);
    return this.bodies(name).toSorted((a, b) => rank(a) - rank(b) || byPlace(a.name, b.name));
  }

  nameOf(body: Body): string | null {
    return body.kind === 'top' ? TOP : body.fullName;
  }

  nameOfScope(scope: Scope | null): string | null {
    if (scope === null) return TOP;
    const name = this.nameOf(scope.body);
    return name !== null && scope.singleton ? singletonOf(name) : name;
  }

  #count(name: string, segment: string, change: number): void {
    if (name.length > segment.length) this.#nested.set(segment, (this.#nested.get(segment) ?? 0) + change);
  }
}
