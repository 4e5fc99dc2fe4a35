// A variable that is never read. Parameters are exempt, since the caller decides on them, and so is a leading `_`.
// Ruby also takes an assignment for a read if its value is needed, as in `show(total = 1)` or `if line = gets`.

import { UnusedVariable } from '../../../../generated/warnings.js';
import { has_type, type Node, type Path } from '../../../index.js';
import { resolve } from '../resolve.js';
import type { Report } from './report.js';

/** What becomes of a node's value. In what is `assigned` with `=`, Ruby from 3.4 on counts every statement. */
type Use = 'none' | 'needed' | 'assigned';

export class UnusedVariables {
  readonly #report: Report;
  /** That of the node last noted and of those above it, by depth. */
  readonly #uses: Use[] = [];
  readonly #neededAssignments = new Set<Node>();
  /** The words that recovery could not read. Any of them may be the missing use. */
  readonly #skippedWords = new Set<string>();

  constructor(report: Report) {
    this.#report = report;
  }

  /** Takes every node, in the order of a walk. */
  note(node: Node, { parent, depth }: Path): void {
    const use = parent === null ? 'none' : useOf(node, parent, this.#uses[depth - 1]);
    this.#uses[depth] = use === 'assigned' && this.#report.version < 3.4 ? 'needed' : use;
    const isAssignment = node.type === 'Lvasgn' && node.value !== null;
    if (isAssignment && (use !== 'none' || this.#report.tags?.startsInOutput(node))) this.#neededAssignments.add(node);
    if (node.type !== 'Skipped') return;
    for (const word of this.#report.text(node.expression_l).split(/[^\w\x80-\uffff]+/)) this.#skippedWords.add(word);
  }

  check(): void {
    const report = this.#report;
    for (const { variables } of resolve(report.result)) {
      for (const { name, kind, declaration, reads, writes } of variables) {
        if (declaration === null || reads.length > 0 || name.startsWith('_') || kind.endsWith('parameter')) continue;
        if (kind === 'block_local' && report.version >= 3.4) continue;
        if (this.#skippedWords.has(name) || writes.some(({ node }) => this.#neededAssignments.has(node))) continue;
        report.warn(new UnusedVariable(name), declaration.loc);
      }
    }
  }
}

/** `outer` is the use of `parent`, which a wrapper hands down. */
function useOf(node: Node, parent: Node, outer: Use): Use {
  switch (parent.type) {
    case 'Begin':
    case 'KwBegin':
      return outer === 'assigned' || node === parent.statements.at(-1) ? outer : 'none';
    case 'Rescue':
      return node === parent.body ? outer : 'none';
    case 'Array':
      return parent.begin_l === null && outer === 'assigned' ? outer : 'needed';
    case 'OpAsgn':
    case 'OrAsgn':
    case 'AndAsgn':
      return 'needed';
    case 'Send':
    case 'CSend':
      return parent.operator_l && node !== parent.recv ? 'assigned' : 'needed';
    case 'Ensure':
      return outer;
    case 'And':
    case 'Or':
      return node === parent.lhs ? 'needed' : 'none';
    case 'If':
    case 'IfMod':
    case 'IfTernary': {
      if (node === parent.cond) return 'needed';
      // Ruby stops at the first of two branches.
      const other = node === parent.if_true ? parent.if_false : parent.if_true;
      return outer !== 'none' && other && node.expression_l.begin < other.expression_l.begin ? 'needed' : 'none';
    }
    case 'Case':
    case 'CaseMatch':
      return node === parent.expr ? 'needed' : 'none';
    case 'Defined':
    case 'Dstr':
    case 'Dsym':
    case 'Heredoc':
    case 'Regexp':
    case 'Xstr':
    case 'XHeredoc':
      return 'none';
    default:
      if ('body' in parent && node === parent.body) return 'none';
      return has_type(parent, 'Assignment') ? 'assigned' : 'needed';
  }
}
