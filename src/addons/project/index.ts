// The entry point `ruby-syntax/project`: an index of constants across files.

import { checkResult, wrongType } from '../../base/argument-checks/types.js';
import type { ParserResult } from '../../index.js';
import { Catalog } from './catalog.js';
import type { Constant } from './constant.js';
import { readFacts } from './read.js';

export type * from './constant.js';
export type { MixinKind } from './facts.js';

/** Files come in any order, and no tree is kept. A path is only a key: nothing is read from it. */
export class Project {
  readonly #catalog = new Catalog();

  /** Adds a file, or replaces the one that has this path. */
  add(path: string, result: ParserResult): void {
    checkString('path', path);
    checkResult(result);
    this.#catalog.add(readFacts(path, result.ast));
  }

  remove(path: string): void {
    checkString('path', path);
    this.#catalog.remove(path);
  }

  /** By its full name, such as `Shop::Cart`. */
  constant(full_name: string): Constant | null {
    checkString('full_name', full_name);
    return this.#catalog.constant(full_name.replace(/^::/, ''));
  }

  /** The constant whose name is written at this byte, where it is defined or used. */
  constant_at(path: string, offset: number): Constant | null {
    checkString('path', path);
    if (typeof offset !== 'number') throw wrongType('offset', 'a number', offset);
    return this.#catalog.constantAt(path, offset);
  }

  /** All of them, sorted by full name. */
  constants(): Constant[] {
    return this.#catalog.constants();
  }
}

function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}
