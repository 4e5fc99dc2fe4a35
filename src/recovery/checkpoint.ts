// Going back to the start of a statement. While it is read, nothing below it on the parser's stack changes, so all that
// must be kept is the lexer's fields and the lengths of some lists.

import { Loc } from '../source/loc.js';
import type { Reader } from './reader.js';

/** Returns a function that puts `reader` back to where it is now. */
export function checkpoint(reader: Reader): () => void {
  const { place, codeEnd, mistakes } = reader;
  const { lexer, parser, driver, tokens } = reader.pass;
  const { position, mode, afterHeredocs, nesting, braces, visibleDepth, lambdaNesting, bareLabelNesting } = lexer;
  const { inSignature, inLoopCondition, inCommandArguments, comments, magicComments, report } = lexer;
  const lists = [inLoopCondition, inCommandArguments, comments, magicComments, report.diagnostics, tokens];
  const lengths = lists.map(({ length }) => length);
  // The closer of a bracket outside may be read before the statement is given up, and takes these off.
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
    Object.assign(reader, { place, codeEnd });
    restoreMistakes();
    restoreScopes();
  };
}
