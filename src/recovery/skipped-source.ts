// Source that recovery skips stays in the tree, as a `Skipped` statement. The grammar can take one only where a
// statement can start, so it waits here until then.

import { TokenType } from '../../generated/tokens.js';
import { begins } from '../parser/stack.js';
import { Loc } from '../source/loc.js';
import { CLOSERS } from './insertion.js';
import type { Held, Reader } from './reader.js';

export class SkippedSource {
  readonly #reader: Reader;
  /** What was skipped since the last token that was kept. */
  #latest: Loc | null = null;
  readonly #waiting: Loc[] = [];
  /** How many of the last of those have nothing but separators after them. */
  #adjacent = 0;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  add(begin: number, end: number): void {
    this.#latest = new Loc(this.#latest?.begin ?? begin, end);
  }

  /** For what is about to be read again. */
  forgetFrom(offset: number): void {
    this.#latest = null;
    this.#adjacent = 0;
    this.#waiting.length = this.#waiting.findLastIndex(({ begin }) => begin < offset) + 1;
  }

  /**
   * Gives the parser `inserted`, and the skipped source that can stand before `next`, which begins at `at`: in place of
   * a missing expression if there is one, and otherwise as the next statement.
   */
  giveBefore(inserted: readonly TokenType[], next: TokenType, at: number, limit: number = at): void {
    const reader = this.#reader;
    const latest = this.#latest;
    const standsIn = latest !== null && inserted[0] === TokenType.tMISSING;
    this.#latest = null;
    if (latest !== null && !standsIn) {
      this.#waiting.push(latest);
      this.#adjacent++;
    }
    for (const [index, type] of inserted.entries()) {
      if (this.#waiting.length > 0 && reader.parser.takesStatement) this.#place(type, reader.place);
      reader.pass.meter?.count(type);
      // Skipped source may become the body of what is made up, which must then stand before it.
      const place = this.#adjacent > 0 ? reader.place : reader.placeFor(type, limit);
      reader.give(standsIn && index === 0 ? asToken(latest) : reader.madeUp(type, place));
      if (latest === null || standsIn) this.#adjacent = 0;
    }
    this.#place(next, at);
  }

  #place(next: TokenType, at: number): void {
    const reader = this.#reader;
    if (this.#waiting.length === 0 || next === TokenType.tNL || next === TokenType.tSEMI) return;
    const separator = reader.madeUp(TokenType.tSEMI, at);
    const needsSeparator = !reader.parser.takesStatement;
    const count = this.#countPlaceable(next, needsSeparator);
    this.#adjacent = 0;
    if (count === 0) return;
    if (needsSeparator) reader.give(separator);
    for (const loc of this.#waiting.splice(-count)) {
      reader.give(asToken(loc));
      reader.give(separator);
    }
  }

  #countPlaceable(next: TokenType, needsSeparator: boolean): number {
    if (needsSeparator && next !== TokenType.EOF && !CLOSERS.includes(next)) return 0;
    const start = this.#reader.parser.afterAll(needsSeparator ? [TokenType.tSEMI] : []);
    const placed = start?.takesStatement ? start.afterAll([TokenType.tSKIPPED, TokenType.tSEMI]) : null;
    if (!start || !placed?.accepts(next)) return 0;
    // What was skipped inside a statement can follow it, but cannot go into a body that started later.
    const followsStatement = placed.height === start.height && start.accepts(TokenType.tSEMI);
    const listBegin = followsStatement ? begins[start.height - 1] : Number.POSITIVE_INFINITY;
    const inList = this.#waiting.length - 1 - this.#waiting.findLastIndex(({ begin }) => begin < listBegin);
    return Math.max(inList, this.#adjacent);
  }
}

function asToken(loc: Loc): Held {
  return { type: TokenType.tSKIPPED, loc, value: null, mode: null };
}
