// From the text of a rule file to plain data, with a line for each key. Much of Ruby's punctuation means something to
// YAML too, and `rewrite: !$X` must not be read as "replace with nothing". Nothing here needs Node.

import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseAllDocuments,
  type Scalar,
  type YAMLError,
} from 'yaml';
import type { KeyPath } from '../../addons/search/index.js';
import { QUOTE_IT } from '../../addons/search/rules/value.js';

/** Aliases can multiply each other. */
const MOST_ALIASES = 10_000;

/** `!!str 1` is YAML, and `!!$X` is Ruby. */
const YAML_TAG = /^tag:yaml\.org,2002:(?:str|seq|map|int|float|bool|null|merge)$/;

export interface LineNote {
  readonly line: number;
  readonly message: string;
}

/** A mistake in a rule file. Its message does not have the line. */
export class RuleTextError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

export class YamlData {
  /** Every value in it is text, so a pattern may be `true` or `1_000`. One that is left out is null. */
  readonly data: unknown;
  readonly notes: LineNote[] = [];
  readonly #text: string;
  readonly #lines = new LineCounter();
  readonly #document: Document | undefined;
  /** By path. */
  readonly #places = new Map<string, { line: number; node: Node | null }>();
  #aliases = 0;

  /** Throws a `RuleTextError`. */
  constructor(text: string) {
    this.#text = text;
    const documents = parseAllDocuments(text, { schema: 'failsafe', lineCounter: this.#lines, prettyErrors: false });
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error !== undefined) {
      const line = this.#lineAt(error.pos[0]);
      throw new RuleTextError(`not valid YAML: ${causeOf(error, text.split('\n')[line - 1] ?? '')}`, line);
    }
    // A `---` at the end starts a document with nothing in it.
    const [first, second] = documents.filter(({ contents }) => contents !== null && !isLeftOut(contents));
    if (second)
      throw new RuleTextError('a second document starts here; put all rules in one', this.#lineAt(second.range[0]));
    this.#document = first;
    this.data = this.#dataOf(first?.contents, [], this.#lineOfNode(first?.contents), []);
  }

  /** The line of a key or an item. For a path that the file does not have, that of the nearest above it. */
  lineOf(path: KeyPath): number {
    return this.#places.get(JSON.stringify(path))?.line ?? this.lineOf(path.slice(0, -1));
  }

  /** Whether a value ends at that byte, where YAML may have cut it short: at a ` #`, or a comma between brackets. */
  mayBeCutAt(path: KeyPath, offset: number): boolean {
    const node = this.#places.get(JSON.stringify(path))?.node;
    return isScalar(node) && node.type === 'PLAIN' && offset >= new TextEncoder().encode(node.source).length;
  }

  #dataOf(given: unknown, path: KeyPath, line: number, around: readonly Node[]): unknown {
    const node = this.#resolved(given, around);
    this.#places.set(JSON.stringify(path), { line, node });
    if (isScalar(node)) return this.#textOf(node, path);
    if (isSeq(node)) {
      if (path.at(-1) === 'text' && node.flow && node.items.length === 1)
        throw new RuleTextError(`YAML reads \`[...]\` as a list, not as a regular expression; ${QUOTE_IT}`, line);
      return node.items.map((item, at) => this.#dataOf(item, [...path, at], this.#lineOfNode(item), [...around, node]));
    }
    if (node === null) return null;
    const entries = Array.from(this.#pairsOf(node, around), ([name, { key, value }]) => [
      name,
      this.#dataOf(value, [...path, name], this.#lineOfNode(key), [...around, node]),
    ]);
    return Object.fromEntries(entries);
  }

  /** By key, with those that `<<: *other` brings. The mapping's own win, and then the first that are brought. */
  #pairsOf(node: Node | null, around: readonly Node[]): Map<string, Pair> {
    if (!isMap(node)) throw this.#mistake(node, '`<<` takes a mapping, or a list of them');
    const pairs = new Map<string, Pair>();
    for (const pair of node.items) {
      const key = this.#resolved(pair.key, around);
      if (!isScalar(key)) throw this.#mistake(key ?? node, `a key must be text; ${QUOTE_IT}`);
      if (key.source !== '<<') {
        pairs.set(key.source ?? '', pair);
        continue;
      }
      const inner = [...around, node];
      const merged = this.#resolved(pair.value, inner) ?? key;
      for (const other of isSeq(merged) ? merged.items : [merged]) {
        for (const [name, brought] of this.#pairsOf(this.#resolved(other, inner), inner))
          if (!pairs.has(name)) pairs.set(name, brought);
      }
    }
    return pairs;
  }

  #resolved(given: unknown, around: readonly Node[]): Node | null {
    if (!isNode(given)) return null;
    if (given.tag !== undefined && !YAML_TAG.test(given.tag))
      throw this.#mistake(given, `YAML takes \`!\` for a tag; ${QUOTE_IT}`);
    if (!isAlias(given)) return given;
    const node = this.#document && given.resolve(this.#document);
    if (node === undefined) throw this.#mistake(given, `YAML takes \`*\` for an alias; ${QUOTE_IT}`);
    if (around.includes(node) || ++this.#aliases > MOST_ALIASES)
      throw this.#mistake(given, 'an alias is in itself, or is used too often');
    return node;
  }

  #textOf(node: Scalar, path: KeyPath): string | null {
    if (isLeftOut(node)) return null;
    const [begin, end] = node.range ?? [0, 0];
    const [line, isProse] = [this.#lineAt(begin), path.at(-1) === 'message'];
    const isFolded = this.#lineAt(end) > line && !/^BLOCK/.test(node.type ?? '');
    if (isFolded && !isProse) {
      const message =
        'this value goes on in the next line, and YAML joins the two with a space; for several lines use `|`';
      if (node.type === 'PLAIN') this.#doubt(line, message);
      else this.notes.push({ line, message });
    }
    if (/^[$:@&]/.test(node.anchor ?? '')) this.#doubt(line, `YAML takes \`&\` for an anchor; ${QUOTE_IT}`);
    // After Ruby, `# why` is an ordinary comment, and `#{name}` is not.
    const comment = node.type === 'PLAIN' ? /^[ \t]+#(.?)/.exec(this.#text.slice(end)) : null;
    if (comment && (isProse || /\S/.test(comment[1])))
      this.notes.push({ line, message: 'YAML ends this value at ` #`; to keep the rest, put it in single quotes' });
    return node.source ?? '';
  }

  /** A mistake that a file of version 1 may have run rightly with, and so only gets a note for. */
  #doubt(line: number, message: string): void {
    if (!isSeq(this.#document?.contents)) throw new RuleTextError(message, line);
    this.notes.push({ line, message });
  }

  #mistake(node: unknown, message: string): RuleTextError {
    return new RuleTextError(message, this.#lineOfNode(node));
  }

  #lineOfNode(node: unknown): number {
    return this.#lineAt((isNode(node) && node.range?.[0]) || 0);
  }

  #lineAt(offset: number): number {
    return Math.max(1, this.#lines.linePos(offset).line);
  }
}

/** `rewrite:` has no value, and `rewrite: ''` has one. */
function isLeftOut(node: Node): boolean {
  return isScalar(node) && node.type === 'PLAIN' && node.source === '';
}

function causeOf({ code, message }: YAMLError, line: string): string {
  if (line.startsWith('```')) return "this line is Markdown's; remove it";
  if (/^ *\t/.test(line)) return 'this line is indented with a tab; use spaces';
  if (/^[\s\w-]*:?\u00a0/.test(line)) return 'this line has a no-break space; use a plain one';
  return code === 'DUPLICATE_KEY' || code === 'BAD_INDENT' ? message : `${message}; ${QUOTE_IT}`;
}
