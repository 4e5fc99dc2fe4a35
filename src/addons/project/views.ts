// The files of a project, and the objects that stand for its constants and methods until the next change.

import type { FileFacts } from '../declarations/facts.js';
import { Catalog } from './catalog.js';
import type { IndexedConstant, IndexedMethod } from './index-types.js';
import { LazyConstant } from './lazy-constant.js';
import { LazyMethod } from './lazy-method.js';
import type { Found } from './methods.js';
import { isNameless, Placement } from './placement.js';
import { stored } from './stored-file.js';
import { methodName } from './table.js';

export class Views {
  readonly #placement = new Placement();
  #catalog: Catalog | null = null;
  readonly #constants = new Map<string, IndexedConstant>();
  readonly #methods = new Map<string, IndexedMethod>();

  add(file: FileFacts): void {
    this.#placement.add(stored(file));
    this.#forget();
  }

  remove(path: string): void {
    this.#placement.remove(path);
    this.#forget();
  }

  get catalog(): Catalog {
    this.#catalog ??= new Catalog(this.#placement);
    return this.#catalog;
  }

  constant(name: string | null): IndexedConstant | null {
    return name !== null && this.catalog.has(name) ? this.owner(name) : null;
  }

  constants(names: string[]): IndexedConstant[] {
    return names.flatMap((name) => this.constant(name) ?? []);
  }

  /** The same without the check: `Object` owns the methods of the top level, though no file may define it. */
  owner(name: string): IndexedConstant {
    const constant = this.#constants.get(name) ?? new LazyConstant(name, this);
    this.#constants.set(name, constant);
    return constant;
  }

  /** `null` for one of a class that has no name. */
  method(found: Found | null): IndexedMethod | null {
    if (found === null || isNameless(found.owner)) return null;
    const { member, owner, changedTo } = found;
    const key = `${methodName(owner, member)} ${changedTo} ${member.loc.begin} ${member.path}`;
    const method = this.#methods.get(key) ?? new LazyMethod(found, this);
    this.#methods.set(key, method);
    return method;
  }

  #forget(): void {
    this.#catalog = null;
    this.#constants.clear();
    this.#methods.clear();
  }
}
