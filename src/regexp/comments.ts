// From 3.2 on, Ruby drops a pattern's comments before it checks escapes. It finds them with a rough scan of its own,
// which does not always agree with Onigmo (it takes the first `]` of `[]#]` for the end), so the scan is kept apart.

import type { Cursor } from './cursor.js';
import { fail } from './fault.js';

/** Takes a comment, if one starts here. */
export function skipComment(cursor: Cursor, extended: boolean): boolean {
  if (extended && cursor.match(/#[^\n]*\n?/y)) return true;
  if (!cursor.eat('(?#')) return false;
  for (let character = cursor.next(); character !== ')'; character = cursor.next()) {
    if (!character) fail('a (?# comment is not closed');
    if (character === '\\') cursor.next();
  }
  return true;
}

/** Whether free spacing is on after the option letters of a group, such as `ix-m`. */
export function isExtendedAfter(options: string, extended: boolean): boolean {
  const position = options.lastIndexOf('x');
  return position < 0 ? extended : options.lastIndexOf('-', position) < 0;
}

export class CommentStripper {
  private classDepth = 0;
  /** For each open parenthesis, the mode that its end brings back. Only a group that switched the mode has one. */
  private readonly outerModes: (boolean | null)[] = [];

  constructor(
    private readonly cursor: Cursor,
    private extended: boolean,
  ) {}

  /** Takes a comment if one starts here, or else notes what the next character opens or closes. */
  skip(): boolean {
    const { cursor, extended } = this;
    if (this.classDepth === 0 && skipComment(cursor, extended)) return true;
    const character = cursor.peek();
    if (character === '[') this.classDepth++;
    else if (this.classDepth > 0) this.classDepth -= character === ']' ? 1 : 0;
    else if (character === ')') this.extended = this.outerModes.pop() ?? extended;
    else if (character === '(') {
      const [, options = '', end] = cursor.match(/(?=\(\?([-imxadu]*)([:)]))/y) ?? [];
      this.extended = isExtendedAfter(options, extended);
      this.outerModes.push(end === ':' && this.extended !== extended ? extended : null);
    }
    return false;
  }
}
