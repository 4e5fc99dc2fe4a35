// Where a node stands, which decides what it declares: the same `def` adds to a class, to its singleton or to `Object`.

import type { Node } from '../../index.js';
import type { Body, Hook, Member, Receiver, Scope, Site, Visibility } from './facts.js';

/** What a call such as `private` gives to the methods that it is about. */
export type Access = Visibility | 'module_function';

/** Where a `def` puts its method: in a class, or with `singleton` in the class of that class. */
export interface Owner extends Receiver {
  readonly hook: Hook;
  /** A `def` in a block or in a method is only written in `body`: what it adds to is settled when it runs. */
  readonly within: 'body' | 'block' | 'method';
  /** What the last bare `private` or its like has set. */
  section: Access;
}

export interface Context {
  readonly site: Site;
  readonly owner: Owner;
  /** When the code runs: with the body around it, only `if` something holds, or `later` in a method or a block. */
  readonly runs: 'always' | 'if' | 'later';
  /** The call that is written before a definition, as in `private memoize def total`. */
  readonly prefix: { readonly access: Access; readonly singleton: boolean } | null;
  /** In `def self.included(base)`, that variable, which holds the class that mixes `module` in. */
  readonly base: { readonly variable: string; readonly module: Body; readonly hook: Hook } | null;
  /** The options of each `with_options` around it. */
  readonly defaults: readonly Node[];
}

const NO_DEFAULTS: readonly Node[] = [];

export function newOwner(body: Body, singleton = false, hook: Hook = null, within: Owner['within'] = 'body'): Owner {
  return { body, singleton, hook, within, section: 'public' };
}

/**
 * For `class << self` and `def self.x`, which a `private` above them does not reach. `null` for the singleton of a
 * singleton, or of the top level's `self`.
 */
export function singletonOwner({ body, singleton, hook, within }: Owner): Owner | null {
  return singleton || body.kind === 'top' ? null : newOwner(body, true, hook, within);
}

/** A site without the two marks that only hold for a few names. */
export function newSite(
  path: string,
  scope: Scope | null,
  self: Receiver | null,
  parent: Site['parent'],
  isLoading: boolean,
): Site {
  return { path, scope, self, parent, isLoading, awaitedBy: null, className: null };
}

function newContext(site: Site, owner: Owner, runs: Context['runs'], base: Context['base'] = null): Context {
  return { site, owner, runs, prefix: null, base, defaults: NO_DEFAULTS };
}

/** Methods at top level are private ones of `Object`, and `self` is an instance of it. */
export function atTopLevel(top: Body): Context {
  const { path } = top.name.site;
  const owner = newOwner(top);
  owner.section = 'private';
  return newContext(newSite(path, null, owner, null, true), owner, 'always');
}

/** In a `class`, `module` or `class << self`. */
export function inScope({ site }: Context, owner: Owner, parent: Site['parent']): Context {
  const scope = { body: owner.body, singleton: owner.singleton, outer: site.scope };
  return newContext(newSite(site.path, scope, classItself(owner), parent, site.isLoading), owner, 'always');
}

/** In the block of `class_eval` or `Struct.new`. Its methods are the owner's, but its constants those around it. */
export function inClassBlock({ site, runs }: Context, owner: Owner, parent: Site['parent']): Context {
  const isLoading = site.isLoading && owner.hook === null;
  const inside = newSite(site.path, site.scope, classItself(owner), parent, isLoading);
  return newContext(inside, owner, runs === 'if' && owner.body.kind === 'reopening' ? 'if' : 'always');
}

/** In the `def` or `define_method` that makes `member`. */
export function inMethod({ site }: Context, owner: Owner, member: Member, base: Context['base'] = null): Context {
  // A hook's singleton methods run on whichever class has mixed the module in.
  const isKnown = owner.within === 'body' && !(owner.singleton && owner.hook !== null);
  const self = isKnown ? { body: owner.body, singleton: member.singleton } : null;
  const inside = newSite(site.path, site.scope, self, member, false);
  return newContext(inside, newOwner(owner.body, owner.singleton, null, 'method'), 'later', base);
}

/**
 * In any other block. One in a method mostly keeps its `self`, but a class mostly hands its blocks to some other
 * object: `before_save { total }`. Whatever object that is, it has the methods of the top level.
 */
export function inBlock(context: Context, keepsSelf: boolean): Context {
  const { site, owner } = context;
  if (owner.within === 'method') return underCondition(context);
  const { body, singleton, hook, section } = owner;
  const self = keepsSelf || body.kind === 'top' ? site.self : null;
  const inside = newSite(site.path, site.scope, self, site.parent, false);
  return newContext(inside, { body, singleton, hook, within: 'block', section }, 'later');
}

/** In the block of a `define_method` whose name or class only running the code can tell. */
export function inUnknownMethod({ site, owner }: Context): Context {
  const inside = newSite(site.path, site.scope, null, site.parent, false);
  return newContext(inside, newOwner(owner.body, owner.singleton, null, 'method'), 'later');
}

export function underCondition(context: Context): Context {
  const { site, owner, runs, prefix, base, defaults } = context;
  if (runs !== 'always' && base === null) return context;
  return { site, owner, runs: runs === 'always' ? 'if' : runs, prefix, base: null, defaults };
}

/** In the superclass or the value of `body`, which is not there until that code has run. */
export function awaiting({ site, owner, runs, base }: Context, body: Body): Context {
  const { path, scope, self, isLoading } = site;
  return newContext(
    { path, scope, self, parent: body, isLoading, awaitedBy: body, className: null },
    owner,
    runs,
    base,
  );
}

/** For a name that may stand above its definition, as in `autoload :Cart` and `defined?(Cart)`. */
export function lookingAhead({ site: { path, scope, self, parent }, owner, runs }: Context): Context {
  return newContext(newSite(path, scope, self, parent, false), owner, runs === 'always' ? 'if' : runs);
}

/** `self` in a class's body. In `class << self` or a hook it is a class that has no name here. */
function classItself({ body, singleton, hook, within }: Owner): Receiver | null {
  return singleton || hook !== null || within !== 'body' ? null : { body, singleton: true };
}
