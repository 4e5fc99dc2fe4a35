// Stands between the lexer and the parser when code is known to be broken. It tries each token on the tables first, and
// inserts or skips tokens until they fit, so that the parser itself never meets an error and has no code for one.

import { TokenType } from '../../generated/tokens.js';
import { closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Mode } from '../lexer/mode.js';
import { Byte } from '../source/ascii.js';
import { Loc } from '../source/loc.js';
import { CLAUSES, indentationAt, listGoesOn, misfit } from './indentation.js';
import { ALL_CLOSERS, CLOSERS, insertionBefore } from './insertion.js';
import { type Effort, Simulation } from './simulation.js';
import { SkippedSource } from './skipped-source.js';
import { describeUnexpected } from './syntax-error.js';

/** How many `end`s a file lacks, and how many it has too many. */
export interface EndCounts {
  missing: number;
  extra: number;
}

/** A token as the lexer left it. */
interface Held {
  readonly type: TokenType;
  readonly loc: Loc;
  readonly value: Lexer['value'];
  /** Null for one that the lexer did not read. */
  readonly mode: Mode | null;
}

/** An error this soon after another, or on its line, is taken for the same mistake. */
const QUIET_TOKENS = 3;
const MOST_CLOSED = 3;
/** Past this much work, the rest of the input is skipped whole. Real files need a few steps for each byte. */
const STEPS_PER_BYTE = 64;
const SPARE_STEPS = 2_000_000;

export class Repairer {
  /** What this pass had to insert and skip. */
  readonly ends: EndCounts = { missing: 0, extra: 0 };
  private readonly lexer: Lexer;
  private readonly read: () => TokenType;
  private readonly toPlace: EndCounts;
  private readonly effort: Effort = { steps: 0 };
  /** The tokens to hand over next, last first. */
  private queue: Held[] = [];
  private readonly skipped = new SkippedSource();
  private quietTokens = 0;
  private quietUntil = 0;
  private lastIndentation = 0;
  /** How many diagnostics there were before the parser got a made-up token, or -1. */
  private realDiagnostics = -1;

  /** With `toPlace` from an earlier pass, that many `end`s are inserted and skipped where the indentation says. */
  constructor(lexer: Lexer, read: () => TokenType, toPlace: EndCounts) {
    this.lexer = lexer;
    this.read = read;
    this.toPlace = { ...toPlace };
  }

  next(top: number): TokenType {
    const { lexer } = this;
    // A made-up name breaks rules that the author did not.
    if (this.realDiagnostics !== -1) lexer.report.diagnostics.length = this.realDiagnostics;
    if (this.queue.length === 0) this.queue = this.readRepaired(new Simulation(top, this.effort)).reverse();
    const { type, loc, value, mode } = this.queue[this.queue.length - 1];
    this.queue.pop();
    if (mode !== null) this.realDiagnostics = -1;
    else if (type === TokenType.tIDENTIFIER || type === TokenType.tCONSTANT)
      this.realDiagnostics = lexer.report.diagnostics.length;
    lexer.begin = loc.begin;
    lexer.end = loc.end;
    lexer.value = value;
    if (mode !== null) lexer.mode = mode;
    else this.adjustBrackets(type);
    return type;
  }

  /** The next token that is kept, after all that must come before it. */
  private readRepaired(parser: Simulation): Held[] {
    const { lexer } = this;
    let skipping: Loc | null = null;
    for (;;) {
      const { position, nesting, braces, literal, interpolation } = lexer;
      const errors = lexer.report.lastError;
      const read = this.read();
      if (lexer.report.lastError !== errors) this.beQuiet();
      const type = literal === null ? read : this.fitToLiteral(parser, read);
      const token: Held = { type, loc: new Loc(lexer.begin, lexer.end), value: lexer.value, mode: lexer.mode };
      if (type === TokenType.tNL && !this.isHopeless && listGoesOn(lexer, parser)) {
        this.report(parser, type);
        return [this.madeUp(TokenType.tCOMMA, position)];
      }
      const inserted = literal === null ? this.repair(parser, type) : [];
      if (inserted !== null)
        return this.withSkipped(
          parser,
          inserted.map((made) =>
            this.madeUp(made, skipping === null || inserted[0] === TokenType.tMISSING ? position : skipping.begin),
          ),
          token,
          skipping,
        );

      if (type === TokenType.kEND) this.ends.extra++;
      // A skipped literal goes whole, and a skipped bracket neither opens nor closes.
      while (lexer.literal !== literal || lexer.interpolation !== interpolation)
        if (this.read() === TokenType.EOF) break;
      while (lexer.nesting > nesting) closeBracket(lexer, type);
      while (lexer.nesting < nesting) openBracket(lexer, type);
      lexer.braces = braces;
      if (type !== TokenType.tNL)
        skipping = new Loc(skipping?.begin ?? token.loc.begin, Math.max(lexer.position, token.loc.end));
    }
  }

