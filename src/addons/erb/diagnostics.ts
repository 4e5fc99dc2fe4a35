// What is wrong with a template, in its own terms: the parser knows of neither tags nor text.

import { lastAtOrBelow } from '../../base/source/search.js';
import { type Comment, Diagnostic, find_all, Loc, messages, type Node, type ParserResult } from '../../index.js';
import type { Island, Islands } from './islands.js';
import { parsePiece } from './pieces.js';

/** The diagnostics of `ruby`, with none that names or points at what the mask has made up. */
export function reword(ruby: ParserResult, islands: Islands): Diagnostic[] {
  const explained = new Set<Island>();
  return ruby.diagnostics.flatMap((diagnostic) => {
    const { level, message, loc } = diagnostic;
    if (message.type !== 'UnexpectedToken') return new Diagnostic(level, message, islands.confine(loc));
    const suspect = suspectOf(message, loc, islands);
    if (suspect !== null && explained.has(suspect)) return [];
    const own = suspect && errorOf(suspect, ruby);
    if (!own) return rewordUnexpected(message, loc, islands);
    explained.add(suspect);
    return own;
  });
}

/** The output tag whose wrapper the error blames. In `<%= link_to(path %>`, that has lost its `)` to the call. */
function suspectOf({ opener, token_name }: messages.UnexpectedToken, loc: Loc, islands: Islands): Island | null {
  if (opener !== null && !islands.holds(opener.begin)) return islands.at(opener.begin);
  return token_name === 'tRPAREN' && !islands.holds(loc.begin) ? islands.at(loc.begin) : null;
}

/** The syntax error that an output tag has by itself. */
function errorOf(island: Island, { input, ruby_version }: ParserResult): Diagnostic | null {
  const { error } = parsePiece(input, island.tag.code_l, [';', ''], ruby_version);
  if (error?.message.type !== 'UnexpectedToken' || error.message.token_name !== 'EOF') return error;
  error.message.found = '`%>`';
  return new Diagnostic('error', error.message, closingMark(island));
}

function rewordUnexpected(message: messages.UnexpectedToken, loc: Loc, islands: Islands): Diagnostic {
  if (message.opener !== null && !islands.holds(message.opener.begin))
    message.opener = openingMark(islands.at(message.opener.begin));
  if (message.token_name === 'EOF' || islands.holds(loc.begin)) return new Diagnostic('error', message, loc);
  const island = islands.at(loc.begin);
  const isBefore = loc.begin < island.begin;
  if (message.token_name !== 'tNL') message.found = isBefore ? 'output tag' : '`%>`';
  // The tag could have gone on in the next line's.
  if (message.token_name === 'tSEMI' && island.isAlone) message.found = 'text after this tag';
  return new Diagnostic('error', message, isBefore ? openingMark(island) : closingMark(island));
}

function openingMark({ tag }: Island): Loc {
  return new Loc(tag.loc.begin, tag.code_l.begin);
}

function closingMark({ tag }: Island): Loc {
  return new Loc(tag.code_l.end, tag.loc.end);
}

/** The first error, if that is of an `end` that is missing. */
export function missingEndOf({ diagnostics }: ParserResult): messages.UnexpectedToken | null {
  const message = diagnostics.find(({ level }) => level === 'error')?.message;
  return message?.type === 'UnexpectedToken' && message.expected.join() === '`end`' ? message : null;
}

/** What the grammar takes in the mask, and would refuse in the method that Rails makes. */
export function misplacedStatements(ast: Node | null, texts: readonly Loc[]): Diagnostic[] {
  const begins = texts.map(({ begin }) => begin);
  return find_all(ast, ['Case', 'CaseMatch', 'Preexe']).flatMap((node) => {
    if (node.type === 'Preexe') return new Diagnostic('error', new messages.BeginNotAtTopLevel(), node.keyword_l);
    // Text is a statement, and before the first `when` a `;` can stand where a statement cannot.
    const branch = (node.type === 'Case' ? node.when_bodies : node.in_bodies).at(0);
    const text = branch && texts.at(lastAtOrBelow(begins, branch.keyword_l.begin));
    const head = node.expr?.expression_l ?? node.keyword_l;
    if (!text || text.begin < head.end || text.begin > branch.keyword_l.begin) return [];
    const expected = node.type === 'Case' ? '`when`' : '`in`';
    const found = 'text after `case`, where not even white space can be printed';
    return new Diagnostic('error', new messages.UnexpectedToken('tSTRING_CONTENT', found, [expected], null), text);
  });
}

/** Whether `comment` is still open at the `%>` of its tag. */
export function reachesTagEnd({ kind, location }: Comment, islands: Islands): boolean {
  return kind === 'inline' && location.end > islands.at(location.begin).end;
}

/** Rails writes more Ruby after a tag's code, on the same line: a `)` for an output tag, and what follows the tag. */
export function hiddenTagEnds({ comments, input }: ParserResult, islands: Islands): Diagnostic[] {
  return comments.flatMap((comment) => {
    const { tag, isAlone } = islands.at(comment.location.begin);
    const isHarmless = tag.kind === 'code' && (isAlone || tag.loc.end === input.length);
    if (isHarmless || !reachesTagEnd(comment, islands)) return [];
    const level = tag.kind === 'output' ? 'error' : 'warning';
    return new Diagnostic(level, new messages.CommentHidesTagEnd(), islands.confine(comment.location));
  });
}
