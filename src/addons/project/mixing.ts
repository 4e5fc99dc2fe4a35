// What `include`, `prepend` and `extend` make of one class, with the hooks that they run and Active Support's concerns.

import { type Hook, type MixinKind, type WrittenMixin, writtenPath } from '../declarations/facts.js';
import type { Questions } from './questions.js';
import type { Resolver } from './resolver.js';
import { join, singletonOf } from './table.js';

/** A class or module among the modules that it mixes in. While that is worked out, it holds those so far. */
export interface Mixed {
  readonly chain: string[];
  /** The same for its singleton class. */
  readonly singletonChain: string[];
  /** Each module that it has mixed in itself, in order. That has run the module's hook of this kind. */
  readonly hooks: { readonly module: string; readonly kind: MixinKind }[];
}

export class Mixer {
  readonly #resolver: Resolver;
  readonly #questions: Questions;
  readonly #mixed = new Map<string, Mixed>();
  readonly #unfinished = new Set<string>();
  #hasPartialChains = false;

  constructor(resolver: Resolver, questions: Questions) {
    this.#resolver = resolver;
    this.#questions = questions;
  }

  of(name: string): Mixed {
    // `include Table::Helpers` in a module that `Table` includes: the chain of `Table` got only part of the module's.
    if (this.#hasPartialChains && this.#unfinished.size === 0) {
      this.#mixed.clear();
      this.#hasPartialChains = false;
    }
    const known = this.#mixed.get(name);
    if (known) return known;
    const mixed: Mixed = { chain: [name], singletonChain: [singletonOf(name)], hooks: [] };
    return this.#questions.once(this.#mixed, name, mixed, () => {
      this.#unfinished.add(name);
      this.#applyAll(this.written(name, null), name, mixed);
      // `extend self` also takes in what the module includes below that line.
      if (hasMixedIn(mixed, name, 'extend')) insert(mixed.singletonChain, singletonOf(name), mixed.chain, false);
      this.#unfinished.delete(name);
      return mixed;
    });
  }

  /** Whether its chain will stay as it is. */
  isFinal(name: string): boolean {
    return !this.#hasPartialChains && this.#mixed.has(name) && !this.#unfinished.has(name);
  }

  /** The mixins that a class names for itself, or a module in one of its hooks. */
  written(name: string, hook: Hook): WrittenMixin[] {
    const { table } = this.#resolver;
    if (table.bodies(name).every(({ mixins }) => mixins.length === 0)) return [];
    return table.bodiesInOrder(name).flatMap(({ mixins }) => mixins.filter((one) => one.hook === hook));
  }

  #applyAll(mixins: WrittenMixin[], owner: string, mixed: Mixed): void {
    if (mixins.length === 0) return;
    this.#questions.nested(undefined, () => {
      for (const mixin of mixins) this.#apply(mixin, owner, mixed);
    });
  }

  #apply({ kind, name, isInFront }: WrittenMixin, owner: string, mixed: Mixed): void {
    const module = this.#resolver.resolveNamespace(name);
    if (module === null || hasMixedIn(mixed, module, kind)) return;
    const isConcern = kind !== 'extend' && this.#isConcern(module);
    // A concern does not include another. It passes it on to the class that includes it.
    if (isConcern && this.#isConcern(owner)) return;
    mixed.hooks.push({ module, kind });
    if (isConcern) this.#applyAll(this.#concernsOf(module), owner, mixed);
    const extend = (added: string, inFront: boolean): void =>
      insert(mixed.singletonChain, singletonOf(owner), this.#chainOf(added), inFront);
    if (kind !== 'extend') insert(mixed.chain, owner, this.#chainOf(module), kind === 'prepend');
    else if (module !== owner) extend(module, isInFront);
    const classMethods = join(module, 'ClassMethods');
    if (isConcern && this.#resolver.table.isNamespace(classMethods)) extend(classMethods, kind === 'prepend');
    this.#applyAll(this.written(module, kind), owner, mixed);
  }

  #chainOf(module: string): string[] {
    this.#hasPartialChains ||= this.#unfinished.has(module);
    return this.of(module).chain;
  }

  #concernsOf(concern: string): WrittenMixin[] {
    return this.written(concern, null).filter(
      ({ kind, name }) => kind !== 'extend' && this.#isConcern(this.#resolver.resolveTarget(name)),
    );
  }

  #isConcern(name: string | null): boolean {
    const isMark = ({ kind, name, hook }: WrittenMixin): boolean =>
      kind === 'extend' &&
      hook === null &&
      name.text === 'Concern' &&
      /^(?:(?:::)?ActiveSupport::)?Concern$/.test(writtenPath(name) ?? '');
    return name !== null && this.#resolver.table.bodies(name).some(({ mixins }) => mixins.some(isMark));
  }
}

function hasMixedIn({ hooks }: Mixed, module: string, kind: MixinKind): boolean {
  return hooks.some((one) => one.module === module && one.kind === kind);
}

/** Puts `modules` into the `chain` of `owner`. One that is there already stays, and the next ones go after it. */
function insert(chain: string[], owner: string, modules: string[], inFront: boolean): void {
  let at = inFront ? 0 : chain.indexOf(owner) + 1;
  for (const module of [...modules]) {
    const index = chain.indexOf(module);
    const isThere = index !== -1 && (!inFront || index <= chain.indexOf(owner));
    if (isThere) at = Math.max(at, index + 1);
    else chain.splice(at++, 0, module);
  }
}
