// Locations are byte offsets into UTF-8. Editors count lines and JavaScript counts UTF-16 units, and taking one for
// another goes wrong at the first accent. This is the way between the three.

import { wrongType } from '../arguments.js';
import { Byte } from './ascii.js';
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

/** The text of a parsed file, and look-ups between byte offsets, lines and string indexes. */
export class Source {
  readonly name: string;
  /** The number of the first line. */
  readonly first_line: number;
  readonly #input: Uint8Array;
  #lineStarts: number[] | null = null;
  #unitIndex: UnitIndex | null = null;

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

  /** The text that `loc` covers, with U+FFFD for bytes that are not UTF-8. */
  text(loc: Pick<Loc, 'begin' | 'end'>): string {
    if (typeof loc !== 'object' || loc === null) throw wrongType('loc', 'a Loc', loc);
    checkInteger('loc.begin', loc.begin, 0, this.#input.length);
    checkInteger('loc.end', loc.end, loc.begin, this.#input.length);
    return bytes_to_utf8_lossy(this.#input.subarray(loc.begin, loc.end));
  }

  /** Where the byte at `offset` is. An offset inside a character stands for that character. */
  position(offset: number): Position {
    checkInteger('offset', offset, 0, this.#input.length);
    const row = lastAtOrBelow(this.#lines, offset);
    const index = this.#units.indexAt(offset);
    return { line: row + this.first_line, column: Math.max(0, index - this.#units.indexAt(this.#lines[row])), index };
  }

  /** The byte offset of a line and column. A column past the end of its line stands for that end. */
  offset_at(line: number, column: number): number {
    const { begin, end } = this.line_loc(line);
    checkInteger('column', column, 0, Number.MAX_SAFE_INTEGER);
    return Math.min(end, this.#units.offsetAt(this.#units.indexAt(begin) + column));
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
    const row = line - this.first_line;
    if (row === starts.length - 1) return new Loc(starts[row], this.#input.length);
    const lineFeed = starts[row + 1] - 1;
    return new Loc(starts[row], this.#input[lineFeed - 1] === Byte.Return ? lineFeed - 1 : lineFeed);
  }

  /** Only a line feed ends a line: to Ruby, a carriage return on its own is white space. */
  get #lines(): number[] {
    if (this.#lineStarts === null) {
      const input = this.#input;
      this.#lineStarts = [bomLength(input)];
      for (let at = input.indexOf(Byte.LineFeed); at !== -1; at = input.indexOf(Byte.LineFeed, at + 1))
        this.#lineStarts.push(at + 1);
    }
    return this.#lineStarts;
  }

  get #units(): UnitIndex {
    this.#unitIndex ??= new UnitIndex(this.#input);
    return this.#unitIndex;
  }
}

function checkInteger(name: string, value: unknown, least: number, most: number): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be an integer from ${least} to ${most}, not ${value}`);
  }
}
