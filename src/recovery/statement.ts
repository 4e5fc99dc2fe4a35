// A statement that starts a line, is not known to be sound, and is still being read.

import { TokenType } from '../../generated/tokens.js';
import { checkpoint } from './checkpoint.js';
import type { Cut } from './cuts.js';
import type { Extent, Line } from './lines.js';
import type { Reader } from './reader.js';
import { Simulation } from './simulation.js';

export class Statement {
  readonly line: Line;
  /** Null for a long one with a body, such as a class. */
  readonly extent: Extent | null;
  /** The top of the parser's stack before it. */
  readonly height: number;
  /** The brackets that are open around it. */
  readonly nesting: number;
  readonly rewind: () => void;
  /** Where it would have ended by its indentation, if it went on from there. */
  overrun: Cut | null = null;
  /** Likewise where it was a statement in its body that went on, until the body is seen to resume. */
  innerOverrun: Cut | null = null;
  /** Likewise for one of its lines that left a literal or a bracket open. */
  openLine: Cut | null = null;
  /** Its latest line after the first, and the brackets that were open before that. */
  item: { readonly line: Line; readonly nesting: number } | null = null;
  hasIndentedLines = false;

  constructor(reader: Reader, line: Line, extent: Extent | null) {
    this.line = line;
    this.extent = extent;
    this.height = reader.pass.driver.top;
    this.nesting = reader.lexer.nesting;
    this.rewind = checkpoint(reader);
  }

  /** Whether a separator would end it now. */
  isCompleteIn(parser: Simulation): boolean {
    const ended = parser.after(TokenType.tSEMI);
    const expected = new Simulation(this.height, parser.effort).afterAll([TokenType.tSKIPPED, TokenType.tSEMI]);
    return ended !== null && ended.height === expected?.height && ended.rowBelow === expected.rowBelow;
  }
}
