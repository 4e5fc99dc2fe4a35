// What the worker tells the page. The tree stays in the worker: copying it would stall the page on a large file, and
// overflow the stack on a deep one. Byte offsets stay there too, so every position here is an index into the text.

export type ListName = 'tree' | 'tokens' | 'diagnostics' | 'matches';
export type TextName = 'json' | 'sexp' | 'kuniri';
export type Level = 'error' | 'warning';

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

/** A message at its place. */
export interface Note extends Span {
  readonly severity: Level | 'info';
  readonly message: string;
  /** The rule that gives it. */
  readonly source?: string;
}

export interface Query {
  /** Whether `rules` count, or the pattern and its template. */
  readonly usesRules: boolean;
  readonly pattern: string;
  readonly template: string;
  /** Whether the template is to be taken as empty, which removes each match. An empty box means no rewrite at all. */
  readonly removes: boolean;
  /** The text of a rule file. */
  readonly rules: string;
}

/** Something to say about the query. A `hint` says why there may be no match. */
export interface Remark {
  readonly level: Level | 'hint' | 'valid';
  readonly text: string;
  /** In the rule file. */
  readonly line?: number;
}

export interface Change extends Span {
  readonly insert: string;
}

/** The spans are the words of `text` that differ. */
export interface Diff {
  readonly text: string;
  readonly removed: Span[];
  readonly added: Span[];
}

export interface Preview {
  readonly rewritten: number;
  readonly skipped: number;
  readonly changes: Change[];
  readonly diff: Diff;
}

export interface SearchSummary {
  /** Null without a usable pattern or rule. */
  readonly matches: number | null;
  readonly remarks: Remark[];
  readonly preview: Preview | null;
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
  /** Whole, where the row has only their start. */
  readonly messages: string[];
  readonly places: Place[];
}
