// What rules hand to each other besides nodes.

import type { Complex, Float, Int, Node, Rational } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Word } from '../piece.js';

export type Numeric = Int | Float | Rational | Complex;

/** An `else` or an `elsif`. */
export interface Branch {
  readonly keyword: Loc;
  readonly body: Node | null;
}

/** A block, before it is joined to its call. */
export interface BlockLiteral {
  readonly open: Loc;
  readonly parameters: Node | null;
  readonly body: Node | null;
  readonly close: Loc;
  /** The highest of `_1` to `_9` that it uses, or 0. */
  readonly numbered: number;
  readonly usesIt: boolean;
}

/** A `def` up to its name. */
export interface DefHead {
  readonly keyword: Loc;
  readonly object: Node | null;
  readonly dot: Loc | null;
  readonly name: Word;
}

/** Compiles only if a rule that passes a value on has a result type that can hold it. */
export type Fits<Given extends Declared, Declared> = Given;
