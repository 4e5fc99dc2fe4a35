// The bodies of a project by their full names. The top level is `Object`, as in Ruby.

import type { Body, NameInFile, Scope } from './facts.js';

export const TOP = 'Object';

export function join(namespace: string, name: string): string {
  return namespace === TOP ? name : `${namespace}::${name}`;
}

export function singletonOf(name: string): string {
  return `#<Class:${name}>`;
}

export function isDefinition({ kind }: Body): boolean {
  return kind !== 'reopening';
}

export function isNamespace({ kind }: Body): boolean {
  return kind === 'class' || kind === 'module';
}

/** The order in which files were added never counts. */
export function byPlace(a: NameInFile, b: NameInFile): number {
  if (a.path === b.path) return a.name.begin - b.name.begin;
  return a.path < b.path ? -1 : 1;
}

export function addTo<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const others = groups.get(key);
  if (others) others.push(item);
  else groups.set(key, [item]);
}

export class Table {
  /** The namespaces that only a path names, as `class Admin::User` names `Admin`. */
  readonly implied = new Set<string>();
  readonly #bodies = new Map<string, Body[]>();

  add(body: Body, name: string): void {
    body.fullName = name;
    addTo(this.#bodies, name, body);
  }

  remove(bodies: Iterable<Body>): void {
    const names = new Set<string>();
    for (const body of bodies) {
      if (body.fullName !== null) names.add(body.fullName);
      body.fullName = null;
    }
    for (const name of names) {
      const left = this.bodies(name).filter(({ fullName }) => fullName !== null);
      if (left.length > 0) this.#bodies.set(name, left);
      else this.#bodies.delete(name);
    }
  }

  has(name: string): boolean {
    return this.implied.has(name) || (this.#bodies.get(name)?.some(isDefinition) ?? false);
  }

  names(): Set<string> {
    return new Set([...this.#bodies.keys(), ...this.implied]);
  }

  /** In no order. */
  bodies(name: string): readonly Body[] {
    return this.#bodies.get(name) ?? [];
  }

  nameOf(body: Body): string | null {
    return body.fullName;
  }

  nameOfScope(scope: Scope | null): string | null {
    if (scope === null) return TOP;
    const name = this.nameOf(scope.body);
    return name !== null && scope.singleton ? singletonOf(name) : name;
  }
}
