// Changes source by location and leaves every other byte alone. Edits are collected and applied together, so that all
// locations keep referring to the text that was parsed.

import type { Node } from '../../generated/nodes.js';
import { wrongType } from '../arguments.js';
import { bomLength, isBytes } from '../source/bytes.js';
import { exactText } from '../source/exact-text.js';
import type { Loc } from '../source/loc.js';
import { characterLength } from '../source/utf8.js';
import { isNode } from './node-argument.js';
import { rewriteEncoded } from './rewrite-encoded.js';
import { applySplices, type Splice } from './splice.js';

type Span = Pick<Loc, 'begin' | 'end'>;

/** A node stands for its `expression_l`. */
export type EditTarget = Node | Span;

interface Edit extends Splice {
  /** Orders the insertions at one offset so that they nest as their targets do: `)` of a child, of its parent, `(`. */
  readonly rank: number;
}

const INSERTED = 1;
const REPLACED = 2;

export class Rewriter {
  readonly #input: Uint8Array;
  readonly #original: Uint8Array | null;
  readonly #edits: Edit[] = [];
  /** What the edits have claimed: cell `2 * n` is the gap before byte `n`, and the next cell that byte. */
  readonly #claims: Uint8Array;

  /** `original` is the bytes that were parsed. Only `to_bytes` needs it, and only if they had to be decoded. */
  constructor(result: { readonly input: Uint8Array }, original?: Uint8Array) {
    if (!isBytes(result?.input)) throw wrongType('result', 'what parse returns', result);
    if (original !== undefined && !isBytes(original)) {
      throw wrongType('original', 'a Uint8Array', original);
    }
    this.#input = result.input;
    this.#original = original ?? null;
    this.#claims = new Uint8Array(2 * result.input.length + 1);
  }

  replace(target: EditTarget, text: string | Uint8Array): this {
    const { begin, end } = this.#spanOf(target);
    return this.#add({ begin, end, bytes: bytesOf(text), rank: 0 });
  }

  remove(target: EditTarget): this {
    return this.replace(target, '');
  }

  insert_before(target: EditTarget, text: string | Uint8Array): this {
    const { begin, end } = this.#spanOf(target);
    return this.#add({ begin, end: begin, bytes: bytesOf(text), rank: begin === end ? 0 : 1 / (end - begin) });
  }

  insert_after(target: EditTarget, text: string | Uint8Array): this {
    const { begin, end } = this.#spanOf(target);
    return this.#add({ begin: end, end, bytes: bytesOf(text), rank: begin === end ? 0 : -1 / (end - begin) });
  }

  /** The edited file, in the encoding that it declares. Throws instead of giving bytes that would be misread. */
  to_bytes(): Uint8Array {
    return rewriteEncoded(this.#input, this.#original, this.#ordered());
  }

  /** The edited text. Throws if it has bytes that no string can hold. */
  to_string(): string {
    const text = exactText(applySplices(this.#input, this.#ordered()));
    if (text === null)
      throw new Error('the source has bytes that are no text, and a string would lose them: use to_bytes()');
    return text;
  }

  #ordered(): Edit[] {
    return this.#edits.sort((a, b) => a.begin - b.begin || a.end - b.end || a.rank - b.rank);
  }

  #spanOf(target: EditTarget): Span {
    const span = isNode(target) ? target.expression_l : target;
    if (typeof span?.begin !== 'number' || typeof span.end !== 'number') {
      throw wrongType('target', 'a node or a Loc', target);
    }
    const { begin, end } = span;
    const input = this.#input;
    if (!Number.isInteger(begin) || !Number.isInteger(end) || begin < 0 || begin > end || end > input.length) {
      throw new RangeError(`${begin}...${end} is not a range in the input, which has ${input.length} bytes`);
    }
    if (splitsCharacter(input, begin) || splitsCharacter(input, end)) {
      throw new RangeError(`${begin}...${end} splits a character: locations count bytes, not string indexes`);
    }
    // A byte order mark is one only while it comes first.
    return { begin: Math.max(begin, bomLength(input)), end: Math.max(end, bomLength(input)) };
  }

  #add(edit: Edit): this {
    const { begin, end } = edit;
    const inserts = begin === end;
    const cells = inserts
      ? this.#claims.subarray(2 * begin, 2 * begin + 1)
      : this.#claims.subarray(2 * begin + 1, 2 * end);
    if (inserts ? cells[0] === REPLACED : cells.some(Boolean)) {
      const other = this.#edits.find((earlier) => earlier.begin < end && begin < earlier.end);
      throw new Error(
        `the edit of bytes ${begin}...${end} overlaps the earlier edit of ${other?.begin}...${other?.end}`,
      );
    }
    cells.fill(inserts ? INSERTED : REPLACED);
    this.#edits.push(edit);
    return this;
  }
}

function bytesOf(text: string | Uint8Array): Uint8Array {
  if (isBytes(text)) return new Uint8Array(text);
  if (typeof text !== 'string') throw wrongType('text', 'a string or a Uint8Array', text);
  if (/[\ud800-\udfff]/u.test(text)) throw new RangeError('text has half of a surrogate pair, which is no character');
  return new TextEncoder().encode(text);
}

function splitsCharacter(input: Uint8Array, offset: number): boolean {
  let lead = offset;
  while (lead > Math.max(0, offset - 3) && (input[lead] & 0xc0) === 0x80) lead--;
  return lead < offset && offset < lead + characterLength(input, lead);
}
