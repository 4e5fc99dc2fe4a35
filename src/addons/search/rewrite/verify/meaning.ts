// Equal trees can bind their names differently. This is the one check that they do not: it resolves the new text, and
// holds each name and jump against what it is meant to be.
//
//     self.$M to $M, in `def named?(name) = self.name == name`       the call would become the parameter
//     $X to `lock { $X }`, in `rows.each { next }`                   `next` would belong to the new block

import { addTo } from '../../../../base/groups.js';
import type { Node, ParserResult } from '../../../../index.js';
import type { Variable } from '../../../analysis/index.js';
import type { File } from '../file.js';
import { Bindings, nameOffset } from './bindings.js';
import type { Change } from './change.js';
import { intentionOf, intentionOfGroup } from './intentions.js';
import { JUMPS } from './jumps.js';
import { Owners } from './owners.js';
import type { Twin } from './trees.js';
import { changeOfNonVariable, changesOfVariable, placeOf, type Use } from './variables.js';

/** `old` are the bindings of the file, and `result` is the new text, whose terms the `twins` have. */
export function changesOfMeaning(file: File, old: Bindings, result: ParserResult, twins: readonly Twin[]): Change[] {
  return new MeaningCheck(file, old, new Bindings(result), twins).run();
}

class MeaningCheck {
  readonly #file: File;
  readonly #old: Bindings;
  readonly #now: Bindings;
  readonly #twins: readonly Twin[];
  readonly #owners: Owners;
  readonly #changes: Change[] = [];
  /** By the variable of the new text. */
  readonly #uses = new Map<Variable, Use[]>();

  constructor(file: File, old: Bindings, now: Bindings, twins: readonly Twin[]) {
    this.#file = file;
    this.#old = old;
    this.#now = now;
    this.#twins = twins;
    this.#owners = new Owners(twins);
  }

  run(): Change[] {
    for (const twin of this.#twins) {
      const { node } = twin.actual;
      if (node !== null && JUMPS[node.type] !== undefined) this.#checkJump(twin, node);
      else if (node?.type === 'Regexp') this.#checkGroups(twin);
      else this.#checkName(twin);
    }
    const ofVariables = [...this.#uses].flatMap(([variable, uses]) =>
      changesOfVariable(this.#file, this.#now, variable, uses),
    );
    return [...this.#changes, ...ofVariables];
  }

  /** A jump that the template brings means what it does there. */
  #checkJump({ intended, writer, hole }: Twin, node: Node): void {
    const jump = JUMPS[node.type];
    if (jump === undefined || intended.node === null || (writer !== null && hole === null)) return;
    if (this.#owners.areSame(this.#old.ownerOf(intended.node), this.#now.ownerOf(node))) return;
    this.#report(`\`${jump.keyword}\``, intended.loc.begin, `would belong to another ${jump.owner}`);
  }

  #checkName(twin: Twin): void {
    const intention = intentionOf(twin, this.#old);
    if (intention === null) return;
    const { actual, above } = twin;
    const use: Use = { twin, intention, offset: placeOf(twin), isWrite: actual.node?.type !== 'Lvar' };
    const variable = this.#now.variableAt(nameOffset(actual, above?.actual));
    if (variable === undefined) this.#changes.push(...changeOfNonVariable(this.#file, use));
    else if (variable.kind !== 'implicit_parameter' || !this.#checkImplicit(variable, use))
      addTo(this.#uses, variable, use);
  }

  /** `it` and `_1` have no declaration, and go by their block. Returns false if the name is meant as something else. */
  #checkImplicit({ name, scope }: Variable, { intention, offset }: Use): boolean {
    if (intention.kind === 'template variable') return intention.variable?.kind === 'implicit_parameter';
    const before = intention.kind === 'file variable' ? intention.variables[0] : undefined;
    if (before?.kind !== 'implicit_parameter') return intention.kind === 'any variable';
    // `_1` alone is all that the block is given. Beside `_2`, it is the first element of that.
    const isAlone = (block: Node | null): boolean => block?.type !== 'Numblock' || block.numargs === 1;
    if (!this.#owners.areSame(before.scope.node, scope.node))
      this.#report(`\`${name}\``, offset, 'would be the parameter of another block');
    else if (isAlone(before.scope.node) !== isAlone(scope.node))
      this.#report(`\`${name}\``, offset, 'would take another part of what its block is given');
    return true;
  }

  /** A regexp assigns its named groups only while it stands to the left of `=~`. */
  #checkGroups(twin: Twin): void {
    const before = this.#old.groupsOf(twin.intended.node);
    const after = this.#now.groupsOf(twin.actual.node);
    for (const { variable } of after) {
      const intention = intentionOfGroup(variable.name, twin, this.#old);
      const offset = before.find((group) => group.variable.name === variable.name)?.offset ?? placeOf(twin);
      if (intention !== null) addTo(this.#uses, variable, { twin, intention, offset, isWrite: true });
    }
    for (const { variable, offset } of after.length === 0 ? before : []) {
      if (variable.reads.length > 0)
        this.#report(`the group \`${variable.name}\``, offset, 'would no longer assign its local variable');
    }
  }

  #report(what: string, offset: number, change: string): void {
    const reason = `${what} on line ${this.#file.lineOf(offset)} ${change}`;
    this.#changes.push({ reason, places: [offset], culprit: null });
  }
}
