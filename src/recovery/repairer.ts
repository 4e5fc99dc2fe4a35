// Stands between the lexer and the parser when code is known to be broken. It tries each token on the tables first, and
// inserts or skips tokens until they fit, so that the parser itself never meets an error and has no code for one.

import { TokenType } from '../../generated/tokens.js';
import { closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import { Mode } from '../lexer/mode.js';
import { Byte } from '../source/ascii.js';
import { Loc } from '../source/loc.js';
import { conflictMarkerAt } from './conflict-markers.js';
import { type Held, madeUp } from './held-tokens.js';
import { CLAUSES, indentationAt, listGoesOn, misfit } from './indentation.js';
import { ALL_CLOSERS, CLOSERS, insertionBefore } from './insertion.js';
import { Mistakes } from './mistakes.js';
import { openerOf } from './opener.js';
import { type Effort, Simulation } from './simulation.js';
import { SkippedSource } from './skipped-source.js';
import { finishing, type UnfinishedLines } from './unfinished-lines.js';

/** How many `end`s a file lacks, and how many it has too many. */
export interface EndCounts {
  missing: number;
  extra: number;
}

/** What the lexer has open. */
type Surroundings = Pick<Lexer, 'nesting' | 'braces' | 'literal' | 'interpolation'>;

const MOST_CLOSED = 3;
/** Past this much work, the rest of the input is skipped whole. Real files need a few steps for each byte. */
const STEPS_PER_BYTE = 64;
const SPARE_STEPS = 2_000_000;

export class Repairer {
  /** What this pass had to insert and skip. */
  readonly ends: EndCounts = { missing: 0, extra: 0 };
  readonly mistakes: Mistakes;
  private readonly lexer: Lexer;
  private readonly read: () => TokenType;
  private readonly toPlace: EndCounts;
  private readonly effort: Effort = { steps: 0 };
  private readonly skipped: SkippedSource;
  private readonly unfinished: UnfinishedLines;
  private readonly finishedLines: Loc[] = [];
  private lastIndentation = 0;

  /** With `toPlace` from an earlier pass, that many `end`s are inserted and skipped where the indentation says. */
  constructor(lexer: Lexer, read: () => TokenType, unfinished: UnfinishedLines, toPlace: EndCounts) {
    this.lexer = lexer;
    this.read = read;
    this.unfinished = unfinished;
    this.toPlace = { ...toPlace };
    this.skipped = new SkippedSource(lexer);
    this.mistakes = new Mistakes(lexer);
  }

  /** The next token that is kept, after all that must come before it. `top` is the top of the stack. */
  next(top: number): Held[] {
    const { lexer } = this;
    const parser = new Simulation(top, this.effort);
    let skipping: Loc | null = null;
    for (;;) {
      const { position, nesting, braces, literal, interpolation } = lexer;
      const errors = lexer.report.lastError;
      const read = this.read();
      if (lexer.report.lastError !== errors) this.mistakes.noteLexerError();
      const type = literal === null ? read : this.fitToLiteral(parser, read);
      const token: Held = { type, loc: new Loc(lexer.begin, lexer.end), value: lexer.value, mode: lexer.mode };
      if (
        type === TokenType.tNL &&
        this.unfinished.justEnded === null &&
        !this.isHopeless &&
        listGoesOn(lexer, parser)
      ) {
        this.mistakes.report(parser, type);
        return [madeUp(lexer, TokenType.tCOMMA, position)];
      }
      const inserted = literal === null ? this.repair(parser, type) : [];
      if (inserted !== null) {
        const at = skipping === null || inserted[0] === TokenType.tMISSING ? position : skipping.begin;
        if (inserted.some((made) => made !== TokenType.kEND && made !== TokenType.tNL)) this.mistakes.noteRepair(at);
        return this.skipped.mergeInto(
          parser,
          inserted.map((made) => madeUp(lexer, made, at)),
          token,
          skipping,
        );
      }
      this.skip(type, { nesting, braces, literal, interpolation });
      if (type !== TokenType.tNL)
        skipping = new Loc(skipping?.begin ?? token.loc.begin, Math.max(lexer.position, token.loc.end));
    }
  }

  /** Passes over the token just read. A literal or a conflict marker goes whole, and a bracket neither opens nor closes. */
  private skip(token: TokenType, { nesting, braces, literal, interpolation }: Surroundings): void {
    const { lexer } = this;
    if (conflictMarkerAt(lexer) !== null) {
      lexer.position = lexer.lineEnd(lexer.begin);
      lexer.mode = Mode.Statement;
    }
    if (token === TokenType.kEND) this.ends.extra++;
    while (lexer.literal !== literal || lexer.interpolation !== interpolation) {
      if (this.read() === TokenType.EOF) break;
    }
    while (lexer.nesting > nesting) closeBracket(lexer, token);
    while (lexer.nesting < nesting) openBracket(lexer, token);
    lexer.braces = braces;
  }

  /** Inside a literal, the only token that can be wrong is its closer: a key's in place of a string's, or the reverse. */
  private fitToLiteral(parser: Simulation, token: TokenType): TokenType {
    if (parser.accepts(token)) return token;
    this.mistakes.report(parser, token);
    return token === TokenType.tLABEL_END ? TokenType.tSTRING_END : TokenType.tLABEL_END;
  }

  /** What to insert before `token`, or null to skip it. */
  private repair(parser: Simulation, token: TokenType): readonly TokenType[] | null {
    const mustFit = token === TokenType.EOF || token === TokenType.tSTRING_DEND;
    if (!mustFit && this.isHopeless) return null;
    const line = this.unfinished.justEnded;
    if (line !== null) {
      const inserted = finishing(parser, line);
      if (inserted.length > 0) {
        this.mistakes.report(parser, token);
        this.finishedLines.push(line);
      }
      return parser.afterAll([...inserted, token]) === null ? null : inserted;
    }
    const marker = conflictMarkerAt(this.lexer);
    if (marker !== null && !parser.accepts(token)) {
      if (marker === '<' || this.mistakes.misfits === 0) this.mistakes.report(parser, token);
      return null;
    }
    const byIndentation = this.repairByIndentation(parser, token);
    if (byIndentation !== undefined) return byIndentation;
    if (parser.accepts(token)) {
      this.mistakes.countFittingToken();
      return [];
    }
    this.mistakes.report(parser, token);
    let inserted: readonly TokenType[] | null;
    if (mustFit) inserted = insertionBefore(parser, token, 0, ALL_CLOSERS, Number.POSITIVE_INFINITY);
    else if (CLOSERS.includes(token) || CLAUSES.includes(token))
      inserted = insertionBefore(parser, token, 2, CLOSERS, MOST_CLOSED);
    else if (token === TokenType.tEQL || token === TokenType.tOP_ASGN) inserted = null;
    else if (token === TokenType.tNL) inserted = insertionBefore(parser, token, 2, CLOSERS, 0);
    else inserted = insertionBefore(parser, token, 1, CLOSERS.slice(1), this.startsLine() ? MOST_CLOSED : 0);
    this.ends.missing += inserted?.filter((made) => made === TokenType.kEND).length ?? 0;
    return inserted ?? (mustFit ? [] : null);
  }

  /** Undefined where the indentation has nothing to say. */
  private repairByIndentation(parser: Simulation, token: TokenType): readonly TokenType[] | null | undefined {
    const { lexer, toPlace } = this;
    if (toPlace.missing + toPlace.extra === 0 || token === TokenType.EOF || !this.startsLine()) return undefined;
    const fault = misfit(lexer, parser, token, this.lastIndentation);
    this.lastIndentation = indentationAt(lexer, lexer.begin, this.effort);
    if (fault !== null && token === TokenType.kEND && toPlace.extra > 0) {
      toPlace.extra--;
      this.mistakes.report(parser, token, 'extra end');
      return null;
    }
    const inserted = [TokenType.kEND, TokenType.tNL];
    if (fault !== 'outside' || toPlace.missing === 0 || !parser.afterAll([...inserted, token])) return undefined;
    toPlace.missing--;
    // An unfinished `def` has no `end` yet either, and has been reported.
    const closed = parser.after(TokenType.kEND);
    const opener = (closed && openerOf(closed))?.begin ?? -1;
    const isKnown = this.finishedLines.some(({ begin, end }) => begin <= opener && opener < end);
    if (!isKnown) this.mistakes.report(parser, token, 'missing end');
    return inserted;
  }

  private get isHopeless(): boolean {
    return this.effort.steps > SPARE_STEPS + STEPS_PER_BYTE * this.lexer.input.length;
  }

  private startsLine(): boolean {
    const { bytes, begin } = this.lexer;
    let at = begin;
    while (bytes[at - 1] === Byte.Space || bytes[at - 1] === Byte.Tab) at--;
    return this.lexer.startsLine(at);
  }
}
