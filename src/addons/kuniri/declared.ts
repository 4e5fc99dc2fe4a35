// What the reader of declarations says of a node, as far as Kuniri knows Ruby. It knows no `module_function`, no
// `send` and no change of visibility from outside a class, and its documents must stay as they are.

import type { Loc, Node, ParserResult, Send } from '../../index.js';
import { isCallOnSelf } from '../declarations/calls.js';
import { type Body, isDefinition, type Member, type Visibility } from '../declarations/facts.js';
import { addTo } from '../declarations/groups.js';
import { type Dialect, MACROS, type Macro } from '../declarations/macros.js';
import { MethodTable } from '../declarations/method-table.js';
import { Namespaces } from '../declarations/namespaces.js';
import { readDeclarations } from '../declarations/read.js';

const KNOWN_MACROS = `attr attr_reader attr_writer attr_accessor require require_relative load
  public protected private public_class_method private_class_method`.split(/\s+/);

/** A `private` outside one of their blocks does not hold inside, nor the reverse. */
const BLOCKS_APART =
  'new define refine class_eval class_exec module_eval module_exec instance_eval instance_exec'.split(' ');

const KUNIRI: Dialect = {
  macros: new Map([
    ...KNOWN_MACROS.map((name): [string, Macro] => [name, MACROS[name]]),
    ...BLOCKS_APART.map((name): [string, Macro] => [name, { does: 'run block', as: 'nameless body' }]),
    // Not Ruby, but Kuniri's manual uses it.
    ['attr_read', MACROS.attr_reader],
  ]),
  alwaysPrivate: new Set(),
};

export interface DeclaredAttribute {
  readonly name: string;
  readonly loc: Loc;
  readonly visibility: Visibility;
}

export class Declared {
  readonly #members = new Map<Node, Member[]>();
  readonly #tables = new Map<Member, MethodTable>();
  readonly #required: Map<Loc, string>;

  constructor(result: ParserResult) {
    const declarations = readDeclarations(result, { dialect: KUNIRI, usages: false });
    const namespaces = new Namespaces(declarations, () => '');
    const tablesApart = new Map<Body, MethodTable>();
    for (const { fact, node, owner } of declarations.entries) {
      const { body } = owner;
      const table = isDefinition(body) ? namespaces.of(body).methods : (tablesApart.get(body) ?? new MethodTable());
      tablesApart.set(body, table);
      if (owner.within !== 'method') table.add(fact);
      if (fact.kind !== 'method') continue;
      this.#tables.set(fact, table);
      addTo(this.#members, node, fact);
    }
    this.#required = new Map(declarations.facts.requires.map(({ loc, path }) => [loc, path]));
  }

  visibilityOf(definition: Node): Visibility {
    return this.#visibility(this.#members.get(definition)?.[0]);
  }

  /** One for each name: `attr_accessor :a` has the visibility of its reader, and `attr_writer :a` is called `a`. */
  attributesOf(call: Send): DeclaredAttribute[] {
    const members = isCallOnSelf(call) ? (this.#members.get(call) ?? []) : [];
    return members.flatMap((member, index) => {
      const { name, by, argument } = member;
      if (argument === null || argument === members[index - 1]?.argument) return [];
      return {
        name: by === 'attr_writer' ? name.slice(0, -1) : name,
        loc: argument,
        visibility: this.#visibility(member),
      };
    });
  }

  /** The file that `call` loads, without its folders and last extension. */
  requiredBy(call: Send): string | null {
    const path = this.#required.get(call.expression_l);
    if (path === undefined) return null;
    const file = path.split('/').findLast((segment) => segment !== '') ?? '';
    const dot = file.lastIndexOf('.');
    return dot > 0 ? file.slice(0, dot) : file;
  }

  #visibility(member: Member | undefined): Visibility {
    return (member && this.#tables.get(member)?.visibilityOf(member)) ?? 'public';
  }
}

export function setsVisibility(call: Send): boolean {
  return KUNIRI.macros.get(call.method_name)?.does === 'set access';
}
