// Active Record's associations: the class that Rails would find for each, and which two are each other's inverse.

/*! Holds `inflected`, a port of Rails' rules for English words. MIT licence: copyright (c) 2014-2017 Martin Andert,
 * (c) 2005-2017 David Heinemeier Hansson, (c) 2008 The Ruby I18n team. Its own package has the full text. */
import { camelize, singularize, underscore } from 'inflected';
import type { Member, WrittenAssociation } from '../declarations/facts.js';
import type { Methods } from './methods.js';
import { Questions } from './questions.js';
import type { Resolver } from './resolver.js';
import { join, lastSegment, TOP } from './table.js';

/** An association in the model that has it. One that a concern declares is in each model that includes it. */
export interface Reflection extends WrittenAssociation {
  readonly name: string;
  readonly owner: string;
}

export class Associations {
  readonly #resolver: Resolver;
  readonly #methods: Methods;
  readonly #questions = new Questions();
  readonly #byOwner = new Map<string, Map<string, Reflection>>();
  readonly #classNames = new Map<string, string | null>();

  constructor(resolver: Resolver, methods: Methods) {
    this.#resolver = resolver;
    this.#methods = methods;
  }

  /** A model's own. Of two with one name, the later counts. */
  of(owner: string): Reflection[] {
    return [...this.#byName(owner).values()];
  }

  /** The full name of the class, or `null` if that is polymorphic, computed or outside the project. */
  targetOf(reflection: Reflection): string | null {
    const path = this.#className(reflection);
    const namespace = path === null ? null : this.#resolver.namespaceOfModel(reflection.owner, path);
    if (path === null || namespace === null) return null;
    const target = this.#resolver.target(namespace === TOP ? path.replace(/^::/, '') : join(namespace, path));
    return target !== null && this.#resolver.table.isClass(target) ? target : null;
  }

  /** Whether two associations, each with the other's model as its target, are the two ends of one link. */
  areInverse(one: Reflection, other: Reflection): boolean {
    const named = [one.options.get('inverse_of'), other.options.get('inverse_of')];
    if (named[0] === other.name || named[1] === one.name) return true;
    if (named.some((name) => typeof name === 'string')) return false;
    if (one.options.has('through') || other.options.has('through')) return this.#shareJoinModel(one, other);
    if (one.kind === 'has_and_belongs_to_many' || other.kind === 'has_and_belongs_to_many') {
      const isMirrored = one.owner !== other.owner || foreignKey(one) !== foreignKey(other);
      return one.kind === other.kind && isMirrored && one.options.get('join_table') === other.options.get('join_table');
    }
    const key = foreignKey(one);
    return (one.kind === 'belongs_to') !== (other.kind === 'belongs_to') && key !== null && key === foreignKey(other);
  }

  /** `has_many :roles, through: :grants` and `has_many :users, through: :grants`. */
  #shareJoinModel(one: Reflection, other: Reflection): boolean {
    const [first, second] = [one, other].map((reflection) => {
      const through = this.#through(reflection);
      return through && this.targetOf(through);
    });
    return first !== null && first === second;
  }

  #className(reflection: Reflection): string | null {
    const { kind, name, owner, options } = reflection;
    if (options.has('class_name')) return textIn(options, 'class_name');
    if (options.has('**') || (options.has('polymorphic') && options.get('polymorphic') !== false)) return null;
    if (!options.has('through'))
      return camelize(kind === 'belongs_to' || kind === 'has_one' ? name : singularize(name));
    if (options.has('source_type')) return textIn(options, 'source_type');
    return this.#questions.once(this.#classNames, `${owner}#${name}`, null, () => {
      const source = this.#source(reflection);
      return source && this.#className(source);
    });
  }

  /** For `has_many :categories, through: :lines`, the `category` or `categories` of the lines' model. */
  #source(reflection: Reflection): Reflection | null {
    const { name, options } = reflection;
    const through = this.#through(reflection);
    const model = through && this.targetOf(through);
    if (model === null) return null;
    if (options.has('source')) return this.#find(model, textIn(options, 'source'));
    return this.#find(model, singularize(name)) ?? this.#find(model, name);
  }

  #through({ owner, options }: Reflection): Reflection | null {
    return this.#find(owner, textIn(options, 'through'));
  }

  /** A model's own, or a superclass's. */
  #find(model: string, name: string | null): Reflection | null {
    if (name === null) return null;
    const lineage = this.#resolver.ancestry.lineage(model, (owner) => this.#byName(owner).has(name));
    return this.#byName(lineage[lineage.length - 1]).get(name) ?? null;
  }

  #byName(owner: string): Map<string, Reflection> {
    const reflect = ({ name, association }: Member): [string, Reflection][] =>
      association ? [[name, { ...association, name, owner }]] : [];
    const known = this.#byOwner.get(owner) ?? new Map(this.#methods.tableOf(owner).members().flatMap(reflect));
    this.#byOwner.set(owner, known);
    return known;
  }
}

/** The column that holds the link, or `null` if it is computed. */
function foreignKey({ kind, name, owner, options }: Reflection): string | null {
  if (options.has('foreign_key')) return textIn(options, 'foreign_key');
  return `${kind === 'belongs_to' ? name : (textIn(options, 'as') ?? underscore(lastSegment(owner)))}_id`;
}

function textIn(options: Reflection['options'], key: string): string | null {
  const value = options.get(key);
  return typeof value === 'string' ? value : null;
}
