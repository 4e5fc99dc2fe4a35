// The syntax that adds a method or takes one away: `def`, `alias` and `undef`.

import type { Alias, Def, Defs, Undef } from '../../index.js';
import { givenName, givenNames } from './calls.js';
import { type Context, inMethod, type Owner } from './context.js';
import { HOOK_METHODS } from './macros.js';
import { addChange, addCopy, addMethod } from './members.js';
import { parameterNodes } from './parameters.js';
import type { Reading } from './reading.js';

export function readDef(node: Def | Defs, owner: Owner, context: Context, reading: Reading): void {
  const method = {
    name: node.name,
    loc: node.name_l,
    singleton: owner.singleton,
    access: owner.section,
    args: node.args,
  };
  const member = addMethod(method, { by: 'def', node, owner, context }, reading);
  if (!reading.readsInsideMethods) return;
  const inside = inMethod(context, owner, member, baseOf(node, owner));
  reading.push(node.body, inside);
  reading.push(node.args, inside);
}

/** The parameter of `def self.included(base)`, which is the class that includes the module. */
function baseOf({ name, args }: Def | Defs, { body, singleton, hook, within }: Owner): Context['base'] {
  const kind = singleton && hook === null && within === 'body' ? HOOK_METHODS.get(name) : undefined;
  if (kind === undefined) return null;
  const [first] = parameterNodes(args);
  return first?.type === 'Arg' ? { variable: first.name, module: body, hook: kind } : null;
}

export function readAlias(node: Alias, context: Context, reading: Reading): void {
  const { owner } = context;
  const [copy, original] = [givenName(node.to, reading.result), givenName(node.from, reading.result)];
  if (copy && original) addCopy(copy, original, { by: 'alias', node, owner, context }, reading);
  else reading.pushAll([node.to, node.from], context);
}

export function readUndef(node: Undef, context: Context, reading: Reading): void {
  const origin = { by: 'undef', node, owner: context.owner, context };
  for (const name of givenNames(node.names, reading.result)) addChange(name, 'undefined', origin, reading);
  reading.pushAll(node.names, context);
}
