// A member's visibility is not known where it is defined: `private :name` can follow, even in a reopened class.

import type { Send } from '../../index.js';
import { isCallOnSelf } from './calls.js';
import type { OutlineMember, Visibility } from './outline.js';

/** A stretch of class body in which a bare `private` holds. */
export interface Section {
  readonly table: MethodTable;
  visibility: Visibility;
}

export interface VisibilityCall {
  readonly visibility: Visibility;
  /** Whether it is about singleton methods, as `private_class_method` is. */
  readonly singleton: boolean;
}

export function visibilityCall(call: Send): VisibilityCall | null {
  if (!isCallOnSelf(call)) return null;
  switch (call.method_name) {
    case 'public':
    case 'protected':
    case 'private':
      return { visibility: call.method_name, singleton: false };
    case 'public_class_method':
      return { visibility: 'public', singleton: true };
    case 'private_class_method':
      return { visibility: 'private', singleton: true };
    default:
      return null;
  }
}

/** Stands for a class that receives methods. Its full name would do, but those of nested classes grow quadratically. */
export class MethodTable {
  readonly #inner = new Map<string, MethodTable>();
  /** For each method's name, the last call that named it. */
  readonly changes = new Map<string, { offset: number; visibility: Visibility }>();

  /** The table of the class or module that is written as `path` inside this one. */
  inner(path: string): MethodTable {
    let table: MethodTable = this;
    for (const segment of path.split('::').filter((name) => name !== '')) {
      const next = table.#inner.get(segment) ?? new MethodTable();
      table.#inner.set(segment, next);
      table = next;
    }
    return table;
  }
}

type Member = Pick<OutlineMember, 'loc' | 'visibility'>;

/** Collects members, and at the end matches them up with the calls that name them. */
export class VisibilityChanges {
  readonly #members: { table: MethodTable; methodName: string; member: Member }[] = [];

  watch({ table }: Section, methodName: string, member: Member): void {
    this.#members.push({ table, methodName, member });
  }

  /** A change does not reach a later redefinition. */
  apply(): void {
    for (const { table, methodName, member } of this.#members) {
      const change = table.changes.get(methodName);
      if (change && change.offset > member.loc.begin) member.visibility = change.visibility;
    }
  }
}
