// Finds the lines that are aligned with an argument. They follow that argument, their leader, if an edit moves it:
//
//     update_attributes(name: a,           update(name: a,
//                       size: b)                  size: b)

import { Byte } from '../../../base/source/ascii.js';
import { columnAfter } from '../../../base/source/indentation.js';
import { countBelow } from '../../../base/source/search.js';
import { has_type, type Node } from '../../../index.js';
import type { Lines } from '../../../tools/rewrite/shared.js';

/** No character takes more bytes. */
const LONGEST_CHARACTER = 4;

const NO_ITEMS: readonly Node[] = [];

/** The arguments, parameters, elements or pairs of `node`. */
export function itemsOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'Send':
    case 'CSend':
      // The right side of `total = a +⏎ b` is no argument to a reader.
      return node.operator_l === null && (node.recv === null || node.dot_l !== null) ? node.args : NO_ITEMS;
    case 'Super':
    case 'Yield':
    case 'Args':
      return node.args;
    case 'Index':
      return node.indexes;
    case 'Array':
      return node.elements;
    case 'Hash':
    case 'Kwargs':
      return node.pairs;
    default:
      return NO_ITEMS;
  }
}

/** The column after `bytes`, which start at `column`. */
export function advanceColumn(column: number, bytes: Uint8Array): number {
  const lineStart = bytes.lastIndexOf(Byte.LineFeed) + 1;
  let reached = lineStart === 0 ? column : 0;
  for (let at = lineStart; at < bytes.length; at++) {
    const continuesCharacter = (bytes[at] & 0xc0) === 0x80;
    if (!continuesCharacter) reached = columnAfter(reached, bytes[at]);
  }
  return reached;
}

export interface Leader {
  readonly offset: number;
  readonly column: number;
  readonly isKeyword: boolean;
  /** The last line that follows it. */
  lastLine: number;
}

export class Alignments {
  readonly #input: Uint8Array;
  readonly #lines: Lines;
  readonly #byLine = new Map<number, Leader>();
  readonly #byOffset = new Map<number, Leader>();
  readonly #offsets: number[];

  /** `lists` are the nodes that have items, an outer one first. So a line ends up with its innermost leader. */
  constructor(input: Uint8Array, lines: Lines, lists: readonly Node[]) {
    this.#input = input;
    this.#lines = lines;
    for (const list of lists) this.#examine(list);
    this.#offsets = [...this.#byOffset.keys()].sort((a, b) => a - b);
  }

  /** What the line of `offset` is aligned with. */
  leaderOfLine(offset: number): Leader | undefined {
    return this.#byLine.get(this.#lines.lineAt(offset));
  }

  leaderAt(offset: number): Leader | undefined {
    return this.#byOffset.get(offset);
  }

  /** Where leaders start, from `begin` up to `end`. */
  offsetsIn(begin: number, end: number): number[] {
    return this.#offsets.slice(countBelow(this.#offsets, begin), countBelow(this.#offsets, end));
  }

  /** The least indented of a list's later lines must be right below an item of its first. */
  #examine(list: Node): void {
    const lines = this.#lines;
    const items = itemsOf(list).map(({ expression_l }) => expression_l);
    const [firstLine, lastLine] = [lines.lineAt(items[0].begin), lines.lineAt(items[items.length - 1].end)];
    if (firstLine === lastLine || lines.isFirstOnLine(items[0].begin)) return;
    const lineBegin = lines.begins[firstLine];
    const depth = this.#leastDepth(firstLine + 1, lastLine, (items[0].begin - lineBegin) / LONGEST_CHARACTER);
    if (depth === null) return;
    const columnOf = (offset: number): number => advanceColumn(0, this.#input.subarray(lineBegin, offset));
    const item = itemsOf(list).find(({ expression_l: { begin } }) => {
      const isNear = begin - lineBegin <= depth * LONGEST_CHARACTER && lines.lineAt(begin) === firstLine;
      return isNear && columnOf(begin) === depth;
    });
    if (item === undefined) return;
    const offset = item.expression_l.begin;
    const isKeyword = has_type(item, ['Kwargs', 'Pair', 'Kwsplat', 'Kwarg', 'Kwoptarg']);
    // A `)` on a line of its own may stand below its `(`.
    const { end } = list.expression_l;
    const leader = this.#byOffset.get(offset) ?? { offset, column: depth, isKeyword, lastLine };
    const followsToEnd = lines.depthAt(end) >= depth - 1;
    const last = followsToEnd ? lines.lineAt(end) : lastLine;
    leader.lastLine = Math.max(leader.lastLine, last);
    this.#byOffset.set(offset, leader);
    for (let line = firstLine + 1; line <= last; line++) this.#byLine.set(line, leader);
  }

  /** Null if no line can move, or as soon as one is less deep than `atLeast`. */
  #leastDepth(first: number, last: number, atLeast: number): number | null {
    let least: number | null = null;
    for (let line = first; line <= last; line++) {
      if (this.#lines.isFixed(line)) continue;
      const depth = this.#lines.depthAt(this.#lines.begins[line]);
      if (depth < atLeast) return null;
      least = Math.min(least ?? depth, depth);
    }
    return least;
  }
}
