// A template, checked against its pattern and marked for printing.

import { byteString } from '../forms.js';
import type { Found } from '../match.js';
import { PatternError } from '../pattern-error.js';
import type { HoleTerm, Snippet, SnippetReader } from '../snippet.js';
import type { Hole, Span } from '../term.js';
import { type HeredocMark, heredocMarks, Marks } from './marks.js';

export interface HoleMark extends Span {
  readonly kind: 'hole';
  readonly term: HoleTerm;
  readonly name: string;
}

type TemplateMark =
  | HeredocMark
  | HoleMark
  /** The backslash of `\$LOAD_PATH`. */
  | (Span & { readonly kind: 'escape' })
  /** A line break, after which code gets the indentation of the match, and text does not. */
  | (Span & { readonly kind: 'break'; readonly indents: boolean });

/** One reading of a template: as statements or as pairs. */
export class Layout {
  readonly snippet: Snippet;
  /** One character for each byte. */
  readonly text: string;
  /** The code, without the white space around it and the heredoc bodies after it. */
  readonly span: Span;
  readonly holes: readonly HoleMark[];
  readonly marks: Marks<TemplateMark>;

  constructor(snippet: Snippet) {
    const { result } = snippet.code;
    const heredocs = heredocMarks(result);
    const bodies = heredocs.filter(({ kind }) => kind === 'body');
    const text = byteString(result.input);
    this.snippet = snippet;
    this.text = text;
    this.span = trimmed(text, snippet.span, bodies);
    // `{ $KEY: }` has two terms at one hole.
    this.holes = snippet.holes
      .filter((term, index, all) => term.hole !== all[index - 1]?.hole)
      .map(
        (term): HoleMark => ({
          kind: 'hole',
          term,
          name: term.hole.name ?? '',
          begin: term.hole.loc.begin,
          end: term.hole.loc.end,
        }),
      )
      .sort((a, b) => a.begin - b.begin);
    const escapes = result.tokens
      .filter(({ name, loc }) => /^t(GVAR|NTH_REF|BACK_REF)$/.test(name) && text[loc.begin - 1] === '\\')
      .map(({ loc }): TemplateMark => ({ kind: 'escape', begin: loc.begin - 1, end: loc.begin }));
    const texts = [
      ...bodies.map(({ begin, end }) => ({ begin, end: end - 1 })),
      ...result.tokens.filter(({ name }) => name === 'tSTRING_CONTENT').map(({ loc }) => loc),
    ];
    const breaks = Array.from(text.matchAll(/\r?\n/g), ({ 0: { length }, index: begin }): TemplateMark => {
      const end = begin + length;
      const isText =
        texts.some((span) => span.begin < end && end <= span.end) || bodies.some((body) => body.end === end);
      return { kind: 'break', begin, end, indents: !isText && !/^(\r?\n|=begin|=end)/.test(text.slice(end, end + 6)) };
    });
    this.marks = new Marks([...heredocs, ...this.holes, ...escapes, ...breaks]);
  }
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

export class CompiledTemplate {
  readonly #reader: SnippetReader;
  readonly #captured: ReadonlyMap<string, Hole>;
  #statements: Layout | PatternError | null = null;
  #pairs: Layout | PatternError | null = null;

  constructor(reader: SnippetReader, captured: ReadonlyMap<string, Hole>) {
    this.#reader = reader;
    this.#captured = captured;
  }

  /** Throws unless it can be read. */
  check(mayBePairs: boolean): void {
    const layout = this.#read(mayBePairs);
    if (layout instanceof PatternError) throw layout;
  }

  /** The reading that can take the place of `found`. */
  for({ terms }: Found): Layout | PatternError {
    return this.#read(terms[0].kind === 'Pair' || terms[0].kind === 'Kwsplat');
  }

  #read(prefersPairs: boolean): Layout | PatternError {
    if (prefersPairs) {
      this.#pairs ??= this.#layOut(this.#reader.pairs());
      if (this.#pairs instanceof Layout) return this.#pairs;
    }
    this.#statements ??= this.#layOut(this.#reader.statements());
    return this.#statements;
  }

  /** An unknown hole is the caller's mistake whatever the match, so it is thrown. */
  #layOut(snippet: Snippet | PatternError): Layout | PatternError {
    if (snippet instanceof PatternError) return snippet;
    for (const hole of snippet.code.holes.values()) {
      const fault = this.#faultOf(hole, snippet.code.text(hole.loc));
      if (fault !== null) throw this.#reader.error(fault, hole.loc, snippet.span);
    }
    return new Layout(snippet);
  }

  #faultOf({ name, isList }: Hole, written: string): string | null {
    if (name === null) return `\`${written}\` captures nothing; give it a name in the pattern and in the template`;
    const captured = this.#captured.get(name);
    if (captured === undefined)
      return `the pattern has no hole \`${written}\`${isList ? '' : `; the global variable is \`\\${written}\``}`;
    if (captured.isList === isList) return null;
    return `the pattern writes this hole as \`${captured.isList ? '$$$' : '$'}${name}\``;
  }
}
