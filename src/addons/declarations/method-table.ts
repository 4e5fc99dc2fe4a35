// The methods of one class, once its entries have run in order. Visibility is not known where a method is defined:
// `private :name` can follow, even in a reopened class.

import type { Change, Entry, Member, Visibility } from './facts.js';

type MethodName = Pick<Member, 'name' | 'singleton'>;

/** All that has happened to one name. */
interface Slot {
  /** The last definition, or what has taken it away. `null` if the class only changes an inherited method. */
  current: Member | 'removed' | 'undefined' | null;
  definitions: number;
  /** The last `private :name` or its like. It reaches the definitions before it, as in both branches of an `if`. */
  change: { readonly visibility: Visibility; readonly reaches: number } | null;
}

interface Definition {
  readonly slot: Slot;
  /** How many definitions of the name came before it. */
  readonly number: number;
  readonly visibility: Visibility | null;
  readonly original: Member | null;
}

export class MethodTable {
  readonly #instanceSlots = new Map<string, Slot>();
  readonly #singletonSlots = new Map<string, Slot>();
  readonly #definitions = new Map<Member, Definition>();

  add(entry: Entry): void {
    if (entry.kind === 'method') this.#define(entry);
    else this.#change(entry);
  }

  /** Every definition in order, also one that a later one replaces. */
  members(): Member[] {
    return [...this.#definitions.keys()];
  }

  /** The method of that name. After `undef` it is `'undefined'`, which hides an inherited one too. */
  find(method: MethodName): Member | 'undefined' | null {
    const current = this.#slots(method).get(method.name)?.current ?? null;
    return current === 'removed' ? null : current;
  }

  /** What `private :name` has made of a method that the class inherits. */
  changedVisibility(method: MethodName): Visibility | null {
    return this.#slots(method).get(method.name)?.change?.visibility ?? null;
  }

  /** `null` for an alias of a method that is not in the table. */
  visibilityOf(member: Member): Visibility | null {
    const definition = this.#definitions.get(member);
    if (definition === undefined) return member.visibility;
    const { slot, number, visibility } = definition;
    return slot.change !== null && number < slot.change.reaches ? slot.change.visibility : visibility;
  }

  /** What an alias is a copy of, as far as the table knows. Any other method is its own original. */
  originalOf(member: Member): Member {
    return this.#definitions.get(member)?.original ?? member;
  }

  #define(member: Member): void {
    const found = member.original && this.find(member.original);
    const source = found === 'undefined' ? null : found;
    const slot = this.#slot(member);
    this.#definitions.set(member, {
      slot,
      number: slot.definitions++,
      visibility: member.visibility ?? (source && this.visibilityOf(source)),
      original: source && this.originalOf(source),
    });
    slot.current = member;
  }

  #change(change: Change): void {
    const slot = this.#slot(change);
    if (change.to === 'removed' || change.to === 'undefined') slot.current = change.to;
    else slot.change = { visibility: change.to, reaches: slot.definitions };
  }

  #slot(method: MethodName): Slot {
    const slots = this.#slots(method);
    let slot = slots.get(method.name);
    if (slot === undefined) {
      slot = { current: null, definitions: 0, change: null };
      slots.set(method.name, slot);
    }
    return slot;
  }

  #slots({ singleton }: MethodName): Map<string, Slot> {
    return singleton ? this.#singletonSlots : this.#instanceSlots;
  }
}
