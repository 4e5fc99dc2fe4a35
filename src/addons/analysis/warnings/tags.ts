// What the warnings must know of an ERB template, whose tree shows neither its text nor which values are printed.

import { Byte, isSpace } from '../../../base/source/ascii.js';
import { lastAtOrBelow } from '../../../base/source/search.js';
import type { Tag, Template } from '../../../base/source/template.js';
import type { Loc, Node, ParserResult } from '../../../index.js';

export class Tags {
  readonly #input: Uint8Array;
  /** Those with code. */
  readonly #tags: readonly Tag[];
  readonly #begins: readonly number[];
  readonly #textBegins: readonly number[];

  constructor({ input, tags, texts }: ParserResult & Template) {
    this.#input = input;
    this.#tags = tags.filter(({ kind }) => kind !== 'comment');
    this.#begins = this.#tags.map(({ loc }) => loc.begin);
    this.#textBegins = texts.map(({ begin }) => begin);
  }

  /** Whether both start in one tag. */
  share(first: Loc, second: Loc): boolean {
    return this.#indexAt(first.begin) === this.#indexAt(second.begin);
  }

  startsInOutput({ expression_l }: Node): boolean {
    return this.#tags[this.#indexAt(expression_l.begin)].kind === 'output';
  }

  /** Whether `node` is the end of a code tag, and text comes before any more code. */
  isBeforeText({ expression_l: { end } }: Node): boolean {
    const index = this.#indexAt(end);
    const { kind, code_l } = this.#tags[index];
    let at = end;
    while (isSpace(this.#input[at]) || this.#input[at] === Byte.Semicolon) at++;
    const nextCode = this.#begins.at(index + 1) ?? this.#input.length;
    const text = this.#textBegins[lastAtOrBelow(this.#textBegins, nextCode)];
    return kind === 'code' && at === code_l.end && end < text && text < nextCode;
  }

  #indexAt(offset: number): number {
    return lastAtOrBelow(this.#begins, offset);
  }
}
