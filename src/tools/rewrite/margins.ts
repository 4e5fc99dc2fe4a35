// The white space that starts each line: how deep it is, whether it may change, and how the file writes a new one.

import type { Node } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import { bomLength } from '../../base/source/bytes.js';
import type { Commented } from '../../base/source/comment-owners.js';
import { columnAfter } from '../../base/source/indentation.js';
import { endsLine, skipBlanks } from '../../base/source/lines.js';
import { lastAtOrBelow } from '../../base/source/search.js';
import type { Span } from '../../base/source/span.js';

/** The nodes that can hold a line break as text. */
export const LITERALS = ['Str', 'Sym', 'Heredoc', 'XHeredoc'] as const;

const TAB = 8;

export class Margins {
  /** Where each line starts. Lines count from 0. */
  readonly begins: number[];
  readonly #input: Uint8Array;
  readonly #inText = new Set<number>();
  readonly #fixed = new Set<number>();
  readonly #comments = new Map<number, number>();
  #step: number | undefined;

  /** `literals` are the tree's `LITERALS`. */
  constructor({ input, comments }: Commented, literals: readonly Node[]) {
    this.#input = input;
    this.begins = [bomLength(input)];
    for (let at = 0; at < input.length; at++) if (input[at] === Byte.LineFeed) this.begins.push(at + 1);
    const mark = (lines: Set<number>, first: number, last: number): void => {
      for (let line = this.lineAt(first - 1) + 1; this.begins[line] <= last; line++) lines.add(line);
    };
    for (const node of literals) {
      if ('heredoc_body_l' in node) mark(this.#fixed, node.heredoc_body_l.begin, node.heredoc_end_l.begin);
      else mark(this.#inText, node.expression_l.begin + 1, node.expression_l.end);
    }
    for (const { kind, location } of comments) {
      if (kind === 'inline') this.#comments.set(this.lineAt(location.begin), location.begin);
      else mark(this.#fixed, location.begin, location.end - 1);
    }
  }

  lineAt(offset: number): number {
    return lastAtOrBelow(this.begins, offset);
  }

  /** Whether the line break above `line` is part of a string. */
  startsInText(line: number): boolean {
    return this.#inText.has(line);
  }

  /** Where the comment that ends `line` starts, or -1. */
  commentOn(line: number): number {
    return this.#comments.get(line) ?? -1;
  }

  /** Whether the margin of `line` must stay: in a string, a heredoc or `=begin`, or on a blank line. */
  isFixed(line: number): boolean {
    return this.#inText.has(line) || this.#fixed.has(line) || endsLine(this.#input, this.of(line).end);
  }

  of(line: number): Span {
    return { begin: this.begins[line], end: skipBlanks(this.#input, this.begins[line]) };
  }

  /** Whether only a margin stands before `offset`. */
  isFirstOnLine(offset: number): boolean {
    return this.of(this.lineAt(offset)).end === offset;
  }

  spansLines({ begin, end }: Span): boolean {
    return this.lineAt(begin) !== this.lineAt(end);
  }

  /** How deep the line of `offset` is indented, in columns. */
  depthAt(offset: number): number {
    const { begin, end } = this.of(this.lineAt(offset));
    return this.#input.subarray(begin, end).reduce(columnAfter, 0);
  }

  /** The columns of one level: 8 in a file that is indented with tabs, and else 2 or 4. */
  get step(): number {
    if (this.#step !== undefined) return this.#step;
    const begins = this.begins.filter((_, line) => !this.isFixed(line));
    const count = (byte: number): number => begins.filter((begin) => this.#input[begin] === byte).length;
    const depths = begins.map((begin) => this.depthAt(begin));
    const rises = new Set(depths.slice(1).map((depth, above) => depth - depths[above]));
    this.#step = count(Byte.Tab) > count(Byte.Space) ? TAB : rises.has(4) && !rises.has(2) ? 4 : 2;
    return this.#step;
  }

  /** A margin of `depth` columns. In a file with tabs, at least `spaces` of them are spaces, which line it up. */
  write(depth: number, spaces = 0): string {
    if (depth <= 0 || this.step !== TAB) return ' '.repeat(Math.max(0, depth));
    const tabs = Math.max(0, Math.floor((depth - spaces) / TAB));
    return '\t'.repeat(tabs) + ' '.repeat(depth - tabs * TAB);
  }
}
