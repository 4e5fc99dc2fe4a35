// Puts a syntax error into words: what was found, what the tables would have taken, and what is still open.

import { BLOCK_CLOSERS } from '../../generated/keywords.js';
import { UnexpectedToken } from '../../generated/messages.js';
import { Table } from '../../generated/tables.js';
import { TOKEN_NAMES, TOKEN_PHRASES, TokenType } from '../../generated/tokens.js';
import { bytes_to_utf8_lossy } from '../base/source/bytes.js';
import type { Loc } from '../base/source/loc.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Pass } from '../parser/pass.js';
import { nameCause } from './causes.js';
import { conflictMarkerAt } from './conflict-markers.js';
import { ALL_CLOSERS, CLOSERS, fillUpTo } from './insertion.js';
import { openerOf } from './opener.js';
import { Simulation } from './simulation.js';

const LONGEST_QUOTE = 40;
const SEPARATORS = [TokenType.tNL, TokenType.tSEMI];
const ARGUMENT_STARTS = [TokenType.tLABEL, TokenType.tDSTAR, TokenType.tAMPER];
const NOT_LOCAL = [TokenType.tCONSTANT, TokenType.tIVAR, TokenType.tCVAR, TokenType.tGVAR];
const BLOCK_STARTS = [TokenType.kDO_BLOCK, TokenType.tLBRACE_ARG];

/** What the indentation has shown, and the tables cannot. At a 'cut', the token is the line break. */
export type Finding = 'cut' | 'extra end' | 'missing do';

/** Describes `token`, which the lexer has just read. No opener before the offset `from` is named. */
export function describeUnexpected(
  pass: Pass,
  parser: Simulation,
  token: TokenType,
  finding?: Finding,
  from = 0,
): UnexpectedToken {
  const { lexer } = pass;
  const say = (found: string, expected: string[] = [], opener: Loc | null = null): UnexpectedToken =>
    new UnexpectedToken(TOKEN_NAMES[token], found, expected, opener);
  const found = describeFound(lexer, token);
  if (finding === 'extra end') return say(`${found} that lines up with nothing`);
  if (finding === 'missing do') return say(found, [TOKEN_PHRASES[TokenType.kDO]]);
  if (conflictMarkerAt(lexer) !== null) return say('marker of a merge conflict');
  if (CLOSERS.includes(token) && parser.accepts(TokenType.EOF)) return say(`${found}, with nothing open to close`);
  const cause = finding === undefined ? nameCause(pass, parser, token, found) : null;
  if (cause !== null) return say(cause);
  const closing = fillUpTo(parser, ALL_CLOSERS);
  const closer = closing?.tokens.at(-1) ?? TokenType.EOF;
  const isAtEnd = finding === 'cut' || token === TokenType.EOF;
  // In a long `def`, most mistakes have nothing to do with its `end`.
  const isUnclosed =
    closer !== TokenType.EOF && (isAtEnd || ALL_CLOSERS.includes(token) || !BLOCK_CLOSERS.includes(closer));
  const opener = closing !== null && isUnclosed ? openerOf(closing.parser) : null;
  const lacksOnlyCloser = isAtEnd && closing?.tokens.length === 1 && !parser.accepts(TokenType.tAREF);
  const expected = lacksOnlyCloser ? [TOKEN_PHRASES[closer]] : expectedPhrases(lexer, parser);
  // Where only operators could follow, none of which is listed, the way to the end is what to say.
  if (expected.length === 0 && closing !== null) expected.push(TOKEN_PHRASES[closing.tokens[0]]);
  if (finding === undefined) return say(found, expected, opener);
  const isOwn = opener !== null && opener.begin >= from;
  if (!isOwn && lacksOnlyCloser) return say('end of the line', [TOKEN_PHRASES[TokenType.tMISSING]]);
  return say(parser.takesStatement ? 'end of the indented code' : 'end of the line', expected, isOwn ? opener : null);
}

function describeFound({ input, begin, end }: Lexer, token: TokenType): string {
  const phrase = TOKEN_PHRASES[token].replace(/^(an?|the) /, '');
  const source = end - begin > LONGEST_QUOTE ? '' : bytes_to_utf8_lossy(input.view(begin, end));
  const isQuotable =
    !phrase.startsWith('`') && token !== TokenType.EOF && token !== TokenType.tNL && /^\S+$/.test(source);
  return isQuotable ? `${phrase} \`${source}\`` : phrase;
}

function acceptedBy(parser: Simulation | null): TokenType[] {
  const accepted: TokenType[] = [];
  for (let token = 0; token < Table.Terminals; token++) if (parser?.accepts(token)) accepted.push(token);
  return accepted;
}

interface Ordinary {
  readonly starts: readonly TokenType[];
  readonly continuations: readonly TokenType[];
}

let knownOrdinary: Ordinary | undefined;

/** The tokens that can start any expression, and those that can continue one. */
function ordinaryTokens(): Ordinary {
  const start = new Simulation(0, { steps: 0 });
  knownOrdinary ??= {
    starts: [...acceptedBy(start), ...ARGUMENT_STARTS],
    continuations: [...acceptedBy(start.after(TokenType.tIDENTIFIER)), ...BLOCK_STARTS],
  };
  return knownOrdinary;
}

/** The tables often take a hundred tokens. Those that start or continue any expression are not worth listing. */
function expectedPhrases(lexer: Lexer, parser: Simulation): string[] {
  const accepted = acceptedBy(parser);
  if (accepted.includes(TokenType.tAREF)) return ['a method name'];
  const { starts, continuations } = ordinaryTokens();
  const takesExpression = accepted.includes(TokenType.tMISSING);
  const followsExpression = accepted.includes(TokenType.tDOT) || accepted.includes(TokenType.tANDOP);
  const ordinary = new Set([
    ...(takesExpression || followsExpression ? starts : []),
    ...(followsExpression ? continuations : []),
  ]);
  for (const token of [TokenType.EOF, TokenType.tCOMMA]) ordinary.delete(token);
  // After `for i`, which can only be a target, these are all that can follow.
  if (!accepted.includes(TokenType.tANDOP)) for (const token of [TokenType.kIN, TokenType.tEQL]) ordinary.delete(token);
  // The grammar takes `def go(@a)` only to say what is wrong with it.
  if (accepted.includes(TokenType.tIVAR)) for (const token of NOT_LOCAL) ordinary.add(token);
  const endsStatement = accepted.includes(TokenType.tSEMI) && (followsExpression || !takesExpression);
  // `user.name` could go on with a comma, as a multiple assignment, but that is seldom what was meant.
  const isCommaUnlikely = accepted.includes(TokenType.kIF_MOD) && !lexer.inCommandArguments.at(-1);
  const special = accepted.filter((token) => !ordinary.has(token) && !SEPARATORS.includes(token));
  const tokens = [
    ...(takesExpression && !followsExpression ? [TokenType.tMISSING] : []),
    ...special.filter((token) => CLOSERS.includes(token)),
    ...special.filter((token) => token !== TokenType.EOF && !(isCommaUnlikely && token === TokenType.tCOMMA)),
    ...(endsStatement ? SEPARATORS : []),
  ];
  return [...new Set(tokens.map((token) => TOKEN_PHRASES[token]))];
}