  /** Inside a literal, the only token that can be wrong is its closer: a key's in place of a string's, or the reverse. */
  private fitToLiteral(parser: Simulation, token: TokenType): TokenType {
    if (parser.accepts(token)) return token;
    this.report(parser, token);
    return token === TokenType.tLABEL_END ? TokenType.tSTRING_END : TokenType.tLABEL_END;
  }

  /** What to insert before `token`, or null to skip it. */
  private repair(parser: Simulation, token: TokenType): readonly TokenType[] | null {
    const mustFit = token === TokenType.EOF || token === TokenType.tSTRING_DEND;
    if (!mustFit && this.isHopeless) return null;
    const byIndentation = this.repairByIndentation(parser, token);
    if (byIndentation !== undefined) return byIndentation;
    if (parser.accepts(token)) {
      this.quietTokens--;
      return [];
    }
    this.report(parser, token);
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
      this.report(parser, token, 'extra end');
      return null;
    }
    const inserted = [TokenType.kEND, TokenType.tNL];
    if (fault !== 'outside' || toPlace.missing === 0 || !parser.afterAll([...inserted, token])) return undefined;
    toPlace.missing--;
    this.report(parser, token, 'missing end');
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

  private report(parser: Simulation, token: TokenType, finding?: 'missing end' | 'extra end'): void {
    const { lexer } = this;
    const isNew = this.quietTokens <= 0 && (lexer.begin >= this.quietUntil || token === TokenType.EOF);
    if (isNew || finding === 'missing end') lexer.error(describeUnexpected(lexer, parser, token, finding));
    this.beQuiet();
  }

  private beQuiet(): void {
    this.quietTokens = QUIET_TOKENS;
    if (this.lexer.begin >= this.quietUntil) this.quietUntil = this.lexer.lineEnd(this.lexer.begin);
  }

  private madeUp(type: TokenType, at: number): Held {
    const { names, bytes } = this.lexer;
    return {
      type,
      loc: new Loc(at, at),
      value: type === TokenType.tSTRING_END ? null : names.of(bytes, 0, 0),
      mode: null,
    };
  }

  /** Skipped source stands in for a missing expression if there is one, and otherwise as the next statement. */
  private withSkipped(parser: Simulation, inserted: Held[], token: Held, skipping: Loc | null): Held[] {
    const asToken = (loc: Loc): Held => ({ type: TokenType.tSKIPPED, loc, value: null, mode: null });
    if (skipping !== null && inserted[0]?.type === TokenType.tMISSING) inserted[0] = asToken(skipping);
    else if (skipping !== null) this.skipped.add(skipping);
    else if (inserted.length > 0) this.skipped.moveOn();
    const ready = this.skipped.isEmpty ? null : parser.afterAll(inserted.map(({ type }) => type));
    const placement = ready && this.skipped.placeBefore(ready, token.type);
    if (placement === null) return inserted.concat(token);
    const separator = this.madeUp(TokenType.tSEMI, token.loc.begin);
    const statements = placement.ranges.flatMap((loc) => [asToken(loc), separator]);
    return inserted.concat(placement.needsSeparator ? [separator] : [], statements, token);
  }

  /** The lexer has not seen a made-up bracket, but must count it. */
  private adjustBrackets(type: TokenType): void {
    const { lexer } = this;
    const opensBrace = type === TokenType.tLAMBEG || type === TokenType.tLCURLY;
    if (opensBrace || type === TokenType.tLPAREN2) openBracket(lexer, type);
    if (type !== TokenType.kEND && CLOSERS.includes(type)) closeBracket(lexer, type);
    if (opensBrace || type === TokenType.tRCURLY) lexer.braces += opensBrace ? 1 : -1;
  }
}
