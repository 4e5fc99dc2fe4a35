// Typed access to a YAML file that remembers lines, so that each mistake is reported where it stands.

import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { GrammarError } from '../grammar-error.js';

const QUOTING = 'Put text in quotes if it starts with punctuation or holds any of , : # [ ] { }';

/** One `key: value` of a YAML file. */
export class YamlEntry {
  readonly key: string;
  readonly #node: unknown;
  readonly #offset: number;
  readonly #locate: (offset: number) => string;

  constructor(key: string, node: unknown, offset: number, locate: (offset: number) => string) {
    this.key = key;
    this.#node = node;
    this.#offset = offset;
    this.#locate = locate;
  }

  /** The whole of `text`, as an entry whose key is the file's path. */
  static read(path: string, text: string): YamlEntry {
    const lineCounter = new LineCounter();
    const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false });
    const locate = (offset: number): string => `${path}:${lineCounter.linePos(offset).line}`;
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw new GrammarError(locate(fault.pos[0]), `${fault.message}. Check the indentation. ${QUOTING}`);
    return new YamlEntry(path, document.contents, 0, locate);
  }

  fail(message: string): never {
    throw new GrammarError(this.#locate(this.#offset), message);
  }

  /** The entries below this one, in order. */
  entries(): YamlEntry[] {
    if (!isMap(this.#node)) this.fail(`\`${this.key}\` must hold \`key: value\` entries.`);
    const entries = this.#node.items.map(({ key, value }) => {
      const offset = isNode(key) ? key.range?.[0] : undefined;
      return new YamlEntry(String(isScalar(key) ? key.value : key), value, offset ?? this.#offset, this.#locate);
    });
    const repeated = entries.find((entry, index) => entries.findIndex(({ key }) => key === entry.key) < index);
    repeated?.fail(`\`${repeated.key}\` is defined twice. Rename or remove one.`);
    return entries;
  }

  allowOnly(keys: readonly string[]): void {
    const unknown = this.entries().find(({ key }) => !keys.includes(key));
    unknown?.fail(`\`${this.key}\` has the unknown key \`${unknown.key}\`. Use ${keys.join(', ')}. ${QUOTING}`);
  }

  optional(key: string): YamlEntry | undefined {
    return this.entries().find((entry) => entry.key === key);
  }

  required(key: string): YamlEntry {
    return this.optional(key) ?? this.fail(`\`${this.key}\` has no \`${key}\`. Add one, as the top of the file shows.`);
  }

  value(): unknown {
    return isNode(this.#node) ? this.#node.toJSON() : null;
  }

  text(): string {
    const value = this.value();
    return typeof value === 'string' && value !== '' ? value : this.fail(`\`${this.key}\` must be text. ${QUOTING}`);
  }

  flag(): boolean {
    const value = this.value();
    return typeof value === 'boolean' ? value : this.fail(`\`${this.key}\` must be true or false.`);
  }

  count(): number {
    const value = this.value();
    if (typeof value === 'number' && Number.isInteger(value) && value > 0) return value;
    return this.fail(`\`${this.key}\` must be a whole number above 0.`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    const value = this.value();
    const choice = choices.find((candidate) => candidate === value);
    return choice ?? this.fail(`\`${this.key}\` must be one of ${choices.map((each) => `'${each}'`).join(', ')}.`);
  }
}
