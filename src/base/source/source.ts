// Locations are byte offsets into UTF-8. Editors count lines and JavaScript counts UTF-16 units, and taking one for
// another goes wrong at the first accent. This is the way between the three.

import { wrongType } from '../argument-checks/types.js';
import { Byte, lineBreakLength } from './ascii.js';
import { bomLength, bytes_to_utf8_lossy, isBytes } from './bytes.js';
import { Loc } from './loc.js';
import { lastAtOrBelow } from './search.js';
import { UnitIndex } from './unit-index.js';

export interface Position {
  /** From 1, or from the option `first_line`. */
  readonly line: number;
  /** From 0, in UTF-16 units. A byte order mark takes no column. */
  readonly column: number;
  /** From the start of the input, in UTF-16 units: it slices the string that was parsed. */
  readonly index: number;
}

/** Both count from 0, and `character` in UTF-16 units. */
export interface LspPosition {
  line: number;
  character: number;
}

export interface LspRange {
  start: LspPosition;
  end: LspPosition;
}

/** A location, or a node. */
type Stretch = Pick<Loc, 'begin' | 'end'> | { readonly expression_l: Loc };

/** The text of a parsed file, and look-ups between byte offsets, lines and string indexes. */
export class Source {
  readonly name: string;
  /** The number of the first line. */
  readonly first_line: number;
  readonly #input: Uint8Array;
  #lineStarts: number[] | null = null;
  #lspLineStarts: number[] | null = null;
  #unitIndex: UnitIndex | null = null;
  #notes: object[] | null = null;

  constructor(input: Uint8Array, name: string, first_line = 1) {
    if (!isBytes(input)) throw wrongType('input', 'a Uint8Array', input);
    if (typeof name !== 'string') throw wrongType('name', 'a string', name);
    checkInteger('first_line', first_line, -(2 ** 31), 2 ** 31 - 1);
    this.name = name;
    this.first_line = first_line;
    this.#input = input;
  }

  /** The number of lines as an editor shows them: a final line break starts one more, which is empty. */
  get line_count(): number {
    return this.#lines.length;
  }

  /**
   * @internal What an add-on remembers of this file. In a `WeakMap`, that would keep each tree alive until a full
   * collection, which makes a search of many files a fifth slower.
   */
  get notes(): object[] {
    this.#notes ??= [];
    return this.#notes;
  }

  /** The text that a location or a node's `expression_l` covers, with U+FFFD for bytes that are not UTF-8. */
  text(loc: Stretch): string {
    const { begin, end } = this.#checked(loc);
    return bytes_to_utf8_lossy(this.#input.subarray(begin, end));
  }

  /** A location or a node's `expression_l`, as the Language Server Protocol writes a range. */
  lsp_range(loc: Stretch): LspRange {
    const { begin, end } = this.#checked(loc);
    return { start: this.#lspPosition(begin), end: this.#lspPosition(end) };
  }

  /** The byte offset of a position of that protocol. One past the end of its line or of the input stands for that end. */
  offset_of_lsp(position: LspPosition): number {
    if (typeof position !== 'object' || position === null) throw wrongType('position', '{ line, character }', position);
    checkInteger('position.line', position.line, 0, Number.MAX_SAFE_INTEGER);
    checkInteger('position.character', position.character, 0, Number.MAX_SAFE_INTEGER);
    const starts = this.#lspLines;
    const row = position.line + 1 - this.first_line;
    if (row < 0 || row >= starts.length) return row < 0 ? starts[0] : this.#input.length;
    return this.#offsetIn(this.#rowLoc(starts, row), position.character);
  }

  /** Where the byte at `offset` is. An offset inside a character stands for that character. */
  position(offset: number): Position {
    checkInteger('offset', offset, 0, this.#input.length);
    const row = lastAtOrBelow(this.#lines, offset);
    const index = this.#units.indexAt(offset);
    return { line: row + this.first_line, column: this.#columnOf(index, this.#lines[row]), index };
  }

  /** The byte offset of a line and column. A column past the end of its line stands for that end. */
  offset_at(line: number, column: number): number {
    const loc = this.line_loc(line);
    checkInteger('column', column, 0, Number.MAX_SAFE_INTEGER);
    return this.#offsetIn(loc, column);
  }

  /** The byte offset of an index into the string that was parsed. */
  offset_of_index(index: number): number {
    checkInteger('index', index, 0, this.#units.indexAt(this.#input.length));
    return this.#units.offsetAt(index);
  }

  /** The bytes of a line, without its line break or a byte order mark. */
  line_loc(line: number): Loc {
    const starts = this.#lines;
    checkInteger('line', line, this.first_line, this.first_line + starts.length - 1);
    return this.#rowLoc(starts, line - this.first_line);
  }

  #rowLoc(starts: number[], row: number): Loc {
    if (row === starts.length - 1) return new Loc(starts[row], this.#input.length);
    const last = starts[row + 1] - 1;
    return new Loc(starts[row], lineBreakLength(this.#input, last - 1) === 2 ? last - 1 : last);
  }

  #columnOf(index: number, lineStart: number): number {
    return Math.max(0, index - this.#units.indexAt(lineStart));
  }

  #offsetIn({ begin, end }: Loc, column: number): number {
    return Math.min(end, this.#units.offsetAt(this.#units.indexAt(begin) + column));
  }

  #lspPosition(offset: number): LspPosition {
    const row = lastAtOrBelow(this.#lspLines, offset);
    const line = row + this.first_line - 1;
    if (line < 0) return { line: 0, character: 0 };
    return { line, character: this.#columnOf(this.#units.indexAt(offset), this.#lspLines[row]) };
  }

  #checked(stretch: Stretch): Pick<Loc, 'begin' | 'end'> {
    if (typeof stretch !== 'object' || stretch === null) throw wrongType('loc', 'a Loc or a node', stretch);
    const loc = 'expression_l' in stretch ? stretch.expression_l : stretch;
    checkInteger('loc.begin', loc.begin, 0, this.#input.length);
    checkInteger('loc.end', loc.end, loc.begin, this.#input.length);
    return loc;
  }

  /** To the protocol, a carriage return on its own ends a line too. */
  get #lspLines(): number[] {
    if (this.#lspLineStarts === null) {
      const input = this.#input;
      const more: number[] = [];
      for (let at = input.indexOf(Byte.Return); at !== -1; at = input.indexOf(Byte.Return, at + 1)) {
        if (input[at + 1] !== Byte.LineFeed) more.push(at + 1);
      }
      this.#lspLineStarts = more.length === 0 ? this.#lines : this.#lines.concat(more).sort((a, b) => a - b);
    }
    return this.#lspLineStarts;
  }

  /** Only a line feed ends a line: to Ruby, a carriage return on its own is white space. */
  get #lines(): number[] {
    this.#lineStarts ??= lineStartsOf(this.#input);
    return this.#lineStarts;
  }

  get #units(): UnitIndex {
    this.#unitIndex ??= new UnitIndex(this.#input);
    return this.#unitIndex;
  }
}

/** Lines are so short that a loop beats a call of `indexOf` for each. */
function lineStartsOf(input: Uint8Array): number[] {
  const starts = [bomLength(input)];
  for (let at = 0; at < input.length; at++) if (input[at] === Byte.LineFeed) starts.push(at + 1);
  return starts;
}

function checkInteger(name: string, value: unknown, least: number, most: number): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be an integer from ${least} to ${most}, not ${value}`);
  }
}
