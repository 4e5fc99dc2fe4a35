// What the index keeps of one file. It is plain data without a node, so the tree can go, and a worker can send it.

import type { Loc } from '../../index.js';
import type { Visibility } from '../kuniri/outline.js';

export interface FileFacts {
  readonly path: string;
  /** Each comes before those inside it. */
  readonly bodies: Body[];
  /** The names that are read, not defined. */
  readonly uses: Name[];
}

/** One segment of a constant's path, where it is written. */
export interface Name {
  readonly text: string;
  readonly begin: number;
  readonly end: number;
  /** What stands before its `::`. That is nothing in `::A` (`top`), and a value in `model::A` (`unknown`). */
  readonly left: Name | 'top' | 'self' | 'unknown' | null;
  readonly scope: Scope | null;
  /** The definition that waits for this name, as `class Error < Error` waits for the second. */
  readonly awaitedBy: Body | null;
}

export interface NameInFile {
  readonly path: string;
  readonly name: Name;
}

/** The inside of a `class`, `module` or `class << self`. The top level is `null`. */
export interface Scope {
  readonly body: Body;
  readonly singleton: boolean;
  readonly outer: Scope | null;
}

/** A definition, or a `reopening`: code that adds to a class without defining it, as `Cart.include Totals` does. */
export interface Body extends NameInFile {
  readonly kind: 'class' | 'module' | 'value' | 'reopening';
  /** Null while it is not in the `Table`. */
  fullName: string | null;
  /** The `New` of `Old = New`. */
  alias: Name | null;
  superclass: Name | 'unknown' | null;
  readonly mixins: WrittenMixin[];
  readonly members: WrittenMember[];
}

export type MixinKind = 'include' | 'prepend' | 'extend';

export interface WrittenMixin {
  readonly kind: MixinKind;
  readonly name: Name;
  /** Whether it is for the classes that include this module, as in `included do include Totals end`. */
  readonly inHook: boolean;
}

export interface WrittenMember {
  readonly name: string;
  readonly loc: Loc;
  readonly singleton: boolean;
  visibility: Visibility;
  /** With a space between them, which takes far less memory than a list. An attribute has `null`. */
  readonly parameters: string | null;
}

/** The path as it is written, up to this segment. `null` if it starts from a value. */
export function writtenPath(name: Name): string | null {
  let { text, left } = name;
  for (; left !== null && typeof left === 'object'; left = left.left) text = `${left.text}::${text}`;
  if (left === null) return text;
  return left === 'top' ? `::${text}` : null;
}
