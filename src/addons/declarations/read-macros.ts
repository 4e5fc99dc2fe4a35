// What each kind of row in the table of macros does.

import { addTo } from '../../base/groups.js';
import type { CSend, Node, NodeByGroup, Send } from '../../index.js';
import { prefixed, setAccess } from './access.js';
import { type GivenName, givenName, givenNames, isKernelCall } from './calls.js';
import { type Context, inMethod, inUnknownMethod, lookingAhead, type Owner, singletonOwner } from './context.js';
import { isName, type MixinKind, type Name, type Requirement, type Visibility, type WrittenCall } from './facts.js';
import { contextOfBlock, contextOfHook } from './macro-blocks.js';
import type { Macro } from './macros.js';
import { defineMethods } from './made-methods.js';
import { addChange, addCopy, type Origin } from './members.js';
import { newName, type Reading, selfAsLeft } from './reading.js';

/** One call of a macro. */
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
export function readMacro(macro: Macro, use: MacroCall, reading: Reading): Outcome {
  if (macro.does === 'send') return readSent(use, reading);
  if (macro.does === 'mix in') return { givesBack: mixIn(macro.kind, use, reading) };
  const { args, call, context } = use;
  reading.pushAll(args, macro.does === 'set access' ? prefixed(macro, call, context) : context);
  switch (macro.does) {
    case 'run block':
      return { inside: contextOfBlock(macro.as, use, reading) };
    case 'run hook':
      return { inside: contextOfHook(macro.on, use) };
    case 'give singleton': {
      const owner = use.findOwner();
      return { givesBack: owner && singletonOwner(owner) };
    }
    case 'define': {
      const origin = originInClass(use);
      const [member] = origin ? defineMethods(macro, args, origin, reading) : [];
      if (!macro.takesBody) return {};
      return { inside: origin && member ? inMethod(context, origin.owner, member) : inUnknownMethod(context) };
    }
    case 'alias': {
      const origin = originInClass(use);
      const [copy, source] = args.map((argument) => givenName(argument, reading.result));
      if (origin && copy && source) addCopy(copy, source, origin, reading);
      return {};
    }
    case 'remove': {
      const origin = originInClass(use);
      if (origin) for (const name of givenNames(args, reading.result)) addChange(name, macro.to, origin, reading);
      return {};
    }
    case 'set access': {
      const origin = originOf(use);
      if (origin) setAccess(macro, args, origin, reading);
      return {};
    }
    case 'require':
      addRequirement(macro.kind, use, reading);
      return {};
    case 'name constants':
      nameConstants(givenNames(args, reading.result), macro.visibility, use, reading);
      return {};
  }
}

function originOf({ name, call, block, context, findOwner }: MacroCall): Origin | null {
  const owner = findOwner();
  return owner && { by: name, node: block ?? call, owner, context };
}

/** Outside the body of a class, the same word is mostly another library's: a routes file has `scope :admin`. */
function originInClass(use: MacroCall): Origin | null {
  const origin = originOf(use);
  return origin?.owner.within === 'body' && origin.owner.body.kind !== 'top' ? origin : null;
}

/** `send(:include, A)` is `include A`. */
function readSent(use: MacroCall, reading: Reading): Outcome {
  const name = givenName(use.args[0], reading.result)?.text ?? '';
  const macro = reading.dialect.macros.get(name);
  if (macro && macro.does !== 'send') return readMacro(macro, { ...use, name, args: use.args.slice(1) }, reading);
  reading.pushAll(use.args, use.context);
  return {};
}

function mixIn(written: MixinKind, { args, context, findOwner }: MacroCall, reading: Reading): Owner | null {
  const { site, runs, base } = context;
  const self = site.self?.singleton ? site.self.body.name : null;
  // `include A, B` includes B first.
  const names = args.toReversed().map((node) => (node.type === 'Self_' ? self : reading.read(node, context)));
  const owner = findOwner();
  if (owner?.within !== 'body') return null;
  const { body, singleton, hook } = owner;
  // At top level only `include` is Object's. In `class << self`, `extend` is nothing to the class.
  if (body.kind === 'top' ? written !== 'include' : singleton && written === 'extend') return null;
  const kind = singleton ? 'extend' : written;
  if (hook === null) for (const node of args) addTo(reading.mixins, body, { kind, node });
  const isCertain = runs === 'always' || base !== null;
  const isInFront = singleton && written === 'prepend';
  if (isCertain) for (const name of names.filter(isName)) body.mixins.push({ kind, name, isInFront, hook });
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
  const { site } = lookingAhead(use.context);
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
