// Statements that do nothing, and those that are never reached. Ruby looks at each statement alone: it does not
// follow branches, or look into parentheses.

import { UnreachableStatement, UselessExpression } from '../../../../generated/warnings.js';
import { bodiesOf, needsOneStatement } from '../../../base/schema/bodies.js';
import { has_type, type Node, type NodeType } from '../../../index.js';
import type { Report } from './report.js';

const JUMPS: ReadonlySet<NodeType> = new Set(['Return', 'Break', 'Next', 'Redo', 'Retry']);

/** The operators that no sane class gives an effect. `<<` and `=~` have one. */
const PURE_OPERATORS = new Set('+ - * / % ** | ^ & <=> > >= < <= == != +@ -@'.split(' '));

/** The last statement of a body is its value, but nothing takes that of a file. A template is a method's body. */
export function checkProgram(report: Report): void {
  if (report.tags === null) checkLast(report, report.result.ast);
  else checkBeforeText(report, report.result.ast);
}

export function checkSequence(report: Report, statements: Node[]): void {
  let previous: Node | null = null;
  for (const statement of statements) {
    if (!isReadable(statement)) continue;
    if (previous && JUMPS.has(previous.type)) report.warn(new UnreachableStatement(), statement.expression_l);
    else if (previous && !isPrinted(report, previous, statement)) checkUse(report, previous);
    previous = statement;
  }
}

/** For the body of a `begin` or a method: Ruby passes over the `ensure` of a block or a class. */
export function checkEnsure(report: Report, body: Node | null): void {
  if (body?.type === 'Ensure' && report.version >= 3.4) checkLast(report, body.ensure);
}

export function checkBodiesBeforeText(report: Report, node: Node): void {
  for (const body of bodiesBeforeText(node)) checkBeforeText(report, body);
}

function isReadable({ type }: Node): boolean {
  return type !== 'Skipped' && type !== 'Missing';
}

function lastOf(body: Node | null): Node | null {
  return body?.type === 'Begin' && body.begin_l === null ? (body.statements.findLast(isReadable) ?? null) : body;
}

function checkLast(report: Report, body: Node | null): void {
  const last = lastOf(body);
  if (last && !report.tags?.startsInOutput(last)) checkUse(report, last);
}

/** Of `<%= count; total %>`, only `total` is. */
function isPrinted({ tags }: Report, statement: Node, next: Node): boolean {
  return tags?.startsInOutput(statement) === true && !tags.share(statement.expression_l, next.expression_l);
}

/** Text is a statement without a node. So in `<b><% @title %></b>`, which lacks its `=`, `@title` is not the last. */
function checkBeforeText(report: Report, body: Node | null): void {
  const last = lastOf(body);
  if (last && report.tags?.isBeforeText(last)) checkUse(report, last);
}

/** The bodies that text can end. That of a modifier is over before the text. */
function bodiesBeforeText(node: Node): Node[] {
  if (node.type === 'KwBegin') return node.statements.slice(-1);
  return needsOneStatement(node) || has_type(node, ['Begin', 'Rescue', 'RescueBody']) ? [] : bodiesOf(node);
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
