// Character classes: their nesting, ranges and POSIX brackets.

import { Byte } from '../source/ascii.js';
import type { Cursor } from './cursor.js';
import { escapedCode, readByteEscape } from './escapes.js';
import { fail } from './fault.js';
import type { Preprocessed } from './preprocess.js';
import { posixClassAt, readProperty } from './properties.js';

/** Stands in for a code point where a member is many characters, such as `\d`. */
const SET = -1;
/** Stands in for a code point where there is no member for a range to start from. */
const NONE = -2;

interface OpenClass {
  last: number;
  inRange: boolean;
}

export class ClassReader {
  /** The next unescaped `]`, kept so that a run of `[:` does not search for it again and again. */
  #nextClose = -1;
  /** The last unescaped `:` before it. */
  #lastColon = -1;
  readonly #cursor: Cursor;
  readonly #pattern: Preprocessed;

  constructor(cursor: Cursor, pattern: Preprocessed) {
    this.#cursor = cursor;
    this.#pattern = pattern;
  }

  /** Takes the rest of a class after its `[`. */
  read(): void {
    const cursor = this.#cursor;
    const outer: OpenClass[] = [];
    let open: OpenClass | undefined = this.#open();
    while (open) {
      const character = cursor.next();
      if (character === ']') open = outer.pop();
      else if (character === '&' && cursor.eat('&')) open = { last: NONE, inRange: false };
      else if (character === '-' && open.last !== NONE && !open.inRange && !cursor.match(/(?=\]|&&)/y)) {
        if (open.last === SET && !this.#pattern.opaque) fail('a range starts with a set of characters');
        open.inRange = true;
      } else if (character === '[' && !this.#atPosixBracket()) {
        // A nested class leaves a range open: `[a-[x]z]` holds a-z.
        outer.push(open);
        open = this.#open();
      } else this.#add(open, this.#readMember(character));
    }
  }

  #open(): OpenClass {
    this.#cursor.eat('^');
    // A `]` in first place is a member.
    return { last: this.#cursor.eat(']') ? Byte.CloseBracket : NONE, inRange: false };
  }

  #add(open: OpenClass, code: number): void {
    const { encoding, opaque } = this.#pattern;
    if (open.inRange && !opaque) {
      if (code === SET) fail('a range ends with a set of characters');
      const orderIsKnown = code < 0x80 || encoding === 'utf-8' || encoding === 'binary';
      if (code < open.last && orderIsKnown) fail('a range in a character class runs backwards');
    }
    open.last = open.inRange ? NONE : code;
    open.inRange = false;
  }

  #readMember(character: string): number {
    const cursor = this.#cursor;
    if (character === '[') return this.#readPosixBracket();
    if (character !== '\\') return character.codePointAt(0) ?? fail('a character class is not closed');
    if (cursor.match(/[dhsw]/iy)) return SET;
    if (cursor.match(/p\{/iy)) {
      readProperty(cursor, this.#pattern.encoding);
      return SET;
    }
    if (!/[0-7x]/.test(cursor.peek())) return escapedCode(cursor.next());
    cursor.index--;
    return readByteEscape(cursor);
  }

  /** After a `[`: whether a `:` follows, and another stands right before the next `]`. */
  #atPosixBracket(): boolean {
    const { text, index } = this.#cursor;
    if (text[index] !== ':') return false;
    if (this.#nextClose < index) {
      let end = index;
      for (; end < text.length && text[end] !== ']'; end += text[end] === '\\' ? 2 : 1) {
        if (text[end] === ':') this.#lastColon = end;
      }
      this.#nextClose = end;
    }
    return this.#lastColon > index && this.#lastColon === this.#nextClose - 1;
  }

  /** An unknown name that is long, or holds a colon, leaves the `[` as a plain member. */
  #readPosixBracket(): number {
    const [, bracket, name = '', end] = this.#cursor.match(/(?=(:\^?([^:\]]{0,20})(:\])?))/uy) ?? [];
    const known = posixClassAt(name);
    if (!known && !end) return Byte.OpenBracket;
    if (known !== name || !end) fail(`[${bracket} is no POSIX class`);
    this.#cursor.eat(bracket);
    return SET;
  }
}
