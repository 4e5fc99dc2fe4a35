// The tokens that a lexer has yet to read, as a second one finds them. With no parser it is many times faster.

import { TokenType } from '../../generated/tokens.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { Lexer } from './lexer.js';
import { Mode } from './mode.js';
import { Name } from './name-table.js';
import { nextToken } from './next-token.js';

export function lexAhead(lexer: Lexer, visit: (token: TokenType, ahead: Lexer) => void): void {
  const ahead = new Lexer(lexer.input, lexer.encoding, new Reporter(lexer.report.version));
  ahead.position = lexer.position;
  ahead.mode = lexer.mode;
  let previous: Lexer['value'] = null;
  for (let token = nextToken(ahead); token !== TokenType.EOF; token = nextToken(ahead)) {
    visit(token, ahead);
    // `size /2` divides a variable, and would otherwise start a regexp that hides the tokens after it. The variables
    // are those that the parser knows by now, and the names that are assigned from here on.
    if (token === TokenType.tEQL && previous instanceof Name) previous.depth = ahead.visibleDepth;
    previous = token === TokenType.tIDENTIFIER ? ahead.value : null;
    if (previous && lexer.names.of(lexer.bytes, ahead.begin, ahead.end).depth >= lexer.visibleDepth) {
      ahead.mode = Mode.Variable;
    }
  }
}
