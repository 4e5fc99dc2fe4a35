// What one file declares and uses. It is plain data without a node, so the tree can go, and a worker can send it.

import type { Loc } from '../../index.js';

export interface FileFacts {
  readonly path: string;
  /** Each comes before those inside it. */
  readonly bodies: Body[];
  /** The names of constants that are read, not defined. */
  readonly uses: Name[];
  readonly calls: WrittenCall[];
  readonly requires: Requirement[];
}

/** What the names and calls of one stretch of code have in common. */
export interface Site {
  readonly path: string;
  readonly scope: Scope | null;
  /** `null` where only running the code can tell. */
  readonly self: Receiver | null;
  /** The innermost definition around it. */
  readonly parent: Body | Member | null;
  /** Whether it runs as the file loads, and so before the lines below it. A method or a block runs later. */
  readonly isLoading: boolean;
  /** The definition that waits for this code, as `class Error < Error` waits for the second name. */
  readonly awaitedBy: Body | null;
  /** Within `class_name: "Shop::Cart"`, that whole path. Rails looks it up in a way of its own. */
  readonly className: string | null;
}

/** The inside of a `class`, `module` or `class << self`. The top level is `null`. */
export interface Scope {
  readonly body: Body;
  readonly singleton: boolean;
  readonly outer: Scope | null;
}

/** An instance of a class, or with `singleton` the class itself. */
export interface Receiver {
  readonly body: Body;
  readonly singleton: boolean;
}

/** `prefix` is the `A` of `A::B`, and `shorthand` the `X` of `{ X: }`. */
export type ReferenceKind = 'constant' | 'prefix' | 'symbol' | 'string' | 'shorthand';

/** One segment of a constant's path, where it is written. */
export interface Name {
  readonly kind: ReferenceKind;
  readonly text: string;
  readonly begin: number;
  readonly end: number;
  /** What stands before its `::`. That is nothing in `::A` (`top`), and a value in `model::A` (`unknown`). */
  readonly left: Name | 'top' | 'self' | 'unknown' | null;
  readonly site: Site;
}

/** Code that defines a constant, or adds to a class. */
export interface Body {
  /**
   * The first three define a constant. A `reopening` adds to a class without defining it, as `Cart.include Totals`
   * does, and the `top` level adds to `Object`. What `class << object` adds to is `nameless`.
   */
  readonly kind: 'class' | 'module' | 'value' | 'reopening' | 'top' | 'nameless';
  /** For a `nameless` body it has no text, and lies where the code that stands for the class does. */
  readonly name: Name;
  /** The index gives it one, once it knows the other files. */
  fullName: string | null;
  /** The `New` of `Old = New`. */
  alias: Name | null;
  superclass: Name | 'unknown' | null;
  readonly mixins: WrittenMixin[];
  /** In the order in which they run. */
  readonly entries: Entry[];
}

export type MixinKind = 'include' | 'prepend' | 'extend';

/** What a module's hook declares is not for the module, but for each class that mixes it in in this way. */
export type Hook = MixinKind | null;

export interface WrittenMixin {
  readonly kind: MixinKind;
  readonly name: Name;
  /** A `prepend` in `class << self` is an `extend` that goes before the class's own singleton methods. */
  readonly isInFront: boolean;
  readonly hook: Hook;
}

export type Visibility = 'public' | 'protected' | 'private';

export type Entry = Member | Change;

interface NamedMethod {
  readonly name: string;
  readonly singleton: boolean;
  readonly path: string;
  /** The name, without a symbol's colon or a string's quotes. */
  readonly loc: Loc;
  readonly hook: Hook;
}

/** A method, whatever makes it. */
export interface Member extends NamedMethod {
  readonly kind: 'method';
  /** `def`, `alias`, or the name of a macro. */
  readonly by: string;
  /** The whole symbol or string that names it. */
  readonly argument: Loc | null;
  /** As it is defined: a `Change` can follow. An alias has `null`, for that of its original. */
  readonly visibility: Visibility | null;
  /** Their labels with a space between them, which takes far less memory than a list. */
  readonly parameters: string;
  /** The method that it is a copy of: the `a` of `alias b a`, or of `module_function :a`. */
  readonly original: { readonly name: string; readonly singleton: boolean } | null;
  readonly association: WrittenAssociation | null;
}

/** What `private :a`, `remove_method :a` or `undef a` does to a method that is there already. */
export interface Change extends NamedMethod {
  readonly kind: 'change';
  readonly to: Visibility | 'removed' | 'undefined';
}

export type AssociationKind = 'belongs_to' | 'has_one' | 'has_many' | 'has_and_belongs_to_many';

export interface WrittenAssociation {
  readonly kind: AssociationKind;
  /** A name or a flag, or `null` for a value that is computed. `**options` is the key `**`. */
  readonly options: ReadonlyMap<string, string | boolean | null>;
  /** Whether a lambda narrows it, as in `has_many :lines, -> { paid }`. */
  readonly hasScope: boolean;
}

export interface WrittenCall {
  /** For `super`, the name of the method around it. */
  readonly name: string;
  readonly begin: number;
  readonly end: number;
  readonly receiver: Name | 'self' | 'super' | 'other' | null;
  readonly site: Site;
}

export interface Requirement {
  readonly kind: 'require' | 'require_relative' | 'autoload' | 'load';
  /** As it is written. */
  readonly path: string;
  /** The whole call. */
  readonly loc: Loc;
}

export function isDefinition({ kind }: Body): boolean {
  return kind === 'class' || kind === 'module' || kind === 'value';
}

export function isNamespace({ kind }: Body): boolean {
  return kind === 'class' || kind === 'module';
}

export function isName(value: Name | string | null): value is Name {
  return value !== null && typeof value === 'object';
}

/** The segments of a path up to `name`, from the left. */
export function segmentsOf(name: Name): Name[] {
  const segments: Name[] = [];
  for (let at: Name['left'] = name; isName(at); at = at.left) segments.push(at);
  return segments.reverse();
}

/** The path as it is written, up to this segment. `null` if it starts from a value. */
export function writtenPath(name: Name): string | null {
  let { text, left } = name;
  for (; isName(left); left = left.left) text = `${left.text}::${text}`;
  if (left === null) return text;
  return left === 'top' ? `::${text}` : null;
}

/** `self`, a constant's path as it is written, `other`, or `null` for none. */
export function writtenReceiver({ receiver }: WrittenCall): string | null {
  return isName(receiver) ? (writtenPath(receiver) ?? 'other') : receiver;
}
