// The latest parse, and the questions that the page asks about it.

import { type ParserResult, parse, type RubyVersion } from '../../src/index.js';
import { to_kuniri } from '../../src/kuniri/index.js';
import { type Listing, listingsOf } from './listings.js';
import { marksIn } from './marks.js';
import { placesOf, rangeOf, spanOf } from './places.js';
import type { Details, ListName, Mark, Row, Span, Summary } from './protocol.js';

export class Analysis {
  #result: ParserResult = parse('');
  #listings: Record<ListName, Listing> = listingsOf(this.#result);

  parse(code: string, version: RubyVersion): Summary {
    const start = performance.now();
    this.#result = parse(code, { ruby_version: version, recover: true, record_tokens: true });
    const milliseconds = performance.now() - start;
    this.#listings = listingsOf(this.#result);
    const { tokens, diagnostics } = this.#result;
    return {
      counts: { tree: this.#listings.tree.depths.length, tokens: tokens.length, diagnostics: diagnostics.length },
      errors: diagnostics.filter(({ level }) => level === 'error').length,
      milliseconds,
    };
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
    return visible.flatMap((span) => marksIn(this.#result, span));
  }

  kuniri(): string {
    return to_kuniri(this.#result);
  }
}
