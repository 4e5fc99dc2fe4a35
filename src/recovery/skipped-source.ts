// Source that recovery skips stays in the tree, as a `Skipped` node. In `total = ]` it stands for the missing value. In
// `1 ] + 2` it has no place, so it waits here until a statement can start, and becomes the statement after `1 + 2`.

import { TokenType } from '../../generated/tokens.js';
import { Loc } from '../base/source/loc.js';
import { begins } from '../parser/stack.js';
import type { Feeder, HeldToken } from './feeder.js';
import { CLOSERS } from './insertion.js';

export class SkippedSource {
  readonly #feeder: Feeder;
  /** What was skipped since the last token that was kept. */
  #latest: Loc | null = null;
  readonly #waiting: Loc[] = [];
  /** How many of the last waiting ones have had nothing but separators after them. */
  #adjacent = 0;

  constructor(feeder: Feeder) {
    this.#feeder = feeder;
  }

  add(begin: number, end: number): void {
    this.#latest = new Loc(this.#latest?.begin ?? begin, end);
  }

  /** Forgets what was skipped from `offset` on, which is about to be read again. */
  forgetFrom(offset: number): void {
    this.#latest = null;
    this.#adjacent = 0;
    this.#waiting.length = this.#waiting.findLastIndex(({ begin }) => begin < offset) + 1;
  }

  /**
   * Gives the parser the made-up tokens `inserted`, placed up to `limit`, and any skipped source that can stand before
   * the token `next`, which begins at `at`.
   */
  giveBefore(inserted: readonly TokenType[], next: TokenType, at: number, limit: number = at): void {
    const feeder = this.#feeder;
    const latest = this.#latest;
    const standsIn = latest !== null && inserted[0] === TokenType.tMISSING;
    this.#latest = null;
    if (latest !== null && !standsIn) {
      this.#waiting.push(latest);
      this.#adjacent++;
    }
    for (const [index, type] of inserted.entries()) {
      if (this.#waiting.length > 0 && feeder.parser.takesStatement) this.#place(type, feeder.place);
      feeder.pass.meter?.count(type);
      // In `case kind else end` the skipped `else` becomes the body of a made-up `when`, which must stand before it.
      const place = this.#adjacent > 0 ? feeder.place : feeder.placeFor(type, limit);
      feeder.give(standsIn && index === 0 ? asToken(latest) : feeder.madeUp(type, place));
      if (latest === null || standsIn) this.#adjacent = 0;
    }
    this.#place(next, at);
  }

  #place(next: TokenType, at: number): void {
    const feeder = this.#feeder;
    if (this.#waiting.length === 0 || next === TokenType.tNL || next === TokenType.tSEMI) return;
    const separator = feeder.madeUp(TokenType.tSEMI, at);
    const needsSeparator = !feeder.parser.takesStatement;
    const count = this.#countPlaceable(next, needsSeparator);
    this.#adjacent = 0;
    if (count === 0) return;
    if (needsSeparator) feeder.give(separator);
    for (const loc of this.#waiting.splice(-count)) {
      feeder.give(asToken(loc));
      feeder.give(separator);
    }
  }

  #countPlaceable(next: TokenType, needsSeparator: boolean): number {
    if (needsSeparator && next !== TokenType.EOF && !CLOSERS.includes(next)) return 0;
    const start = this.#feeder.parser.afterAll(needsSeparator ? [TokenType.tSEMI] : []);
    const placed = start?.takesStatement ? start.afterAll([TokenType.tSKIPPED, TokenType.tSEMI]) : null;
    if (!start || !placed?.accepts(next)) return 0;
    // The `]` of `if a ] + b⏎  save⏎end` can follow the whole `if`, but cannot go into its body, which starts later.
    const followsStatement = placed.height === start.height && start.accepts(TokenType.tSEMI);
    const listBegin = followsStatement ? begins[start.height - 1] : Number.POSITIVE_INFINITY;
    const inList = this.#waiting.length - 1 - this.#waiting.findLastIndex(({ begin }) => begin < listBegin);
    return Math.max(inList, this.#adjacent);
  }
}

function asToken(loc: Loc): HeldToken {
  return { type: TokenType.tSKIPPED, loc, value: null, mode: null };
}
