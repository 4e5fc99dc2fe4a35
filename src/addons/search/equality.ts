// A name that a pattern uses twice must match equal code. Equal terms get the same number, so that no piece of a file
// is read twice, however often it is compared.

import { List, type Part, subterms, Term } from './term.js';

export class Equality {
  readonly #ofTerm = new Map<Term, number>();
  readonly #ofForm = new Map<string, number>();

  numberOf(term: Term): number {
    const pending = [term];
    while (pending.length > 0) {
      const top = pending[pending.length - 1];
      const missing = this.#ofTerm.has(top) ? [] : subterms(top).filter((below) => !this.#ofTerm.has(below));
      for (const below of missing) pending.push(below);
      if (missing.length > 0) continue;
      if (!this.#ofTerm.has(top)) this.#ofTerm.set(top, this.#intern(top));
      pending.pop();
    }
    return this.#ofTerm.get(term) ?? -1;
  }

  #intern(term: Term): number {
    const form = JSON.stringify(nameOf(term) ?? [term.kind, ...term.parts.map((part) => this.#formOf(part))]);
    const number = this.#ofForm.get(form) ?? this.#ofForm.size;
    this.#ofForm.set(form, number);
    return number;
  }

  #formOf(part: Part): unknown {
    if (part instanceof List) return part.items.map((item) => this.#ofTerm.get(item));
    return part instanceof Term ? this.#ofTerm.get(part) : part;
  }
}

/** `name()` is `name`, but `Name()` is a call and `Name` is not. */
function nameOf({ name, node }: Term): string | null {
  if (node?.type !== 'Send' || node.recv !== null || node.args.length > 0) return name;
  return /^\p{Uppercase}/u.test(node.method_name) ? name : node.method_name;
}
