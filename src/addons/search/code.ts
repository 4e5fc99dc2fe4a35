// Makes the terms of a parsed file, pattern or template, in the forms that forms.ts gives them.

import type { Node, ParserResult } from '../../index.js';
import { bareName, kindOf, partsOf, setterAsCall } from './forms.js';
import { type Code, type Hole, List, type Part, type Span, Term } from './term.js';

const NO_HOLES: ReadonlyMap<number, Hole> = new Map();

export class ParsedCode implements Code {
  readonly result: ParserResult;
  readonly holes: ReadonlyMap<number, Hole>;
  readonly #terms = new Map<Node, Term>();

  constructor(result: ParserResult, holes: ReadonlyMap<number, Hole> = NO_HOLES) {
    this.result = result;
    this.holes = holes;
  }

  term(node: Node): Term {
    let term = this.#terms.get(node);
    if (term === undefined) {
      term = new Term(this, kindOf(node), node, node.expression_l, bareName(node), null);
      this.#terms.set(node, term);
    }
    return term;
  }

  partsOf(node: Node): Part[] {
    return partsOf(this, node);
  }

  asCall(term: Term): Term {
    return setterAsCall(term);
  }

  list(role: List['role'], nodes: readonly Node[]): List {
    return new List(
      role,
      nodes.map((node) => this.term(node)),
    );
  }

  statements(body: Node | null): List {
    if (body === null || body.type === 'EmptyElse') return new List('statements', []);
    return this.list('statements', body.type === 'Begin' && body.begin_l === null ? body.statements : [body]);
  }

  leaf(kind: 'name' | 'text' | 'comma', text: string, loc: Span): Term {
    return new Term(this, kind, null, loc, kind === 'name' ? text : null, [text]);
  }

  text(span: Span): string {
    return this.result.source.text(span);
  }
}
