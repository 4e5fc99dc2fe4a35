// Ruby has no syntax for requirements, attributes or visibility: they are plain calls, known here by name and shape.

import type { Node, ParserResult, Send } from '../../index.js';
import { constant_name } from '../analysis/constants.js';
import { value_of } from '../analysis/values.js';

export function isCallOnSelf(call: Send): boolean {
  return call.recv === null || call.recv.type === 'Self_';
}

/** `load "a.rb"` and `Kernel.load "a.rb"` are the same method; `YAML.load "a"` is not. */
export function isKernelCall(node: Node, ...names: string[]): boolean {
  if (node.type !== 'Send' || !names.includes(node.method_name)) return false;
  return isCallOnSelf(node) || /^(?:::)?Kernel$/.test(constant_name(node.recv) ?? '');
}

/** The file that `call` loads, without its folders and last extension. */
export function requiredName(call: Send, result: ParserResult): string | null {
  if (!isKernelCall(call, 'require', 'require_relative', 'load') || call.args[0]?.type !== 'Str') return null;
  const segments = String(value_of(call.args[0], result)).split('/');
  const file = segments.findLast((segment) => segment !== '') ?? '';
  const dot = file.lastIndexOf('.');
  return dot > 0 ? file.slice(0, dot) : file;
}

/** The `B` of `A::B.new`. */
export function instantiatedName(node: Node): string | null {
  if (node.type !== 'Send' && node.type !== 'CSend') return null;
  return node.method_name === 'new' && node.recv?.type === 'Const' ? node.recv.name : null;
}

/** `attr_read` is not Ruby, but Kuniri's manual uses it. */
const ATTRIBUTE_CALLS = ['attr', 'attr_reader', 'attr_writer', 'attr_accessor', 'attr_read'];

export function declaresAttributes(call: Send): boolean {
  return isCallOnSelf(call) && ATTRIBUTE_CALLS.includes(call.method_name);
}

/** The symbols and strings among the arguments, also those in `[:a, :b]` or `*%i[a b]`. */
export function namesGivenTo(call: Send, result?: ParserResult): { name: string; node: Node }[] {
  return call.args
    .map((argument) => (argument.type === 'Splat' ? argument.value : argument))
    .flatMap((argument) => (argument?.type === 'Array' ? argument.elements : [argument]))
    .flatMap((node) => {
      if (node?.type !== 'Sym' && node?.type !== 'Str') return [];
      return [{ name: String(value_of(node, result)), node }];
    });
}

const EVALUATORS = /^(?:new|define|refine|(?:class|module|instance)_(?:eval|exec))$/;

/** Whether a block given to `call` runs as the body of some other class, as that of `Struct.new` does. */
export function evaluatesClassBody(call: Node): boolean {
  return (call.type === 'Send' || call.type === 'CSend') && EVALUATORS.test(call.method_name);
}
