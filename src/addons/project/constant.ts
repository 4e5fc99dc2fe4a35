// What the index says of a constant.

import type { Loc } from '../../index.js';
import type { Visibility } from '../kuniri/outline.js';
import type { MixinKind } from './facts.js';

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
