// Tokens as users get them. The parser itself needs no such objects.

import { TOKEN_NAMES, TokenType } from '../../generated/tokens.js';
import { Byte } from '../base/source/ascii.js';
import { Loc } from '../base/source/loc.js';
import type { Lexer } from './lexer.js';

export class Token {
  readonly name: string;
  /** Its source; for text, what its escapes stand for, and for a label or a heredoc's end, the name alone. */
  readonly value: Uint8Array;
  readonly loc: Loc;

  constructor(name: string, value: Uint8Array, loc: Loc) {
    this.name = name;
    this.value = value;
    this.loc = loc;
  }
}

/** The token that the lexer has just read. */
export function currentToken(lexer: Lexer, type: TokenType): Token {
  return new Token(TOKEN_NAMES[type], bytesOf(lexer, type), new Loc(lexer.begin, lexer.end));
}

function bytesOf({ input, begin, end, value }: Lexer, type: TokenType): Uint8Array {
  if (type === TokenType.tNL) return Uint8Array.of(Byte.LineFeed);
  if (type === TokenType.tLABEL) return input.view(begin, end - 1);
  if ((type === TokenType.tSTRING_CONTENT || type === TokenType.tCHAR) && value instanceof Uint8Array) return value;
  if (type === TokenType.tSTRING_END && value !== null) {
    return input.view(begin + input.text.slice(begin, end).search(/[^ ]|$/), end);
  }
  return input.view(begin, end);
}
