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

/** What is known of a new method beyond its name. By default it is public, and on the owner's own side. */
export interface Details extends Partial<Pick<Member, 'singleton' | 'argument' | 'original' | 'association'>> {
  readonly access?: Access;
  /** The parameters as they are written. A macro's writer has none, and yet takes a value. */
  readonly args?: Node | null;
  readonly isWriter?: boolean;
}

export function addMethod(name: string, loc: Loc, details: Details, origin: Origin, reading: Reading): Member {
  const { by, node, owner, context } = origin;
  const { singleton = owner.singleton, argument = null, args = null, original = null, association = null } = details;
  const access = accessOf(name, singleton, details, origin, reading);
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
    parameters: details.isWriter ? '_' : labelsOf(args),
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
      by: 'module_function',
      visibility: 'public',
      original: { name, singleton },
    };
    reading.addEntry(copy, node, owner, context);
  }
  return member;
}

function accessOf(
  name: string,
  singleton: boolean,
  details: Details,
  { context }: Origin,
  { dialect }: Reading,
): Access | null {
  if (context.prefix?.singleton === singleton) return context.prefix.access;
  if (!singleton && dialect.alwaysPrivate.has(name)) return 'private';
  return details.access ?? (details.original ? null : 'public');
}

/** Adds a method for each of the patterns of a macro's `makes`. */
export function addMadeMethods(
  makes: readonly string[],
  given: GivenName,
  origin: Origin,
  reading: Reading,
  details: Details = {},
): Member[] {
  return makes.map((pattern) => {
    const [before, after] = pattern.split('NAME');
    const singleton = before === 'self.' || origin.owner.singleton;
    const isWriter = after === '=';
    const argument = given.node.expression_l;
    return addMethod(given.text + after, given.loc, { ...details, singleton, isWriter, argument }, origin, reading);
  });
}

/** Adds `copy` as another name for `original`, on the owner's own side unless it is a `module_function`. */
export function addCopy(
  copy: GivenName,
  original: GivenName,
  origin: Origin,
  reading: Reading,
  details: Details = {},
): void {
  const source = { name: original.text, singleton: origin.owner.singleton };
  addMethod(copy.text, copy.loc, { ...details, argument: copy.node.expression_l, original: source }, origin, reading);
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
