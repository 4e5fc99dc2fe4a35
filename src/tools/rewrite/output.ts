// The edited text, with each heredoc's body in its place: as bytes, or as the changes that lead to it.

import { type Difference, differences } from './differences.js';
import { join, type Piece, type Segment } from './edit.js';
import { layOut } from './layout.js';

export class Output {
  readonly pieces: readonly Piece[];
  readonly #input: Uint8Array;

  /** `endsAtTerminator` says that the input's last line closes a heredoc, and has no line break. */
  constructor(input: Uint8Array, segments: readonly Segment[], endsAtTerminator = false) {
    this.pieces = layOut(input, segments, endsAtTerminator);
    this.#input = input;
  }

  bytes(): Uint8Array {
    return join(this.#input, this.pieces);
  }

  differences(): Difference[] {
    return differences(this.#input, this.pieces);
  }
}
