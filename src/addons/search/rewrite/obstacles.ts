// The reasons to leave a match that show without a trial. Each is worded for the user, who sees the match beside it.

import { has_type, type Node } from '../../../index.js';
import { isStatementBelow } from '../../../tools/rewrite/statements.js';
import { List, type Part, spanOf, Term } from '../term.js';
import { isOperator } from './comparison.js';
import type { File } from './file.js';
import { toJumps } from './jumps.js';
import type { Replacement } from './replacement.js';

export function obstacleTo(replacement: Replacement, file: File): string | null {
  return (
    toRemoval(replacement, file) ??
    toBlock(replacement) ??
    toHoles(replacement) ??
    toVariables(replacement) ??
    toJumps(replacement) ??
    toText(replacement, file)
  );
}

/** `binding.pry if x` without its `binding.pry`. */
function toRemoval({ isEmpty, found, terms: [{ node }] }: Replacement, file: File): string | null {
  if (!isEmpty || node === null || found.terms.length > 1 || node.type === 'Pair' || node.type === 'Kwsplat')
    return null;
  const above = node === found.match.node ? found.above() : (found.above()?.parent_path ?? null);
  if (above === null || isStatementBelow(file.input, node, above)) return null;
  const parent = above.node;
  const keyword = 'keyword_l' in parent ? file.code.text(parent.keyword_l) : null;
  if (keyword !== null && 'cond' in parent && parent.cond !== node)
    return `it cannot be removed alone, as the \`${keyword}\` after it needs a statement; put \`${keyword} $_\` in the pattern to remove both`;
  const user = keyword ?? ('method_name' in parent ? parent.method_name : null);
  return `it cannot be removed, as it is no statement of its own: ${user === null ? 'its value is used' : `\`${user}\` needs it`}`;
}

/** `opts.fetch(:a) { 5 }` to `opts[:a] { 5 }`. */
function toBlock({ found, layout, isEmpty, block }: Replacement): string | null {
  if (isEmpty || block === null) return null;
  const [only, other] = layout.snippet.root.items;
  const isItself = only.hole !== null && found.captured.get(only.hole.name ?? '')?.terms[0] === found.terms[0];
  const isNamed =
    only.hole === null && only.node !== null && has_type(only.node, ['Send', 'CSend', 'Lambda', 'Super', 'ZSuper']);
  if (other === undefined && (isItself || (isNamed && only.kind !== 'assignment' && !isOperator(only)))) return null;
  return 'it has a block, which the pattern does not mention and the new code cannot take; `&nil` in the pattern passes over such calls';
}

/** What stands only among arguments. */
const ARGUMENTS = new Set(['Splat', 'BlockPass', 'keywords', 'ForwardedArgs', 'ForwardedRestarg']);

function toHoles({ found, layout }: Replacement): string | null {
  for (const [name, { terms, role }] of found.captured) {
    const uses = layout.snippet.holes.filter(({ hole }) => hole.name === name);
    if (role !== null || uses.length === 0) continue;
    const [{ code, kind, loc, node }] = terms;
    const quoted = (): string =>
      `\`$${name}\` is \`${code.text({ begin: loc.begin, end: loc.end }).replace(/\n.*/s, ' …')}\``;
    if (ARGUMENTS.has(kind) && !uses.every((use) => isListed(use, layout.parents.get(use))))
      return `${quoted()}, which can only stand among the arguments of a call`;
    // `uri.send(part)` to `uri.part`. But `Helper` to `Admin::Helper` is a constant still.
    const staysConstant = kind === 'Const' && uses.every((use) => layout.parents.get(use)?.kind === 'Const');
    if (
      node !== null &&
      isExpression(node, found.above()?.node, found.match.node) &&
      !staysConstant &&
      uses.every((use) => use.kind === 'name')
    )
      return `${quoted()}, whose value counts, and the template would use it only as a name`;
  }
  return null;
}

function isListed(term: Term, parent: Term | undefined): boolean {
  return parent === undefined || (!isOperator(parent) && parent.items.includes(term));
}

/** False for what is a name already: a symbol, a parameter, the target of an assignment, the name of a class. */
function isExpression(node: Node, ...holders: (Node | undefined)[]): boolean {
  if (has_type(node, ['Sym', 'Parameter', 'MatchVar', 'Lvasgn', 'Ivasgn', 'Cvasgn', 'Gvasgn', 'Casgn'])) return false;
  return !holders.some((holder) => (holder?.type === 'Class' || holder?.type === 'Module') && holder.name === node);
}

/** `logger` to `Rails.logger`, in a method that has a parameter `logger`. */
function toVariables({ found, lostVariables, comparison }: Replacement): string | null {
  const [root] = comparison.templateTerms;
  const isWhole = found.terms[0].kind === 'variable' && root?.kind === 'call' && root.name === null;
  const name = lostVariables.find(
    (lost) => isWhole || comparison.templateTerms.some((term) => term.kind === 'name' && term.name === lost),
  );
  return name === undefined ? null : `\`${name}\` is a local variable here, and would become a method call`;
}

/** The tree has no node for the text of `<% if a %>text<% end %>`, so the bodies around text must stay as they are. */
function toText({ found, layout }: Replacement, file: File): string | null {
  if (file.isAllCode(spanOf(found.terms))) return null;
  const [before, after] = [found.pattern.root, layout.snippet.root].map(({ items }) =>
    items.length === 1 ? bodiesIn(items[0]) : null,
  );
  if (before !== null && before === after) return null;
  return "it reaches over several tags, and the template's text between them would have to move";
}

/** The text of each outermost body of a pattern or a template. */
function bodiesIn(root: Term): string {
  const bodies: Term[][] = [];
  const pending: Part[] = [root];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part instanceof Term && part.kind !== 'interpolation') pending.push(...part.parts);
    else if (part instanceof List && part.role !== 'statements') pending.push(...part.items);
    else if (part instanceof List && part.items.length > 0) bodies.push([...part.items]);
  }
  const spans = bodies.map(spanOf).sort((a, b) => a.begin - b.begin);
  return JSON.stringify(spans.map((span) => root.code.text(span)));
}
