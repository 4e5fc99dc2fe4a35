// What the files of this folder share: the edits of a pattern and a template, and ways to see where they are needed.

import type { Captured, Found } from '../match.js';
import type { Snippet } from '../snippet.js';
import type { Span, Term } from '../term.js';

export interface Edit extends Span {
  readonly text: string;
}

export interface Respelling {
  readonly pattern: readonly Edit[];
  readonly template: readonly Edit[];
  /** What the holes stand for afterwards, if that changes. */
  readonly captured?: ReadonlyMap<string, Captured>;
}

/** Why a match is left as it is. */
export interface Refusal {
  readonly reason: string;
}

/** Gives null once the pattern is spelled as the match is. */
export type Respell = (found: Found, template: Snippet) => Respelling | Refusal | null;

/** The source of a snippet with `edits`, which do not overlap. */
export function edited({ code, span }: Pick<Snippet, 'code' | 'span'>, edits: readonly Edit[]): string {
  let [text, at] = ['', span.begin];
  for (const edit of edits.toSorted((a, b) => a.begin - b.begin)) {
    text += code.text({ begin: at, end: edit.begin }) + edit.text;
    at = edit.end;
  }
  return text + code.text({ begin: at, end: span.end });
}

export function sourceOf({ code, loc }: Term): string {
  return code.text(loc);
}
