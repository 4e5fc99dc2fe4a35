// Ruby's constant look-up, and the ancestors that it goes through. Each needs the other: `include Totals` is a look-up.
// Answers are worked out when they are asked for, and hold until the table changes.

import { type Body, type MixinKind, type Name, type Scope, type WrittenMixin, writtenPath } from './facts.js';
import { byPlace, isDefinition, isNamespace, join, singletonOf, type Table, TOP } from './table.js';

/** How many answers may wait for each other, as in a chain of aliases. Far more would overflow the stack. */
const MOST_WAITING = 300;

export class Resolver {
  readonly table: Table;
  readonly #resolved = new Map<Name, string | null>();
  readonly #targets = new Map<string, string | null>();
  readonly #superclasses = new Map<string, Name | null>();
  readonly #chains = new Map<string, string[]>();
  readonly #unfinishedChains = new Set<string>();
  #hasPartialChains = false;
  #waiting = 0;

  constructor(table: Table) {
    this.table = table;
  }

  /** The full name of the constant that `name` means. */
  resolve(name: Name): string | null {
    const path: Name[] = [];
    for (let at: Name['left'] = name; at !== null && typeof at === 'object' && !this.#resolved.has(at); at = at.left)
      path.push(at);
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

  /** What a constant stands for: itself, unless it is an alias. `null` if that is outside the project, or not certain. */
  target(name: string): string | null {
    return this.#once(this.#targets, name, null, () => {
      const bodies = this.table.bodies(name).filter(isDefinition);
      if (bodies.some(isNamespace) || bodies.every(({ alias }) => alias === null)) return name;
      const targets = new Set(bodies.map(({ alias }) => alias && this.resolveTarget(alias)));
      return targets.size === 1 ? [...targets][0] : null;
    });
  }

