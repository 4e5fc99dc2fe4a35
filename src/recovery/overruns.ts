// Decides where cuts are needed in code. Ruby reads an unfinished line on into the next ones, and fails somewhere else:
//
//     def open
//       if ready       the mistake
//       save           not indented under the `if`, which has now "overrun" its lines
//     end              Ruby gives this to the `if`, and fails at the end of the file
//
// Valid code has overruns too, as in `total =⏎1`, so at first one is only noted. It becomes a cut if the statement then
// meets an error, takes the `end` of one around it, or ends in the middle of a body.

import { CLAUSES } from '../../generated/keywords.js';
import { TokenType } from '../../generated/tokens.js';
import { Mode } from '../lexer/mode.js';
import { conflictMarkerAt } from './conflict-markers.js';
import type { Cut } from './cuts.js';
import type { Feeder, Surroundings } from './feeder.js';
import { CLOSERS } from './insertion.js';
import { BARE_END, BLOCK_KEYWORD, CLASS_OR_MODULE } from './keywords.js';
import type { Line } from './lines.js';
import type { OpenStatement } from './open-statement.js';
import { openerOf } from './opener.js';
import { Simulation } from './simulation.js';
import { goesOnAfter } from './unpaired-ends.js';

/** Some styles put `private` level with its class, and some indent the methods below it. */
const VISIBILITY = /(private|protected|public)\s*[#\n]/y;

/** The cut at the end of the line that holds `offset`, before or after its line break. */
export function cutAt(feeder: Feeder, statement: OpenStatement, offset: number, place: 'before' | 'after'): Cut {
  const { lines, lexer } = feeder;
  const lineBreak = lines.breakAfter(offset);
  const at = place === 'before' ? lineBreak : lexer.input.text.indexOf('\n', lineBreak) + 1 || lineBreak;
  const endsStatement = lines.isOutside(lines.below(lineBreak), statement.line);
  return { lineBreak, at, owner: statement.line.begin, endsStatement };
}

/** The cut that ends `statement` with the code so far. */
function cutHere(feeder: Feeder, statement: OpenStatement): Cut {
  return { ...cutAt(feeder, statement, feeder.codeEnd, 'after'), endsStatement: true };
}

/** The cuts that `token` calls for, which the lexer has just read outside any literal. `statement` is the innermost. */
export function cutsInCode(feeder: Feeder, statement: OpenStatement, token: TokenType, before: Surroundings): Cut[] {
  const { lexer, lines, parser } = feeder;
  if (token === TokenType.EOF) return cutsAtEnd(feeder);
  const fits = parser.accepts(token);
  const line = token === TokenType.tNL ? null : lines.startingAt(lexer.begin);
  const cuts =
    line === null || line.begin === statement.line.begin ? null : cutsAtLine(feeder, statement, token, before, line);
  if (cuts !== null) return cuts;
  if (fits && token === TokenType.tNL && before.nesting === statement.nesting) {
    // The statement may end here, with no error so far. An open line, such as that of `"one⏎two"`, was then meant so.
    const cut = statement.openLine ?? statement.overrun;
    if (cut !== null && endsOutOfStep(feeder, statement)) return [cut];
    statement.openLine = null;
  }
  if (fits) return [];
  // An error: the line that ran on is the likeliest cause, as `go(a,` is in `go(a,⏎save⏎load`.
  const isInBrackets = before.nesting > statement.nesting;
  const cut = statement.openLine ?? statement.overrun ?? (isInBrackets ? cutAfterHead(feeder, statement) : null);
  return cut === null ? [] : [cut];
}

/** Like `cutsInCode`, for the first token of a later line of `statement`. Null if the line decides nothing. */
function cutsAtLine(
  feeder: Feeder,
  statement: OpenStatement,
  token: TokenType,
  before: Surroundings,
  line: Line,
): Cut[] | null {
  const { lexer, lines, parser, mistakes, statements } = feeder;
  if (conflictMarkerAt(lexer) !== null) return [];
  // `puts "to #{name⏎`: code in a string seldom takes several lines.
  if (before.interpolation !== null) statement.openLine ??= cutAt(feeder, statement, feeder.codeEnd, 'before');
  noteItem(feeder, statement, line, before.nesting);
  const { openLine } = statement;
  if (CLOSERS.includes(token) || CLAUSES.includes(token)) {
    // `def open⏎  if ready⏎end`: the `end` is level with the `def`, so all that is open inside that ends above it.
    const depth = depthOfOwner(feeder, line, token);
    if (depth !== -1)
      return openLine
        ? [openLine]
        : statements.slice(depth + 1).map((inner) => inner.overrun ?? inner.innerOverrun ?? cutHere(feeder, inner));
    // `save⏎)`: between statements, a closer that belongs to nothing is one too many, and a cut would not help.
    if (!parser.accepts(token)) return parser.takesStatement && openLine === null ? [] : null;
  }
  noteLine(feeder, statement, line);
  // `user.⏎end`: Ruby calls a method named `end`, but more likely the dot has no name yet.
  const isName = before.mode >= Mode.MethodName && line.indentation <= statement.line.indentation;
  if (isName && lines.has(line.begin, BLOCK_KEYWORD)) return [openLine ?? cutHere(feeder, statement)];
  // `go(1 2,⏎save`: the line that ran on has an error already, so end it there without waiting for another.
  const cut = openLine ?? statement.overrun;
  const isMistaken =
    cut !== null && mistakes.place >= statement.line.begin && lines.breakAfter(mistakes.place) === cut.lineBreak;
  return isMistaken ? [cut] : null;
}

/**
 * At a line break: whether `statement` ends there, though the next line is still in its body. In
 * `def⏎def close⏎  save⏎end` that would be so if the two heads made a whole statement: it has swallowed the head of
 * another.
 */
function endsOutOfStep({ lines, parser, statements, codeEnd }: Feeder, statement: OpenStatement): boolean {
  const { indentation } = statement.line;
  const next = lines.below(codeEnd);
  const isCloser = lines.has(next.begin, BARE_END) && (statements.at(-2)?.line.indentation ?? -1) < indentation;
  return (
    (next.indentation > indentation || (next.indentation === indentation && isCloser)) && statement.isCompleteIn(parser)
  );
}

/**
 * `[⏎  go(1,⏎  2⏎]`: an item of a list can leave a bracket open, and shows it when the next is not indented under it.
 */
function noteItem(feeder: Feeder, statement: OpenStatement, line: Line, nesting: number): void {
  const { item } = statement;
  if (item !== null && nesting > item.nesting && feeder.lines.isOutside(line, item.line))
    statement.openLine ??= cutAt(feeder, statement, feeder.codeEnd, 'after');
  statement.item = { line, nesting };
}

/** Call it for each line that starts directly in `statement`, to note whether that has overrun. */
export function noteLine(feeder: Feeder, statement: OpenStatement, line: Line): void {
  const { lines } = feeder;
  if (!lines.isOutside(line, statement.line)) {
    statement.hasIndentedLines ||= statement.overrun === null;
    // The body goes on, so what ran on was meant to, like the `1` of `  list = [⏎1]` at the left margin. But after
    // `total =⏎private`, an indented line is a private method.
    const { innerOverrun } = statement;
    if (innerOverrun !== null && !lines.has(lines.below(innerOverrun.lineBreak).begin, VISIBILITY))
      statement.innerOverrun = null;
    return;
  }
  // `class Shop⏎  def open() end⏎private⏎  def close() end`: the class goes on.
  const isVisibility = lines.has(line.begin, VISIBILITY) && lines.has(statement.line.begin, CLASS_OR_MODULE);
  const goesOn =
    isVisibility && statement.hasIndentedLines && lines.below(line.begin).indentation > statement.line.indentation;
  if (goesOn) return;
  statement.overrun ??= statement.innerOverrun ?? cutHere(feeder, statement);
  noteOverrunAround(feeder, line);
}

/** `def close` below `def open` and `if ready` is read as part of the `if`, but lies outside the `def` as well. */
function noteOverrunAround(feeder: Feeder, line: Line): void {
  const { lines, statements, effort } = feeder;
  for (let depth = statements.length - 2; depth >= 0 && lines.isOutside(line, statements[depth].line); depth--) {
    effort.steps++;
    statements[depth].innerOverrun ??= cutHere(feeder, statements[depth]);
  }
}

/**
 * The cuts for what is open at the end of the input. `module A⏎module B⏎  if ready` was only cut short: `A` has
 * overrun, but just by not indenting its body, and needs no cut. `def open⏎  save⏎def close` needs one.
 */
function cutsAtEnd({ statements, parser }: Feeder): Cut[] {
  const open = statements.at(-1)?.isCompleteIn(parser) ? statements.slice(0, -1) : statements;
  const openLine = open.at(-1)?.openLine;
  if (openLine) return [openLine];
  const innermost = open.at(-1);
  if (innermost !== undefined) innermost.overrun ??= innermost.innerOverrun;
  const sound = open.findLastIndex(({ overrun }) => overrun === null);
  return open.flatMap(({ overrun, hasIndentedLines }, depth) =>
    overrun !== null && (depth > sound || hasIndentedLines) ? [overrun] : [],
  );
}

/** Which of the outer `statements` the `end`, `else` or bracket on `line` belongs to by its indentation, or -1. */
function depthOfOwner(feeder: Feeder, line: Line, token: TokenType): number {
  const { statements, effort } = feeder;
  const inner = statements[statements.length - 1];
  if (line.indentation === inner.line.indentation) return -1;
  let depth = statements.findLastIndex((outer) => outer.line.indentation === line.indentation);
  effort.steps += statements.length - depth;
  if (line.indentation > inner.line.indentation) {
    // `size = if ready⏎         1⏎       end`: it lines up with its own opener, whatever else it is level with.
    const closed = depth === -1 ? null : feeder.parser.after(token);
    if (closed !== null && isLevel(feeder, openerOf(closed)?.begin, line)) return -1;
  } else if (depth === -1 && CLOSERS.includes(token)) {
    // It is level with no statement, but may be with the opener around this one, as in `size = if` or `  .each do`.
    const closed = new Simulation(inner.height, effort).afterAll([TokenType.tSKIPPED, token]);
    if (closed !== null && isLevel(feeder, openerOf(closed)?.begin, line)) depth = statements.length - 2;
  }
  return depth === -1 || goesOnAfter(feeder, line.begin, line) ? -1 : depth;
}

/** Whether `closer` stands under the token at `opener`, or under the start of its line. */
function isLevel({ lines }: Feeder, opener: number | undefined, closer: Line): boolean {
  if (opener === undefined) return false;
  const { begin, indentation } = lines.at(opener);
  return closer.indentation === indentation || closer.indentation === indentation + opener - begin;
}

/**
 * `def go(a,⏎  save⏎  load⏎end`: the statement keeps to its lines, but its head has left a bracket open, and a token of
 * its body does not fit. Returns the cut between the head and the body.
 */
function cutAfterHead(feeder: Feeder, statement: OpenStatement): Cut | null {
  const { lexer, lines, effort } = feeder;
  const { body, closer, lineBreak } = statement.extent ?? {};
  if (!body || !closer || lexer.begin < body.begin || !lines.has(closer.begin, /\w/y)) return null;
  const { text } = lexer.input;
  const rest = text.slice(body.begin, lineBreak);
  effort.steps += rest.length >> 2;
  // A closer with no opener in the body means that the bracket is closed after all.
  if (rest.split(/[)\]}]/).length > rest.split(/[([{]/).length) return null;
  let last = statement.line;
  for (let line = lines.below(last.begin); line.begin < body.begin; line = lines.below(line.begin)) last = line;
  return cutAt(feeder, statement, last.begin, 'after');
}
