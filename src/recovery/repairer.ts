// Makes one token fit where it stands: by inserting the few tokens that it lacks, or else by skipping it.

import { TokenType } from '../../generated/tokens.js';
import { closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import { Mode } from '../lexer/mode.js';
import { isExtraEnd, missingDo } from './block-keywords.js';
import { conflictMarkerAt } from './conflict-markers.js';
import { ALL_CLOSERS, CLAUSES, CLOSERS, fillUpTo, insertionBefore } from './insertion.js';
import { openerOf } from './opener.js';
import type { Held, Reader, Surroundings } from './reader.js';
import type { Simulation } from './simulation.js';
import { SkippedSource } from './skipped-source.js';

const MOST_CLOSED = 3;

export class Repairer {
  readonly skipped: SkippedSource;
  readonly #reader: Reader;

  constructor(reader: Reader) {
    this.#reader = reader;
    this.skipped = new SkippedSource(reader);
  }

  /** For the token that the lexer has just read. */
  take(token: TokenType, before: Surroundings): void {
    const reader = this.#reader;
    if (before.literal !== null) reader.give(reader.hold(this.#fitToLiteral(reader.parser, token)));
    else if (!this.#fit(token, before)) this.#skip(token, before);
  }

  /** Returns false if `type` cannot be made to fit. */
  #fit(type: TokenType, before: Surroundings): boolean {
    const reader = this.#reader;
    const { lexer, parser } = reader;
    const token = reader.hold(type);
    const mustFit = type === TokenType.EOF || type === TokenType.tSTRING_DEND;
    if (!mustFit && reader.isHopeless) return false;
    if (this.#supplyDo(token) || this.#supplyComma(token)) return true;
    const inserted = this.#insertionFor(parser, type, mustFit);
    if (inserted === null) return false;
    const mayStartAnew = inserted.at(-1) === TokenType.tNL && !mustFit && !CLOSERS.includes(type);
    if (mayStartAnew && parser.afterAll(inserted)?.takesStatement) {
      this.#unread(before);
      this.skipped.giveBefore(inserted, TokenType.tNL, token.loc.begin);
      lexer.mode = Mode.Statement;
    } else {
      const limit = type === TokenType.EOF ? Number.POSITIVE_INFINITY : token.loc.begin;
      this.skipped.giveBefore(inserted, type, token.loc.begin, limit);
      reader.give(token);
    }
    return true;
  }

  /** Before the parameters of a block, or in place of a line break. */
  #supplyDo(token: Held): boolean {
    const reader = this.#reader;
    const keyword = missingDo(reader, token.type);
    if (keyword === null) return false;
    // The token for a line break stands after the comments below it.
    if (token.type === TokenType.tNL) reader.standAtBreak(reader.lines.breakAfter(reader.codeEnd));
    reader.mistakes.report(reader.parser, token.type, 'missing do');
    reader.give(reader.madeUp(keyword));
    reader.lexer.mode = Mode.Statement;
    if (token.type !== TokenType.tNL) reader.give(token);
    return true;
  }

  /** In place of a line break between brackets, if the next line looks like another item of the list. */
  #supplyComma({ type, loc }: Held): boolean {
    const { lexer, lines, parser, mistakes, codeEnd } = this.#reader;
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

  /** Inside a literal, the only token that can be wrong is its closer: a key's in place of a string's, or the reverse. */
  #fitToLiteral(parser: Simulation, token: TokenType): TokenType {
    if (parser.accepts(token)) return token;
    this.#reader.mistakes.report(parser, token);
    return token === TokenType.tLABEL_END ? TokenType.tSTRING_END : TokenType.tLABEL_END;
  }

  /** What to insert before `token`, or null to skip it. */
  #insertionFor(parser: Simulation, token: TokenType, mustFit: boolean): readonly TokenType[] | null {
    const { lexer, lines, mistakes } = this.#reader;
    if (token === TokenType.kEND && isExtraEnd(this.#reader)) {
      mistakes.report(parser, token, 'extra end');
      return null;
    }
    if (parser.accepts(token)) {
      mistakes.countFittingToken();
      return [];
    }
    const marker = conflictMarkerAt(lexer);
    if (marker === null || marker === '<' || lexer.report.lastError === null) mistakes.report(parser, token);
    if (mustFit) return insertionBefore(parser, token, 0, ALL_CLOSERS, Number.POSITIVE_INFINITY) ?? [];
    if (marker !== null || token === TokenType.tEQL || token === TokenType.tOP_ASGN) return null;
    if (CLOSERS.includes(token) || CLAUSES.includes(token)) return this.#insertionBeforeCloser(parser, token);
    if (token === TokenType.tNL) return insertionBefore(parser, token, 2, CLOSERS, 0);
    const startsLine = lines.startingAt(lexer.begin) !== null;
    // The lexer passes over a line break before `or` or a dot, also where it is needed, as after `def name`.
    if (startsLine && !parser.takesStatement && parser.after(TokenType.tNL)?.takesStatement) return [TokenType.tNL];
    const mayClose = startsLine || token === TokenType.kDO;
    return insertionBefore(parser, token, 1, CLOSERS.slice(1), mayClose ? MOST_CLOSED : 0);
  }

  /** A closer gets no help to end a statement in the middle of its body: `size = end` is the start of `end_time`. */
  #insertionBeforeCloser(parser: Simulation, token: TokenType): readonly TokenType[] | null {
    const { lexer, lines, statements } = this.#reader;
    const inserted = insertionBefore(parser, token, parser.takesStatement ? 0 : 2, CLOSERS, MOST_CLOSED);
    const statement = statements.at(-1);
    if (inserted === null || statement === undefined) return inserted;
    const line = lines.at(lexer.begin);
    const isInside = line.begin <= statement.line.begin || line.indentation > statement.line.indentation;
    const leaves = (parser.afterAll([...inserted, token])?.top ?? 0) <= statement.height;
    return isInside && leaves && line.begin > (statements.at(-2)?.line.begin ?? -1) ? null : inserted;
  }

  /** Takes back the token just read, which is to start a statement, where the same text can be another token. */
  #unread(before: Surroundings): void {
    const { lexer, pass } = this.#reader;
    const { heredoc } = lexer.literal ?? {};
    if (heredoc && heredoc.bodyBegin !== lexer.lineEnd(lexer.end)) lexer.afterHeredocs = heredoc.bodyBegin;
    restoreSurroundings(lexer, before);
    lexer.position = lexer.begin;
    pass.tokens.pop();
  }

  /** A conflict marker goes whole, as does a literal up to the end of its line. A bracket neither opens nor closes. */
  #skip(token: TokenType, before: Surroundings): void {
    const { literal, interpolation } = before;
    const { lexer, lines, pass } = this.#reader;
    const { begin, end, input } = lexer;
    if (conflictMarkerAt(lexer) !== null) {
      lexer.position = lexer.lineEnd(begin);
      lexer.mode = Mode.Statement;
    }
    if (lexer.literal !== literal) {
      const isCut = !lexer.literal?.heredoc && !this.#reader.isHopeless;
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
    if (this.#reader.parser.takesStatement) lexer.mode = Mode.Statement;
    if (token === TokenType.tNL) return;
    this.skipped.add(begin, Math.max(lexer.position, end));
    this.#reader.codeEnd = Math.max(this.#reader.codeEnd, lexer.end);
  }
}

function restoreSurroundings(lexer: Lexer, { nesting, braces, literal, interpolation }: Surroundings): void {
  while (lexer.nesting > nesting) closeBracket(lexer, TokenType.tRPAREN);
  while (lexer.nesting < nesting) openBracket(lexer, TokenType.tLPAREN);
  Object.assign(lexer, { braces, literal, interpolation });
}
