// A member's visibility is not known where it is defined: `private :name` can follow, even in a reopened class.

import type { Send } from '../index.js';
import { isCallOnSelf } from './calls.js';
import type { OutlineMember, Visibility } from './outline.js';

/** A stretch of class body in which a bare `private` holds. */
export interface Section {
  /** Names the class that receives the methods. */
  readonly table: string;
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

/** Collects members and the calls that name them, and matches them up at the end. */
export class VisibilityChanges {
  readonly #members: { key: string; member: OutlineMember }[] = [];
  readonly #lastChange = new Map<string, { offset: number; visibility: Visibility }>();

  watch({ table }: Section, methodName: string, member: OutlineMember): void {
    this.#members.push({ key: `${table}#${methodName}`, member });
  }

  change({ table }: Section, methodName: string, visibility: Visibility, offset: number): void {
    this.#lastChange.set(`${table}#${methodName}`, { offset, visibility });
  }

  /** A change does not reach a later redefinition. */
  apply(): void {
    for (const { key, member } of this.#members) {
      const change = this.#lastChange.get(key);
      if (change && change.offset > member.loc.begin) member.visibility = change.visibility;
    }
  }
}
