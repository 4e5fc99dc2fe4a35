// `private`, `module_function` and their like: bare, with names, before a definition, or for all methods so far.

import type { CSend, Node, NodeByGroup, Send } from '../../index.js';
import { type GivenName, givenNames, isCallOnSelf } from './calls.js';
import type { Context, Owner } from './context.js';
import type { AccessSetter } from './macros.js';
import { addChange, addCopy, type Origin } from './members.js';
import { parametersOf } from './parameters.js';
import type { Reading } from './reading.js';

/** For the arguments: `def` and `attr_reader` give back their names, so `private` can be written before them. */
export function prefixed({ access, singleton }: AccessSetter, call: Send | CSend, context: Context): Context {
  if (!isCallOnSelf(call) || context.prefix !== null) return context;
  return { ...context, prefix: { access, singleton: singleton ?? context.owner.singleton } };
}

export function setAccess(macro: AccessSetter, args: readonly Node[], origin: Origin, reading: Reading): void {
  if (args.length === 0 && !macro.singleton) origin.owner.section = macro.access;
  // `module_function(*instance_methods)`
  const listed = args.flatMap((node) => (node.type === 'Splat' ? methodsListedBy(node.value, node, origin.owner) : []));
  setAccessOf([...givenNames(args, reading.result), ...listed], macro, origin, reading);
}

/** For `instance_methods.each { |name| module_function name }`. Any other loop sets nothing. */
export function setAccessInLoop(loop: NodeByGroup['AnyBlock'], context: Context, reading: Reading): void {
  const { call, body } = loop;
  if (loop.type !== 'Block' || call.type !== 'Send' || body?.type !== 'Send' || !isCallOnSelf(body)) return;
  const macro = reading.dialect.macros.get(body.method_name);
  const [argument] = body.args;
  if (macro?.does !== 'set access' || argument?.type !== 'Lvar' || argument.name !== parametersOf(loop.args)[0]?.name)
    return;
  const { owner } = context;
  setAccessOf(
    methodsListedBy(call.recv, argument, owner),
    macro,
    { by: body.method_name, node: loop, owner, context },
    reading,
  );
}

function setAccessOf(names: GivenName[], { access, singleton }: AccessSetter, origin: Origin, reading: Reading): void {
  for (const name of names) {
    if (access === 'module_function') addCopy(name, name, origin, reading);
    addChange(name, access === 'module_function' ? 'private' : access, origin, reading, singleton);
  }
}

/** The body's methods so far, if `list` is a call that gives them. `node` is what stands for each name. */
function methodsListedBy(list: Node | null, node: Node, { body, singleton, within }: Owner): GivenName[] {
  if (list?.type !== 'Send' || !isCallOnSelf(list) || singleton || within !== 'body') return [];
  const extendsItself = body.mixins.some(({ kind, name }) => kind === 'extend' && name === body.name);
  if (list.method_name !== 'instance_methods' && !(list.method_name === 'singleton_methods' && extendsItself))
    return [];
  const names = new Set<string>();
  for (const entry of body.entries) {
    if (entry.singleton || entry.hook !== null) continue;
    const state = entry.kind === 'method' ? (entry.visibility ?? 'public') : entry.to;
    if (state === 'public' || state === 'protected') names.add(entry.name);
    else names.delete(entry.name);
  }
  return [...names].map((text) => ({ text, loc: node.expression_l, node }));
}
