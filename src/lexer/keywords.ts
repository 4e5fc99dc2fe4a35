// Keywords. Any of them can also be a label (`if:`) or the name of a setter (`def end=`).

import { TokAtEolWithoutExpression } from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { lineBreakLength } from '../base/source/ascii.js';
import { Loc } from '../base/source/loc.js';
import { endsLine } from './layout.js';
import { type Lexer, NOWHERE } from './lexer.js';
import { Mode } from './mode.js';
import { hasSuffix, identifier, takeSuffix } from './names.js';

export function keyword(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  return hasSuffix(lexer, mode) ? takeSuffix(lexer) : token;
}

/** `if` and `elsif`. */
export function conditionKeyword(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  if (hasSuffix(lexer, mode)) return takeSuffix(lexer);
  if (endsLine(lexer, lexer.end)) lexer.warn(new TokAtEolWithoutExpression(token === TokenType.kIF ? 'if' : 'elsif'));
  return token;
}

export function keywordInClassPath(lexer: Lexer, token: TokenType): TokenType {
  if (token !== TokenType.kRESCUE)
    lexer.report.require(32, 'a class path that starts with a keyword', new Loc(lexer.begin, lexer.end));
  return token;
}

/** The grammar has four tokens for `do`, by what it belongs to. */
export function doKeyword(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  if (hasSuffix(lexer, mode)) return takeSuffix(lexer);
  if (lexer.lambdaNesting === lexer.nesting) {
    lexer.lambdaNesting = NOWHERE;
    return TokenType.kDO_LAMBDA;
  }
  if (lexer.inLoopCondition.at(-1)) return TokenType.kDO_COND;
  return lexer.inCommandArguments.at(-1) && mode !== Mode.CommandArgument ? TokenType.kDO_BLOCK : token;
}

/** `__END__` alone on a line ends the code. */
export function endMarker(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  const { begin, end } = lexer;
  if (!lexer.startsLine(begin) || (end < lexer.input.length && lineBreakLength(lexer.bytes, end) === 0))
    return identifier(lexer, token, mode);
  lexer.end = begin + 1;
  lexer.position = begin;
  return TokenType.EOF;
}
