// Where the block of a macro stands: `class_eval do` is a class's body, and `included do` that of another class.

import type { Node } from '../../index.js';
import { setAccessInLoop } from './access.js';
import { isCallOnSelf } from './calls.js';
import { type Context, inBlock, inClassBlock, newOwner } from './context.js';
import type { MixinKind } from './facts.js';
import type { BlockRole } from './macros.js';
import type { MacroCall } from './read-macros.js';
import { newName, type Reading, selfAsLeft } from './reading.js';

export function contextOfHook(hook: MixinKind, { call, context }: MacroCall): Context | null {
  const { owner, site } = context;
  if (!isCallOnSelf(call) || owner.within !== 'body' || owner.body.kind === 'top') return null;
  return inClassBlock(context, newOwner(owner.body, false, hook), site.parent);
}

export function contextOfBlock(role: BlockRole, use: MacroCall, reading: Reading): Context | null {
  const { call, block, context } = use;
  if (block === null) return null;
  const { parent } = context.site;
  switch (role) {
    case 'class body': {
      const owner = use.findOwner();
      const inside = owner?.within === 'body' ? newOwner(owner.body, owner.singleton, owner.hook) : null;
      return inClassBlock(context, inside ?? reading.addNameless(call.recv ?? call, context), parent);
    }
    case 'nameless body':
      return inClassBlock(context, reading.addNameless(call, context), parent);
    case 'other self':
      return inClassBlock(context, reading.addNameless(call.recv ?? call, context, true), parent);
    case 'class methods':
      return inClassMethods(use, block, reading);
    case 'options':
      // With a parameter, the options go to the calls on that.
      if (!isCallOnSelf(call) || block.type !== 'Block' || block.args !== null) return null;
      return { ...context, defaults: [...context.defaults, ...use.args] };
    case 'iteration':
      setAccessInLoop(block, context, reading);
      return inBlock(context, true);
    case 'signature':
      reading.signatures.set(block.expression_l.end, block.expression_l.begin);
      return null;
  }
}

/** A concern's `class_methods do` is `module ClassMethods`. */
function inClassMethods({ call, context }: MacroCall, block: Node, reading: Reading): Context | null {
  if (!isCallOnSelf(call) || selfAsLeft(context) !== 'self') return null;
  const name = newName('constant', 'ClassMethods', call.selector_l ?? call.expression_l, null, context.site);
  const body = reading.addConstant('module', name, block, context);
  return inClassBlock(context, newOwner(body), body);
}
