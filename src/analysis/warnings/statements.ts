// Statements that do nothing, and those that are never reached. Ruby looks at each statement alone: it does not
// follow branches, or look into parentheses.

import { UnreachableStatement, UselessExpression } from '../../../generated/warnings.js';
import type { Node, NodeType } from '../../index.js';
import type { Report } from './report.js';

const JUMPS: ReadonlySet<NodeType> = new Set(['Return', 'Break', 'Next', 'Redo', 'Retry']);

/** The operators that no sane class gives an effect. `<<` and `=~` have one. */
const PURE_OPERATORS = new Set('+ - * / % ** | ^ & <=> > >= < <= == != +@ -@'.split(' '));

/** The last statement of a body is its value, but nothing takes that of a file. */
export function checkProgram(report: Report): void {
  checkLast(report, report.result.ast);
}

export function checkStatements(report: Report, node: Node): void {
  if (node.type === 'Begin' || node.type === 'KwBegin') {
    const statements = readable(node.statements);
    for (let index = 1; index < statements.length; index++) {
      const previous = statements[index - 1];
      if (JUMPS.has(previous.type)) report.warn(new UnreachableStatement(), statements[index].expression_l);
      else checkUse(report, previous);
    }
  }
  // Ruby passes over the `ensure` of a block or a class.
  const body =
    node.type === 'KwBegin' ? node.statements[0] : node.type === 'Def' || node.type === 'Defs' ? node.body : null;
  if (body?.type === 'Ensure' && report.version >= 3.4) checkLast(report, body.ensure);
}

function readable(statements: Node[]): Node[] {
  return statements.filter(({ type }) => type !== 'Skipped' && type !== 'Missing');
}

function checkLast(report: Report, body: Node | null): void {
  const last = body?.type === 'Begin' && body.begin_l === null ? readable(body.statements).at(-1) : body;
  if (last) checkUse(report, last);
}

function checkUse(report: Report, statement: Node): void {
  const what = describeUseless(statement);
  if (what !== null) report.warn(new UselessExpression(what), statement.expression_l);
}

function describeUseless(node: Node): string | null {
  switch (node.type) {
    case 'Lvar':
      return node.name === 'it' ? null : 'this variable';
    case 'Ivar':
    case 'Cvar':
    case 'Gvar':
    case 'NthRef':
    case 'BackRef':
      return 'this variable';
    case 'Const':
      return 'this constant';
    case 'Int':
    case 'Float':
    case 'Rational':
    case 'Complex':
    case 'Str':
    case 'Dstr':
    case 'Heredoc':
    case 'Sym':
    case 'Regexp':
    case 'File':
    case 'Line':
    case 'Encoding':
    case 'Nil':
    case 'True':
    case 'False':
      return 'this literal';
    case 'Dsym':
      return node.parts.every(({ type }) => type === 'Str') ? 'this literal' : null;
    case 'Irange':
    case 'Erange':
      return 'this range';
    case 'Self_':
      return '`self`';
    case 'Defined':
      return '`defined?`';
    case 'Send':
      return node.dot_l === null && PURE_OPERATORS.has(node.method_name)
        ? `\`${node.method_name.replace('@', '')}\``
        : null;
    default:
      return null;
  }
}
