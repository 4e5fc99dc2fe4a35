// Reads broken code statement by statement. A sound one goes through the plain driver. Any other is read token by
// token, and if it turns out to have run past its indentation, it is read again and made to end there.

import { TokenType } from '../../generated/tokens.js';
import { embeddedDocument } from '../lexer/comments.js';
import { endsLine, skipLayout } from '../lexer/layout.js';
import { skipsLineBreak } from '../lexer/mode.js';
import type { Outcome } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import { Byte } from '../source/ascii.js';
import { closeAt } from './closing.js';
import { type Cut, Cuts } from './cuts.js';
import { CLOSER, type Extent, type Line } from './lines.js';
import { cutAtOpener, cutInLiteral } from './open-literals.js';
import { cutsInCode, noteLine } from './overruns.js';
import { Reader, type Surroundings } from './reader.js';
import { Repairer } from './repairer.js';
import { type FinishedMethods, giveIfSound } from './sound-statements.js';
import { Statement } from './statement.js';

/** The mistake is likely to be inside such a statement if it is long, so only its parts are tried. */
const HAS_BODY = /(class|module)\b|(?!def ).{0,200}\bdo\b/y;
const LONG = 1024;
const NO_STATEMENT = new RegExp(`${CLOSER.source}|[|;]|__END__`, 'y');

export function recover(pass: Pass, methods: FinishedMethods | null): Outcome {
  return new Recovery(pass, methods).run();
}

class Recovery {
  readonly #reader: Reader;
  readonly #repairer: Repairer;
  readonly #cuts: Cuts;
  readonly #methods: FinishedMethods | null;
  #isOver = false;

  constructor(pass: Pass, methods: FinishedMethods | null) {
    this.#reader = new Reader(pass);
    this.#repairer = new Repairer(this.#reader);
    this.#cuts = new Cuts(pass.lexer);
    this.#methods = methods;
  }

  run(): Outcome {
    const reader = this.#reader;
    try {
      while (!this.#isOver && reader.outcome === 'syntax error') {
        if (this.#awaitsStatement()) this.#readStatements();
        if (reader.outcome === 'syntax error') this.#readToken();
      }
    } finally {
      this.#cuts.clear();
    }
    reader.mistakes.leaveLine();
    return reader.outcome;
  }

  /** Whether a statement can come next, at the start of a line or after a mistake on one. */
  #awaitsStatement(): boolean {
    const { lexer, lines, parser, mistakes, mayReread } = this.#reader;
    if (lexer.literal !== null || lexer.interpolation !== null || !skipsLineBreak(lexer.mode) || !mayReread)
      return false;
    const startsLine = endsLine(lexer, lexer.position) || lines.startingAt(lexer.position) !== null;
    if (!(startsLine || (mistakes.isOnItsLine && lexer.afterHeredocs === 0)) || !parser.takesStatement) return false;
    if (startsLine) mistakes.leaveLine();
    return true;
  }

  /** Reads as long as they are sound, and opens the first that is not. */
  #readStatements(): void {
    const reader = this.#reader;
    let line = this.#skipToStatement();
    if (line === null) return;
    this.#repairer.skipped.giveBefore([], TokenType.kALIAS, line.begin);
    // The parser ends what stands before a statement only when it sees a token of it, so it is shown one.
    reader.give(reader.madeUp(TokenType.kALIAS, line.begin));
    reader.leaveStatements(--reader.pass.driver.top);
    while (line !== null && reader.outcome === 'syntax error' && this.#readIfSound(line)) {
      reader.mistakes.startAfresh();
      line = reader.mayReread ? this.#skipToStatement() : null;
    }
  }

  /** Moves the lexer up to the next token, and returns its place if it may start a statement. */
  #skipToStatement(): Line | null {
    const { lexer, lines } = this.#reader;
    skipLayout(lexer, lexer.position);
    while (lexer.bytes[lexer.position] === Byte.Equals && lines.has(lexer.position, /(?<![^\n])=begin\s/y)) {
      lexer.place(lexer.position, lexer.position + '=begin'.length);
      embeddedDocument(lexer);
      skipLayout(lexer, lexer.position);
    }
    const { position } = lexer;
    if (position >= lexer.input.length || lines.has(position, NO_STATEMENT)) return null;
    return { begin: position, indentation: lines.at(position).indentation };
  }

  #readIfSound(line: Line): boolean {
    const reader = this.#reader;
    const { lines, statements, mistakes } = reader;
    reader.place = line.begin;
    let extent: Extent | null = null;
    if (!mistakes.isOnItsLine) {
      const outer = statements.at(-1);
      if (outer !== undefined) noteLine(reader, outer, line);
      if (this.#methods?.give(reader, line)) return true;
      extent = lines.extentOf(line, lines.has(line.begin, HAS_BODY) ? LONG : Number.POSITIVE_INFINITY);
    }
    const statement = new Statement(reader, line, extent);
    if (giveIfSound(reader, statement)) return true;
    statements.push(statement);
    return false;
  }

  #readToken(): void {
    const reader = this.#reader;
    const { lexer, pass, mistakes } = reader;
    const { mode, nesting, braces, literal, interpolation, report } = lexer;
    const before: Surroundings = { mode, nesting, braces, literal, interpolation };
    const { lastError, diagnostics } = report;
    const count = diagnostics.length;
    const token = pass.readUpToEnd();
    const cut = token === TokenType.EOF ? this.#cuts.pass() : null;
    if (cut !== null) {
      if (report.lastError !== lastError) mistakes.noteError();
      closeAt(cut, reader, this.#repairer);
      // In a heredoc that ends here with an open `#{`, only that has been closed so far.
      if (lexer.interpolation !== interpolation && lexer.literal !== null && cut.at > cut.lineBreak)
        this.#cuts.repeat();
      return;
    }
    mistakes.passToken(count);
    if (this.#goBack(this.#cutsFor(token, before))) return;
    if (report.lastError !== lastError) mistakes.noteError();
    this.#isOver = token === TokenType.EOF;
    if (this.#isOver) pass.record(token);
    this.#repairer.take(token, before);
  }

  #cutsFor(token: TokenType, before: Surroundings): Cut[] {
    const reader = this.#reader;
    const statement = reader.statements.at(-1);
    if (statement === undefined || !reader.mayReread) return [];
    const { literal } = reader.lexer;
    let cut: Cut | null;
    if (before.literal !== null) {
      cut = cutInLiteral(reader, statement, token, before.literal);
    } else {
      const cuts = cutsInCode(reader, statement, token, before);
      if (cuts.length > 0 || literal === null || token === TokenType.tSTRING_DEND) return cuts;
      cut = cutAtOpener(reader, statement, literal);
    }
    return cut === null ? [] : [cut];
  }

  /** Goes back to the start of the outermost statement that one of `cuts` is in, unless they were all tried. */
  #goBack(cuts: readonly Cut[]): boolean {
    const reader = this.#reader;
    const untried = cuts.filter((cut) => !this.#cuts.has(cut));
    if (untried.length === 0) return false;
    const from = untried.reduce((least, { owner }) => Math.min(least, owner), Number.POSITIVE_INFINITY);
    const statement = reader.statements.findLast(({ line }) => line.begin === from);
    if (statement === undefined) return false;
    reader.effort.steps += reader.lexer.position - from;
    statement.rewind();
    reader.leaveStatements(statement.height);

    this.#repairer.skipped.forgetFrom(from);
    this.#cuts.add(untried, from);
    return true;
  }
}
