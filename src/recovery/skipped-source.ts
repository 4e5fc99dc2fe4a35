// Source that recovery skips stays in the tree, as a `Skipped` statement. The grammar can take one only where a
// statement can start, so it waits here until then.

import { TokenType } from '../../generated/tokens.js';
import { begins } from '../parser/stack.js';
import type { Loc } from '../source/loc.js';
import { CLOSERS } from './insertion.js';
import type { Simulation } from './simulation.js';

export interface Placement {
  /** Whether the statement before must be ended first. */
  readonly needsSeparator: boolean;
  readonly ranges: readonly Loc[];
}

export class SkippedSource {
  private readonly waiting: Loc[] = [];
  /** Whether nothing but separators has been read since the last one. */
  private isAdjacent = false;

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  add(range: Loc): void {
    this.waiting.push(range);
    this.isAdjacent = true;
  }

  /** For when something other than a separator comes after the last one. */
  moveOn(): void {
    this.isAdjacent = false;
  }

  /** What can stand as statements between `parser` and `token`. */
  placeBefore(parser: Simulation, token: TokenType): Placement | null {
    if (token === TokenType.tNL || token === TokenType.tSEMI) return null;
    const needsSeparator = !parser.accepts(TokenType.kALIAS);
    const mayPlace = !needsSeparator || token === TokenType.EOF || CLOSERS.includes(token);
    const start = mayPlace ? parser.afterAll(needsSeparator ? [TokenType.tSEMI] : []) : null;
    const placed = start?.accepts(TokenType.kALIAS) ? start.afterAll([TokenType.tSKIPPED, TokenType.tSEMI]) : null;
    let count = 0;
    if (start && placed?.accepts(token)) {
      // What was skipped inside a statement can follow it, but cannot go into a body that started later.
      const followsStatement = placed.height === start.height && start.accepts(TokenType.tSEMI);
      const listBegin = followsStatement ? begins[start.height - 1] : Number.POSITIVE_INFINITY;
      const inList = this.waiting.length - 1 - this.waiting.findLastIndex(({ begin }) => begin < listBegin);
      count = Math.max(inList, this.isAdjacent ? 1 : 0);
    }
    this.moveOn();
    return count === 0 ? null : { needsSeparator, ranges: this.waiting.splice(-count) };
  }
}
