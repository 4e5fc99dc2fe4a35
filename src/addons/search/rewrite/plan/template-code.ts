// One reading of a template, as statements or as pairs, with the places in its text that cannot simply be copied.

import { outerFirst, type Span } from '../../../../base/source/span.js';
import { find_all } from '../../../../index.js';
import { type Body, LITERALS, Lines } from '../../../../tools/rewrite/shared.js';
import { byteString } from '../../forms.js';
import type { HoleTerm, Snippet } from '../../snippet.js';
import { Comparison } from './comparison.js';

/** An `escape` is the backslash of `\$LOAD_PATH`. A `break` takes in the margin of the next line. */
type Mark = Span &
  (
    | { readonly kind: 'hole'; readonly term: HoleTerm }
    | { readonly kind: 'opener'; readonly body: Span; readonly indents: boolean }
    | { readonly kind: 'body' | 'escape' | 'break' | 'break in text' }
  );

export class TemplateCode {
  readonly snippet: Snippet;
  /** Whether a function has made it for one match, and may have pasted code of that match into it. */
  readonly isPasted: boolean;
  /** The code, without the white space around it and the heredoc bodies after it. */
  readonly span: Span;
  readonly lines: Lines;
  /** In order, an outer one first. */
  readonly marks: readonly Mark[];
  readonly #comparisons = new Map<Snippet, Comparison>();

  constructor(snippet: Snippet, isPasted: boolean) {
    const { result } = snippet.code;
    const text = byteString(result.input);
    this.snippet = snippet;
    this.isPasted = isPasted;
    this.lines = new Lines(result, find_all(result.ast, LITERALS));
    this.span = trimmed(text, snippet.span, this.lines.heredocs.all);
    this.marks = [
      ...this.lines.heredocs.all.flatMap((body) => heredocMarks(text, body)),
      ...snippet.holes.map(holeMark),
      ...escapeMarks(text, snippet),
      ...breakMarks(text, this.lines),
    ].sort(outerFirst);
  }

  comparedWith(pattern: Snippet): Comparison {
    const comparison = this.#comparisons.get(pattern) ?? new Comparison(pattern, this.snippet);
    this.#comparisons.set(pattern, comparison);
    return comparison;
  }
}

function holeMark(term: HoleTerm): Mark {
  return { kind: 'hole', term, begin: term.hole.loc.begin, end: term.hole.loc.end };
}

function heredocMarks(text: string, { opener, begin, end }: Body): Mark[] {
  const indents = text.startsWith('<<~', opener.begin);
  return [
    { kind: 'opener', begin: opener.begin, end: opener.end, body: { begin, end }, indents },
    { kind: 'body', begin, end },
  ];
}

function escapeMarks(text: string, { code }: Snippet): Mark[] {
  return code.result.tokens
    .filter(({ name, loc }) => /^t(GVAR|NTH_REF|BACK_REF)$/.test(name) && text[loc.begin - 1] === '\\')
    .map(({ loc }): Mark => ({ kind: 'escape', begin: loc.begin - 1, end: loc.begin }));
}

function breakMarks(text: string, lines: Lines): Mark[] {
  const bodies = lines.heredocs.all;
  return Array.from(text.matchAll(/\r?\n/g), ({ 0: lineBreak, index: begin }): Mark => {
    const end = begin + lineBreak.length;
    const isInBody = bodies.some((body) => body.begin < end && end <= body.end);
    if (isInBody || lines.startsInText(lines.lineAt(end))) return { kind: 'break in text', begin, end };
    // The next code is below the heredocs that this line opens.
    const next = lines.lineAt(lines.heredocs.skip(end));
    return { kind: lines.isFixed(next) ? 'break in text' : 'break', begin, end: lines.of(next).end };
  });
}

function trimmed(text: string, span: Span, bodies: readonly Span[]): Span {
  let { begin, end } = span;
  const isSpace = (at: number): boolean => ' \t\r\n'.includes(text[at]);
  while (begin < end && isSpace(begin)) begin++;
  while (begin < end) {
    const body = bodies.find((candidate) => candidate.begin < end && end <= candidate.end);
    if (body === undefined && !isSpace(end - 1)) break;
    end = body?.begin ?? end - 1;
  }
  return { begin, end };
}
