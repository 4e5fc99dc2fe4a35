// The parser notices a wrong token only after reductions that lose what else could have stood there. So to describe a
// syntax error, the input is read again, and each token is tried before the parser gets it.

import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import type { TokenSource } from '../parser/driver.js';
import { Simulation } from './simulation.js';
import { describeUnexpected } from './syntax-error.js';

/** Reports the first token that does not fit, and stops the parser there. */
export function stopAtFirstError(lexer: Lexer, read: () => TokenType): TokenSource {
  const effort = { steps: 0 };
  let errorBeforeLast = lexer.report.lastError;
  return (_, top) => {
    const errorBefore = errorBeforeLast;
    errorBeforeLast = lexer.report.lastError;
    const token = read();
    const parser = new Simulation(top, effort);
    if (parser.accepts(token)) return token;
    // Right after another error, such as a string that takes in the rest of the file, this one says nothing new.
    if (lexer.report.lastError === errorBefore) lexer.error(describeUnexpected(lexer, parser, token));
    // No rule takes this token.
    return TokenType.tBACKSLASH;
  };
}
