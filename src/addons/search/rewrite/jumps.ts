// `next`, `break` and `redo` belong to the nearest block or loop. With one more or one less around a capture, they would
// jump elsewhere: `lock { next if done? }` is not `next if done?`.

import { children, has_type, type Node } from '../../../index.js';
import type { HoleTerm, Snippet } from '../snippet.js';
import { nodesOf, subterms, type Term } from '../term.js';
import type { Replacement } from './replacement.js';

export function toJumps({ found, layout }: Replacement): string | null {
  for (const use of layout.snippet.holes) {
    const source = found.pattern.holes.find(({ hole }) => hole.name === use.hole.name);
    if (source === undefined || loopsAround(source, found.pattern) === loopsAround(use, layout.snippet)) continue;
    const jump = freeJumpIn(found.captured.get(use.hole.name ?? '')?.terms ?? []);
    if (jump !== null) return `its \`${jump.type.toLowerCase()}\` would belong to another block or loop`;
  }
  return null;
}

/** The children of `node` that it runs as a block or a loop: not the `rows` of `rows.each { }` or of `for row in rows`. */
function loopedParts(node: Node): readonly (Node | null)[] {
  if (has_type(node, ['AnyBlock', 'For'])) return [node.body];
  return has_type(node, 'Loop') ? [node.cond, node.body] : [];
}

function loopsAround({ loc }: HoleTerm, { root }: Snippet): number {
  const holds = ({ begin, end }: Term['loc']): boolean => begin <= loc.begin && loc.end <= end;
  let count = 0;
  for (
    let term = root.items.find((item) => holds(item.loc));
    term;
    term = subterms(term).find((below) => holds(below.loc))
  )
    if (term.node && loopedParts(term.node).some((part) => part && holds(part.expression_l))) count++;
  return count;
}

/** A jump that has no block or loop of its own among `terms`. */
function freeJumpIn(terms: readonly Term[]): Node | null {
  const pending = nodesOf(terms);
  for (const node of pending) {
    if (has_type(node, ['Next', 'Break', 'Redo'])) return node;
    const looped = loopedParts(node);
    for (const child of children(node)) if (!looped.includes(child)) pending.push(child);
  }
  return null;
}
