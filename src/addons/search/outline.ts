// What every match of a pattern has at its top. This rules out most nodes before any term is made: of all the calls of
// `each`, only those on a call of `keys` are worth comparing with `$X.keys.each`.

import type { Node } from '../../index.js';
import { kindOf } from './forms.js';
import type { Term } from './term.js';

export class Outline {
  /** The `leadingName` of every match, if the pattern gives it. */
  readonly name: string | null = null;
  /** The kinds of term that can match. Null for a hole alone, and for several statements. */
  readonly kinds: readonly string[] | null = null;
  /** The same for what a match is called on, and for its first argument or its value: the `+` of `$A = $A + $B`. */
  readonly #receiverName: string | null = null;
  readonly #operandName: string | null = null;

  constructor(statements: readonly Term[]) {
    const [term] = statements;
    const { hole, node } = term;
    if (hole !== null || node === null || statements.length > 1) return;
    this.name = fixedName(node);
    this.kinds = kindsOf(term);
    this.#receiverName = fixedName(receiverOf(node));
    this.#operandName = fixedName(operandOf(node));
  }

  admits(node: Node): boolean {
    if (this.name !== null && this.name !== leadingName(node)) return false;
    if (this.kinds !== null && !this.kinds.includes(kindOf(node))) return false;
    if (this.#receiverName !== null && !mayHaveName(receiverOf(node), this.#receiverName)) return false;
    return this.#operandName === null || mayHaveName(operandOf(node), this.#operandName);
  }
}

function kindsOf({ kind, name, asCall }: Term): string[] {
  // A bare `size` is a call or a variable, and `a.b = 1` a call and an assignment.
  if (kind !== 'Const' && name !== null) return ['call', 'variable'];
  return asCall.kind === 'call' ? ['call', 'assignment'] : [kind];
}

/** The name that a node has in every spelling: `each` of `rows.each { }`, `[]` of `rows[0]`, `File` of `::File`. */
export function leadingName(node: Node): string | null {
  switch (node.type) {
    case 'Send':
    case 'CSend':
      return node.method_name;
    case 'Lvar':
    case 'Ivar':
    case 'Cvar':
    case 'Gvar':
    case 'Const':
      return node.name;
    case 'Block':
    case 'Numblock':
    case 'Itblock':
      return leadingName(node.call);
    case 'Index':
      return '[]';
    case 'IndexAsgn':
      return node.value === null ? '[]' : '[]=';
    case 'MatchWithLvasgn':
      return '=~';
    default:
      return null;
  }
}

/** Null if it is a hole. */
function fixedName(node: Node | null): string | null {
  const name = node && leadingName(node);
  return name === null || /^\$[A-Z_$]/.test(name) ? null : name;
}

/** Where a node keeps that part in another field, as `a[1]` does its argument, the matcher decides. */
function mayHaveName(part: Node | null, name: string): boolean {
  return part === null || leadingName(part) === name;
}

function receiverOf(node: Node): Node | null {
  return node.type === 'Send' || node.type === 'CSend' || node.type === 'Index' ? node.recv : null;
}

function operandOf(node: Node): Node | null {
  if (node.type === 'Send' || node.type === 'CSend') return node.args.at(0) ?? null;
  return node.type === 'Lvasgn' || node.type === 'Ivasgn' || node.type === 'Casgn' ? node.value : null;
}
