// Generated from grammar/*.ne and grammar/lexemes.ts by `npm run generate`. Do not edit.

import { TokenType } from './tokens.js';

export const BLOCK_OPENERS: readonly TokenType[] = [TokenType.kCLASS, TokenType.kMODULE, TokenType.kIF, TokenType.kUNLESS, TokenType.kCASE, TokenType.kWHILE, TokenType.kUNTIL, TokenType.kFOR, TokenType.kDO, TokenType.kDO_BLOCK, TokenType.kDEF, TokenType.kBEGIN];
export const BLOCK_CLOSERS: readonly TokenType[] = [TokenType.kEND];

/** They end one part of a construct and start the next. */
export const CLAUSES: readonly TokenType[] = [TokenType.kDO_LAMBDA, TokenType.kTHEN, TokenType.kELSIF, TokenType.kELSE, TokenType.kWHEN, TokenType.kIN, TokenType.kENSURE, TokenType.kRESCUE, TokenType.kDO_COND];
export const WORD_OPERATORS: readonly TokenType[] = [TokenType.kAND, TokenType.kOR, TokenType.kRESCUE_MOD];

/** How each of the above is spelled. */
export const KEYWORD_TEXT: ReadonlyMap<TokenType, string> = new Map([
  [TokenType.kCLASS, "class"],
  [TokenType.kMODULE, "module"],
  [TokenType.kIF, "if"],
  [TokenType.kUNLESS, "unless"],
  [TokenType.kCASE, "case"],
  [TokenType.kWHILE, "while"],
  [TokenType.kUNTIL, "until"],
  [TokenType.kFOR, "for"],
  [TokenType.kDO, "do"],
  [TokenType.kDO_BLOCK, "do"],
  [TokenType.kDEF, "def"],
  [TokenType.kBEGIN, "begin"],
  [TokenType.kEND, "end"],
  [TokenType.kDO_LAMBDA, "do"],
  [TokenType.kTHEN, "then"],
  [TokenType.kELSIF, "elsif"],
  [TokenType.kELSE, "else"],
  [TokenType.kWHEN, "when"],
  [TokenType.kIN, "in"],
  [TokenType.kENSURE, "ensure"],
  [TokenType.kRESCUE, "rescue"],
  [TokenType.kDO_COND, "do"],
  [TokenType.kAND, "and"],
  [TokenType.kOR, "or"],
  [TokenType.kRESCUE_MOD, "rescue"],
]);
