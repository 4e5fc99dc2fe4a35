// What the names and jumps of one text are bound to, as the scope analysis sees it. That text is the file, a template
// or the new code.

import { addTo } from '../../../../base/groups.js';
import { countBelow } from '../../../../base/source/search.js';
import type { Span } from '../../../../base/source/span.js';
import { type Node, type NodeType, node_groups, type ParserResult } from '../../../../index.js';
import { type Scopes, scopes_of, type Variable } from '../../../analysis/index.js';
import type { Term } from '../../term.js';
import { ownersOfJumps } from './jumps.js';

/** One place where a variable's name stands. */
export interface Occurrence {
  readonly variable: Variable;
  readonly offset: number;
}

const PARAMETERS: ReadonlySet<NodeType> = new Set(node_groups.Parameter);

/**
 * Where `term` has a name that may be a local variable: as all of it, or as the name in a parameter such as `*rest`.
 * Null for any other term. The key of `{ size: }` is at the same place as its value, so the offset alone cannot tell.
 */
export function nameOffset({ kind, node, name, loc }: Term, parent: Term | undefined): number | null {
  if (kind === 'name') return parent?.node && PARAMETERS.has(parent.node.type) ? loc.begin : null;
  if (node?.type === 'MatchVar') return node.name_l.begin;
  return name !== null || node?.type === 'Shadowarg' ? loc.begin : null;
}

export class Bindings {
  readonly scopes: Scopes;
  readonly #ast: Node | null;
  readonly #byOffset = new Map<number, Variable>();
  readonly #byRegexp = new Map<Node | null, Occurrence[]>();
  #offsetsByName: Map<string, number[]> | null = null;
  #owners: Map<Node, Node> | null = null;

  constructor(result: ParserResult) {
    this.scopes = scopes_of(result);
    this.#ast = result.ast;
    for (const variable of this.scopes.variables) {
      for (const { node, loc } of variable.references) {
        this.#byOffset.set(loc.begin, variable);
        if (node.type === 'MatchWithLvasgn')
          this.#byRegexp.set(node.re, [...this.groupsOf(node.re), { variable, offset: loc.begin }]);
      }
    }
  }

  /** The variable whose name starts at `offset`. */
  variableAt(offset: number | null): Variable | undefined {
    return offset === null ? undefined : this.#byOffset.get(offset);
  }

  /** What the named groups of `/(?<year>\d+)/ =~ text` assign. */
  groupsOf(regexp: Node | null): readonly Occurrence[] {
    return this.#byRegexp.get(regexp) ?? [];
  }

  /** The variables of this name that occur in `span`. */
  variablesIn(name: string, { begin, end }: Span): Variable[] {
    this.#offsetsByName ??= this.#sortOffsets();
    const offsets = this.#offsetsByName.get(name) ?? [];
    const inside = offsets.slice(countBelow(offsets, begin), countBelow(offsets, end));
    return [...new Set(inside.flatMap((offset) => this.variableAt(offset) ?? []))];
  }

  ownerOf(jump: Node): Node | null {
    this.#owners ??= ownersOfJumps(this.#ast);
    return this.#owners.get(jump) ?? null;
  }

  #sortOffsets(): Map<string, number[]> {
    const byName = new Map<string, number[]>();
    for (const [offset, { name }] of [...this.#byOffset].sort(([a], [b]) => a - b)) {
      addTo(byName, name, offset);
    }
    return byName;
  }
}
