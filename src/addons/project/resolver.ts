// Ruby's constant look-up. It goes through ancestors, and they need it in turn: `include Totals` is a look-up.
// Answers are worked out when they are asked for, and hold until the table changes.

import { type Body, isDefinition, isName, type Name, type Site, writtenPath } from '../declarations/facts.js';
import { Ancestry } from './ancestry.js';
import { Questions } from './questions.js';
import { join, type Table, TOP } from './table.js';

export class Resolver {
  readonly table: Table;
  readonly ancestry: Ancestry;
  readonly #questions = new Questions();
  readonly #resolved = new Map<Name, string | null>();
  readonly #targets = new Map<string, string | null>();
  readonly #superclasses = new Map<string, Name | null>();

  constructor(table: Table) {
    this.table = table;
    this.ancestry = new Ancestry(this, this.#questions);
  }

  /** The full name of the constant that `name` means. */
  resolve(name: Name): string | null {
    const path: Name[] = [];
    for (let at: Name['left'] = name; isName(at) && !this.#resolved.has(at); at = at.left) path.push(at);
    for (const segment of path.reverse()) {
      const found = this.#find(segment);
      // Finding the `Tools` of `include Tools` asks for the ancestors, which look it up among those before it. That
      // answer is the right one: ours could be `Tools::Tools`.
      if (!this.#resolved.has(segment)) this.#resolved.set(segment, found);
    }
    return this.#resolved.get(name) ?? null;
  }

  /** The same, but what an alias stands for in place of the alias. */
  resolveTarget(name: Name): string | null {
    const found = this.resolve(name);
    return found === null ? null : this.target(found);
  }

  /** The same, if that is a class or a module. */
  resolveNamespace(name: Name): string | null {
    const found = this.resolveTarget(name);
    return found !== null && this.table.isNamespace(found) ? found : null;
  }

  /** What a constant stands for: itself, unless it is an alias. `null` if that is outside the project, or not certain. */
  target(name: string): string | null {
    return this.#questions.once(this.#targets, name, null, () => {
      if (this.table.isNamespace(name)) return name;
      const bodies = this.table.bodies(name).filter(isDefinition);
      if (bodies.every(({ alias }) => alias === null)) return name;
      const targets = new Set(bodies.map(({ alias }) => alias && this.resolveTarget(alias)));
      return targets.size === 1 ? [...targets][0] : null;
    });
  }

  /** The name after `<`, if all the definitions that have one agree. */
  superclass(name: string): Name | null {
    return this.#questions.once(this.#superclasses, name, null, () => {
      const written = this.table.bodiesInOrder(name).flatMap(({ superclass }) => superclass ?? []);
      const names = written.filter(isName);
      const meanings = new Set(names.map((one) => this.resolveTarget(one) ?? writtenPath(one)?.replace(/^::/, '')));
      return meanings.size === 1 && names.length === written.length ? names[0] : null;
    });
  }

  /**
   * Where Rails finds the class `path` for the model `owner`: in `Shop::Cart`, in `Shop`, then at top level. It goes
   * by the model's name, and not by scopes or ancestors.
   */
  namespaceOfModel(owner: string, path: string): string | null {
    if (path.startsWith('::')) return TOP;
    const segments = owner.split('::');
    for (let count = segments.length; count >= 0; count--) {
      const namespace = segments.slice(0, count).join('::') || TOP;
      if (this.table.has(join(namespace, path))) return namespace;
    }
    return null;
  }

  #find(name: Name): string | null {
    const { left, site } = name;
    if (left === null && site.className === null) {
      return this.#findInScopes(name) ?? this.#findInherited(name) ?? this.#findAtTop(name);
    }
    const namespace = this.#namespaceLeftOf(name);
    if (namespace === null) return null;
    if (namespace === TOP) return this.#findAtTop(name);
    // `Cart::Tax` finds one of `Kernel`, but not one at top level.
    return this.#findIn(namespace, name) ?? this.#findAmong(this.ancestry.holders(namespace, name.text), name);
  }

  #namespaceLeftOf({ left, site }: Name): string | null {
    if (isName(left)) return this.resolveTarget(left);
    if (left === 'self') return this.table.nameOfScope(site.scope);
    if (left === null) return this.#namespaceOfClassName(site);
    return left === 'top' ? TOP : null;
  }

  #namespaceOfClassName({ self, scope, className }: Site): string | null {
    const body = self?.body ?? scope?.body;
    const owner = body && this.table.nameOf(body);
    return owner && className !== null ? this.namespaceOfModel(owner, className) : null;
  }

  #findInScopes(name: Name): string | null {
    for (let { scope } = name.site; scope !== null; scope = scope.outer) {
      const found = this.#findIn(this.table.nameOfScope(scope), name);
      if (found !== null) return found;
    }
    return null;
  }

  /** Only the innermost scope's ancestors count. In `class << self`, those of the class follow those of its singleton. */
  #findInherited(name: Name): string | null {
    const { scope } = name.site;
    const owner = scope && this.table.nameOf(scope.body);
    if (scope === null || owner === null || !this.table.isNestedAnywhere(name.text)) return null;
    const inSingleton = scope.singleton ? this.#findAmong(this.ancestry.singletonAncestors(owner), name) : null;
    if (inSingleton !== null) return inSingleton;
    // The top level itself comes before what `Object` includes.
    const above = this.ancestry.ofObject();
    return this.#findAmong(
      this.ancestry.holders(owner, name.text).filter((one) => !above.includes(one)),
      name,
    );
  }

  #findAtTop(name: Name): string | null {
    if (name.text === TOP) return TOP;
    return this.#findIn(TOP, name) ?? this.#findAmong(this.ancestry.holders(TOP, name.text), name);
  }

  #findAmong(namespaces: readonly string[], name: Name): string | null {
    for (const namespace of namespaces) {
      const found = this.#findIn(namespace, name);
      if (found !== null) return found;
    }
    return null;
  }

  #findIn(namespace: string | null, name: Name): string | null {
    if (namespace === null) return null;
    const found = join(namespace, name.text);
    if (!this.table.has(found) || this.#isWaitingFor(found, name)) return null;
    return this.#isOnlyFurtherDown(found, name) && this.#isInside(namespace, name) ? null : found;
  }

  /** In `class Error < Error` the new class is not there yet, unless the file has defined it further up. */
  #isWaitingFor(constant: string, { site: { path, awaitedBy } }: Name): boolean {
    if (awaitedBy === null || this.table.nameOf(awaitedBy) !== constant) return false;
    const isEarlier = ({ name }: Body): boolean => name.site.path === path && name.begin < awaitedBy.name.begin;
    return !this.table.bodies(constant).some(isEarlier);
  }

  /** `class Timeout < Error` does not see an `Error` that only its own file defines, further down. */
  #isOnlyFurtherDown(constant: string, { begin, left, site }: Name): boolean {
    if (!site.isLoading || left !== null || this.table.isImplied(constant)) return false;
    const isBelow = ({ name }: Body): boolean => name.site.path === site.path && name.begin > begin;
    return this.table.bodies(constant).every((body) => !isDefinition(body) || isBelow(body));
  }

  /** The top level does not count: a `class String` further down there reopens the very class that is meant. */
  #isInside(namespace: string, { site }: Name): boolean {
    let { scope } = site;
    while (scope !== null && this.table.nameOfScope(scope) !== namespace) scope = scope.outer;
    return scope !== null;
  }
}
