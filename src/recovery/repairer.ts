// Makes one token fit where it stands: by making up the few tokens that it lacks, as the comma before the `2` of
// `go(1 2)`, or else by skipping it, as the `]` of `1 ] + 2`.

import { BLOCK_CLOSERS, CLAUSES } from '../../generated/keywords.js';
import { TokenType } from '../../generated/tokens.js';
import { closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import { Mode } from '../lexer/mode.js';
import { conflictMarkerAt } from './conflict-markers.js';
import type { Feeder, HeldToken, Surroundings } from './feeder.js';
import { ALL_CLOSERS, BRACKET_CLOSERS, CLOSERS, fillUpTo, insertionBefore } from './insertion.js';
import { openerOf } from './opener.js';
import type { Simulation } from './simulation.js';
import { SkippedSource } from './skipped-source.js';
import { isExtraEnd, missingDo } from './unpaired-ends.js';

/** How many constructs may be closed to make one token fit. The `}` of `each { go([1 }` closes two. */
const MOST_CLOSED = 3;

export class Repairer {
  readonly skipped: SkippedSource;
  readonly #feeder: Feeder;

  constructor(feeder: Feeder) {
    this.#feeder = feeder;
    this.skipped = new SkippedSource(feeder);
  }

  /** Gives the parser `token`, which the lexer has just read, or skips it. */
  take(token: TokenType, before: Surroundings): void {
    const feeder = this.#feeder;
    if (before.literal !== null) feeder.give(feeder.hold(this.#fitToLiteral(feeder.parser, token)));
    else if (!this.#fit(token, before)) this.#skip(token, before);
  }

  /** Returns false if `type` cannot be made to fit. */
  #fit(type: TokenType, before: Surroundings): boolean {
    const feeder = this.#feeder;
    const { lexer, parser } = feeder;
    const token = feeder.hold(type);
    const mustFit = type === TokenType.EOF || type === TokenType.tSTRING_DEND;
    if (!mustFit && feeder.isHopeless) return false;
    if (this.#supplyDo(token) || this.#supplyComma(token)) return true;
    const inserted = this.#insertionFor(parser, type, mustFit);
    if (inserted === null) return false;
    // `1 save`: with a line break made up, the token starts a statement, and must be read again as its first.
    const mayStartAnew = inserted.at(-1) === TokenType.tNL && !mustFit && !CLOSERS.includes(type);
    if (mayStartAnew && parser.afterAll(inserted)?.takesStatement) {
      this.#unread(before);
      this.skipped.giveBefore(inserted, TokenType.tNL, token.loc.begin);
      lexer.mode = Mode.Statement;
    } else {
      const limit = type === TokenType.EOF ? Number.POSITIVE_INFINITY : token.loc.begin;
      this.skipped.giveBefore(inserted, type, token.loc.begin, limit);
      feeder.give(token);
    }
    return true;
  }

  /**
   * `rows.each |row|` gets a `do` before the `|`, and `it 'opens'` above a body and an `end` gets one at its line
   * break.
   */
  #supplyDo(token: HeldToken): boolean {
    const feeder = this.#feeder;
    const keyword = missingDo(feeder, token.type);
    if (keyword === null) return false;
    // The token for a line break stands after the comments below it.
    if (token.type === TokenType.tNL) feeder.standAtBreak(feeder.lines.breakAfter(feeder.codeEnd));
    feeder.mistakes.report(feeder.parser, token.type, 'missing do');
    feeder.give(feeder.madeUp(keyword));
    feeder.lexer.mode = Mode.Statement;
    if (token.type !== TokenType.tNL) feeder.give(token);
    return true;
  }

  /** `[⏎  1⏎  2⏎]`: between brackets, a line break becomes a comma if the next line is indented under the opener. */
  #supplyComma({ type, loc }: HeldToken): boolean {
    const { lexer, lines, parser, mistakes, codeEnd } = this.#feeder;
    if (type !== TokenType.tNL || parser.accepts(TokenType.tSEMI)) return false;
    const next = lines.below(Math.max(loc.begin, codeEnd));
    if (next.begin >= lexer.input.length || lines.has(next.begin, /[)\]}|;]|:\s/y)) return false;
    const comma = fillUpTo(parser, [TokenType.tCOMMA], parser.accepts(type) ? 0 : 2);
    const closing = comma && fillUpTo(comma.parser, CLOSERS, 1);
    const opener = closing && openerOf(closing.parser);
    if (!comma || !opener || next.indentation <= lines.at(opener.begin).indentation) return false;
    mistakes.report(parser, type);
    this.skipped.giveBefore(comma.tokens, type, loc.begin);
    lexer.mode = Mode.OperandOrLabel;
    return true;
  }

  /** Inside a literal only its closer can be wrong: `":` ends a key, and `"` a string, as in `{ size: "big": }`. */
  #fitToLiteral(parser: Simulation, token: TokenType): TokenType {
    if (parser.accepts(token)) return token;
    this.#feeder.mistakes.report(parser, token);
    return token === TokenType.tLABEL_END ? TokenType.tSTRING_END : TokenType.tLABEL_END;
  }

  /** What to insert before `token`, or null to skip it. */
  #insertionFor(parser: Simulation, token: TokenType, mustFit: boolean): readonly TokenType[] | null {
    const { lexer, lines, mistakes } = this.#feeder;
    if (BLOCK_CLOSERS.includes(token) && isExtraEnd(this.#feeder, token)) {
      mistakes.report(parser, token, 'extra end');
      return null;
    }
    if (parser.accepts(token)) {
      mistakes.countFittingToken();
      return [];
    }
    const marker = conflictMarkerAt(lexer);
    // Of the three markers of a merge conflict, only `<<<<<<<` is reported.
    if (marker === null || marker === '<' || lexer.report.lastError === null) mistakes.report(parser, token);
    if (mustFit) return insertionBefore(parser, token, 0, ALL_CLOSERS, Number.POSITIVE_INFINITY) ?? [];
    // `go() = 1`: nothing that could be made up gives an `=` its target.
    if (marker !== null || token === TokenType.tEQL || token === TokenType.tOP_ASGN) return null;
    if (CLOSERS.includes(token) || CLAUSES.includes(token)) return this.#insertionBeforeCloser(parser, token);
    if (token === TokenType.tNL) return insertionBefore(parser, token, 2, CLOSERS, 0);
    const startsLine = lines.startingAt(lexer.begin) !== null;
    // The lexer passes over a line break before `or` or a dot, also where it is needed, as after `def name`.
    if (startsLine && !parser.takesStatement && parser.after(TokenType.tNL)?.takesStatement) return [TokenType.tNL];
    // `go(1⏎save` and `go(1 do`: a new line or a `do` suggests that a bracket was left open.
    const mayClose = startsLine || token === TokenType.kDO;
    return insertionBefore(parser, token, 1, BRACKET_CLOSERS, mayClose ? MOST_CLOSED : 0);
  }

  /**
   * What to insert before a closer or a clause, such as `)` in `each { go(1 }`. But one that would then end a statement
   * from the middle of its body is skipped: `size = end` is more likely the start of `size = end_time`.
   */
  #insertionBeforeCloser(parser: Simulation, token: TokenType): readonly TokenType[] | null {
    const { lexer, lines, statements } = this.#feeder;
    const inserted = insertionBefore(parser, token, parser.takesStatement ? 0 : 2, CLOSERS, MOST_CLOSED);
    const statement = statements.at(-1);
    if (inserted === null || statement === undefined) return inserted;
    const line = lines.at(lexer.begin);
    const isInside = line.begin <= statement.line.begin || line.indentation > statement.line.indentation;
    const leaves = (parser.afterAll([...inserted, token])?.top ?? 0) <= statement.height;
    return isInside && leaves && line.begin > (statements.at(-2)?.line.begin ?? -1) ? null : inserted;
  }

  /** Takes back the token just read, which is to start a statement: there `[` opens an array, and not an index. */
  #unread(before: Surroundings): void {
    const { lexer, pass } = this.#feeder;
    const { heredoc } = lexer.literal ?? {};
    if (heredoc && heredoc.bodyBegin !== lexer.lineEnd(lexer.end)) lexer.afterHeredocs = heredoc.bodyBegin;
    restoreSurroundings(lexer, before);
    lexer.position = lexer.begin;
    pass.tokens.pop();
  }

  /**
   * Skips `token`. With `<<<<<<<` goes the rest of its line, and with a quote its string, up to the end of the line at
   * most. A skipped bracket neither opens nor closes anything.
   */
  #skip(token: TokenType, before: Surroundings): void {
    const { literal, interpolation } = before;
    const { lexer, lines, pass } = this.#feeder;
    const { begin, end, input } = lexer;
    if (conflictMarkerAt(lexer) !== null) {
      lexer.position = lexer.lineEnd(begin);
      lexer.mode = Mode.Statement;
    }
    if (lexer.literal !== literal) {
      const isCut = !lexer.literal?.heredoc && !this.#feeder.isHopeless;
      const showRest = input.cutShort(
        isCut ? Math.min(Math.max(end, lines.breakAfter(end)), input.length) : input.length,
      );
      try {
        while (lexer.literal !== literal || lexer.interpolation !== interpolation) {
          if (pass.readUpToEnd() === TokenType.EOF) break;
        }
      } finally {
        showRest();
      }
    }
    restoreSurroundings(lexer, before);
    if (this.#feeder.parser.takesStatement) lexer.mode = Mode.Statement;
    if (token === TokenType.tNL) return;
    this.skipped.add(begin, Math.max(lexer.position, end));
    this.#feeder.codeEnd = Math.max(this.#feeder.codeEnd, lexer.end);
  }
}

function restoreSurroundings(lexer: Lexer, { nesting, braces, literal, interpolation }: Surroundings): void {
  while (lexer.nesting > nesting) closeBracket(lexer, TokenType.tRPAREN);
  while (lexer.nesting < nesting) openBracket(lexer, TokenType.tLPAREN);
  Object.assign(lexer, { braces, literal, interpolation });
}
