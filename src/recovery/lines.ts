// Ruby ignores indentation, but its writers do not, so it tells what broken code was meant to be. This reads the lines of
// the input as text, ahead of the lexer. That is only ever a guess: a line may be the inside of a string.

import { Byte } from '../base/source/ascii.js';
import { bomLength } from '../base/source/bytes.js';
import { columnAfter } from '../base/source/indentation.js';
import type { Input } from '../base/source/input.js';
import { CLOSER_OR_CLAUSE } from './keywords.js';
import type { Effort } from './simulation.js';

export interface Line {
  /** Its first character that is not white space. */
  readonly begin: number;
  /** In columns; -1 for the end of the input. */
  readonly indentation: number;
}

/** The lines that the indentation gives to a statement: those indented under it, and its own `else` or `end`. */
export interface Extent {
  /** The line break that ends the last of them. */
  readonly lineBreak: number;
  /** The first of them that is level with the statement, such as the `else` of an `if`. */
  readonly closer: Line | null;
  /**
   * Where the body starts: the first of the least indented lines before `closer`. A head that goes on is further right.
   */
  readonly body: Line | null;
}

export const LEADING_DOT: RegExp = /&?\.(?!\.)/y;
const NO_MORE_CODE = /#|\r?\n|$/y;

export class Lines {
  readonly #text: string;
  readonly #start: number;
  readonly #effort: Effort;

  constructor(input: Input, effort: Effort) {
    this.#text = input.text;
    this.#start = bomLength(input.bytes);
    this.#effort = effort;
  }

  /** Whether the sticky `pattern` matches at `offset`. */
  has(offset: number, pattern: RegExp): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.#text);
  }

  /** The line that holds `offset`. */
  at(offset: number): Line {
    let start = offset;
    while (start > this.#start && this.#text.charCodeAt(start - 1) !== Byte.LineFeed) start--;
    this.#effort.steps += (offset - start) >> 3;
    return this.#from(start);
  }

  /** The line whose first token is at `offset`, if there is one. */
  startingAt(offset: number): Line | null {
    const text = this.#text;
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    return start === this.#start || text[start - 1] === '\n' ? this.#from(start) : null;
  }

  /** The next line break from `offset`, or the end of the input. */
  breakAfter(offset: number): number {
    const text = this.#text;
    const lineFeed = text.indexOf('\n', offset);
    const end = lineFeed === -1 ? text.length : lineFeed - (text.charCodeAt(lineFeed - 1) === Byte.Return ? 1 : 0);
    this.#effort.steps += 1 + ((end - offset) >> 4);
    return end;
  }

  /** The first line below `offset` that is not blank or a comment. */
  below(offset: number): Line {
    const text = this.#text;
    for (let at = offset; ; ) {
      const start = text.indexOf('\n', at) + 1 || text.length;
      const line = this.#from(start);
      this.#effort.steps += 1 + ((line.begin - at) >> 4);
      at = line.begin;
      if (at === text.length) return { begin: at, indentation: -1 };
      const first = text.charCodeAt(at);
      if (first !== Byte.Hash && first !== Byte.LineFeed && !text.startsWith('\r\n', at)) return line;
    }
  }

  /** The end of the spaces and comments after `offset`, on its line and on the next ones that are right of `indentation`. */
  endOfBlanks(offset: number, indentation: number): number {
    const text = this.#text;
    let end = this.#from(offset).begin;
    this.#effort.steps += (end - offset) >> 4;
    if (!this.has(end, NO_MORE_CODE)) return end;
    end = this.breakAfter(end);
    for (let start = text.indexOf('\n', end) + 1; start > 0; start = text.indexOf('\n', start) + 1) {
      const line = this.#from(start);
      const isIndented = line.indentation > indentation;
      if (!this.has(line.begin, NO_MORE_CODE) || (!isIndented && text[line.begin] === '#')) break;
      const lineBreak = this.breakAfter(start);
      if (isIndented) end = lineBreak;
    }
    return end;
  }

  /**
   * Whether `line` is too far left to be part of what starts on `first`. Only `end`, `else`, `.map` and the like may be
   * level.
   */
  isOutside(line: Line, first: Line): boolean {
    if (line.indentation !== first.indentation) return line.indentation < first.indentation;
    return !this.has(line.begin, CLOSER_OR_CLAUSE) && !this.has(line.begin, LEADING_DOT);
  }

  /** The lines of the statement that starts on `first`; null if they are longer than `most` bytes. */
  extentOf(first: Line, most: number): Extent | null {
    let closer: Line | null = null;
    let body: Line | null = null;
    let last = first;
    for (let line = this.below(first.begin); !this.isOutside(line, first); line = this.below(line.begin)) {
      if (line.begin - first.begin > most) return null;
      if (line.indentation === first.indentation) closer ??= line;
      else if (closer === null && (body === null || line.indentation < body.indentation)) body = line;
      last = line;
    }
    return { lineBreak: this.breakAfter(last.begin), closer, body };
  }

  #from(start: number): Line {
    const text = this.#text;
    let indentation = 0;
    for (let begin = start; ; begin++) {
      const code = begin < text.length ? text.charCodeAt(begin) : 0;
      if (code !== Byte.Space && code !== Byte.Tab) return { begin, indentation };
      indentation = columnAfter(indentation, code);
    }
  }
}
