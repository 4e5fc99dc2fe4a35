// Makes a tree of broken code. Start here: this is the loop that the other files of this folder serve.
//
//     def open
//       load(shelf)        1. Parses by itself, so it is "sound": read at full speed (sound-statements.ts).
//       total = 1 ] + 2    2. Read token by token. What does not fit is completed or skipped (repairer.ts).
//       notify(first,      3. Ruby reads on into the next line, and fails at the `end` (overruns.ts). So this is read
//       save(total)           again with a "cut" at its line break (cuts.ts), where the `)` is made up (closing.ts).
//     end
//
// In the comments of this folder, `⏎` is a line break.

import { TokenType } from '../../generated/tokens.js';
import { Byte } from '../base/source/ascii.js';
import { embeddedDocument } from '../lexer/comments.js';
import { endsLine, skipLayout } from '../lexer/layout.js';
import { skipsLineBreak } from '../lexer/mode.js';
import type { Outcome } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import { checkpoint } from './checkpoint.js';
import { closeAt } from './closing.js';
import { type Cut, Cuts } from './cuts.js';
import { Feeder, type Surroundings } from './feeder.js';
import { CLOSER_OR_CLAUSE, CONTAINER } from './keywords.js';
import type { Extent, Line } from './lines.js';
import { cutAtOpener, cutInLiteral } from './open-literals.js';
import { OpenStatement } from './open-statement.js';
import { cutsInCode, noteLine } from './overruns.js';
import { Repairer } from './repairer.js';
import { type FinishedMethods, giveIfSound } from './sound-statements.js';

/** A class of more bytes than this is likely to hold the mistake, so it is not tried as a whole: only its parts are. */
const LONG = 1024;
const NO_STATEMENT = new RegExp(`${CLOSER_OR_CLAUSE.source}|[|;]|__END__`, 'y');

export function recover(pass: Pass, methods: FinishedMethods | null): Outcome {
  return new Recovery(pass, methods).run();
}

class Recovery {
  readonly #feeder: Feeder;
  readonly #repairer: Repairer;
  readonly #cuts: Cuts;
  readonly #methods: FinishedMethods | null;
  #isOver = false;

  constructor(pass: Pass, methods: FinishedMethods | null) {
    this.#feeder = new Feeder(pass);
    this.#repairer = new Repairer(this.#feeder);
    this.#cuts = new Cuts(pass.lexer);
    this.#methods = methods;
  }

  run(): Outcome {
    const feeder = this.#feeder;
    try {
      while (!this.#isOver && feeder.outcome === 'syntax error') {
        if (this.#awaitsStatement()) this.#readStatements();
        if (feeder.outcome === 'syntax error') this.#readToken();
      }
    } finally {
      this.#cuts.clear();
    }
    feeder.mistakes.leaveLine();
    return feeder.outcome;
  }

  /**
   * Whether a statement can come next: at the start of a line, or after a mistake on one, as `save` does in `) save`.
   */
  #awaitsStatement(): boolean {
    const { lexer, lines, parser, mistakes, mayReread } = this.#feeder;
    if (lexer.literal !== null || lexer.interpolation !== null || !skipsLineBreak(lexer.mode) || !mayReread)
      return false;
    const startsLine = endsLine(lexer, lexer.position) || lines.startingAt(lexer.position) !== null;
    if (!(startsLine || (mistakes.isOnItsLine && lexer.afterHeredocs === 0)) || !parser.takesStatement) return false;
    if (startsLine) mistakes.leaveLine();
    return true;
  }

  /** Reads statements as long as they are sound, and leaves the first that is not open, to be read token by token. */
  #readStatements(): void {
    const feeder = this.#feeder;
    let line = this.#skipToStatement();
    if (line === null) return;
    this.#repairer.skipped.giveBefore([], TokenType.kALIAS, line.begin);
    // After `def open⏎` the parser finishes the head only when it sees the first token of the body. So it is shown an
    // `alias`, which can only start a statement, and that is taken off the stack again.
    feeder.give(feeder.madeUp(TokenType.kALIAS, line.begin));
    feeder.leaveStatements(--feeder.pass.driver.top);
    while (line !== null && feeder.outcome === 'syntax error' && this.#readIfSound(line)) {
      feeder.mistakes.startAfresh();
      line = feeder.mayReread ? this.#skipToStatement() : null;
    }
  }

  /** Moves the lexer up to the next token, and returns its place if it may start a statement. */
  #skipToStatement(): Line | null {
    const { lexer, lines } = this.#feeder;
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
    const feeder = this.#feeder;
    const { lines, statements, mistakes } = feeder;
    feeder.place = line.begin;
    let extent: Extent | null = null;
    if (!mistakes.isOnItsLine) {
      const outer = statements.at(-1);
      if (outer !== undefined) noteLine(feeder, outer, line);
      if (this.#methods?.give(feeder, line)) return true;
      extent = lines.extentOf(line, lines.has(line.begin, CONTAINER) ? LONG : Number.POSITIVE_INFINITY);
    }
    const statement = new OpenStatement(feeder.pass, line, extent, checkpoint(feeder));
    if (giveIfSound(feeder, statement)) return true;
    statements.push(statement);
    return false;
  }

  #readToken(): void {
    const feeder = this.#feeder;
    const { lexer, pass, mistakes } = feeder;
    const { mode, nesting, braces, literal, interpolation, report } = lexer;
    const before: Surroundings = { mode, nesting, braces, literal, interpolation };
    const { lastError, diagnostics } = report;
    const count = diagnostics.length;
    const token = pass.readUpToEnd();
    const cut = token === TokenType.EOF ? this.#cuts.pass() : null;
    if (cut !== null) {
      if (report.lastError !== lastError) mistakes.noteError();
      closeAt(cut, feeder, this.#repairer);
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

  /** The cuts that `token`, which the lexer has just read, shows to be needed. Mostly none. */
  #cutsFor(token: TokenType, before: Surroundings): Cut[] {
    const feeder = this.#feeder;
    const statement = feeder.statements.at(-1);
    if (statement === undefined || !feeder.mayReread) return [];
    const { literal } = feeder.lexer;
    let cut: Cut | null;
    if (before.literal !== null) {
      cut = cutInLiteral(feeder, statement, token, before.literal);
    } else {
      const cuts = cutsInCode(feeder, statement, token, before);
      if (cuts.length > 0 || literal === null || token === TokenType.tSTRING_DEND) return cuts;
      cut = cutAtOpener(feeder, statement, literal);
    }
    return cut === null ? [] : [cut];
  }

  /**
   * Sets `cuts` and goes back to the start of the outermost statement that one is in. False if all were tried before.
   */
  #goBack(cuts: readonly Cut[]): boolean {
    const feeder = this.#feeder;
    const untried = cuts.filter((cut) => !this.#cuts.has(cut));
    if (untried.length === 0) return false;
    const from = untried.reduce((least, { owner }) => Math.min(least, owner), Number.POSITIVE_INFINITY);
    const statement = feeder.statements.findLast(({ line }) => line.begin === from);
    if (statement === undefined) return false;
    feeder.effort.steps += feeder.lexer.position - from;
    statement.rewind();
    feeder.leaveStatements(statement.height);

    this.#repairer.skipped.forgetFrom(from);
    this.#cuts.add(untried, from);
    return true;
  }
}
