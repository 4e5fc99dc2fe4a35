// A literal that is repeated among the values of a `case`, or the keys of a hash. Ruby compares values, so that `1`
// repeats `0x1`. `parse` finds the repeated keys of the common kinds; here are the rest, such as `nil`.

import { DuplicateWhenValue } from '../../../../generated/warnings.js';
import { type Case, type Hash, type Kwargs, messages, type Node } from '../../../index.js';
import { inspectNumber } from '../../../tools/printing/inspect-number.js';
import { textIdentity } from '../text-values.js';
import { itemsOf } from '../values.js';
import type { Report } from './report.js';

export class Duplicates {
  readonly #report: Report;
  /** Where the keys begin that `parse` has warned of. */
  readonly #reported: Set<number>;

  constructor(report: Report) {
    this.#report = report;
    const known = report.result.diagnostics.filter(({ message }) => message.type === 'DuplicateHashKey');
    this.#reported = new Set(known.map(({ loc }) => loc.begin));
  }

  checkCase({ when_bodies }: Case): void {
    const values = when_bodies.flatMap(({ patterns }) => patterns);
    for (const [first, again] of this.#repeated(values)) {
      this.#report.warn(new DuplicateWhenValue(this.#report.lineOf(first.expression_l)), again.expression_l);
    }
  }

  /** The keys in `**{ }` are compared with those of the hash around it. */
  checkKeys(hash: Hash | Kwargs, parent: Node | null): void {
    if (hash.pairs.every(hasSymbolKey) || parent?.type === 'Kwsplat') return;
    const keys = itemsOf(hash).flatMap((pair) => (pair.type === 'Pair' ? pair.key : []));
    for (const [, { expression_l }] of this.#repeated(keys)) {
      if (!this.#reported.has(expression_l.begin)) this.#report.warn(new messages.DuplicateHashKey(), expression_l);
    }
  }

  /** Each literal that repeats an earlier one, after the first of its value. */
  #repeated(nodes: Node[]): [Node, Node][] {
    if (nodes.length < 2) return [];
    const firsts = new Map<string, Node>();
    const found: [Node, Node][] = [];
    for (const node of nodes) {
      const identity = this.#identityOf(node);
      if (identity === null) continue;
      const first = firsts.get(identity);
      if (first) found.push([first, node]);
      else firsts.set(identity, node);
    }
    return found;
  }

  /** Text that two literals share if they are the same value; null if only running the code would tell. */
  #identityOf(node: Node): string | null {
    switch (node.type) {
      case 'Int':
      case 'Float':
      case 'Rational':
      case 'Complex':
        return inspectNumber(node.value);
      case 'Line':
        return `${this.#report.lineOf(node.expression_l)}`;
      case 'Nil':
      case 'True':
      case 'False':
      case 'File':
      case 'Encoding':
        return node.type;
      case 'Regexp': {
        if (!node.parts.every(({ type }) => type === 'Str')) return null;
        return `/${node.parts.map(textIdentity)}/${node.options?.options}`;
      }
      default: {
        const identity = textIdentity(node);
        // Outside UTF-8, a decoded character and the escapes of its bytes look alike, and are not.
        const written = identity !== null && /\P{ASCII}/u.test(identity) ? this.#report.text(node.expression_l) : '';
        return written.includes('\\') ? `${identity} as ${written}` : identity;
      }
    }
  }
}

/** Nearly all hashes have only such keys, which `parse` has compared. */
function hasSymbolKey(pair: Node): boolean {
  return pair.type === 'Pair' && pair.key.type === 'Sym';
}
