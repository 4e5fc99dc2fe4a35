// What `symbols_of` says of one file. It is all plain data.

import type { Loc } from '../../index.js';
import type { MixinKind, Requirement, Visibility } from '../declarations/facts.js';
import type { Parameter } from '../declarations/parameters.js';

/** The lists are in source order. */
export interface FileSymbols {
  readonly symbols: FileSymbol[];
  readonly requires: Requirement[];
  readonly calls: FileCall[];
}

export type FileSymbol = ClassSymbol | ModuleSymbol | ConstantSymbol | MethodSymbol;

export interface SymbolBase {
  readonly name: string;
  /** `Shop::Cart`, `Shop::Cart#total` or `Shop::Cart.build`, with each path taken as written. */
  readonly full_name: string;
  /** The index in `symbols` of the symbol that it is written in. */
  readonly parent: number | null;
  /** All of it. For a method that a macro makes, the macro's call. */
  readonly loc: Loc;
  /** The name's last segment, without a colon or quotes. */
  readonly name_l: Loc;
  readonly visibility: Visibility;
  /** The comment that touches the line above, without its marks. */
  readonly doc: string | null;
}

export interface ConstantSymbol extends SymbolBase {
  readonly kind: 'constant';
}

export interface ModuleSymbol extends SymbolBase {
  readonly kind: 'module';
  readonly mixins: SymbolMixin[];
}

export interface ClassSymbol extends SymbolBase {
  readonly kind: 'class';
  /** As written. */
  readonly superclass: string | null;
  readonly mixins: SymbolMixin[];
}

export interface SymbolMixin {
  readonly kind: MixinKind;
  /** As written. */
  readonly module: string;
}

export interface MethodSymbol extends SymbolBase {
  readonly kind: 'method';
  readonly singleton: boolean;
  /** What makes it: `def`, `alias`, `Struct`, or a macro such as `attr_reader`. */
  readonly by: string;
  /** The source of the parameters, without parentheses around them. Empty where none are written. */
  readonly signature: string;
  readonly parameters: Parameter[];
}

export interface FileCall {
  readonly name: string;
  readonly name_l: Loc;
  /** `self`, a constant's path as written, `other`, or `null` for none. */
  readonly receiver: string | null;
  /** The index in `symbols` of the symbol that it is written in. */
  readonly parent: number | null;
}
