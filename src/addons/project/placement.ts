// Gives each body its full name. That of `class Cart` in `module Shop` is plain from its own file, and is given once.
// That of `class Admin::User` is a look-up of `Admin`, which any file can change. So such a body, and all inside it,
// "floats": it is named again after each change. Few do, which is why a change costs little.

import { type Body, isName, isNamespace, type Name, segmentsOf } from '../declarations/facts.js';
import { Resolver } from './resolver.js';
import type { StoredFile } from './stored-file.js';
import { byPlace, join, Table, TOP } from './table.js';

/** Without a limit, the names in a nest of modules would take memory by the square of its depth. */
const LONGEST_NAME = 5000;

/** Floating bodies are named from the outside in, as far as this depth tells them apart. */
const DEEPEST = 1000;

/** Stands in the name of what only running the code could name, such as `class model::Error`. */
const NAMELESS = '?';

export function isNameless(name: string): boolean {
  return name.includes(NAMELESS);
}

export class Placement {
  readonly #table = new Table();
  readonly files = new Map<string, StoredFile>();
  readonly #floating = new Set<Body>();
  readonly #aliases = new Set<Body>();
  /** The files that reopen an alias. Their bodies float only as long as it is one. */
  readonly #reopeners = new Set<StoredFile>();
  #nameless = 0;

  add(file: StoredFile): void {
    this.remove(file.path);
    this.files.set(file.path, file);
    for (const body of file.bodies) {
      const name = this.#plainName(body);
      if (name === null) this.#floating.add(body);
      else this.#table.add(body, name);
      if (body.alias !== null) this.#aliases.add(body);
    }
  }

  remove(path: string): void {
    const bodies = this.files.get(path)?.bodies ?? [];
    this.files.delete(path);
    this.#table.remove(bodies);
    for (const body of bodies) {
      this.#floating.delete(body);
      this.#aliases.delete(body);
    }
  }

  /** Completes the table after a change. */
  settle(): Resolver {
    for (const file of this.#reopeners) if (this.files.get(file.path) === file) this.add(file);
    this.#reopeners.clear();
    this.#table.remove(this.#floating);
    this.#floatReopenedAliases();
    this.#nameFloating();
    // An alias that floats, as `Admin::Old = New` does, has its name only now.
    if (this.#floatReopenedAliases()) this.#nameFloating();
    return new Resolver(this.#table);
  }

  /** The name of a body, if no other file has a say in it. */
  #plainName(body: Body): string | null {
    const { kind, name } = body;
    if (kind === 'top') return TOP;
    if (kind === 'nameless') return this.#newNameless();
    if (kind === 'reopening' || name.left !== null || this.#isInFloating(body)) return null;
    const namespace = this.#table.nameOfScope(name.site.scope);
    return namespace === null ? null : this.#fullName(namespace, name);
  }

  /** Outer ones and aliases first. No namespace is implied while a definition of it may yet come. */
  #nameFloating(): void {
    this.#table.remove(this.#floating);
    this.#table.forgetImplied();
    let waiting = [...this.#floating].map((body) => ({ body, depth: depthOf(body) }));
    const rank = (body: Body): number => (body.alias === null ? 1 : 0);
    waiting.sort((a, b) => a.depth - b.depth || rank(a.body) - rank(b.body) || byPlace(a.body.name, b.body.name));
    for (const isLastChance of [false, true]) {
      const resolver = new Resolver(this.#table);
      waiting = waiting.filter(({ body }) => {
        const name = this.#nameOf(body, resolver, isLastChance) ?? (isLastChance ? this.#newNameless() : null);
        if (name !== null) this.#table.add(body, name);
        return name === null;
      });
    }
  }

  /** After `Old = New`, `class Old` reopens `New`. Returns whether more bodies float than before. */
  #floatReopenedAliases(): boolean {
    const before = this.#floating.size;
    for (const alias of this.#aliases) {
      for (const body of this.#table.bodies(this.#table.nameOf(alias) ?? '')) {
        const file = this.files.get(body.name.site.path);
        if (!file || !isNamespace(body) || this.#floating.has(body)) continue;
        this.#floating.add(body);
        this.#reopeners.add(file);
      }
    }
    for (const { bodies } of this.#reopeners) {
      for (const body of bodies) if (body.kind !== 'nameless' && this.#isInFloating(body)) this.#floating.add(body);
    }
    return this.#floating.size > before;
  }

  #isInFloating({ name }: Body): boolean {
    const { scope } = name.site;
    return scope !== null && this.#floating.has(scope.body);
  }

  #nameOf(body: Body, resolver: Resolver, implies: boolean): string | null {
    if (this.#table.nameOfScope(body.name.site.scope) === null) return null;
    if (body.kind === 'reopening') return implies ? resolver.resolveTarget(body.name) : null;
    const namespace = this.#namespaceOf(body.name, resolver, implies);
    if (namespace === null) return null;
    const name = this.#fullName(namespace, body.name);
    const mayReopen = isNamespace(body) && body.superclass === null && this.#table.has(name);
    return (mayReopen ? resolver.target(name) : null) ?? name;
  }

  /** What the last segment of a path is defined in. */
  #namespaceOf(name: Name, resolver: Resolver, implies: boolean): string | null {
    const segments = segmentsOf(name);
    const start = segments[0].left;
    if (start === 'unknown') return null;
    let namespace = start === 'top' ? TOP : this.#table.nameOfScope(name.site.scope);
    for (const segment of segments.slice(0, -1)) {
      if (namespace === null) break;
      const found = resolver.resolve(segment);
      if (found !== null) namespace = resolver.target(found);
      else if (!implies) return null;
      else {
        namespace = this.#fullName(namespace, segment);
        this.#table.imply(namespace);
      }
    }
    return namespace;
  }

  /** A recovered tree has `''` for a name that is missing. */
  #fullName(namespace: string, { text }: Name): string {
    return text === '' || namespace.length > LONGEST_NAME ? this.#newNameless() : join(namespace, text);
  }

  #newNameless(): string {
    return NAMELESS + this.#nameless++;
  }
}

/** How many names are written in a body's path and in those around it. */
function depthOf({ name }: Body): number {
  let depth = 0;
  for (let outer: Name | undefined = name; outer && depth < DEEPEST; outer = outer.site.scope?.body.name) {
    for (let at: Name['left'] = outer; isName(at); at = at.left) depth++;
  }
  return depth;
}
