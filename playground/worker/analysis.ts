// The latest parse, and the questions that the page asks about it.

import { warnings_of } from '../../src/addons/analysis/index.js';
import { parse_erb } from '../../src/addons/erb/index.js';
import { type Diagnostic, type ParserResult, parse, type RubyVersion } from '../../src/index.js';
import { diagnosticListing, type Listing, matchListing, NO_LISTING, tokenListing, treeListing } from './listings.js';
import { marksIn } from './marks.js';
import { placesOf, rangeOf, spanOf } from './places.js';
import type { Details, ListName, Mark, Query, Row, SearchSummary, Span, Summary, TextName } from './protocol.js';
import { NO_SEARCH, search } from './search.js';
import { TEXTS } from './texts.js';

export class Analysis {
  #result: ParserResult = parse('');
  /** The parser's and those of the analysis, in source order. */
  #diagnostics: Diagnostic[] = [];
  #search = NO_SEARCH;
  readonly #listings: Record<ListName, Listing> = {
    tree: NO_LISTING,
    tokens: NO_LISTING,
    diagnostics: NO_LISTING,
    matches: NO_LISTING,
  };

  parse(code: string, version: RubyVersion, isErb: boolean): Summary {
    const start = performance.now();
    const result = (isErb ? parse_erb : parse)(code, { ruby_version: version, recover: true, record_tokens: true });
    const milliseconds = performance.now() - start;
    const diagnostics = [...result.diagnostics, ...warnings_of(result)].sort((a, b) => a.loc.begin - b.loc.begin);
    this.#result = result;
    this.#diagnostics = diagnostics;
    this.#listings.tree = treeListing(result.ast);
    this.#listings.tokens = tokenListing(result.tokens);
    this.#listings.diagnostics = diagnosticListing(diagnostics, result.source);
    const errors = diagnostics.filter(({ level }) => level === 'error').length;
    return { errors, warnings: diagnostics.length - errors, milliseconds };
  }

  /** To be called after each parse too. */
  search(query: Query, version: RubyVersion): SearchSummary {
    this.#search = search(this.#result, query, version);
    this.#listings.matches = matchListing(this.#search, this.#result.source);
    return this.#search.summary;
  }

  rewritten(): string | null {
    return this.#search.rewritten;
  }

  counts(): [list: string, count: number][] {
    return Object.entries(this.#listings).map(([list, { depths }]) => [list, depths.length]);
  }

  depths(list: ListName): Int32Array {
    return this.#listings[list].depths;
  }

  rows(list: ListName, indexes: number[]): Row[] {
    const { source } = this.#result;
    return indexes.map((index) => {
      const { cells, locs } = this.#listings[list].item(index);
      return { cells: [...cells, ['range', rangeOf(locs[0], source)]], spans: locs.map((loc) => spanOf(loc, source)) };
    });
  }

  details(list: ListName, index: number): Details {
    const { heading, fields } = this.#listings[list].item(index);
    return { heading, places: placesOf(fields, this.#result.source) };
  }

  /** The row for a cursor, or -1. A cursor touches two characters, and the shorter of their items is the one meant. */
  locate(list: ListName, cursor: number): number {
    const listing = this.#listings[list];
    const offset = this.#result.source.offset_of_index(cursor);
    const [after, before] = [listing.indexAt(offset), listing.indexAt(Math.max(0, offset - 1))];
    const length = (index: number): number => {
      if (index === -1) return Number.POSITIVE_INFINITY;
      const [{ begin, end }] = listing.item(index).locs;
      return end - begin;
    };
    return length(before) < length(after) ? before : after;
  }

  marks(visible: readonly Span[]): Mark[] {
    return visible.flatMap((span) => marksIn(this.#result, this.#diagnostics, this.#search.matches, span));
  }

  text(name: TextName): string {
    return TEXTS[name](this.#result);
  }
}
