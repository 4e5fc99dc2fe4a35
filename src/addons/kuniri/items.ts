// Turns each declaration that the traversal meets into an item of the outline.

import type { Class, CSend, Def, Defs, Module, ParserResult, Send } from '../../index.js';
import { constant_name, fullName } from '../analysis/constants.js';
import { parameterNodes } from '../declarations/parameters.js';
import type { Allowance } from './allowance.js';
import { instantiatedName } from './class-names.js';
import { Declared } from './declared.js';
import { Documentation } from './documentation.js';
import type { Excerpts } from './excerpts.js';
import type {
  Outline,
  OutlineAttribute,
  OutlineClass,
  OutlineComment,
  OutlineItem,
  OutlineMethod,
  OutlineName,
  OutlineNamespace,
} from './outline.js';
import { parameterName } from './parameters.js';
import type { ClassBody, Visit } from './scope.js';
import { variablesOf } from './variables.js';

export class Items {
  readonly outline: Outline = { requirements: [], modules: [], globals: [], flow: [], functions: [], classes: [] };
  readonly #declared: Declared;
  readonly #excerpts: Excerpts;
  readonly #allowance: Allowance;
  readonly #documentation: Documentation;

  constructor(result: ParserResult, excerpts: Excerpts, allowance: Allowance) {
    this.#declared = new Declared(result);
    this.#excerpts = excerpts;
    this.#allowance = allowance;
    this.#documentation = new Documentation(excerpts, allowance);
  }

  addModule(node: Module, visit: Visit): OutlineNamespace {
    const item = this.#namespace(node, visit);
    this.outline.modules.push(item);
    return item;
  }

  addClass(node: Class, visit: Visit): OutlineClass {
    const { name, full_name, loc, enclosing, comment } = this.#namespace(node, visit);
    const base = node.superclass?.expression_l;
    const superclass = base ? { name: this.#excerpts.text(base), loc: base, enclosing: full_name } : null;
    const item = {
      name,
      full_name,
      loc,
      enclosing,
      comment,
      superclass,
      instantiations: [],
      attributes: [],
      constructors: [],
      methods: [],
    };
    this.outline.classes.push(item);
    return item;
  }

  addMethod(node: Def | Defs, visit: Visit): OutlineMethod {
    const { enclosing, owner, receiver } = visit.scope;
    const singleton = node.type === 'Defs';
    const name = (singleton ? `${this.#excerpts.text(node.definee.expression_l)}.` : receiver) + node.name;
    const parameters = parameterNodes(node.args).map((parameter) => ({
      name: parameterName(parameter, this.#excerpts),
      loc: parameter.expression_l,
      enclosing,
    }));
    this.#allowance.spendOnItems(1 + parameters.length);
    this.#allowance.spend(receiver.length);
    const item: OutlineMethod = {
      name,
      loc: node.expression_l,
      enclosing,
      visibility: 'public',
      comment: this.#comment(visit),
      parameters,
      flow: [],
    };
    if (!owner) this.outline.functions.push(item);
    else if (name === 'initialize') owner.item.constructors.push(item);
    else {
      owner.item.methods.push(item);
      item.visibility = this.#declared.visibilityOf(node);
    }
    return item;
  }

  /** The variables of a statement that stands directly in the file, a module or a class. */
  addVariables(visit: Visit): void {
    const { enclosing, owner } = visit.scope;
    const variables = variablesOf(visit.node, this.#excerpts).filter(({ isField }) => isField || !owner);
    if (variables.length === 0) return;
    const assigned = variables.find(({ value }) => value !== null)?.value;
    const text = assigned ? this.#excerpts.value(assigned) : null;
    const comment = owner ? this.#comment(visit) : null;
    const shared = (text?.length ?? 0) + (comment?.text.length ?? 0);
    this.#allowance.spendOnItems(variables.length);
    this.#allowance.spend(shared * (variables.length - 1));
    for (const { name, loc, value } of variables) {
      if (owner) addAttribute(owner, { name, loc, enclosing, value: value && text, visibility: 'public', comment });
      else this.outline.globals.push({ name, loc, enclosing, value: value && text });
    }
  }

  /** Whatever a call declares: an instantiation, a requirement or attributes. */
  addCall(call: Send | CSend, visit: Visit): void {
    const { enclosing, owner } = visit.scope;
    const made = instantiatedName(call);
    if (made !== null) owner?.item.instantiations.push({ name: made, loc: call.expression_l, enclosing });
    if (call.type === 'CSend') return;
    const name = this.#declared.requiredBy(call);
    if (name !== null) this.outline.requirements.push({ name, loc: call.expression_l, enclosing });
    else if (owner && visit.direct) this.#addAccessors(call, owner, visit);
  }

  /** The traversal follows the order of flow, which meets a modifier's condition before its statement. */
  finish(): Outline {
    const { requirements, modules, functions, classes, globals } = this.outline;
    for (const items of [requirements, modules, functions, classes, globals]) items.sort(bySourceOrder);
    for (const item of classes) {
      for (const items of [item.instantiations, item.constructors, item.methods]) items.sort(bySourceOrder);
      item.instantiations = firstOfEachName(item.instantiations);
    }
    return this.outline;
  }

  #namespace(node: Class | Module, visit: Visit): OutlineNamespace {
    const { enclosing } = visit.scope;
    const name = this.#excerpts.text(node.name.expression_l);
    const full_name = fullName(enclosing, constant_name(node.name) ?? name);
    this.#allowance.spendOnItems(1);
    return { name, full_name, loc: node.expression_l, enclosing, comment: this.#comment(visit) };
  }

  #comment({ node, scope, prefix }: Visit): OutlineComment | null {
    return (
      this.#documentation.above(node.expression_l.begin, scope.enclosing) ??
      (prefix === null ? null : this.#documentation.above(prefix, scope.enclosing))
    );
  }

  #addAccessors(call: Send, owner: ClassBody, visit: Visit): void {
    const attributes = this.#declared.attributesOf(call);
    if (attributes.length === 0) return;
    const { enclosing } = visit.scope;
    const shared = this.#comment(visit);
    for (const { name, loc, visibility } of attributes) {
      if (owner.accessors.has(name)) continue;
      owner.accessors.add(name);
      const comment = this.#documentation.above(loc.begin, enclosing) ?? shared;
      this.#allowance.spendOnItems(1);
      this.#allowance.spend(shared?.text.length ?? 0);
      addAttribute(owner, { name, loc, enclosing, value: null, visibility, comment }).visibility = visibility;
    }
  }
}

/** Returns the class's attribute of that name, which is `attribute` unless an earlier one has it. */
function addAttribute(owner: ClassBody, attribute: OutlineAttribute): OutlineAttribute {
  const earlier = owner.attributes.get(attribute.name);
  if (earlier) return earlier;
  owner.attributes.set(attribute.name, attribute);
  owner.item.attributes.push(attribute);
  return attribute;
}

function bySourceOrder(a: OutlineItem, b: OutlineItem): number {
  return a.loc.begin - b.loc.begin;
}

function firstOfEachName(items: OutlineName[]): OutlineName[] {
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}
