// A position in the text of a pattern, shared by the readers of its parts.

export class Cursor {
  index = 0;

  constructor(readonly text: string) {}

  /** The next UTF-16 unit, or '' at the end. */
  peek(): string {
    return this.text.charAt(this.index);
  }

  /** Takes the next character, or '' at the end. */
  next(): string {
    const start = this.index;
    if (start < this.text.length) this.index += (this.text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    return this.text.slice(start, this.index);
  }

  /** Takes `expected` if it comes next. */
  eat(expected: string): boolean {
    const found = this.text.startsWith(expected, this.index);
    if (found) this.index += expected.length;
    return found;
  }

  /** Takes what the sticky `syntax` matches here. */
  match(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.index;
    const found = syntax.exec(this.text);
    if (found) this.index = syntax.lastIndex;
    return found;
  }
}
