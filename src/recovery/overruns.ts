// Ruby reads an unfinished line on into the next ones, and the error shows somewhere else. So it is noted where a
// statement runs past the lines that its indentation gives it. Sound code does that too, and it is held against the
// statement only if that then meets an error, takes the closer of one around it, or ends in the middle of a body.

import { TokenType } from '../../generated/tokens.js';
import { Mode } from '../lexer/mode.js';
import { goesOnAfter } from './block-keywords.js';
import { conflictMarkerAt } from './conflict-markers.js';
import type { Cut } from './cuts.js';
import { CLAUSES, CLOSERS } from './insertion.js';
import { BARE_END, type Line } from './lines.js';
import { openerOf } from './opener.js';
import type { Reader, Surroundings } from './reader.js';
import { Simulation } from './simulation.js';
import type { Statement } from './statement.js';

/** After a dot on the line above these are method names, but more likely the dot has no name yet. */
const STATEMENT_KEYWORD =
  /(end|def|class|module|if|unless|else|elsif|case|when|while|until|begin|rescue|ensure|return)\b/y;
/** Some styles put these level with their class. */
const VISIBILITY = /(private|protected|public)\s*[#\n]/y;
const DEFINITION = /class|module/y;

/** The cut at the end of the line that holds `offset`. */
export function cutAt(reader: Reader, statement: Statement, offset: number, place: 'before' | 'after'): Cut {
  const { lines, lexer } = reader;
  const lineBreak = lines.breakAfter(offset);
  const at = place === 'before' ? lineBreak : lexer.input.text.indexOf('\n', lineBreak) + 1 || lineBreak;
  const endsStatement = lines.isOutside(lines.below(lineBreak), statement.line);
  return { lineBreak, at, owner: statement.line.begin, endsStatement };
}

/** The cut that ends `statement` with the code so far. */
function cutHere(reader: Reader, statement: Statement): Cut {
  return { ...cutAt(reader, statement, reader.codeEnd, 'after'), endsStatement: true };
}

/** For a token of code that the lexer has just read: the cuts that it calls for, in the innermost statements. */
export function cutsInCode(reader: Reader, statement: Statement, token: TokenType, before: Surroundings): Cut[] {
  const { lexer, lines, parser } = reader;
  if (token === TokenType.EOF) return cutsAtEnd(reader);
  const fits = parser.accepts(token);
  const line = token === TokenType.tNL ? null : lines.startingAt(lexer.begin);
  const cuts =
    line === null || line.begin === statement.line.begin ? null : cutsAtLine(reader, statement, token, before, line);
  if (cuts !== null) return cuts;
  if (fits && token === TokenType.tNL && before.nesting === statement.nesting) {
    const cut = statement.openLine ?? statement.overrun;
    if (cut !== null && endsOutOfStep(reader, statement)) return [cut];
    statement.openLine = null;
  }
  if (fits) return [];
  const isInBrackets = before.nesting > statement.nesting;
  const cut = statement.openLine ?? statement.overrun ?? (isInBrackets ? cutAfterHead(reader, statement) : null);
  return cut === null ? [] : [cut];
}

/** For the first token of a later line of `statement`. Null where the line does not decide. */
function cutsAtLine(
  reader: Reader,
  statement: Statement,
  token: TokenType,
  before: Surroundings,
  line: Line,
): Cut[] | null {
  const { lexer, lines, parser, mistakes, statements } = reader;
  if (conflictMarkerAt(lexer) !== null) return [];
  if (before.interpolation !== null) statement.openLine ??= cutAt(reader, statement, reader.codeEnd, 'before');
  noteItem(reader, statement, line, before.nesting);
  const { openLine } = statement;
  if (CLOSERS.includes(token) || CLAUSES.includes(token)) {
    const depth = depthOfOwner(reader, line, token);
    if (depth !== -1)
      return openLine
        ? [openLine]
        : statements.slice(depth + 1).map((inner) => inner.overrun ?? inner.innerOverrun ?? cutHere(reader, inner));
    // Between statements, a closer that belongs to none is one too many.
    if (!parser.accepts(token)) return parser.takesStatement && openLine === null ? [] : null;
  }
  noteLine(reader, statement, line);
  const isName = before.mode >= Mode.MethodName && line.indentation <= statement.line.indentation;
  if (isName && lines.has(line.begin, STATEMENT_KEYWORD)) return [openLine ?? cutHere(reader, statement)];
  // A line with a mistake gets no benefit of the doubt.
  const cut = openLine ?? statement.overrun;
  const isMistaken =
    cut !== null && mistakes.place >= statement.line.begin && lines.breakAfter(mistakes.place) === cut.lineBreak;
  return isMistaken ? [cut] : null;
}

/** At a line break: whether `statement` ends there, though the next line is still in a body that starts in it. */
function endsOutOfStep({ lines, parser, statements, codeEnd }: Reader, statement: Statement): boolean {
  const { indentation } = statement.line;
  const next = lines.below(codeEnd);
  const isCloser = lines.has(next.begin, BARE_END) && (statements.at(-2)?.line.indentation ?? -1) < indentation;
  return (
    (next.indentation > indentation || (next.indentation === indentation && isCloser)) && statement.isCompleteIn(parser)
  );
}

/** In a list of several lines, an item can leave a bracket open as a statement can. */
function noteItem(reader: Reader, statement: Statement, line: Line, nesting: number): void {
  const { item } = statement;
  if (item !== null && nesting > item.nesting && reader.lines.isOutside(line, item.line))
    statement.openLine ??= cutAt(reader, statement, reader.codeEnd, 'after');
  statement.item = { line, nesting };
}

/** For each line that starts directly in `statement`. */
export function noteLine(reader: Reader, statement: Statement, line: Line): void {
  const { lines } = reader;
  if (!lines.isOutside(line, statement.line)) {
    statement.hasIndentedLines ||= statement.overrun === null;
    // Code at the left margin, in a body that goes on below it, was no overrun. `private` can have methods under it.
    const { innerOverrun } = statement;
    if (innerOverrun !== null && !lines.has(lines.below(innerOverrun.lineBreak).begin, VISIBILITY))
      statement.innerOverrun = null;
    return;
  }
  const isVisibility = lines.has(line.begin, VISIBILITY) && lines.has(statement.line.begin, DEFINITION);
  const goesOn =
    isVisibility && statement.hasIndentedLines && lines.below(line.begin).indentation > statement.line.indentation;
  if (goesOn) return;
  statement.overrun ??= statement.innerOverrun ?? cutHere(reader, statement);
  noteOverrunAround(reader, line);
}

/** `def close` below `def open` and `if ready` is read as part of the `if`, but lies outside the `def` as well. */
function noteOverrunAround(reader: Reader, line: Line): void {
  const { lines, statements, effort } = reader;
  for (let depth = statements.length - 2; depth >= 0 && lines.isOutside(line, statements[depth].line); depth--) {
    effort.steps++;
    statements[depth].innerOverrun ??= cutHere(reader, statements[depth]);
  }
}

/**
 * If the innermost statement keeps to its lines, the file was cut short, and that explains why those around it are
 * open: unless their bodies were indented and have ended.
 */
function cutsAtEnd({ statements, parser }: Reader): Cut[] {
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

/** The outer statement that the closer or clause on `line` belongs to by its indentation, or -1. */
function depthOfOwner(reader: Reader, line: Line, token: TokenType): number {
  const { statements, effort } = reader;
  const inner = statements[statements.length - 1];
  if (line.indentation === inner.line.indentation) return -1;
  let depth = statements.findLastIndex((outer) => outer.line.indentation === line.indentation);
  effort.steps += statements.length - depth;
  if (line.indentation > inner.line.indentation) {
    const closed = depth === -1 ? null : reader.parser.after(token);
    if (closed !== null && isLevel(reader, openerOf(closed)?.begin, line)) return -1;
  } else if (depth === -1 && CLOSERS.includes(token)) {
    // As in `size = if`, or a block in a chain of calls.
    const closed = new Simulation(inner.height, effort).afterAll([TokenType.tSKIPPED, token]);
    if (closed !== null && isLevel(reader, openerOf(closed)?.begin, line)) depth = statements.length - 2;
  }
  return depth === -1 || goesOnAfter(reader, line.begin, line) ? -1 : depth;
}

function isLevel({ lines }: Reader, opener: number | undefined, closer: Line): boolean {
  if (opener === undefined) return false;
  const { begin, indentation } = lines.at(opener);
  return closer.indentation === indentation || closer.indentation === indentation + opener - begin;
}

/** For a token that does not fit in the body of `def go(a,` or the like: the cut before that body. */
function cutAfterHead(reader: Reader, statement: Statement): Cut | null {
  const { lexer, lines, effort } = reader;
  const { body, closer, lineBreak } = statement.extent ?? {};
  if (!body || !closer || lexer.begin < body.begin || !lines.has(closer.begin, /\w/y)) return null;
  const { text } = lexer.input;
  const rest = text.slice(body.begin, lineBreak);
  effort.steps += rest.length >> 2;
  if (rest.split(/[)\]}]/).length > rest.split(/[([{]/).length) return null;
  let last = statement.line;
  for (let line = lines.below(last.begin); line.begin < body.begin; line = lines.below(line.begin)) last = line;
  return cutAt(reader, statement, last.begin, 'after');
}
