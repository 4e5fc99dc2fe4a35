// What the index says of a constant, a method and a call.

import type { Loc } from '../../index.js';
import type { AssociationKind, MixinKind, ReferenceKind, Visibility } from '../declarations/facts.js';

export type ConstantKind = 'class' | 'module' | 'alias' | 'value';

/** Where a name is written. `loc` is its last segment alone. */
export interface Place {
  readonly path: string;
  readonly loc: Loc;
}

export interface Attribute extends Place {
  readonly name: string;
  readonly singleton: boolean;
  readonly visibility: Visibility;
}

export interface Method extends Attribute {
  /** With their marks, and without defaults: `item`, `*rest`, `limit:`. */
  readonly parameters: string[];
}

export interface Mixin {
  readonly kind: MixinKind;
  /** One from outside the project is its name as written. */
  readonly module: Constant | string;
}

/** Its fields are worked out each time that they are read, from the files that the project has then. */
export interface Constant {
  readonly full_name: string;
  readonly kind: ConstantKind;
  /** None for a namespace that only a path names. */
  readonly definitions: Place[];
  readonly references: Place[];
  /** What an alias stands for in the end, if that is in the project. The fields below are then the target's. */
  readonly target: Constant | null;
  /** One from outside the project is its name as written. */
  readonly superclass: Constant | string | null;
  /** The project's, itself included, in Ruby's order. */
  readonly ancestors: Constant[];
  readonly mixins: Mixin[];
  readonly attributes: Attribute[];
  readonly methods: Method[];
}

// Programs make values of the types above, such as a `Constant` for a test, so those get no further members. What a
// `Project` gives has the types below.

export interface Reference extends Place {
  readonly kind: ReferenceKind;
}

export interface IndexedMixin extends Mixin {
  readonly module: IndexedConstant | string;
}

export interface Association {
  readonly kind: AssociationKind;
  readonly name: string;
  /** The class that Rails would find, or `null` if it is polymorphic or unknown. */
  readonly target: IndexedConstant | null;
}

export interface FindMethodOptions {
  /** Look for `Cart.build`, and not for `Cart#build`. */
  readonly singleton?: boolean | undefined;
}

export interface IndexedConstant extends Constant {
  readonly references: Reference[];
  readonly target: IndexedConstant | null;
  readonly superclass: IndexedConstant | string | null;
  readonly ancestors: IndexedConstant[];
  /** What has it among its ancestors, but for itself, sorted by full name. */
  readonly descendants: IndexedConstant[];
  readonly mixins: IndexedMixin[];
  readonly methods: IndexedMethod[];
  /** Its own, with those that a concern's `included do` gives it. */
  readonly associations: Association[];
  /** The method that Ruby's look-up finds first. */
  find_method(name: string, options?: FindMethodOptions): IndexedMethod | null;
}

export interface IndexedMethod extends Method {
  /** `Shop::Cart#total` or `Shop::Cart.build`. */
  readonly full_name: string;
  readonly owner: IndexedConstant;
  /** The calls that reach it, `super` among them. */
  readonly references: Place[];
}

export interface Call extends Place {
  readonly name: string;
  /** `self`, a constant's path as written, `other`, or `null` for none. */
  readonly receiver: string | null;
  /** What it reaches, if that is certain. */
  readonly method: IndexedMethod | null;
}
