// The parser notices a wrong token only after reductions that lose what else could have stood there. So to describe a
// syntax error, the input is read again, and each token is tried before the parser gets it.

import { TokenType } from '../../generated/tokens.js';
import { nextToken } from '../lexer/next-token.js';
import type { Pass } from '../pass.js';
import { ALL_CLOSERS } from './insertion.js';
import { Simulation } from './simulation.js';
import { describeUnexpected } from './syntax-error.js';

/** Runs `pass` up to the first token that does not fit, and reports that. */
export function explainFirstError(pass: Pass): Pass {
  const effort = { steps: 0 };
  let errorBeforeLast: unknown = null;
  let followsListItem = false;
  pass.run((lexer, top) => {
    const errorBefore = errorBeforeLast;
    errorBeforeLast = lexer.report.lastError;
    const token = pass.record(nextToken(lexer));
    const parser = new Simulation(top, effort);
    if (parser.accepts(token)) {
      followsListItem = token === TokenType.tNL && !parser.accepts(TokenType.tSEMI) && parser.accepts(TokenType.tCOMMA);
      return token;
    }
    const message = describeUnexpected(lexer, parser, token);
    if (followsListItem && !ALL_CLOSERS.includes(token)) message.expected.push('`,` on the line above');
    // Right after another error, such as a string that takes in the rest of the file, this one says nothing new.
    if (lexer.report.lastError === errorBefore) lexer.error(message);
    // No rule takes this token.
    return TokenType.tBACKSLASH;
  });
  return pass;
}
