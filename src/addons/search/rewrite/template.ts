// A template, checked against its pattern and marked for writing.

import { find_all } from '../../../index.js';
import { Heredocs } from '../../../tools/rewrite/heredocs.js';
import { LITERALS, Margins } from '../../../tools/rewrite/margins.js';
import { byteString } from '../forms.js';
import type { Found } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { hintForTemplate } from '../slips.js';
import type { HoleTerm, Snippet, SnippetReader } from '../snippet.js';
import { type Hole, type Span, subterms, type Term } from '../term.js';
import { Comparison } from './comparison.js';

/** What cannot simply be copied. An `escape` is the backslash of `\$LOAD_PATH`, and a `break` includes the next margin. */
type Mark = Span &
  (
    | { readonly kind: 'hole'; readonly term: HoleTerm }
    | { readonly kind: 'opener'; readonly body: Span; readonly indents: boolean }
    | { readonly kind: 'body' | 'escape' | 'break' | 'break in text' }
  );

/** One reading of a template: as statements or as pairs. */
export class Layout {
  readonly snippet: Snippet;
  /** Whether a function has made it for one match, and may have pasted code of that match into it. */
  readonly isPasted: boolean;
  /** The code, without the white space around it and the heredoc bodies after it. */
  readonly span: Span;
  readonly margins: Margins;
  /** In order, an outer one first. */
  readonly marks: readonly Mark[];
  /** The term above each. */
  readonly parents = new Map<Term, Term>();
  readonly #comparisons = new Map<Snippet, Comparison>();

  constructor(snippet: Snippet, isPasted: boolean) {
    const { result } = snippet.code;
    const literals = find_all(result.ast, LITERALS);
    const bodies = new Heredocs(result.input, literals).all;
    const text = byteString(result.input);
    this.snippet = snippet;
    this.isPasted = isPasted;
    this.span = trimmed(text, snippet.span, bodies);
    this.margins = new Margins(result, literals);
    const escapes = result.tokens
      .filter(({ name, loc }) => /^t(GVAR|NTH_REF|BACK_REF)$/.test(name) && text[loc.begin - 1] === '\\')
      .map(({ loc }): Mark => ({ kind: 'escape', begin: loc.begin - 1, end: loc.begin }));
    const breaks = Array.from(text.matchAll(/\r?\n/g), ({ 0: { length }, index: begin }, above): Mark => {
      const [line, end] = [above + 1, begin + length];
      const body = bodies.find((body) => body.begin <= end && end <= body.end);
      if (this.margins.startsInText(line) || (body && body.begin < end)) return { kind: 'break in text', begin, end };
      // The next code is below the heredocs that this line opens.
      const next = this.margins.lineAt(bodies.reduce((at, each) => (each.begin === at ? each.end : at), end));
      return { kind: this.margins.isFixed(next) ? 'break in text' : 'break', begin, end: this.margins.of(next).end };
    });
    this.marks = [
      ...bodies.flatMap(({ opener, begin, end }): Mark[] => [
        {
          kind: 'opener',
          begin: opener.begin,
          end: opener.end,
          body: { begin, end },
          indents: text[opener.begin + 2] === '~',
        },
        { kind: 'body', begin, end },
      ]),
      ...snippet.holes.map(
        (term): Mark => ({ kind: 'hole', term, begin: term.hole.loc.begin, end: term.hole.loc.end }),
      ),
      ...escapes,
      ...breaks,
    ].sort((a, b) => a.begin - b.begin || b.end - a.end);
    const pending = [...snippet.root.items];
    for (const term of pending) {
      for (const below of subterms(term)) {
        this.parents.set(below, term);
        pending.push(below);
      }
    }
  }

  comparedWith(pattern: Snippet): Comparison {
    const comparison = this.#comparisons.get(pattern) ?? new Comparison(pattern, this.snippet);
    this.#comparisons.set(pattern, comparison);
    return comparison;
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
  readonly #isPasted: boolean;
  #statements: Layout | PatternError | null = null;
  #pairs: Layout | PatternError | null = null;

  constructor(reader: SnippetReader, captured: ReadonlyMap<string, Hole>, isPasted = false) {
    this.#reader = reader;
    this.#captured = captured;
    this.#isPasted = isPasted;
  }

  /** Throws unless it can be read. */
  check(mayBePairs: boolean): void {
    const layout = this.#read(mayBePairs);
    if (layout instanceof PatternError) throw layout;
  }

  /** Its likely slip, as the template of `pattern`. */
  hint(pattern: Snippet): string | null {
    const layout = this.#read(pattern.root.role === 'items');
    return layout instanceof PatternError ? null : hintForTemplate(layout.snippet, pattern);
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
    return new Layout(snippet, this.#isPasted);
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
