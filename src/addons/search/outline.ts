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
  /** The same for what a match is called on, and for what it assigns: the `+` of `$A = $A + $B`. */
  readonly #receiverName: string | null = null;
  readonly #valueName: string | null = null;

  constructor(statements: readonly Term[]) {
    const [{ hole, kind, node, asCall }] = statements;
    if (hole !== null || node === null || statements.length > 1) return;
    this.name = fixedName(node);
    // `a.b = 1` is an assignment and a call.
    this.kinds = asCall.kind === 'call' ? ['call', 'assignment'] : [kind];
    this.#receiverName = fixedName(receiverOf(node));
    this.#valueName = fixedName(assignedBy(node));
  }

  admits(node: Node): boolean {
    if (this.name === null ? this.kinds?.includes(kindOf(node)) === false : this.name !== leadingName(node))
      return false;
    if (this.#receiverName !== null && !mayHaveName(receiverOf(node), this.#receiverName)) return false;
    return this.#valueName === null || mayHaveName(assignedBy(node), this.#valueName);
  }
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

/** Where a node keeps that part in another field, as `a.b = 1` does its value, the matcher decides. */
function mayHaveName(part: Node | null, name: string): boolean {
  return part === null || leadingName(part) === name;
}

function receiverOf(node: Node): Node | null {
  return node.type === 'Send' || node.type === 'CSend' || node.type === 'Index' ? node.recv : null;
}

function assignedBy(node: Node): Node | null {
  return node.type === 'Lvasgn' || node.type === 'Ivasgn' || node.type === 'Casgn' ? node.value : null;
}
