// The entry point `ruby-syntax/project`: an index of constants across files.

import { checkResult, wrongType } from '../argument-checks/types.js';
import type { ParserResult } from '../index.js';
import type { Constant } from './constant.js';
import { Placement } from './placement.js';
import { readFacts } from './read.js';
import { Snapshot } from './snapshot.js';

export type * from './constant.js';
export type { MixinKind } from './facts.js';

/** Files come in any order, and no tree is kept. A path is only a key: nothing is read from it. */
export class Project {
  readonly #placement = new Placement();
  #snapshot: Snapshot | null = null;

  /** Adds a file, or replaces the one that has this path. */
  add(path: string, result: ParserResult): void {
    checkString('path', path);
    checkResult(result);
    this.#placement.add(readFacts(path, result.ast));
    this.#snapshot = null;
  }

  remove(path: string): void {
    checkString('path', path);
    this.#placement.remove(path);
    this.#snapshot = null;
  }

  /** By its full name, such as `Shop::Cart`. */
  constant(full_name: string): Constant | null {
    checkString('full_name', full_name);
    return this.#current().constant(full_name.replace(/^::/, ''));
  }

  /** The constant whose name is written at this byte, where it is defined or used. */
  constant_at(path: string, offset: number): Constant | null {
    checkString('path', path);
    if (typeof offset !== 'number') throw wrongType('offset', 'a number', offset);
    return this.#current().constantAt(path, offset);
  }

  /** All of them, sorted by full name. */
  constants(): Constant[] {
    return this.#current().constants();
  }

  #current(): Snapshot {
    this.#snapshot ??= new Snapshot(this.#placement);
    return this.#snapshot;
  }
}

function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}
