// The values of a rule file, each with its path, so that a mistake can be shown where it is.

import { describeType } from '../../../base/argument-checks/types.js';
import { type KeyPath, RuleError, type RuleNote } from './rule-error.js';

export const QUOTE_IT = 'put it in single quotes, or on the lines after a `|`';

/** Plain data can hold itself. */
const DEEPEST = 100;

/** What all the values of one file share. */
interface File {
  readonly isVersion1: boolean;
  readonly notes: RuleNote[];
}

export class Value {
  readonly data: unknown;
  readonly path: KeyPath;
  readonly file: File;

  constructor(data: unknown, path: KeyPath, file: File) {
    this.data = data;
    this.path = path;
    this.file = file;
    if (path.length > DEEPEST) throw this.mistake('this is nested too deeply, or is in itself');
  }

  get isList(): boolean {
    return Array.isArray(this.data);
  }

  get isMapping(): boolean {
    return typeof this.data === 'object' && this.data !== null && !this.isList;
  }

  /** Whether it stands in a list. */
  get isItem(): boolean {
    return typeof this.path.at(-1) === 'number';
  }

  mistake(reason: string, options?: ErrorOptions): RuleError {
    return new RuleError(reason, this.path, options);
  }

  note(message: string): void {
    this.file.notes.push({ path: this.path, message });
  }

  /** A mistake that a file of version 1 may have run rightly with, and so only gets a note for. */
  doubt(reason: string): void {
    if (!this.file.isVersion1) throw this.mistake(reason);
    this.note(reason);
  }

  /** The items of a list, or else this value alone. */
  items(): Value[] {
    return Array.isArray(this.data) ? Array.from(this.data, (item, index) => this.#below(index, item)) : [this];
  }

  oneOrMore(): Value[] {
    const items = this.items();
    if (items.length === 0) throw this.mistake('this list is empty, so nothing could fit it');
    return items;
  }

  entries(what: string): [key: string, value: Value][] {
    const entries = this.isMapping ? Object.entries(this.data ?? {}).filter(([, data]) => data !== undefined) : [];
    if (entries.length === 0) throw this.mistake(`${what} needs \`key: value\` lines`);
    return entries.map(([key, data]) => [key, this.#below(key, data)]);
  }

  fields<Key extends string>(what: string, keys: readonly Key[]): Partial<Record<Key, Value>> {
    const fields: Partial<Record<Key, Value>> = {};
    for (const [name, value] of this.entries(what)) {
      const key = keys.find((known) => known === name);
      const advice = this.file.isVersion1 ? '; there are more in a file that starts with `version: 2`' : '';
      if (key === undefined) throw value.mistake(`${what} has no \`${name}\`, only ${keys.join(', ')}${advice}`);
      fields[key] = value;
    }
    return fields;
  }

  text(what: string): string {
    const { data } = this;
    if (typeof data === 'string') return data;
    if (data === null || data === undefined) throw this.mistake(`${what} has no value; ${QUOTE_IT}`);
    const kind = this.isList ? 'a list' : this.isMapping ? 'a mapping' : describeType(data);
    throw this.mistake(`${what} must be text, but YAML reads ${kind}; ${QUOTE_IT}`);
  }

  oneOf<Choice extends string>(what: string, choices: readonly Choice[]): Choice {
    const text = this.text(what);
    const choice = choices.find((known) => known === text);
    if (choice === undefined) throw this.mistake(`${what} cannot be \`${text}\`, only ${choices.join(', ')}`);
    return choice;
  }

  #below(key: string | number, data: unknown): Value {
    return new Value(data, [...this.path, key], this.file);
  }
}

/** For the keys of a table, which `Object.keys` gives as mere strings. */
export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table).filter((key): key is Key => key in table);
}
