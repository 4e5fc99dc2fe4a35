// Going back to the start of a statement, to read it again. That is cheap: while a statement is read, nothing below it on
// the parser's stack changes, so all that must be kept is the lexer's fields and the lengths of some lists.
// A field that is added to `Lexer` or `Parser`, and that lasts beyond one token, must be added here.

import { Loc } from '../base/source/loc.js';
import type { Feeder } from './feeder.js';

/** Returns a function that puts `feeder` back to where it is now. */
export function checkpoint(feeder: Feeder): () => void {
  const { place, codeEnd, mistakes } = feeder;
  const { lexer, parser, driver, tokens } = feeder.pass;
  const { position, mode, afterHeredocs, nesting, braces, visibleDepth, lambdaNesting, bareLabelNesting } = lexer;
  const { inSignature, inLoopCondition, inCommandArguments, comments, magicComments, report } = lexer;
  const lists = [inLoopCondition, inCommandArguments, comments, magicComments, report.diagnostics, tokens];
  const lengths = lists.map(({ length }) => length);
  // In `each {⏎  total =⏎}` the `}` is read before `total =` is given up, and takes the last entry off these two lists.
  const [loopCondition, commandArguments] = [inLoopCondition.at(-1) ?? false, inCommandArguments.at(-1) ?? false];
  const { lastError } = report;
  const { pattern } = parser;
  const { top } = driver;
  const restoreMistakes = mistakes.mark();
  const restoreScopes = parser.scopes.mark();
  return () => {
    Object.assign(lexer, { position, mode, afterHeredocs, nesting, braces, visibleDepth, lambdaNesting });
    Object.assign(lexer, { bareLabelNesting, inSignature, literal: null, interpolation: null });
    lists.forEach((list, index) => {
      list.length = lengths[index];
    });
    inLoopCondition.fill(loopCondition, -1);
    inCommandArguments.fill(commandArguments, -1);
    report.lastError = lastError;
    parser.pattern = pattern;
    parser.jumps.claimAll(new Loc(position, position));
    driver.top = top;
    Object.assign(feeder, { place, codeEnd });
    restoreMistakes();
    restoreScopes();
  };
}
