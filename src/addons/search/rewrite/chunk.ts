// What the plan of one match hands to the printer: its new code, as a list of chunks.
// Depths and shifts are in columns, and as if the match's own line had not moved.

import type { Span } from '../../../base/source/span.js';

export type Chunk =
  | { readonly kind: 'text'; readonly text: string }
  /**
   * A line break, and a margin of `depth` unless it is inside a string. If the file's line at the offset `like` is
   * aligned with an argument, so is the new one.
   */
  | { readonly kind: 'break'; readonly depth: number | null; readonly like?: number | undefined }
  /** Code of the file, with the matches in it. Its later lines move by `shift`. */
  | KeptChunk
  /**
   * The lines that were aligned with the argument at `offset` are to be aligned with what comes now. `isMoved` says
   * that they have left their list.
   */
  | { readonly kind: 'leader'; readonly offset: number; readonly shift: number; readonly isMoved: boolean }
  /** A comment for the end of this line, or whole lines to go below it, such as a heredoc's body. */
  | { readonly kind: 'beside' | 'below'; readonly chunks: readonly Chunk[] }
  /** Lines of comments to go above this one. */
  | (Span & { readonly kind: 'above' });

export interface KeptChunk extends Span {
  readonly kind: 'kept';
  readonly shift: number;
  /** They go around it, unless all of it is another match: that has its own, or needs none. */
  readonly brackets?: '()' | '[]' | undefined;
}
