import { UnexpectedToken } from '../../generated/messages.js';
import { TOKEN_NAMES, TOKEN_PHRASES } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
export function reportUnexpected(lexer: Lexer, token: number, _stack: unknown[], _top: number): void {
  lexer.error(new UnexpectedToken(TOKEN_NAMES[token], TOKEN_PHRASES[token], [], null));
}