  /** The name after `<`, if all the definitions that have one agree. */
  superclass(name: string): Name | null {
    return this.#once(this.#superclasses, name, null, () => {
      const written = this.bodies(name).flatMap(({ superclass }) => superclass ?? []);
      const names = written.filter((one) => one !== 'unknown');
      const meanings = new Set(names.map((one) => this.resolveTarget(one) ?? writtenPath(one)?.replace(/^::/, '')));
      return meanings.size === 1 && names.length === written.length ? names[0] : null;
    });
  }

  /** In the order in which they probably run: a class is defined before anything is added to it from outside. */
  bodies(name: string): Body[] {
    const rank = (body: Body): number => (body.superclass !== null ? 0 : isDefinition(body) ? 1 : 2);
    return this.table.bodies(name).toSorted((a, b) => rank(a) - rank(b) || byPlace(a, b));
  }

  mixins(name: string): WrittenMixin[] {
    const bodies = this.table.bodies(name);
    return bodies.some(({ mixins }) => mixins.length > 0) ? this.bodies(name).flatMap(({ mixins }) => mixins) : [];
  }

  /** Whether it is a class or a module. */
  isNamespace(name: string): boolean {
    return this.table.implied.has(name) || this.table.bodies(name).some(isNamespace);
  }

  /** As Ruby's `ancestors`, without `Object` and what is above it. */
  ancestors(name: string): string[] {
    const inherited = new Set<string>();
    const parts = this.#lineage(name)
      .reverse()
      .map((owner) => {
        // Ruby does not include a module that a superclass has, but does prepend it.
        const chain = this.#chain(owner);
        const own = chain.indexOf(owner);
        const part = chain.filter((one, index) => index <= own || !inherited.has(one));
        for (const one of part) inherited.add(one);
        return part;
      });
    return parts.reverse().flat();
  }

  #find(name: Name): string | null {
    const { left, scope } = name;
    if (left === 'unknown') return null;
    if (left === null)
      return this.#findInScopes(name) ?? this.#findAmong(this.#inherited(scope), name) ?? this.#findAtTop(name);
    const namespace = left === 'top' ? TOP : left === 'self' ? this.table.nameOfScope(scope) : this.resolveTarget(left);
    if (namespace === null) return null;
    if (namespace === TOP) return this.#findAtTop(name);
    return this.#findIn(namespace, name) ?? this.#findAmong(this.ancestors(namespace), name);
  }

  #findInScopes(name: Name): string | null {
    for (let { scope } = name; scope !== null; scope = scope.outer) {
      const found = this.#findIn(this.table.nameOfScope(scope), name);
      if (found !== null) return found;
    }
    return null;
  }

  #findAtTop(name: Name): string | null {
    return name.text === TOP ? TOP : (this.#findIn(TOP, name) ?? this.#findAmong(this.#chain(TOP), name));
  }

  #findAmong(namespaces: string[], name: Name): string | null {
    for (const namespace of namespaces) {
      const found = this.#findIn(namespace, name);
      if (found !== null) return found;
    }
    return null;
  }

  #findIn(namespace: string | null, { text, awaitedBy }: Name): string | null {
    if (namespace === null) return null;
    const found = join(namespace, text);
    if (!this.table.has(found)) return null;
    if (awaitedBy === null || this.table.nameOf(awaitedBy) !== found) return found;
    // In `class Error < Error` the new class is not there yet, unless the file has defined it further up.
    const isEarlier = (body: Body): boolean => body.path === awaitedBy.path && byPlace(body, awaitedBy) < 0;
    return this.table.bodies(found).some(isEarlier) ? found : null;
  }

  /** Only the innermost scope's ancestors count. In `class << self`, those of the class follow those of its singleton. */
  #inherited(scope: Scope | null): string[] {
    const name = scope && this.table.nameOf(scope.body);
    if (scope === null || name === null) return [];
    if (!scope.singleton) return this.ancestors(name);
    return [...this.#lineage(name).flatMap((owner) => this.#chain(owner, true)), ...this.ancestors(name)];
  }

  /** A class and its superclasses, up to where they leave the project or come round again. */
  #lineage(name: string): string[] {
    const lineage = new Set([name]);
    // The loop also meets what it adds.
    for (const owner of lineage) {
      const written = this.superclass(owner);
      const superclass = written && this.resolveTarget(written);
      if (superclass !== null && superclass !== TOP && this.isNamespace(superclass)) lineage.add(superclass);
    }
    return [...lineage];
  }

  /** A class or module among the modules that it mixes in. While that is worked out, it holds those so far. */
  #chain(name: string, singleton = false): string[] {
    // `include Table::Helpers` in a module that `Table` includes: the chain of `Table` got only part of the module's.
    if (this.#hasPartialChains && this.#unfinishedChains.size === 0) {
      this.#chains.clear();
      this.#hasPartialChains = false;
    }
    const own = singleton ? singletonOf(name) : name;
    const chain = [own];
    const applied = new Set<string>();
    const apply = ({ kind, name: written }: WrittenMixin): void => {
      if ((kind === 'extend') !== singleton) return;
      const module = this.resolveTarget(written);
      if (module === null || !this.isNamespace(module) || applied.has(`${kind} ${module}`)) return;
      applied.add(`${kind} ${module}`);
      const mixins = kind === 'include' ? this.mixins(module) : [];
      // One of Active Support's concerns does not include another. It passes it on to the class that includes it.
      if (kind === 'include' && this.#isConcern(module)) {
        if (this.#isConcern(name)) return;
        applyAll(mixins.filter((one) => !one.inHook && this.#isConcern(this.resolveTarget(one.name))));
      }
      this.#hasPartialChains ||= this.#unfinishedChains.has(module);
      insert(chain, own, this.#chain(module), kind);
      applyAll(mixins.filter(({ inHook }) => inHook));
    };
    const applyAll = (mixins: WrittenMixin[]): void => this.#nested(undefined, () => mixins.forEach(apply));
    return this.#once(this.#chains, own, chain, () => {
      this.#unfinishedChains.add(own);
      applyAll(this.mixins(name).filter(({ inHook }) => !inHook));
      this.#unfinishedChains.delete(own);
      return chain;
    });
  }

  #isConcern(name: string | null): boolean {
    const isMark = ({ kind, name }: WrittenMixin): boolean =>
      kind === 'extend' && /^(?:(?:::)?ActiveSupport::)?Concern$/.test(writtenPath(name) ?? '');
    return name !== null && this.table.bodies(name).some(({ mixins }) => mixins.some(isMark));
  }

  /** A question that comes up again while it is being answered gets `meanwhile`, which ends every circle. */
  #once<Answer>(answers: Map<string, Answer>, name: string, meanwhile: Answer, work: () => Answer): Answer {
    const known = answers.get(name);
    if (known !== undefined) return known;
    return this.#nested(meanwhile, () => {
      answers.set(name, meanwhile);
      const answer = work();
      answers.set(name, answer);
      return answer;
    });
  }

  #nested<Answer>(tooDeep: Answer, work: () => Answer): Answer {
    if (this.#waiting === MOST_WAITING) return tooDeep;
    this.#waiting++;
    const answer = work();
    this.#waiting--;
    return answer;
  }
}

/** Puts `modules` into the `chain` of `owner`. One that is there already stays, and the next ones go after it. */
function insert(chain: string[], owner: string, modules: string[], kind: MixinKind): void {
  let at = kind === 'prepend' ? 0 : chain.indexOf(owner) + 1;
  for (const module of [...modules]) {
    const index = chain.indexOf(module);
    const isThere = index !== -1 && (kind !== 'prepend' || index <= chain.indexOf(owner));
    if (isThere) at = Math.max(at, index + 1);
    else chain.splice(at++, 0, module);
  }
}
