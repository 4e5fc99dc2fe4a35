// Source that recovery skips stays in the tree, as a `Skipped` statement. The grammar can take one only where a
// statement can start, so it waits here until then.

import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import { begins } from '../parser/stack.js';
import type { Loc } from '../source/loc.js';
import { type Held, madeUp } from './held-tokens.js';
import { CLOSERS } from './insertion.js';
import type { Simulation } from './simulation.js';

interface Placement {
  /** Whether the statement before must be ended first. */
  readonly needsSeparator: boolean;
  readonly ranges: readonly Loc[];
}

export class SkippedSource {
  private readonly lexer: Lexer;
  private readonly waiting: Loc[] = [];
  /** Whether nothing but separators has been read since the last one. */
  private isAdjacent = false;

  constructor(lexer: Lexer) {
    this.lexer = lexer;
  }

  /**
   * `inserted` and `token`, with the skipped source that can stand among them: in place of a missing expression if
   * there is one, and otherwise as the next statement.
   */
  mergeInto(parser: Simulation, inserted: Held[], token: Held, skipping: Loc | null): Held[] {
    const asToken = (loc: Loc): Held => ({ type: TokenType.tSKIPPED, loc, value: null, mode: null });
    if (skipping !== null && inserted[0]?.type === TokenType.tMISSING) inserted[0] = asToken(skipping);
    else if (skipping !== null) this.add(skipping);
    else if (inserted.length > 0) this.moveOn();
    const ready = this.waiting.length === 0 ? null : parser.afterAll(inserted.map(({ type }) => type));
    const placement = ready && this.placeBefore(ready, token.type);
    if (placement === null) return inserted.concat(token);
    const separator = madeUp(this.lexer, TokenType.tSEMI, token.loc.begin);
    const statements = placement.ranges.flatMap((loc) => [asToken(loc), separator]);
    return inserted.concat(placement.needsSeparator ? [separator] : [], statements, token);
  }

  private add(range: Loc): void {
    this.waiting.push(range);
    this.isAdjacent = true;
  }

  /** For when something other than a separator comes after the last one. */
  private moveOn(): void {
    this.isAdjacent = false;
  }

  /** What can stand as statements between `parser` and `token`. */
  private placeBefore(parser: Simulation, token: TokenType): Placement | null {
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
