// A statement that is being read token by token, since it did not parse by itself. Several are open at a time: at the
// cursor below, the `class`, the `def` and the `if`. Each remembers how to go back to its start, and the cuts to try if
// it turns out to be unfinished (see cuts.ts).
//
//     class Shop
//       def open
//         if ready ▮

import { TokenType } from '../../generated/tokens.js';
import type { Pass } from '../parser/pass.js';
import type { Cut } from './cuts.js';
import type { Extent, Line } from './lines.js';
import { Simulation } from './simulation.js';

export class OpenStatement {
  /** Its first line. */
  readonly line: Line;
  /** Null for a long one with a body, such as a class, whose lines are not worth counting. */
  readonly extent: Extent | null;
  /** The top of the parser's stack before it. */
  readonly height: number;
  /** How many brackets are open around it. */
  readonly nesting: number;
  /** Puts the lexer and the parser back to its start. */
  readonly rewind: () => void;
  /** Where its indentation ends it, once it has gone on from there: after `total =`, if `save` is level with that. */
  overrun: Cut | null = null;
  /** The same where a statement in its body did the going on, as an open `if` does for the `def` around it. */
  innerOverrun: Cut | null = null;
  /** The end of one of its lines that left a literal or a bracket open, such as `puts "hi`. */
  openLine: Cut | null = null;
  /** Its latest line after the first, such as an item of a list, and how many brackets were open before that. */
  item: { readonly line: Line; readonly nesting: number } | null = null;
  /** Whether a line was indented under it before any overrun. Some styles do not indent the body of a module. */
  hasIndentedLines = false;

  constructor({ driver, lexer }: Pass, line: Line, extent: Extent | null, rewind: () => void) {
    this.line = line;
    this.extent = extent;
    this.height = driver.top;
    this.nesting = lexer.nesting;
    this.rewind = rewind;
  }

  /** Whether a `;` would end it now: so after `go(1)`, but not after `go(1` or `if ready`. */
  isCompleteIn(parser: Simulation): boolean {
    const ended = parser.after(TokenType.tSEMI);
    // The parser must then be where it would be after any one-token statement in the same place.
    const expected = new Simulation(this.height, parser.effort).afterAll([TokenType.tSKIPPED, TokenType.tSEMI]);
    return ended !== null && ended.height === expected?.height && ended.rowBelow === expected.rowBelow;
  }
}
