// How a method is added to its owner, whatever makes it, and how a later call changes it.

import type { Loc, Node } from '../../index.js';
import type { GivenName } from './calls.js';
import type { Access, Context, Owner } from './context.js';
import type { Change, Member } from './facts.js';
import { labelsOf } from './parameters.js';
import type { Reading } from './reading.js';

/** The code that adds or changes a method. */
export interface Origin {
  /** `def`, `alias`, or the name of a macro. */
  readonly by: string;
  readonly node: Node;
  readonly owner: Owner;
  readonly context: Context;
}

/** What is known of a new method. */
export interface NewMethod {
  readonly name: string;
  readonly loc: Loc;
  readonly singleton: boolean;
  /** Unless a prefix or its name says otherwise. An alias has `null`, for that of its original. */
  readonly access: Access | null;
  readonly argument?: Loc;
  /** The parameters as they are written. */
  readonly args?: Node | null;
  /** A macro's writer takes a value, though no parameter is written. */
  readonly isWriter?: boolean;
  readonly original?: Member['original'];
  readonly association?: Member['association'];
}

export function addMethod(method: NewMethod, { by, node, owner, context }: Origin, reading: Reading): Member {
  const { name, loc, singleton, argument = null, args = null, original = null, association = null } = method;
  const access = accessOf(method, context, reading);
  const member: Member = {
    kind: 'method',
    name,
    singleton,
    path: context.site.path,
    loc,
    hook: owner.hook,
    by,
    argument,
    visibility: access === 'module_function' ? 'private' : access,
    parameters: method.isWriter ? '_' : labelsOf(args),
    original,
    association,
  };
  reading.addEntry(member, node, owner, context);
  if (args !== null) reading.parameters.set(member, args);
  // Under `module_function`, an attribute only becomes private.
  if (access === 'module_function' && !by.startsWith('attr')) {
    const copy: Member = {
      ...member,
      singleton: true,
      by: access,
      visibility: 'public',
      original: { name, singleton },
    };
    reading.addEntry(copy, node, owner, context);
  }
  return member;
}

function accessOf({ name, singleton, access }: NewMethod, { prefix }: Context, { dialect }: Reading): Access | null {
  if (prefix?.singleton === singleton) return prefix.access;
  return !singleton && dialect.alwaysPrivate.has(name) ? 'private' : access;
}

/** What the methods of one call of a macro share. */
export interface Made extends Pick<NewMethod, 'access' | 'args' | 'association'> {
  /** Patterns such as `NAME=` and `self.NAME`. */
  readonly makes: readonly string[];
}

export function addMadeMethods({ text, loc, node }: GivenName, made: Made, origin: Origin, reading: Reading): Member[] {
  const { makes, access, args, association } = made;
  return makes.map((pattern) => {
    const ending = pattern.slice(pattern.indexOf('NAME') + 'NAME'.length);
    const singleton = origin.owner.singleton || pattern.startsWith('self.');
    const [name, argument, isWriter] = [text + ending, node.expression_l, ending === '='];
    return addMethod({ name, loc, singleton, access, argument, args, isWriter, association }, origin, reading);
  });
}

/** Adds `copy` as another name for the method `source`. That of `module_function :a` is a public singleton method. */
export function addCopy(copy: GivenName, source: GivenName, origin: Origin, reading: Reading): void {
  const { text: name, loc, node } = copy;
  const original = { name: source.text, singleton: origin.owner.singleton };
  const isFunction = origin.by === 'module_function';
  const singleton = isFunction || original.singleton;
  addMethod(
    { name, loc, singleton, access: isFunction ? 'public' : null, argument: node.expression_l, original },
    origin,
    reading,
  );
}

export function addChange(
  { text, loc }: GivenName,
  to: Change['to'],
  origin: Origin,
  reading: Reading,
  singleton = origin.owner.singleton,
): void {
  const { node, owner, context } = origin;
  // `undef a if old?` may well leave the method there.
  if (context.runs === 'if' && (to === 'removed' || to === 'undefined')) return;
  const change: Change = { kind: 'change', name: text, singleton, path: context.site.path, loc, hook: owner.hook, to };
  reading.addEntry(change, node, owner, context);
}
