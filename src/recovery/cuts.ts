// A cut is a line break at which something unfinished is made to end. The lexer takes it for the end of the input, and
// so ends any literal there; what the parser still has open is closed with made-up tokens.

import { TokenType } from '../../generated/tokens.js';
import { Mode } from '../lexer/mode.js';
import { ALL_ENDINGS, fillUpTo } from './insertion.js';
import { openerOf } from './opener.js';
import type { Reader } from './reader.js';
import type { Repairer } from './repairer.js';
import type { Simulation } from './simulation.js';
import type { Statement } from './statement.js';

export interface Cut {
  readonly lineBreak: number;
  /** Where the input seems to end: after the line break, or before it where a string would take it in. */
  readonly at: number;
  /** The start of the statement that it is in. */
  readonly owner: number;
  /** Whether that ends here. Otherwise only what was opened on the line does. */
  readonly endsStatement: boolean;
}

export class Cuts {
  readonly #reader: Reader;
  /** The nearest is the last of each. */
  readonly #passed: Cut[] = [];
  readonly #ahead: Cut[] = [];
  #showRest: (() => void) | null = null;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** Whether `cut` was made already, and so did not help. */
  has({ at, owner }: Cut): boolean {
    const last = this.#passed.findLast((cut) => cut.at < at || (cut.at === at && cut.owner === owner));
    return last?.at === at || (this.#ahead.at(-1)?.at === at && this.#ahead.at(-1)?.owner === owner);
  }

  /** Sets `cuts` for a new reading from `from`. Those that the last one made after them rest on its mistake. */
  add(cuts: readonly Cut[], from: number): void {
    const last = cuts.reduce((most, { at }) => Math.max(most, at), 0);
    const again = this.#passed.splice(this.#passed.findLastIndex(({ at }) => at <= from) + 1);
    const all = again.filter(({ at }) => at <= last).concat(cuts);
    for (const cut of all.sort((a, b) => b.at - a.at || a.owner - b.owner)) this.#ahead.push(cut);
    this.#hideRest();
  }

  /** Where the lexer has met the end of the input: the cut that it was, if any. */
  pass(): Cut | null {
    const cut = this.#ahead.at(-1);
    if (cut === undefined || this.#reader.lexer.position < cut.at) return null;
    this.#passed.push(cut);
    this.#ahead.pop();
    this.#hideRest();
    return cut;
  }

  clear(): void {
    this.#ahead.length = 0;
    this.#hideRest();
  }

  #hideRest(): void {
    const { lexer } = this.#reader;
    const cut = this.#ahead.at(-1);
    this.#showRest?.();
    this.#showRest = cut === undefined ? null : lexer.input.cutShort(cut.at);
    lexer.endOfInput = lexer.input.length;
  }
}

/** Closes what `cut` ends, and reports that. */
export function closeAt(cut: Cut, reader: Reader, repairer: Repairer): void {
  const { lexer, lines, mistakes } = reader;
  const statement = reader.statements.at(-1);
  if (statement?.line.begin !== cut.owner) return;
  statement.openLine = null;
  statement.overrun = null;
  const { position } = lexer;
  const lineBegin = lines.at(cut.lineBreak).begin;
  const standAtBreak = (): void => {
    lexer.begin = cut.lineBreak;
    lexer.end = Math.min(cut.lineBreak + 1, lexer.input.text.length);
  };
  let isChanged = false;
  for (;;) {
    // A heredoc, or a string from a line above, goes on after its interpolation.
    if (lexer.literal !== null && (lexer.literal.begin < lineBegin || lexer.literal.heredoc !== null)) return;
    const { parser } = reader;
    const tokens = cut.endsStatement ? towardsEnd(parser, statement) : towardsEndOfLine(parser, lineBegin);
    if (tokens.length === 0 || (reader.isHopeless && lexer.literal === null)) break;
    standAtBreak();
    mistakes.report(parser, TokenType.tNL, 'cut', cut.owner);
    repairer.skipped.giveBefore(tokens, TokenType.tNL, cut.lineBreak);
    isChanged = true;
  }
  lexer.position = position;
  if (!isChanged && !cut.endsStatement) return;
  standAtBreak();
  // After `go size:` nothing is missing for the grammar, but Ruby would have read on.
  mistakes.report(reader.parser, TokenType.tNL, 'cut', cut.owner);
  lexer.mode = cut.at === cut.lineBreak ? Mode.Operator : Mode.Statement;
  if (cut.at === cut.lineBreak || reader.parser.takesStatement) return;
  repairer.take(TokenType.tNL, lexer);
}

/** The tokens that close the innermost construct of `statement`, or let it end. */
function towardsEnd(parser: Simulation, statement: Statement): readonly TokenType[] {
  if (parser.top <= statement.height) return [];
  const ending = fillUpTo(parser, [TokenType.tSEMI])?.tokens.slice(0, -1);
  const filled = ending && parser.afterAll(ending);
  if (filled && statement.isCompleteIn(filled)) return ending;
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const isOwn = closing !== null && closing.parser.top >= statement.height && !closing.tokens.includes(TokenType.EOF);
  return isOwn ? closing.tokens : [];
}

/** Likewise for the brackets and literals that were opened from `lineBegin` on. A body stays open. */
function towardsEndOfLine(parser: Simulation, lineBegin: number): readonly TokenType[] {
  const closing = fillUpTo(parser, ALL_ENDINGS);
  const closer = closing?.tokens.at(-1);
  const hasBody =
    closer === TokenType.kEND ||
    (closer === TokenType.tRCURLY && (parser.takesStatement || parser.accepts(TokenType.tSEMI)));
  if (closing !== null && !hasBody && closer !== TokenType.EOF) {
    const isOnLine = closer === TokenType.tCOLON || (openerOf(closing.parser)?.begin ?? lineBegin) >= lineBegin;
    if (isOnLine) return closing.tokens;
  }
  if (parser.takesStatement) return [];
  return fillUpTo(parser, [TokenType.tNL, TokenType.tCOMMA])?.tokens.slice(0, -1) ?? [];
}
