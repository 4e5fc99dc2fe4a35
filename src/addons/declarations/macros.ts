// The calls that declare something. Ruby has no syntax for attributes, mixins or visibility, and libraries add macros
// of their own. To teach the reader another, add a row.

import type { Access } from './context.js';
import type { AssociationKind, MixinKind, Requirement, Visibility } from './facts.js';

/** A macro that makes methods for the names that it is given. */
export interface Definer {
  readonly does: 'define';
  /** The methods for one name, which `NAME` stands for. */
  readonly makes: readonly string[];
  /** Which of its arguments are names. The default is all. */
  readonly names?: 'first' | 'last' | 'after the first';
  /** Whether a bare `private` above it counts. It does not for a macro that is written in Ruby. */
  readonly obeysSection?: boolean;
  /** Whether its block is the method's body. */
  readonly takesBody?: boolean;
  readonly association?: AssociationKind;
}

export interface AccessSetter {
  readonly does: 'set access';
  readonly access: Access;
  /** Whether it is about singleton methods, as `private_class_method` is. */
  readonly singleton?: boolean;
}

export type Macro =
  | Definer
  | { readonly does: 'alias' }
  | { readonly does: 'send' }
  | { readonly does: 'give singleton' }
  | AccessSetter
  | { readonly does: 'remove'; readonly to: 'removed' | 'undefined' }
  | { readonly does: 'mix in'; readonly kind: MixinKind }
  | { readonly does: 'require'; readonly kind: Requirement['kind'] }
  | { readonly does: 'name constants'; readonly visibility?: Visibility }
  | { readonly does: 'run hook'; readonly on: MixinKind }
  | { readonly does: 'run block'; readonly as: BlockRole };

export type BlockRole =
  /** The body of the receiver. */
  | 'class body'
  /** The body of the module `ClassMethods` inside the receiver. */
  | 'class methods'
  /** The body of a class that has no name. */
  | 'nameless body'
  /** With another `self`, to which a `def` adds a singleton method. */
  | 'other self'
  /** More of the body around it, with default options for its macros. */
  | 'options'
  /** With the same `self`. */
  | 'iteration'
  /** Sorbet's types for the definition below it. */
  | 'signature';

const INSTANCE_AND_CLASS_READERS = ['self.NAME', 'NAME'];
const INSTANCE_AND_CLASS_WRITERS = ['self.NAME=', 'NAME='];
const INSTANCE_AND_CLASS_ACCESSORS = [...INSTANCE_AND_CLASS_READERS, ...INSTANCE_AND_CLASS_WRITERS];

