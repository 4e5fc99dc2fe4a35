// What the rewriter's stages hand to each other: edits, the segments of their new text, and the pieces of the output.

import type { Node } from '../../../generated/nodes.js';
import type { Span } from '../../base/source/span.js';

/** Bytes of the input, or new ones. The first kind can be taken from the file itself, in its own encoding. */
export type Piece = Span | Uint8Array;

/** A stretch of new text, or a word on where the heredocs in it have their bodies. */
export type Segment =
  /** Bytes of the input. */
  | ({ readonly kind: 'copy' } & Span)
  /** New bytes. No heredoc's body may be put into `exact` ones. */
  | { readonly kind: 'text'; readonly bytes: Uint8Array; readonly exact?: boolean }
  /** A heredoc was opened here, and these lines must follow the next line break. */
  | { readonly kind: 'body'; readonly segments: readonly Segment[] }
  /** New text opens a heredoc here that it does not close. */
  | { readonly kind: 'opener'; readonly name: string }
  /** The bodies that wait must come now, though their line break is gone. */
  | { readonly kind: 'bodies now' }
  /** What follows, if anything does, must start a line. */
  | { readonly kind: 'line start' };

export interface Edit extends Span {
  readonly segments: readonly Segment[];
  /** Made by location: it means its bytes, whatever heredocs they belong to. */
  readonly exact: boolean;
  /** For an insertion that belongs to one side of something. */
  readonly edge?: Edge;
  /** For a removal after which the rest of its line closes up, or goes if it is blank. */
  readonly closesUp?: boolean;
  /** One half of a node that has another node's heredoc in its middle. */
  readonly isHalf?: boolean;
  /** For an edit of the key or the value of `{ size: }`, that word. */
  readonly shorthand?: Span | undefined;
}

export interface Edge {
  readonly side: 'before' | 'after';
  /** Of the target, in bytes. */
  readonly size: number;
  readonly node: Node | null;
  /** Rises with each `wrap` of the target. */
  readonly layer: number;
}

export function copy(begin: number, end: number): Segment {
  return { kind: 'copy', begin, end };
}

export function lengthOf(piece: Piece): number {
  return 'end' in piece ? piece.end - piece.begin : piece.length;
}

export function join(input: Uint8Array, pieces: readonly Piece[]): Uint8Array {
  const output = new Uint8Array(pieces.reduce((sum, piece) => sum + lengthOf(piece), 0));
  let written = 0;
  for (const piece of pieces) {
    const bytes = 'end' in piece ? input.subarray(piece.begin, piece.end) : piece;
    output.set(bytes, written);
    written += bytes.length;
  }
  return output;
}
