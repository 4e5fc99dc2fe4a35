// The reasons to leave a match that its pattern and template show without a trial. What becomes of names and jumps is
// not among them: verify/meaning.ts judges that on the new text.
// Each reason is worded for the user, who sees the match beside it.

import { KEYWORDS } from '../../../../../generated/words.js';
import { has_type, type Node } from '../../../../index.js';
import { isStatementBelow } from '../../../../tools/rewrite/shared.js';
import { List, type Part, spanOf, Term } from '../../term.js';
import type { Replacement } from '../replacement.js';
import { isOperator } from './comparison.js';
import { strayArgument } from './keywords.js';

export function obstacleTo(replacement: Replacement): string | null {
  return (
    asTarget(replacement) ??
    toRemoval(replacement) ??
    toBlock(replacement) ??
    toArguments(replacement) ??
    toValues(replacement) ??
    toKeywords(replacement) ??
    toText(replacement)
  );
}

/** `stats.count += 1` also calls `count=`, of which the pattern `$X.count` says nothing. */
function asTarget({ found, file, isIdentity }: Replacement): string | null {
  const parent = found.above()?.node;
  if (!has_type(parent, ['OpAsgn', 'OrAsgn', 'AndAsgn']) || parent.recv !== found.match.node || isIdentity) return null;
  const operator = file.code.text(parent.operator_l);
  return `it is written as well as read, by \`${operator}\`; put \`${operator} $VALUE\` in the pattern to rewrite both`;
}

/** `binding.pry if x` without its `binding.pry`. */
function toRemoval({ isRemoval, found, file, terms: [{ node }] }: Replacement): string | null {
  if (!isRemoval || node === null || found.terms.length > 1 || has_type(node, ['Pair', 'Kwsplat'])) return null;
  const above = node === found.match.node ? found.above() : (found.above()?.parent_path ?? null);
  if (above === null || isStatementBelow(file.input, node, above)) return null;
  const parent = above.node;
  const keyword = 'keyword_l' in parent ? file.code.text(parent.keyword_l) : null;
  if (keyword !== null && 'cond' in parent && parent.cond !== node)
    return `it cannot be removed alone, as the \`${keyword}\` after it needs a statement; put \`${keyword} $_\` in the pattern to remove both`;
  const user = keyword ?? ('method_name' in parent ? parent.method_name : null);
  return `it cannot be removed, as it is no statement of its own: ${user === null ? 'its value is used' : `\`${user}\` needs it`}`;
}

/** `opts.fetch(:a) { 5 }` to `opts[:a] { 5 }`, or `trace do save end` to nothing. */
function toBlock({ block, isRemoval, isIdentity, onlyTerm }: Replacement): string | null {
  if (block === null || isIdentity) return null;
  const advice = '`&nil` in the pattern passes over such calls';
  if (!isRemoval)
    return takesBlock(onlyTerm)
      ? null
      : `it has a block, which the pattern does not mention and the new code cannot take; ${advice}`;
  // The block of `logger.debug { "saved" }` is only another way to give the argument.
  const body = 'body' in block ? block.body : null;
  if (body === null || has_type(body, ['Str', 'Dstr', 'Heredoc'])) return null;
  return `it has a block, which the pattern does not mention and which would be dropped; ${advice}`;
}

function takesBlock(template: Term | null): boolean {
  if (template === null || template.hole !== null || template.kind === 'assignment') return false;
  return has_type(template.node, ['Call', 'Lambda', 'Super', 'ZSuper']) && !isOperator(template);
}

/** `return id(*list)` to `return *list`. */
function toArguments(replacement: Replacement): string | null {
  for (const hole of replacement.template.snippet.holes) {
    const stray = strayArgument(replacement, hole);
    if (stray !== undefined) return `${described(hole, stray)}, which can only stand among the arguments of its call`;
  }
  return null;
}

/** `uri.send(part)` to `uri.part`. */
function toValues(replacement: Replacement): string | null {
  const { template, found, comparison } = replacement;
  const { holes } = template.snippet;
  for (const hole of holes.filter(({ hole }) => !hole.isList)) {
    const uses = holes.filter((other) => other.hole.name === hole.hole.name);
    const [file] = replacement.captured(hole);
    if (!file?.node || uses.some((use) => use.kind !== 'name')) continue;
    // `Helper` to `Admin::Helper` is a constant still.
    const staysConstant = file.kind === 'Const' && uses.every((use) => comparison.parentOf(use)?.kind === 'Const');
    if (!staysConstant && isExpression(file.node, [found.above()?.node, found.match.node]))
      return `${described(hole, file)}, whose value counts, and the template would use it only as a name`;
  }
  return null;
}

/** `self.class` to `class`. A trial would fail too, but with a syntax error that is hard to make sense of. */
function toKeywords(replacement: Replacement): string | null {
  for (const hole of replacement.template.snippet.holes) {
    const [file] = replacement.captured(hole);
    const hasNoReceiver = hole.kind === 'call' || replacement.comparison.parentOf(hole)?.call?.receiver === null;
    if (file?.kind === 'name' && hasNoReceiver && KEYWORDS.includes(file.name ?? ''))
      return `${described(hole, file)}, which is a keyword where it has no receiver`;
  }
  return null;
}

function described(hole: Term, file: Term): string {
  const firstLine = file.code.text(file.loc).replace(/\n.*/s, ' …');
  return `\`${hole.code.text(hole.hole?.loc ?? hole.loc)}\` ${hole.hole?.isList ? 'holds' : 'is'} \`${firstLine}\``;
}

/** False for what is a name already: a symbol, a parameter, the target of an assignment, the name of a class. */
function isExpression(node: Node, holders: readonly (Node | undefined)[]): boolean {
  if (has_type(node, ['Sym', 'Parameter', 'MatchVar', 'Lvasgn', 'Ivasgn', 'Cvasgn', 'Gvasgn', 'Casgn'])) return false;
  return !holders.some((holder) => has_type(holder, ['Class', 'Module']) && holder.name === node);
}

/** The tree has no node for the text of `<% if a %>text<% end %>`, so the bodies around text must stay as they are. */
function toText({ found, file, onlyTerm }: Replacement): string | null {
  if (file.isAllCode(spanOf(found.terms))) return null;
  const [pattern, another] = found.pattern.root.items;
  if (another === undefined && onlyTerm !== null && bodiesIn(pattern) === bodiesIn(onlyTerm)) return null;
  return "it reaches over several tags, and the template's text between them would have to move";
}

/** The text of each outermost body of a pattern or a template. */
function bodiesIn(root: Term): string {
  const bodies: (readonly Term[])[] = [];
  const pending: Part[] = [root];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part instanceof Term && part.kind !== 'interpolation') pending.push(...part.parts);
    else if (part instanceof List && part.role !== 'statements') pending.push(...part.items);
    else if (part instanceof List && part.items.length > 0) bodies.push(part.items);
  }
  const spans = bodies.map(spanOf).sort((a, b) => a.begin - b.begin);
  return JSON.stringify(spans.map((span) => root.code.text(span)));
}
