// The traversal behind the outline. It keeps a stack of its own, because flow is not listed in source order.

import { checkResult } from '../arguments.js';
import { children, type Node, type ParserResult, type Send } from '../index.js';
import { evaluatesClassBody, isCallOnSelf } from './calls.js';
import { Declarations } from './declarations.js';
import { Excerpts } from './excerpts.js';
import { type Construct, constructOf, type Heading } from './flow.js';
import type { Outline, OutlineNamespace } from './outline.js';
import type { ClassBody, Scope, Visit } from './scope.js';
import { type Section, visibilityCall } from './visibility.js';

type Step = Visit | { readonly heading: Heading; readonly scope: Scope };

/** What a parsed file declares. A result without a tree has an empty outline. */
export function to_outline(result: ParserResult): Outline {
  checkResult(result);
  const excerpts = new Excerpts(result);
  const declarations = new Declarations(result, excerpts);
  const { flow } = declarations.outline;
  const top: Scope = { enclosing: null, owner: null, receiver: '', section: null, flow, level: 0 };
  const pending: Step[] = statement(result.ast, top);
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ('heading' in step) {
      const { flow, level, enclosing } = step.scope;
      flow?.push({ ...step.heading, level, enclosing });
    } else {
      const steps = read(step, declarations, excerpts);
      for (let index = steps.length - 1; index >= 0; index--) pending.push(steps[index]);
    }
  }
  return declarations.finish();
}

/** Declares what the node itself declares, and returns what is to be read inside it. */
function read(visit: Visit, declarations: Declarations, excerpts: Excerpts): Step[] {
  const { node, scope } = visit;
  if (visit.direct) declarations.addVariables(visit);
  switch (node.type) {
    case 'Begin':
      return node.statements.map((inner) => ({ ...visit, node: inner }));
    case 'Rescue':
    case 'Ensure':
      return children(node).map((inner) => ({ node: inner, scope, direct: visit.direct && inner === node.body }));
    case 'Module': {
      const body = bodyScope(declarations.addModule(node, visit), null);
      return [...within(scope, node.name), ...statement(node.body, body)];
    }
    case 'Class': {
      const item = declarations.addClass(node, visit);
      const body = bodyScope(item, { item, attributes: new Map(), accessors: new Set() });
      return [...within(scope, node.name, node.superclass), ...statement(node.body, body)];
    }
    case 'SClass': {
      const receiver = `${excerpts.text(node.expr.expression_l)}.`;
      const section = newSection(scope.section?.table ?? `${node.expression_l.begin}`);
      return [...within(scope, node.expr), ...within({ ...scope, receiver, section, flow: null }, node.body)];
    }
    case 'Def':
    case 'Defs': {
      const body = { ...scope, section: null, flow: declarations.addMethod(node, visit).flow, level: 0 };
      return [...within(scope, node.type === 'Defs' ? node.definee : null), ...within(body, node.args, node.body)];
    }
    case 'Send':
    case 'CSend':
      declarations.addCall(node, visit);
      if (node.type === 'Send' && isCallOnSelf(node)) return argumentsOf(node, visit);
      break;
  }
  const construct = constructOf(node, excerpts);
  return construct ? partsOf(construct, scope) : children(node).map((inner) => ({ node: inner, scope }));
}

function within(scope: Scope, ...nodes: (Node | null)[]): Visit[] {
  return nodes.filter((node) => node !== null).map((node) => ({ node, scope }));
}

function statement(node: Node | null, scope: Scope): Visit[] {
  return node ? [{ node, scope, direct: true }] : [];
}

function newSection(table: string): Section {
  return { table, visibility: 'public' };
}

function bodyScope({ full_name }: OutlineNamespace, owner: ClassBody | null): Scope {
  return { enclosing: full_name, owner, receiver: '', section: newSection(full_name), flow: null, level: 0 };
}

/** `def` and `attr_reader` return their names, so `private` and its like can be written before them. */
function argumentsOf(call: Send, { scope, direct, prefix: outer }: Visit): Visit[] {
  const own = visibilityCall(call);
  const prefix = { begin: outer?.begin ?? call.expression_l.begin, call: outer?.call ?? own };
  return call.args.map((node) => {
    const isPrefixed = own !== null || (call.args.length === 1 && node.type !== 'Begin');
    return isPrefixed
      ? { node, scope, prefix, direct: direct && own !== null && node.type === 'Send' }
      : { node, scope };
  });
}

function partsOf({ before, parts }: Construct, scope: Scope): Step[] {
  const inside = { ...scope, level: scope.level + 1, section: before ? blockSection(before, scope) : scope.section };
  const steps: Step[] = within(scope, before ?? null);
  for (const part of parts) {
    if (part) steps.push('kind' in part ? { heading: part, scope } : { node: part, scope: inside });
  }
  return steps;
}

/** A `private` inside a block ends with it. The block of `Class.new` is not under the one outside, either. */
function blockSection(call: Node, { section }: Scope): Section | null {
  return evaluatesClassBody(call) ? newSection(`${call.expression_l.begin}`) : section && { ...section };
}
