// A file as the index keeps it. Most of its facts are calls, which take half the memory in columns that they do as objects.

import type { FileFacts, WrittenCall } from '../declarations/facts.js';

export interface StoredFile extends Omit<FileFacts, 'calls'> {
  readonly calls: CallColumns;
}

export function stored({ path, bodies, uses, calls, requires }: FileFacts): StoredFile {
  // A list that has grown by `push` has room to spare, and its copy has none.
  return {
    path,
    bodies: bodies.slice(),
    uses: uses.slice(),
    calls: new CallColumns(calls),
    requires: requires.slice(),
  };
}

export class CallColumns {
  readonly #names: string[];
  readonly #receivers: WrittenCall['receiver'][];
  readonly #sites: WrittenCall['site'][];
  /** Where each begins, and where it ends. */
  readonly #offsets: Uint32Array;

  constructor(calls: readonly WrittenCall[]) {
    this.#names = calls.map(({ name }) => name);
    this.#receivers = calls.map(({ receiver }) => receiver);
    this.#sites = calls.map(({ site }) => site);
    this.#offsets = new Uint32Array(2 * calls.length);
    for (let index = 0; index < calls.length; index++) {
      this.#offsets[2 * index] = calls[index].begin;
      this.#offsets[2 * index + 1] = calls[index].end;
    }
  }

  /** Those of one name, or with `null` all. */
  named(only: string | null): WrittenCall[] {
    const calls: WrittenCall[] = [];
    for (let index = 0; index < this.#names.length; index++) {
      if (only === null || this.#names[index] === only) calls.push(this.#call(index));
    }
    return calls;
  }

  /** The first whose name holds this byte. */
  at(offset: number): WrittenCall | null {
    const index = this.#names.findIndex(
      (_, at) => this.#offsets[2 * at] <= offset && offset < this.#offsets[2 * at + 1],
    );
    return index === -1 ? null : this.#call(index);
  }

  #call(index: number): WrittenCall {
    return {
      name: this.#names[index],
      begin: this.#offsets[2 * index],
      end: this.#offsets[2 * index + 1],
      receiver: this.#receivers[index],
      site: this.#sites[index],
    };
  }
}
