// Compares the tree of the new text with the intended one: the old tree, with each template in the place of its match
// and the captures in its holes. That tree is never built, only walked. Parentheses are passed over on both sides,
// since they only serve to give the tree its shape.

import { find_all, type Node } from '../../../index.js';
import { isBlockItem, isNoBlock, List, type Part, Term } from '../term.js';
import type { Replacement, Replacements } from './replacement.js';
import { nameOf } from './spelling.js';

/** Where some terms come from. */
interface Origin {
  /** The replacement whose template they are part of; null for the file's own code. */
  readonly template: Replacement | null;
  /** The replacement that captured exactly them. */
  readonly captor: Replacement | null;
}

type Placed = readonly [Term, Origin];

export const IMPLICIT = /^(it|_[1-9])$/;

const FILE: Origin = { template: null, captor: null };

interface Difference {
  /** Whether the trees differ in more than `rebound`. */
  readonly isReshaped: boolean;
  /** The names whose meaning changes, each with how. */
  readonly rebound: ReadonlyMap<string, string>;
  /** The replacements whose own template brings such a name. */
  readonly culprits: ReadonlyMap<Replacement, string>;
}

export function compare(wanted: List, found: List, replacements: Replacements, owners: Owners): Difference {
  const rebound = new Map<string, string>();
  const culprits = new Map<Replacement, string>();
  const pending: [Placed, Term, Placed | null][] = [];
  /** The innermost block whose body is being compared. */
  let block: Placed | null = null;

  function pairUp(wanted: readonly Term[], origin: Origin, found: readonly Term[], role: List['role']): boolean {
    const ours = expand(wanted, origin, role, replacements);
    const theirs = expand(found, FILE, role, replacements);
    if (ours.length !== theirs.length) return false;
    if (role !== 'statements')
      return ours.every(([term, from], at) => pairUp([term], from, [theirs[at][0]], 'statements'));
    for (const [at, placed] of ours.entries()) pending.push([placed, theirs[at][0], block]);
    return true;
  }

  function sameParts(wanted: Part, origin: Origin, found: Part): boolean {
    if (wanted instanceof List) return found instanceof List && pairUp(wanted.items, origin, found.items, wanted.role);
    if (!(wanted instanceof Term && found instanceof Term)) return wanted === found;
    if (wanted.kind !== 'name') return pairUp([wanted], origin, [found], 'statements');
    if (wanted.hole === null || origin.template === null) return wanted.name === found.name;
    const name = nameOf(origin.template.captured(wanted.hole.name).terms[0]);
    return name !== null && name + (wanted.name?.endsWith('=') ? '=' : '') === found.name;
  }

  function sameTerms(placed: Placed, other: Term, around: Placed | null): boolean {
    const [term, { template }] = placed;
    if (term.name !== null && other.name !== null) {
      const isMoved = template === null && around !== null && changesBlock(term, around, owners);
      const change = isMoved ? 'would become the parameter of another block' : changeOf(term, other, template);
      if (change !== null) rebound.set(term.name, `\`${term.name}\` ${change}`);
      if (change !== null && template !== null) culprits.set(template, `\`${term.name}\` ${change}`);
      return term.name === other.name;
    }
    const [wanted, found] = term.kind === other.kind ? [term, other] : [term.asCall, other.asCall];
    const origin = template === null ? FILE : { template, captor: null };
    if (wanted.kind !== found.kind) return false;
    return wanted.parts.every((part, at) => {
      block = wanted.kind === 'Block' && part instanceof List ? placed : around;
      return sameParts(part, origin, found.parts[at]);
    });
  }

  let isSame = pairUp(wanted.items, FILE, found.items, wanted.role);
  for (let next = pending.pop(); isSame && next !== undefined; next = pending.pop()) isSame = sameTerms(...next);
  return { isReshaped: !isSame, rebound, culprits };
}

/** How a bare name would turn from a variable into a call, or the reverse. `template` is the one that brings it. */
function changeOf(meant: Term, { node }: Term, template: Replacement | null): string | null {
  if (node?.type !== 'Lvar' && node?.type !== 'Send') return null;
  const isVariable = node.type === 'Lvar';
  if (template === null || meant.node?.type !== 'Send') {
    if (meant.node?.type !== (isVariable ? 'Send' : 'Lvar')) return null;
    return isVariable
      ? 'is a method call, and would become a local variable'
      : 'is a local variable, and would become a method call';
  }
  if (template.meansVariable(meant) === isVariable) return null;
  if (!isVariable) return 'would be a method call, in the place of a local variable';
  const isPasted = template.layout.isPasted && template.found.match.text.split(/[^\p{L}\w]+/u).includes(node.name);
  return isPasted ? null : 'is a local variable here, but a method call in the template';
}

/** The block of each `it` and `_1`. */
export type Owners = ReadonlyMap<Node | null, Node>;

export function ownersIn(ast: Node | null): Owners {
  const owners = new Map<Node, Node>();
  for (const block of find_all(ast, ['Itblock', 'Numblock'])) {
    for (const variable of find_all(block.body, 'Lvar')) if (IMPLICIT.test(variable.name)) owners.set(variable, block);
  }
  return owners;
}

/** Such a parameter must stay in its block, or in one that a template puts in the place of that block. */
function changesBlock({ node }: Term, [block, { template }]: Placed, owners: Owners): boolean {
  const owner = owners.get(node);
  if (owner === undefined) return false;
  if (template === null) return block.node !== owner;
  return owner.expression_l.begin < template.begin || owner.expression_l.end > template.end;
}

/** The terms that `terms` stand for in a list of this `role`. A place for one node counts as a list of statements. */
function expand(terms: readonly Term[], origin: Origin, role: List['role'], replacements: Replacements): Placed[] {
  const placed: Placed[] = [];
  const open = [{ terms, origin, at: 0 }];
  for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
    if (top.at === top.terms.length) {
      open.pop();
      continue;
    }
    const { template, captor } = top.origin;
    const inner = replacements.at(top.terms, top.at, captor);
    const term = top.terms[top.at++];
    if (template !== null && term.hole !== null) {
      open.push({
        terms: template.captured(term.hole.name).terms,
        origin: { template: null, captor: template },
        at: 0,
      });
    } else if (inner !== null && (role === 'statements' || inner.isItems)) {
      top.at += inner.terms.length - 1;
      open.push({ terms: inner.layout.snippet.root.items, origin: { template: inner, captor: null }, at: 0 });
    } else if (inner === null && term.kind === (role === 'statements' ? 'Begin' : 'keywords')) {
      open.push({ terms: term.items, origin: { template, captor: null }, at: 0 });
    } else if (!isNoBlock(term)) {
      placed.push([term, top.origin]);
    }
  }
  // `get($$$ARGS, timeout: 5)` puts the keyword before a `&block` among those arguments.
  const block = role === 'items' ? placed.findIndex(([term]) => isBlockItem(term)) : -1;
  return block === -1 ? placed : [...placed.toSpliced(block, 1), placed[block]];
}
