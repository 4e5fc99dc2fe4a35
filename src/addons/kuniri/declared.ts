// What the reader of declarations says of a node, as far as Kuniri knows Ruby. It knows no `module_function`, no
// `send` and no change of visibility from outside a class, and its documents must stay as they are.

import { addTo } from '../../base/groups.js';
import type { Loc, Node, ParserResult, Send } from '../../index.js';
import { isCallOnSelf } from '../declarations/calls.js';
import { type Body, type Member, type Visibility, writtenPath } from '../declarations/facts.js';
import { type Dialect, MACROS, type Macro } from '../declarations/macros.js';
import type { MethodTable } from '../declarations/method-table.js';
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
  readonly #required = new Map<Loc, string>();
  readonly #result: ParserResult;
  #hasReadAll = false;

  constructor(result: ParserResult) {
    this.#result = result;
    this.#read(false);
  }

  visibilityOf(definition: Node): Visibility {
    return this.#visibility(this.#membersOf(definition)[0]);
  }

  /** One for each name: `attr_accessor :a` has the visibility of its reader, and `attr_writer :a` is called `a`. */
  attributesOf(call: Send): DeclaredAttribute[] {
    if (macroOf(call) !== 'define' || !isCallOnSelf(call)) return [];
    const members = this.#membersOf(call);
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
    if (macroOf(call) !== 'require' || call.args[0]?.type !== 'Str') return null;
    if (!this.#required.has(call.expression_l)) this.#readAll();
    const path = this.#required.get(call.expression_l);
    if (path === undefined) return null;
    const file = path.split('/').findLast((segment) => segment !== '') ?? '';
    const dot = file.lastIndexOf('.');
    return dot > 0 ? file.slice(0, dot) : file;
  }

  /** Few methods have a declaration inside, so they are only read when one is asked for. */
  #readAll(): void {
    if (!this.#hasReadAll) this.#read(true);
    this.#hasReadAll = true;
  }

  #read(insideMethods: boolean): void {
    this.#members.clear();
    const declarations = readDeclarations(this.#result, { dialect: KUNIRI, usages: false, insideMethods });
    const namespaces = new Namespaces(declarations, () => '');
    for (const { fact, node, owner } of declarations.entries) {
      const table = tableOf(owner.body, namespaces);
      const isFromOutside = node.type === 'Send' && !isCallOnSelf(node);
      if (owner.within !== 'method' && !isFromOutside) table.add(fact);
      if (fact.kind !== 'method') continue;
      this.#tables.set(fact, table);
      addTo(this.#members, node, fact);
    }
    for (const { loc, path } of declarations.facts.requires) this.#required.set(loc, path);
  }

  #membersOf(node: Node): Member[] {
    if (!this.#members.has(node)) this.#readAll();
    return this.#members.get(node) ?? [];
  }

  #visibility(member: Member | undefined): Visibility {
    return (member && this.#tables.get(member)?.visibilityOf(member)) ?? 'public';
  }
}

/** To Kuniri, `def Cart.a` and `class << Cart` add to the same class, but not to `Cart` itself. */
function tableOf(body: Body, namespaces: Namespaces): MethodTable {
  if (body.kind === 'top') return namespaces.of(body).inner('(top level)').methods;
  if (body.kind !== 'reopening') return namespaces.of(body).methods;
  return namespaces.of(body.name.site.scope?.body).inner(`<< ${writtenPath(body.name)}`).methods;
}

export function setsVisibility(call: Send): boolean {
  return macroOf(call) === 'set access';
}

function macroOf({ method_name }: Send): Macro['does'] | undefined {
  return KUNIRI.macros.get(method_name)?.does;
}
