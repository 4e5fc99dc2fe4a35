// Words the error of a parse without `recover`. The parser notices a wrong token only after reductions that lose what
// else could have stood there. So the input is read again, and that token is tried on the tables before the parser gets it.

import { TokenType } from '../../generated/tokens.js';
import { STOP } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import { ALL_CLOSERS } from './insertion.js';
import { Simulation } from './simulation.js';
import { describeUnexpected } from './syntax-error.js';

/** Runs `pass` up to the token that does not fit, which begins at `place`, and reports that. */
export function explainFirstError(pass: Pass, place: number): void {
  const { lexer } = pass;
  const effort = { steps: 0 };
  let errorBeforeLast: unknown = null;
  let followsListItem = false;
  pass.driver.run((_, top) => {
    const errorBefore = errorBeforeLast;
    errorBeforeLast = lexer.report.lastError;
    const token = pass.read();
    const parser = new Simulation(top, effort);
    if (lexer.begin !== place || parser.accepts(token)) {
      // `[⏎  1⏎  2⏎]` fails at the `2`, but what it lacks is a comma after the `1`.
      followsListItem = token === TokenType.tNL && !parser.accepts(TokenType.tSEMI) && parser.accepts(TokenType.tCOMMA);
      return token;
    }
    const message = describeUnexpected(pass, parser, token);
    if (followsListItem && !ALL_CLOSERS.includes(token)) message.expected.push('`,` on the line above');
    // Right after another error, such as a string that takes in the rest of the file, this one says nothing new.
    if (lexer.report.lastError === errorBefore) lexer.error(message);
    return STOP;
  });
}
