// The methods and attributes of a class or module, by the outline's rules for attributes and visibility.

import type { Def, Defs, Loc, Node, Send } from '../../index.js';
import { declaresAttributes, namesGivenTo } from '../kuniri/calls.js';
import { parametersOf } from '../kuniri/parameters.js';
import { MethodTable, type Section, type VisibilityChanges, visibilityCall } from '../kuniri/visibility.js';
import type { Body } from './facts.js';

/** Where a `def` puts its method: in a class, or with `singleton` in the class of that class. */
export class Owner {
  readonly body: Body;
  readonly singleton: boolean;
  readonly #section: Section;
  readonly #changes: VisibilityChanges;

  constructor(body: Body, singleton: boolean, changes: VisibilityChanges, table = new MethodTable()) {
    this.body = body;
    this.singleton = singleton;
    this.#changes = changes;
    this.#section = { table, visibility: 'public' };
  }

  /** For `class << self` and `def self.x`, which a `private` above them does not reach. */
  singletonClass(): Owner {
    return new Owner(this.body, true, this.#changes, this.#section.table);
  }

  addMethod({ name, name_l, args }: Def | Defs): void {
    this.#add(name, name_l, parametersOf(args).map(parameterName).join(' '));
  }

  /** The call's arguments are their names, but for the class's own in `Struct.new("Point", :x)`. */
  addAttributes(call: Send): void {
    for (const { name, node } of namesGivenTo(call)) {
      if (call.method_name !== 'new' || node !== call.args[0] || node.type !== 'Str')
        this.#add(name, node.expression_l, null);
    }
  }

  /** Any call on `self` in the body. */
  addCall(call: Send): void {
    if (declaresAttributes(call)) this.addAttributes(call);
    const change = visibilityCall(call);
    if (change === null) return;
    const { singleton, visibility } = change;
    if (call.args.length === 0 && !singleton) this.#section.visibility = visibility;
    for (const name of namesAffectedBy(call)) {
      const key = keyOf(name, singleton || this.singleton);
      this.#section.table.changes.set(key, { offset: call.expression_l.end, visibility });
    }
  }

  #add(name: string, loc: Loc, parameters: string | null): void {
    if (name === '') return;
    const member = { name, loc, singleton: this.singleton, visibility: this.#section.visibility, parameters };
    this.body.members.push(member);
    this.#changes.watch(this.#section, keyOf(name, this.singleton), member);
  }
}

function keyOf(name: string, singleton: boolean): string {
  return singleton ? `self.${name}` : name;
}

/** The `a` of `private :a`, `private def a`, `private attr_reader :a` and `private memoize def a`. */
function namesAffectedBy(call: Send): string[] {
  let last = call;
  while (last.args[0]?.type === 'Send') last = last.args[0];
  const [first] = last.args;
  if (first?.type === 'Def' || first?.type === 'Defs') return [first.name];
  return last === call || declaresAttributes(last) ? namesGivenTo(last).map(({ name }) => name) : [];
}

function parameterName(parameter: Node): string {
  switch (parameter.type) {
    case 'Arg':
    case 'Optarg':
      return parameter.name;
    case 'Kwarg':
    case 'Kwoptarg':
      return `${parameter.name}:`;
    case 'Restarg':
      return `*${parameter.name ?? ''}`;
    case 'Kwrestarg':
      return `**${parameter.name ?? ''}`;
    case 'Blockarg':
      return `&${parameter.name ?? ''}`;
    case 'Kwnilarg':
      return '**nil';
    case 'Blocknilarg':
      return '&nil';
    case 'ForwardArg':
      return '...';
    default:
      return '_';
  }
}
