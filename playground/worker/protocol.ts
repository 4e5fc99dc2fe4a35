// What the worker tells the page. The tree stays in the worker: copying it would stall the page on a large file, and
// overflow the stack on a deep one. Byte offsets stay there too, so every position here is an index into the text.

export type ListName = 'tree' | 'tokens' | 'diagnostics' | 'matches';
export type TextName = 'json' | 'sexp' | 'kuniri';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span and the CSS class to draw it with. */
export interface Mark extends Span {
  readonly style: string;
}

export interface Summary {
  readonly errors: number;
  readonly warnings: number;
  readonly milliseconds: number;
}

export interface Query {
  readonly pattern: string;
  readonly template: string;
}

export interface SearchSummary {
  /** Null without a usable pattern. */
  readonly matches: number | null;
  /** Why there is no search or no rewrite; else empty. */
  readonly problem: string;
  readonly preview: { readonly rewritten: number; readonly skipped: number; readonly diff: string } | null;
}

export interface Row {
  /** The parts of the line, each as its CSS class and its text. */
  readonly cells: [style: string, text: string][];
  /** More than one for a heredoc, and for an error that points back to an opener. */
  readonly spans: Span[];
}

/** One `Loc` field of an item. */
export interface Place extends Span {
  readonly field: string;
  readonly bytes: string;
  readonly text: string;
}

export interface Details {
  readonly heading: string;
  readonly places: Place[];
}
