// The latest parse, and the questions that the page asks about it.

import { warnings_of } from '../../src/addons/analysis/index.js';
import { parse_erb } from '../../src/addons/erb/index.js';
import { type Diagnostic, type ParserResult, parse, type RubyVersion } from '../../src/index.js';
import { diagnosticListing, type Listing, matchListing, NO_LISTING, tokenListing, treeListing } from './listings.js';
import { marksIn } from './marks.js';
import { notesIn } from './notes.js';
import { searchByPattern } from './pattern-search.js';
import { placesOf, rangeOf, spanOf, within } from './places.js';
import type {
  Details,
  Level,
  ListName,
  Mark,
  Note,
  Query,
  Row,
  SearchSummary,
  Span,
  Summary,
  TextName,
} from './protocol.js';
import { searchByRules } from './rule-search.js';
import type { Hit } from './search.js';
import { TEXTS } from './texts.js';

export class Analysis {
  #code = '';
  #result: ParserResult = parse('');
  /** The parser's and those of the analysis, in source order. */
  #diagnostics: Diagnostic[] = [];
  #hits: Hit[] = [];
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
    this.#code = code;
    this.#result = result;
    this.#diagnostics = diagnostics;
    this.#listings.tree = treeListing(result.ast);
    this.#listings.tokens = tokenListing(result.tokens);
    this.#listings.diagnostics = diagnosticListing(diagnostics);
    const errors = diagnostics.filter(({ level }) => level === 'error').length;
    return { errors, warnings: diagnostics.length - errors, milliseconds };
  }

  /** To be called after each parse too. */
  search(query: Query): SearchSummary {
    const parsed = { code: this.#code, result: this.#result };
    const { hits, remarks, preview } = query.usesRules
      ? searchByRules(parsed, query.rules)
      : searchByPattern(parsed, query);
    this.#hits = hits ?? [];
    this.#listings.matches = matchListing(this.#hits, this.#result.source);
    return { matches: hits?.length ?? null, remarks, preview };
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
    const { heading, messages = [], fields } = this.#listings[list].item(index);
    return { heading, messages, places: placesOf(fields, this.#result.source) };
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

  /** The row of the first diagnostic of that level, or -1. */
  first(level: Level): number {
    return this.#diagnostics.findIndex((diagnostic) => diagnostic.level === level);
  }

  marks(visible: readonly Span[]): { marks: Mark[]; notes: Note[] } {
    const { source } = this.#result;
    const isVisible = within(visible, source);
    return {
      marks: marksIn(this.#result, this.#hits, isVisible),
      notes: notesIn(source, this.#diagnostics, this.#hits, isVisible),
    };
  }

  text(name: TextName): string {
    return TEXTS[name](this.#result);
  }
}
