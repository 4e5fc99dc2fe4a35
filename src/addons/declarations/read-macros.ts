// What each kind of row in the table of macros does.

import type { CSend, Node, NodeByGroup, Send } from '../../index.js';
import { prefixed, setAccess, setAccessInLoop } from './access.js';
import { type GivenName, givenName, givenNames, isCallOnSelf, isKernelCall } from './calls.js';
import { type Context, inBlock, inClassBlock, newOwner, type Owner, withSite } from './context.js';
import { isName, type MixinKind, type Name, type Requirement, type Visibility, type WrittenCall } from './facts.js';
import type { BlockRole, Macro } from './macros.js';
import { defineMethods } from './made-methods.js';
import { addChange, addCopy, type Origin } from './members.js';
import { newName, type Reading, selfAsLeft } from './reading.js';

/** One call of a macro. For `send(:include, A)`, the name and the arguments are those of `include A`. */
export interface MacroCall {
  readonly name: string;
  readonly call: Send | CSend;
  readonly args: readonly Node[];
  readonly block: NodeByGroup['AnyBlock'] | null;
  readonly receiver: WrittenCall['receiver'];
  readonly context: Context;
  /** The class that it is called on, if that is certain. Asking makes `Cart.include A` a reopening of `Cart`. */
  readonly findOwner: () => Owner | null;
}

export interface Outcome {
  /** Where its block stands, unless that is like any block. */
  readonly inside?: Context | null;
  /** The class that the call gives back. */
  readonly givesBack?: Owner | null;
}

/** Reads the arguments too, but not the block. */
export function readMacro(macro: Exclude<Macro, { does: 'send' }>, use: MacroCall, reading: Reading): Outcome {
  if (macro.does === 'mix in') return { givesBack: mixIn(macro.kind, use, reading) };
  reading.pushAll(use.args, macro.does === 'set access' ? prefixed(macro, use.call, use.context) : use.context);
  switch (macro.does) {
    case 'run block':
      return { inside: contextOfBlock(macro.as, use, reading) };
    case 'run hook':
      return { inside: contextOfHook(macro.on, use) };
    case 'require':
      addRequirement(macro.kind, use, reading);
      return {};
    case 'name constants':
      nameConstants(givenNames(use.args, reading.result), macro.visibility, use, reading);
      return {};
  }
  const owner = use.findOwner();
  if (owner === null) return {};
  const origin: Origin = { by: use.name, node: use.block ?? use.call, owner, context: use.context };
  if (macro.does === 'set access') {
    setAccess(macro, use.args, origin, reading);
    return {};
  }
  // Elsewhere the same word is mostly another library's: a routes file has `scope :admin`.
  if (owner.within !== 'body' || owner.body.kind === 'top') return {};
  if (macro.does === 'define') return { inside: defineMethods(macro, use.args, origin, reading) };
  if (macro.does === 'remove') {
    for (const name of givenNames(use.args, reading.result)) addChange(name, macro.to, origin, reading);
  } else {
    const [copy, original] = use.args.map((argument) => givenName(argument, reading.result));
    if (copy && original) addCopy(copy, original, origin, reading);
  }
  return {};
}

function mixIn(kind: MixinKind, { args, context, findOwner }: MacroCall, reading: Reading): Owner | null {
  const { site, runs, base } = context;
  const self = site.self?.singleton ? site.self.body.name : null;
  // `include A, B` includes B first.
  const names = args.toReversed().map((node) => (node.type === 'Self_' ? self : reading.read(node, context)));
  const owner = names.some(isName) && (runs === 'always' || base !== null) ? findOwner() : null;
  if (owner?.within !== 'body') return null;
  // At top level only `include` is Object's. In `class << self`, `extend` is nothing to the class.
  if (owner.body.kind === 'top' ? kind !== 'include' : owner.singleton && kind === 'extend') return null;
  const { singleton, hook } = owner;
  const isInFront = singleton && kind === 'prepend';
  for (const name of names.filter(isName))
    owner.body.mixins.push({ kind: singleton ? 'extend' : kind, name, isInFront, hook });
  return owner;
}

function addRequirement(kind: Requirement['kind'], use: MacroCall, reading: Reading): void {
  const { call, args, receiver } = use;
  const isAutoload = kind === 'autoload';
  if (!isKernelCall(call) && !(isAutoload && isName(receiver))) return;
  const path = givenName(args[isAutoload ? 1 : 0], reading.result);
  if (path?.node.type === 'Str') reading.facts.requires.push({ kind, path: path.text, loc: call.expression_l });
  if (isAutoload) nameConstants(givenNames(args.slice(0, 1), reading.result), undefined, use, reading);
}

/** The `X` of `private_constant :X` or `autoload :X` is a use of the receiver's constant. */
function nameConstants(names: GivenName[], visibility: Visibility | undefined, use: MacroCall, reading: Reading): void {
  const { site } = withSite(use.context, { isLoading: false });
  for (const { text, loc, node } of names) {
    const name = reading.use(newName(node.type === 'Sym' ? 'symbol' : 'string', text, loc, namespaceOf(use), site));
    if (visibility) reading.constantVisibilities.push({ name, visibility });
  }
}

function namespaceOf({ call, receiver, context }: MacroCall): Name['left'] {
  if (!isKernelCall(call)) return isName(receiver) ? receiver : 'unknown';
  const { owner, site } = context;
  if (owner.body.kind === 'top') return 'top';
  // Active Support has `eager_autoload do autoload :Cart end`.
  return owner.within === 'block' && owner.body === site.scope?.body ? 'self' : selfAsLeft(context);
}

function contextOfHook(hook: MixinKind, { call, context }: MacroCall): Context | null {
  const { owner, site } = context;
  if (!isCallOnSelf(call) || owner.within !== 'body' || owner.body.kind === 'top') return null;
  return inClassBlock(context, newOwner(owner.body, false, hook), site.parent);
}

function contextOfBlock(role: BlockRole, use: MacroCall, reading: Reading): Context | null {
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
