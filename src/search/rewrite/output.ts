// New text as pieces of old ones, so that nothing is copied until the end however deep the matches nest.

import type { Comment, Rewriter } from '../../index.js';
import type { Span } from '../term.js';
import { LINE_FEED } from './marks.js';

interface Piece {
  readonly bytes: Uint8Array;
  readonly begin: number;
  readonly end: number;
}

const encoder = new TextEncoder();

export function pieceOf(text: string): Piece {
  const bytes = encoder.encode(text);
  return { bytes, begin: 0, end: bytes.length };
}

const SPACE = pieceOf(' ');

const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x09 || byte === 0x0d;
const isWordByte = (byte: number): boolean => byte >= 0x80 || /\w/.test(String.fromCharCode(byte));
const viewOf = ({ bytes, begin, end }: Piece): Uint8Array => bytes.subarray(begin, end);

export class Output {
  size = 0;
  readonly #input: Uint8Array;
  readonly #pieces: Piece[] = [];
  /** The first piece of the last line. */
  #line = 0;
  #dropsBlankLine = false;
  /** The comments to put before the line that starts with a piece. */
  readonly #above = new Map<number, { readonly indentation: string; readonly comments: Comment[] }>();

  constructor(input: Uint8Array) {
    this.#input = input;
  }

  /** The white space that the last line starts with. */
  get indentation(): string {
    let found = '';
    for (let index = this.#line; index < this.#pieces.length; index++) {
      for (const byte of viewOf(this.#pieces[index])) {
        if (!isBlank(byte)) return found;
        found += String.fromCharCode(byte);
      }
    }
    return found;
  }

  get endsLine(): boolean {
    return this.#line === this.#pieces.length;
  }

  add({ bytes, begin, end }: Piece): void {
    const rest = this.#dropsBlankLine ? this.#dropLine(bytes, begin, end) : begin;
    const lastLine = rest + bytes.subarray(rest, end).lastIndexOf(LINE_FEED) + 1;
    if (lastLine > rest) {
      this.#push({ bytes, begin: rest, end: lastLine });
      this.startLine();
    }
    if (end > lastLine) this.#push({ bytes, begin: lastLine, end });
  }

  startLine(): void {
    this.#line = this.#pieces.length;
  }

  /** Something on this line has become nothing. If all the rest is blank, the line goes too. */
  dropLineIfBlank(): void {
    let index = this.#pieces.length;
    while (index > this.#line && viewOf(this.#pieces[index - 1]).every(isBlank)) index--;
    this.#dropsBlankLine = index === this.#line;
  }

  putAboveLine(comments: readonly Comment[]): void {
    if (comments.length === 0) return;
    const above = this.#above.get(this.#line) ?? { indentation: this.indentation, comments: [] };
    this.#above.set(this.#line, above);
    for (const comment of comments) above.comments.push(comment);
  }

  toBytes(): Uint8Array {
    return joined(this.#finished());
  }

  /** Makes the same text by edits, which leave alone each piece of the input that is still in order. */
  applyTo(rewriter: Rewriter): void {
    let kept = 0;
    let between: Piece[] = [];
    const editUpTo = ({ begin, end }: Span): void => {
      if (between.length > 0 || kept < begin) rewriter.replace({ begin: kept, end: begin }, joined(between));
      between = [];
      kept = end;
    };
    for (const piece of this.#finished()) {
      if (piece.bytes === this.#input && piece.begin >= kept) editUpTo(piece);
      else between.push(piece);
    }
    editUpTo({ begin: this.#input.length, end: this.#input.length });
  }

  #push(piece: Piece): void {
    const last = this.endsLine ? undefined : this.#pieces.at(-1);
    // `a.nil?and b` needs no space, but `a == nil and b` does.
    if (last !== undefined && isWordByte(last.bytes[last.end - 1]) && isWordByte(piece.bytes[piece.begin]))
      this.#pieces.push(SPACE);
    this.#pieces.push(piece);
    this.size += piece.end - piece.begin;
  }

  /** Returns where to go on. */
  #dropLine(bytes: Uint8Array, begin: number, end: number): number {
    let at = begin;
    while (at < end && isBlank(bytes[at])) at++;
    if (at === end) return begin;
    this.#dropsBlankLine = false;
    if (bytes[at] !== LINE_FEED) return begin;
    this.#pieces.length = this.#line;
    return at + 1;
  }

  #finished(): Piece[] {
    if (this.#above.size === 0) return this.#pieces;
    const commentsAt = (index: number): Piece[] => {
      const { indentation, comments } = this.#above.get(index) ?? { indentation: '', comments: [] };
      return comments
        .sort((a, b) => a.location.begin - b.location.begin)
        .flatMap(({ kind, location: { begin, end } }) => [
          pieceOf(kind === 'inline' ? indentation : ''),
          { bytes: this.#input.subarray(begin, end), begin: 0, end: end - begin },
        ]);
    };
    return [
      ...this.#pieces.flatMap((piece, index) => [...commentsAt(index), piece]),
      ...commentsAt(this.#pieces.length),
    ];
  }
}

function joined(pieces: readonly Piece[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((size, { begin, end }) => size + end - begin, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(viewOf(piece), at);
    at += piece.end - piece.begin;
  }
  return bytes;
}
