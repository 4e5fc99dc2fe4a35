// The entry point `ruby-syntax/project`: what one file declares, and an index of constants and methods across files.

import { checkResult, checkString, wrongType } from '../../base/argument-checks/types.js';
import type { ParserResult } from '../../index.js';
import { writtenReceiver } from '../declarations/facts.js';
import { readDeclarations } from '../declarations/read.js';
import type { Call, IndexedConstant, IndexedMethod } from './index-types.js';
import { placeOf, TOP } from './table.js';
import { Views } from './views.js';

export type { AssociationKind, MixinKind, ReferenceKind, Requirement, Visibility } from '../declarations/facts.js';
export type { Parameter, ParameterKind } from '../declarations/parameters.js';
export type * from './index-types.js';
export type * from './symbol-types.js';
export { symbols_of } from './symbols.js';

/** Files come in any order, and no tree is kept. A path is only a key: nothing is read from it. */
export class Project {
  readonly #views = new Views();

  /** Adds a file, or replaces the one that has this path. */
  add(path: string, result: ParserResult): void {
    checkString('path', path);
    checkResult(result);
    this.#views.add(readDeclarations(result, { path }).facts);
  }

  remove(path: string): void {
    checkString('path', path);
    this.#views.remove(path);
  }

  /** By its full name, such as `Shop::Cart`. `Object` is one if a file has methods or mixins at top level. */
  constant(full_name: string): IndexedConstant | null {
    checkString('full_name', full_name);
    const name = full_name.replace(/^::/, '');
    const isTopLevel = name === TOP && this.#views.catalog.resolver.table.bodies(TOP).length > 0;
    return isTopLevel ? this.#views.owner(TOP) : this.#views.constant(name);
  }

  /** The constant whose name is written at this byte, where it is defined or used. */
  constant_at(path: string, offset: number): IndexedConstant | null {
    checkPlace(path, offset);
    return this.#views.constant(this.#views.catalog.constantAt(path, offset));
  }

  /** All that its files define, sorted by full name. */
  constants(): IndexedConstant[] {
    return this.#views.constants(this.#views.catalog.names());
  }

  /** The method whose name is defined at this byte, or that the call or `super` there reaches. */
  method_at(path: string, offset: number): IndexedMethod | null {
    checkPlace(path, offset);
    return this.#views.method(this.#views.catalog.methodAt(path, offset));
  }

  /** Every call of that name, resolved or not, by path and offset. */
  calls(name: string): Call[] {
    checkString('name', name);
    const { calls, methods } = this.#views.catalog;
    return calls
      .named(name)
      .filter(({ receiver }) => receiver !== 'super')
      .map((call) => ({
        ...placeOf(call),
        name,
        receiver: writtenReceiver(call),
        method: this.#views.method(methods.reachedBy(call)),
      }));
  }

  /** The paths of the files that it requires, or whose constants it uses, sorted. */
  dependencies(path: string): string[] {
    checkString('path', path);
    return this.#views.catalog.dependencies(path);
  }
}

function checkPlace(path: unknown, offset: unknown): void {
  checkString('path', path);
  if (typeof offset !== 'number') throw wrongType('offset', 'a number', offset);
}
