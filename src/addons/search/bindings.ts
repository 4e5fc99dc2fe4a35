// What the holes of a pattern stand for while it is matched, and what a rule knows of them beforehand.

import { Equality } from './equality.js';
import type { Code, List, Term } from './term.js';

/** What a hole took: `items` from `from` up to `to`. The bindings of one match form a chain. */
export interface Binding {
  readonly name: string;
  readonly items: readonly Term[];
  readonly from: number;
  readonly to: number;
  /** The kind of list that `$$$` stood in; null for `$NAME`. */
  readonly role: List['role'] | null;
  /** For a rule's `$MATCH`, which stands for that very code, and not for code that is equal to it. */
  readonly isItself?: boolean;
  readonly earlier: Binding | null;
}

export function bindingOf(name: string | null, bindings: Binding | null): Binding | null {
  let binding = bindings;
  while (binding !== null && binding.name !== name) binding = binding.earlier;
  return binding;
}

export function termsOf({ items, from, to }: Pick<Binding, 'items' | 'from' | 'to'>): Term[] {
  return items.slice(from, to);
}

/** The file in which a pattern is tried. */
export interface Context {
  readonly code: Code;
  readonly equality: Equality;
  /** The holes that have their code already, as those of a rule's pattern have when its conditions are tried. */
  readonly known: Binding | null;
}

export function contextOf(code: Code): Context {
  return { code, equality: new Equality(), known: null };
}
