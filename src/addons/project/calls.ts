// The calls that make a class or mix a module into one. Ruby has no syntax for either.

import { has_type, type Node, type Send } from '../../index.js';
import { constant_name } from '../analysis/constants.js';
import { value_of } from '../analysis/values.js';
import type { MixinKind } from './facts.js';

export interface ClassMaker {
  readonly kind: 'class' | 'module';
  readonly call: Send;
  readonly superclass: Node | null;
  /** Whether the arguments name attributes, as in `Struct.new(:x, :y)`. */
  readonly hasFields: boolean;
}

/** For `Class.new`, `Module.new`, `Struct.new` and `Data.define`, with or without a block. */
export function classMaker(node: Node | null): ClassMaker | null {
  const call = node !== null && has_type(node, 'AnyBlock') ? node.call : node;
  if (call?.type !== 'Send' || call.recv?.type !== 'Const') return null;
  switch (`${constant_name(call.recv)}.${call.method_name}`.replace(/^::/, '')) {
    case 'Class.new':
      return { kind: 'class', call, superclass: call.args[0] ?? null, hasFields: false };
    case 'Module.new':
      return { kind: 'module', call, superclass: null, hasFields: false };
    case 'Struct.new':
    case 'Data.define':
      return { kind: 'class', call, superclass: call.recv, hasFields: true };
    default:
      return null;
  }
}

/** For `include A, B`, and for `send(:include, A, B)`, which older code has because `include` was private. */
export function mixinCall({ method_name, args }: Send): { kind: MixinKind; modules: Node[] } | null {
  const isSent = (method_name === 'send' || method_name === '__send__') && args[0]?.type === 'Sym';
  const kind = isSent ? value_of(args[0]) : method_name;
  if (kind !== 'include' && kind !== 'prepend' && kind !== 'extend') return null;
  return { kind, modules: isSent ? args.slice(1) : args };
}

/** Whether the call's block runs as the body of its receiver. */
export function isClassEval({ method_name }: Send): boolean {
  return /^(?:class|module)_(?:eval|exec)$/.test(method_name);
}
