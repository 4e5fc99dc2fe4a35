// From 3.2 on, Ruby drops a pattern's comments before it checks escapes. It finds them with a rough scan of its own,
// which does not always agree with Onigmo (it takes the first `]` of `[]#]` for the end), so the scan is kept apart.

import type { Cursor } from './cursor.js';
import { readByteEscape } from './escapes.js';

/** Takes the rest of a comment through its `terminator`, and tells whether there was one. */
export function skipComment(cursor: Cursor, terminator: ')' | '\n'): boolean {
  while (cursor.peek()) {
    // The lexer reads these escapes even here, so the `)` of `\c)` ends nothing.
    if (cursor.match(/(?=\\(c|[CM]-))/y) && readByteEscape(cursor) >= 0) continue;
    if (!cursor.match(/\\[^\n]/y) && cursor.next() === terminator) return true;
  }
  return false;
}

/** Whether free spacing is on after the option letters of a group, such as `ix-m`. */
export function isExtendedAfter(options: string, extended: boolean): boolean {
  const position = options.lastIndexOf('x');
  return position < 0 ? extended : options.lastIndexOf('-', position) < 0;
}

export class CommentStripper {
  #classDepth = 0;
  /** Once one `(?#` has no end, no later one has. */
  #unclosed = false;
  /** For each open parenthesis, the mode that its end brings back. Only a group that switched the mode has one. */
  readonly #outerModes: (boolean | null)[] = [];
  readonly #cursor: Cursor;
  #extended: boolean;

  constructor(cursor: Cursor, extended: boolean) {
    this.#cursor = cursor;
    this.#extended = extended;
  }

  /** Takes a comment if one starts here, or else notes what the next character opens or closes. */
  skip(): boolean {
    const cursor = this.#cursor;
    const extended = this.#extended;
    if (this.#classDepth === 0 && this.#takeComment()) return true;
    const character = cursor.peek();
    if (character === '[') this.#classDepth++;
    else if (this.#classDepth > 0) this.#classDepth -= character === ']' ? 1 : 0;
    else if (character === ')') this.#extended = this.#outerModes.pop() ?? extended;
    else if (character === '(') {
      const [, options = '', end] = cursor.match(/(?=\(\?([-imxadu]*)([:)]))/y) ?? [];
      this.#extended = isExtendedAfter(options, extended);
      this.#outerModes.push(end === ':' && this.#extended !== extended ? extended : null);
    }
    return false;
  }

  #takeComment(): boolean {
    const cursor = this.#cursor;
    const start = cursor.index;
    if (this.#extended && cursor.eat('#')) skipComment(cursor, '\n');
    else if (!this.#unclosed && cursor.eat('(?#') && !skipComment(cursor, ')')) {
      this.#unclosed = true;
      cursor.index = start;
    }
    return cursor.index > start;
  }
}
