// The warnings that `ruby -wc` gives and `parse` does not: those that need the finished tree, or would cost it time.

import { checkResult } from '../../../base/argument-checks/types.js';
import { type Diagnostic, type Node, type ParserResult, type Path, walk } from '../../../index.js';
import { checkCondition, checkNegation } from './conditions.js';
import { Duplicates } from './duplicates.js';
import { Indentation } from './indentation.js';
import { checkEscapes, checkRange } from './literals.js';
import { checkComments } from './magic-comments.js';
import { Report } from './report.js';
import { checkBodiesBeforeText, checkEnsure, checkProgram, checkSequence } from './statements.js';
import { UnusedVariables } from './unused-variables.js';

/** Finds the warnings in a walk that the caller runs. */
export interface WarningsVisitor {
  /** Takes every node of the tree once, in the order of `walk`. */
  enter(node: Node, path: Path): void;
  /** What `warnings_of` gives. Call it after the walk. */
  warnings(): Diagnostic[];
}

/** The warnings that `ruby -wc` would add to `result.diagnostics`, in source order. */
export function warnings_of(result: ParserResult): Diagnostic[] {
  const visitor = warnings_visitor(result);
  walk(result.ast, { enter: (node, path) => visitor.enter(node, path) });
  return visitor.warnings();
}

/** `warnings_of` for a program that walks the tree anyway. */
export function warnings_visitor(result: ParserResult): WarningsVisitor {
  checkResult(result);
  return new Checks(new Report(result));
}

class Checks implements WarningsVisitor {
  readonly #report: Report;
  readonly #duplicates: Duplicates;
  readonly #indentation: Indentation;
  readonly #variables: UnusedVariables;

  constructor(report: Report) {
    this.#report = report;
    this.#duplicates = new Duplicates(report);
    this.#indentation = new Indentation(report);
    this.#variables = new UnusedVariables(report);
    // A template has no top to move a comment to, and its `#!` line is text.
    if (report.tags === null) checkComments(report);
    checkProgram(report);
  }

  enter(node: Node, path: Path): void {
    this.#variables.resolver.enter(node, path);
    this.#check(node, path);
    if (this.#report.tags !== null) checkBodiesBeforeText(this.#report, node);
  }

  warnings(): Diagnostic[] {
    return [...this.#report.warnings, ...this.#variables.warnings()].sort((a, b) => a.loc.begin - b.loc.begin);
  }

  /** Which checks each type gets. Whether a node is useless, or a bad condition, is decided at its parent. */
  #check(node: Node, path: Path): void {
    const report = this.#report;
    switch (node.type) {
      case 'Send':
        checkNegation(report, node);
        break;
      case 'Str':
        checkEscapes(report, node);
        break;
      case 'Float':
      case 'Complex':
        checkRange(report, node);
        break;
      case 'Lvasgn':
        if (node.value !== null) this.#variables.noteAssignment(path);
        break;
      case 'Skipped':
        this.#variables.noteSkipped(node);
        break;
      case 'Hash':
      case 'Kwargs':
        this.#duplicates.checkKeys(node, path.parent);
        break;
      case 'Begin':
        checkSequence(report, node.statements);
        break;
      case 'KwBegin':
        checkSequence(report, node.statements);
        checkEnsure(report, node.statements.at(0) ?? null);
        this.#indentation.checkBody(node.begin_l, node.statements.at(0) ?? null, node.end_l);
        break;
      case 'Def':
      case 'Defs':
        checkEnsure(report, node.body);
        this.#indentation.checkBody(node.keyword_l, node.body, node.end_l);
        break;
      case 'Class':
      case 'SClass':
      case 'Module':
        this.#indentation.checkBody(node.keyword_l, node.body, node.end_l);
        break;
      case 'Block':
      case 'Numblock':
      case 'Itblock':
        this.#indentation.checkBody(node.call.type === 'Lambda' ? node.call.expression_l : null, node.body, node.end_l);
        break;
      case 'If':
        checkCondition(report, node.cond);
        this.#indentation.checkIf(node);
        break;
      case 'IfMod':
      case 'IfTernary':
      case 'IfGuard':
      case 'UnlessGuard':
      case 'WhilePost':
      case 'UntilPost':
        checkCondition(report, node.cond);
        break;
      case 'While':
      case 'Until':
        checkCondition(report, node.cond);
        this.#indentation.checkLoop(node);
        break;
      case 'For':
        this.#indentation.checkLoop(node);
        break;
      case 'Case':
        this.#duplicates.checkCase(node);
        this.#indentation.checkCase(node);
        break;
      case 'CaseMatch':
        this.#indentation.checkCase(node);
        break;
    }
  }
}
