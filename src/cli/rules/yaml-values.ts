// The values of a YAML file, each with its place, so that a mistake can be shown where it is. Much of Ruby's
// punctuation means something to YAML too, and `rewrite: !$X` must not be read as "replace with nothing".

import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  type YAMLError,
} from 'yaml';
import { Failure } from '../failure.js';

const QUOTE_IT = 'put Ruby in single quotes, or on the lines after a `|`';

/** An alias can stand for the value that it is in, or multiply others. */
const MOST_ALIASES = 1000;

interface File {
  readonly path: string;
  readonly lines: LineCounter;
  readonly document: Document;
  aliases: number;
}

export class Value {
  readonly #file: File;
  readonly #node: Node | null;
  readonly #offset: number;

  /** `fallback` is the place of a value that is left out. */
  constructor(file: File, given: unknown, fallback: number) {
    const node = isNode(given) ? given : null;
    this.#file = file;
    this.#offset = node?.range?.[0] ?? fallback;
    this.#node = isAlias(node) ? (node.resolve(file.document) ?? null) : node;
    if (isAlias(node) && this.#node === null) throw this.mistake(`YAML takes \`*\` for an alias; ${QUOTE_IT}`);
    if (isAlias(node) && ++file.aliases > MOST_ALIASES)
      throw this.mistake('an alias is in itself, or is used too often');
    if (node?.tag?.startsWith('!')) throw this.mistake(`YAML takes \`!\` for a tag; ${QUOTE_IT}`);
  }

  /** In the failsafe schema every value is text, so a pattern may be `true` or `1_000`. */
  static of(path: string, text: string): Value {
    const lines = new LineCounter();
    const document = parseDocument(text, { schema: 'failsafe', lineCounter: lines, prettyErrors: false });
    const file = { path, lines, document, aliases: 0 };
    const [error] = document.errors;
    if (error === undefined) return new Value(file, document.contents, 0);
    const line = text.split('\n')[lines.linePos(error.pos[0]).line - 1] ?? '';
    throw new Value(file, null, error.pos[0]).mistake(`not valid YAML: ${causeOf(error, line)}`);
  }

  /** `path:line` */
  get place(): string {
    return `${this.#file.path}:${this.#file.lines.linePos(this.#offset).line}`;
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  /** Whether YAML may have cut it short, at a ` #` or at a comma between brackets. */
  get isBare(): boolean {
    return isScalar(this.#node) && this.#node.type === 'PLAIN';
  }

  mistake(cause: string): Failure {
    return new Failure(`${this.place}: ${cause}`);
  }

  /** The items of a list, or else this value alone. */
  items(): Value[] {
    return isSeq(this.#node) ? this.#node.items.map((item) => new Value(this.#file, item, this.#offset)) : [this];
  }

  entries(what: string): [key: Value, value: Value][] {
    if (!isMap(this.#node) || this.#node.items.length === 0) throw this.mistake(`${what} needs \`key: value\` lines`);
    return this.#node.items.map((pair) => {
      const key = new Value(this.#file, pair.key, this.#offset);
      return [key, new Value(this.#file, pair.value, key.#offset)];
    });
  }

  fields<Key extends string>(what: string, keys: readonly Key[]): Partial<Record<Key, Value>> {
    const fields: Partial<Record<Key, Value>> = {};
    for (const [given, value] of this.entries(what)) {
      const name = given.text('a key');
      const key = keys.find((known) => known === name);
      if (key === undefined) throw given.mistake(`${what} has no \`${name}\`, only ${keys.join(', ')}`);
      fields[key] = value;
    }
    return fields;
  }

  text(what: string): string {
    const node = this.#node;
    if (node !== null && !isScalar(node)) {
      throw this.mistake(`${what} must be text, but YAML reads a ${this.isList ? 'list' : 'mapping'}; ${QUOTE_IT}`);
    }
    const text = String(node?.value ?? '');
    if (text !== '' || (node !== null && !this.isBare)) return text;
    throw this.mistake(`${what} has no value${node?.anchor || node?.comment ? `; ${QUOTE_IT}` : ''}`);
  }
}

function causeOf({ code, message }: YAMLError, line: string): string {
  if (code === 'MULTIPLE_DOCS') return 'a second document starts here';
  if (/^ *\t/.test(line)) return 'this line is indented with a tab; use spaces';
  if (/^[\s\w-]*:?\u00a0/.test(line)) return 'this line has a no-break space; use a plain one';
  return code === 'DUPLICATE_KEY' || code === 'BAD_INDENT' ? message : `${message}; ${QUOTE_IT}`;
}