export const MACROS: Readonly<Record<string, Macro>> = {
  // Ruby
  attr: { does: 'define', makes: ['NAME'], obeysSection: true },
  attr_reader: { does: 'define', makes: ['NAME'], obeysSection: true },
  attr_writer: { does: 'define', makes: ['NAME='], obeysSection: true },
  attr_accessor: { does: 'define', makes: ['NAME', 'NAME='], obeysSection: true },
  define_method: { does: 'define', makes: ['NAME'], names: 'first', obeysSection: true, takesBody: true },
  define_singleton_method: { does: 'define', makes: ['self.NAME'], names: 'first', takesBody: true },
  alias_method: { does: 'alias' },
  remove_method: { does: 'remove', to: 'removed' },
  undef_method: { does: 'remove', to: 'undefined' },
  public: { does: 'set access', access: 'public' },
  protected: { does: 'set access', access: 'protected' },
  private: { does: 'set access', access: 'private' },
  module_function: { does: 'set access', access: 'module_function' },
  public_class_method: { does: 'set access', access: 'public', singleton: true },
  private_class_method: { does: 'set access', access: 'private', singleton: true },
  public_constant: { does: 'name constants', visibility: 'public' },
  private_constant: { does: 'name constants', visibility: 'private' },
  deprecate_constant: { does: 'name constants' },
  include: { does: 'mix in', kind: 'include' },
  prepend: { does: 'mix in', kind: 'prepend' },
  extend: { does: 'mix in', kind: 'extend' },
  require: { does: 'require', kind: 'require' },
  require_relative: { does: 'require', kind: 'require_relative' },
  autoload: { does: 'require', kind: 'autoload' },
  load: { does: 'require', kind: 'load' },
  // Older code has `send(:include, A)`, because `include` was private.
  send: { does: 'send' },
  __send__: { does: 'send' },
  singleton_class: { does: 'give singleton' },
  class_eval: { does: 'run block', as: 'class body' },
  class_exec: { does: 'run block', as: 'class body' },
  module_eval: { does: 'run block', as: 'class body' },
  module_exec: { does: 'run block', as: 'class body' },
  instance_eval: { does: 'run block', as: 'other self' },
  instance_exec: { does: 'run block', as: 'other self' },
  refine: { does: 'run block', as: 'nameless body' },
  each: { does: 'run block', as: 'iteration' },
  each_pair: { does: 'run block', as: 'iteration' },
  each_with_index: { does: 'run block', as: 'iteration' },
  each_with_object: { does: 'run block', as: 'iteration' },
  map: { does: 'run block', as: 'iteration' },

  // Forwardable
  def_delegator: { does: 'define', makes: ['NAME'], names: 'last' },
  def_delegators: { does: 'define', makes: ['NAME'], names: 'after the first' },
  def_instance_delegator: { does: 'define', makes: ['NAME'], names: 'last' },
  def_instance_delegators: { does: 'define', makes: ['NAME'], names: 'after the first' },

  // Active Support
  delegate: { does: 'define', makes: ['NAME'] },
  cattr_reader: { does: 'define', makes: INSTANCE_AND_CLASS_READERS },
  cattr_writer: { does: 'define', makes: INSTANCE_AND_CLASS_WRITERS },
  cattr_accessor: { does: 'define', makes: INSTANCE_AND_CLASS_ACCESSORS },
  mattr_reader: { does: 'define', makes: INSTANCE_AND_CLASS_READERS },
  mattr_writer: { does: 'define', makes: INSTANCE_AND_CLASS_WRITERS },
  mattr_accessor: { does: 'define', makes: INSTANCE_AND_CLASS_ACCESSORS },
  class_attribute: { does: 'define', makes: [...INSTANCE_AND_CLASS_ACCESSORS, 'self.NAME?', 'NAME?'] },
  included: { does: 'run hook', on: 'include' },
  prepended: { does: 'run hook', on: 'prepend' },
  class_methods: { does: 'run block', as: 'class methods' },
  with_options: { does: 'run block', as: 'options' },

  // Active Record
  scope: { does: 'define', makes: ['self.NAME'], names: 'first' },
  belongs_to: { does: 'define', makes: ['NAME'], names: 'first', association: 'belongs_to' },
  has_one: { does: 'define', makes: ['NAME'], names: 'first', association: 'has_one' },
  has_many: { does: 'define', makes: ['NAME'], names: 'first', association: 'has_many' },
  has_and_belongs_to_many: { does: 'define', makes: ['NAME'], names: 'first', association: 'has_and_belongs_to_many' },

  // RuboCop
  def_node_matcher: { does: 'define', makes: ['NAME'], names: 'first' },
  def_node_search: { does: 'define', makes: ['NAME'], names: 'first' },

  // Sorbet
  sig: { does: 'run block', as: 'signature' },
};

/** What the reader knows beyond Ruby's syntax. */
export interface Dialect {
  readonly macros: ReadonlyMap<string, Macro>;
  /** The instance methods that are private wherever they are defined. */
  readonly alwaysPrivate: ReadonlySet<string>;
}

export const RUBY: Dialect = {
  macros: new Map(Object.entries(MACROS)),
  alwaysPrivate: new Set([
    'initialize',
    'initialize_copy',
    'initialize_clone',
    'initialize_dup',
    'respond_to_missing?',
  ]),
};

/** The singleton methods that Ruby calls when a module is mixed in. */
export const HOOK_METHODS: ReadonlyMap<string, MixinKind> = new Map([
  ['included', 'include'],
  ['prepended', 'prepend'],
  ['extended', 'extend'],
]);
