// A variable that is never read. Parameters are exempt, since the caller decides on them, and so is a leading `_`.
// Ruby also takes an assignment for a read if its value is needed, as in `show(total = 1)` or `if line = gets`.

import { UnusedVariable } from '../../../../generated/warnings.js';
import { Diagnostic, has_type, type Node, type Path, type Skipped } from '../../../index.js';
import { Resolver } from '../resolve.js';
import type { Report } from './report.js';

/** What becomes of a node's value. In what is `assigned` with `=`, Ruby from 3.4 on counts every statement. */
type Use = 'none' | 'needed' | 'assigned';

export class UnusedVariables {
  /** It must be given every node. */
  readonly resolver: Resolver;
  readonly #report: Report;
  readonly #assignments: Path[] = [];
  readonly #uses = new Map<Path, Use>();
  /** The words that recovery could not read. Any of them may be the missing use. */
  readonly #skippedWords = new Set<string>();

  constructor(report: Report) {
    this.#report = report;
    this.resolver = new Resolver(report.result);
  }

  noteAssignment(path: Path): void {
    this.#assignments.push(path);
  }

  noteSkipped({ expression_l }: Skipped): void {
    for (const word of this.#report.text(expression_l).split(/[^\w\x80-\uffff]+/)) this.#skippedWords.add(word);
  }

  warnings(): Diagnostic[] {
    const found: Diagnostic[] = [];
    let needed: Set<Node> | undefined;
    for (const { variables } of this.resolver.finish()) {
      for (const { name, kind, declaration, reads, writes } of variables) {
        if (declaration === null || reads.length > 0 || name.startsWith('_') || kind.endsWith('parameter')) continue;
        if ((kind === 'block_local' && this.#report.version >= 3.4) || this.#skippedWords.has(name)) continue;
        // Few files get this far.
        needed ??= new Set(this.#assignments.filter((path) => this.#isNeeded(path)).map(({ node }) => node));
        if (writes.some(({ node }) => needed?.has(node))) continue;
        found.push(new Diagnostic('warning', new UnusedVariable(name), declaration.loc));
      }
    }
    return found;
  }

  #isNeeded(assignment: Path): boolean {
    return this.#useAt(assignment) !== 'none' || this.#report.tags?.startsInOutput(assignment.node) === true;
  }

  /** Works down from the nearest node above whose use is known. */
  #useAt(path: Path): Use {
    const unknown: Path[] = [];
    let known: Path | null = path;
    for (; known !== null && !this.#uses.has(known); known = known.parent_path) unknown.push(known);
    let use = (known && this.#uses.get(known)) ?? 'none';
    for (const step of unknown.reverse()) {
      if (step.parent !== null) use = useOf(step.node, step.parent, use);
      if (use === 'assigned' && this.#report.version < 3.4) use = 'needed';
      this.#uses.set(step, use);
    }
    return use;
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
