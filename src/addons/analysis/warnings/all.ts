// The warnings that `ruby -wc` gives and `parse` does not: those that need the finished tree, or would cost it time.

import { checkResult } from '../../../base/argument-checks/types.js';
import { type Diagnostic, type Node, type ParserResult, walk } from '../../../index.js';
import { checkConditions } from './conditions.js';
import { Duplicates } from './duplicates.js';
import { Indentation } from './indentation.js';
import { checkLiteral } from './literals.js';
import { checkComments } from './magic-comments.js';
import { Report } from './report.js';
import { checkProgram, checkStatements } from './statements.js';
import { UnusedVariables } from './unused-variables.js';

/** The warnings that `ruby -wc` would add to `result.diagnostics`, in source order. */
export function warnings_of(result: ParserResult): Diagnostic[] {
  checkResult(result);
  const report = new Report(result);
  const duplicates = new Duplicates(report);
  const indentation = new Indentation(report);
  const variables = new UnusedVariables(report);
  // A template has no top to move a comment to, and its `#!` line is text.
  if (report.tags === null) checkComments(report);
  checkProgram(report);
  walk(result.ast, {
    enter(node, path): void {
      variables.note(node, path);
      if (isAlwaysFine(node)) return;
      checkStatements(report, node);
      checkConditions(report, node);
      checkLiteral(report, node);
      duplicates.check(node, path.parent);
      indentation.check(node);
    },
  });
  variables.check();
  return report.warnings.sort((a, b) => a.loc.begin - b.loc.begin);
}

/** Over half of all nodes are of these types. Whether one is useless or a bad condition is decided at its parent. */
function isAlwaysFine(node: Node): boolean {
  switch (node.type) {
    case 'Send':
      return node.method_name !== '!';
    case 'Lvar':
    case 'Ivar':
    case 'Const':
    case 'Sym':
    case 'Int':
    case 'Pair':
    case 'Arg':
      return true;
    default:
      return false;
  }
}
