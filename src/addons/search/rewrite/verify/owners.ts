// Whether a block, loop or method of the new text is one of the file. It is if it was copied, and also if the template
// has written it in the place of that one: the block of `loop { $$$BODY }` for `while true do $$$BODY end`.

import { encloses } from '../../../../base/source/span.js';
import { has_type, type Node } from '../../../../index.js';
import { subterms, type Term } from '../../term.js';
import { type Comparison, isSpeltAlike } from '../plan/comparison.js';
import type { Twin } from './trees.js';

const OWNERS = ['AnyBlock', 'Loop', 'Def', 'Defs'] as const;

export class Owners {
  readonly #twins: readonly Twin[];
  #byNode: Map<Node | null, Twin> | null = null;

  constructor(twins: readonly Twin[]) {
    this.#twins = twins;
  }

  /** Null stands for the top level. */
  areSame(old: Node | null, now: Node | null): boolean {
    if (old === null || now === null) return old === now;
    this.#byNode ??= new Map(
      this.#twins
        .filter(({ actual: { node } }) => node !== null && 'body' in node)
        .map((twin) => [twin.actual.node, twin]),
    );
    const twin = this.#byNode.get(now);
    if (twin === undefined) return false;
    const { intended, writer, hole } = twin;
    if (writer === null || hole !== null) return intended.node === old;
    const { comparison } = writer;
    const pattern = comparison.patternTerms.find((term) => term.hole === null && writer.matched(term)[0]?.node === old);
    return pattern !== undefined && takesPlace(comparison, intended, pattern);
  }
}

function takesPlace(comparison: Comparison, template: Term, pattern: Term): boolean {
  const isEdit = comparison.editOf(template) === pattern;
  // `$X.each { $$$B }` to `lock { $X.each { $$$B } }`: it is the same loop, at any depth.
  if (isEdit && (template.kind !== 'Block' || isSpeltAlike(subterms(template)[0], subterms(pattern)[0]))) return true;
  // Else the blocks at its depth must correspond one to one, as those of `select { }.map { }` and `filter_map { }` do not.
  const depth = depthOf(comparison, pattern);
  const countIn = (terms: readonly Term[]): number =>
    terms.filter(({ node }) => has_type(node, OWNERS)).filter((term) => depthOf(comparison, term) === depth).length;
  const count = countIn(comparison.patternTerms);
  const isAsDeep = depthOf(comparison, template) === depth;
  return isAsDeep && count === countIn(comparison.templateTerms) && (count <= 1 || isEdit);
}

/** How many blocks and loops of its pattern or template have `term` in their body. */
function depthOf(comparison: Comparison, term: Term): number {
  let depth = 0;
  for (let above = comparison.parentOf(term); above !== undefined; above = comparison.parentOf(above)) {
    const body = has_type(above.node, ['AnyBlock', 'Loop']) ? above.node.body : null;
    if (body !== null && encloses(body.expression_l, term.loc)) depth++;
  }
  return depth;
}
