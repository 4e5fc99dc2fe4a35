// The shapes of the calls that declare something, and of their arguments.

import { type CSend, has_type, Loc, type Node, type ParserResult, type Send } from '../../index.js';
import { constant_name } from '../analysis/constants.js';
import { textOf } from '../analysis/text-values.js';
import { itemsOf } from '../analysis/values.js';

export function isCallOnSelf(call: Send | CSend): boolean {
  return call.recv === null || call.recv.type === 'Self_';
}

/** `load "a.rb"` and `Kernel.load "a.rb"` are the same method; `YAML.load "a"` is not. */
export function isKernelCall(call: Send | CSend): boolean {
  return isCallOnSelf(call) || /^(?:::)?Kernel$/.test(constant_name(call.recv) ?? '');
}

export interface ClassMaker {
  readonly kind: 'class' | 'module';
  readonly call: Send;
  readonly superclass: Node | null;
  /** For `Struct.new(:x, :y)`, whose arguments name methods. */
  readonly fields: { readonly by: string; readonly makes: readonly string[] } | null;
}

/** For `Class.new`, `Module.new`, `Struct.new` and `Data.define`, with or without a block. */
export function classMaker(node: Node | null): ClassMaker | null {
  const call = node !== null && has_type(node, 'AnyBlock') ? node.call : node;
  if (call?.type !== 'Send' || call.recv?.type !== 'Const') return null;
  if (call.method_name !== 'new' && call.method_name !== 'define') return null;
  switch (`${constant_name(call.recv)}.${call.method_name}`.replace(/^::/, '')) {
    case 'Class.new':
      return { kind: 'class', call, superclass: call.args[0] ?? null, fields: null };
    case 'Module.new':
      return { kind: 'module', call, superclass: null, fields: null };
    case 'Struct.new':
      return { kind: 'class', call, superclass: call.recv, fields: { by: 'Struct', makes: ['NAME', 'NAME='] } };
    case 'Data.define':
      return { kind: 'class', call, superclass: call.recv, fields: { by: 'Data', makes: ['NAME'] } };
    default:
      return null;
  }
}

/** A name that is written as a symbol or a string. */
export interface GivenName {
  readonly text: string;
  /** Without the colon or the quotes. */
  readonly loc: Loc;
  readonly node: Node;
}

export function givenName(node: Node | null | undefined, result: ParserResult): GivenName | null {
  if (node?.type !== 'Sym' && node?.type !== 'Str') return null;
  const { begin_l, end_l, expression_l } = node;
  const loc = new Loc(begin_l?.end ?? expression_l.begin, end_l?.begin ?? expression_l.end);
  return { text: textOf(node, result) ?? '', loc, node };
}

/** The symbols and strings among `args`, also those in `[:a, :b]` or `*%i[a b]`. */
export function givenNames(args: readonly Node[], result: ParserResult): GivenName[] {
  const names: GivenName[] = [];
  for (const argument of args) {
    const value = argument.type === 'Splat' ? argument.value : argument;
    for (const node of value?.type === 'Array' ? value.elements : [value]) {
      const name = givenName(node, result);
      if (name !== null) names.push(name);
    }
  }
  return names;
}

/** The values of the hashes among `args` by their keys, the later over the earlier. A `**options` has the key `**`. */
export function optionsIn(args: readonly Node[], result: ParserResult): Map<string, Node> {
  const options = new Map<string, Node>();
  for (const argument of args) {
    if (argument.type !== 'Kwargs' && argument.type !== 'Hash') continue;
    for (const item of itemsOf(argument)) {
      if (item.type === 'Pair') options.set(textOf(item.key, result) ?? '**', item.value);
      else options.set('**', item);
    }
  }
  return options;
}

/** An option's name or flag, or `null` if it is computed. */
export function optionValue(node: Node, result: ParserResult): string | boolean | null {
  if (node.type === 'True') return true;
  if (node.type === 'False' || node.type === 'Nil') return false;
  return textOf(node, result) ?? null;
}
