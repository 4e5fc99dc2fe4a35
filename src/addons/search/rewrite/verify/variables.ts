// The rule for a local variable of the new text: all of its uses are meant as one variable, and one of them is that
// variable's declaration.

import { encloses, outerFirst, overlap } from '../../../../base/source/span.js';
import type { Variable } from '../../../analysis/index.js';
import type { File } from '../file.js';
import type { Replacement } from '../replacement.js';
import { type Bindings, nameOffset } from './bindings.js';
import type { Change } from './change.js';
import type { Intention } from './intentions.js';
import type { Twin } from './trees.js';

/** A name in the new text. */
export interface Use {
  readonly twin: Twin;
  readonly intention: Intention;
  /** Where it was in the file, or where its match was if the template brings it. */
  readonly offset: number;
  /** Whether it assigns or declares. */
  readonly isWrite: boolean;
}

export function placeOf({ intended, writer, hole, above }: Twin): number {
  if (writer !== null && hole === null) return writer.found.match.loc.begin;
  return nameOffset(intended, above?.intended) ?? intended.loc.begin;
}

/** For a name that is a call or a constant in the new text. */
export function changeOfNonVariable(file: File, use: Use): Change[] {
  const { intention, twin } = use;
  const becomes = twin.actual.kind === 'Const' ? 'constant' : 'call';
  // To the template, `$NAME = 1` declares a variable. But the hole may as well bring `@size` or `SIZE`.
  const isOwn = intention.kind === 'template variable' && twin.hole === null;
  const isVariable = isOwn || intention.kind === 'file variable' || intention.kind === 'any variable';
  const isSwapped = intention.kind === (becomes === 'call' ? 'constant' : 'call');
  if (!isVariable && !isSwapped) return [];
  const name = intention.kind === 'file variable' ? intention.variables[0].name : twin.actual.name;
  const reason = `${described(file, name, use)} would become a ${becomes === 'call' ? 'method call' : 'constant'}`;
  return [{ reason, places: placesOf(use), culprit: culpritOf(use) }];
}

export function changesOfVariable(file: File, now: Bindings, variable: Variable, uses: readonly Use[]): Change[] {
  const inOrder = uses.toSorted((a, b) => a.twin.actual.loc.begin - b.twin.actual.loc.begin);
  const first = inOrder.find((use) => use.intention.kind === 'template variable' || declaredBy(use).length > 0);
  const declaration = variable.kind === 'external' ? undefined : first;
  const declared = declaration ? declaredBy(declaration) : [];
  const isShared = canBeShared(now, variable, uses);

  const fits = ({ intention }: Use): boolean => {
    if (intention.kind === 'template variable') return isShared || intention.writer === templateOf(declaration);
    if (intention.kind !== 'file variable') return intention.kind === 'any variable';
    const isExternal = variable.kind === 'external';
    return intention.variables.some((meant) => (isExternal ? meant.kind === 'external' : declared.includes(meant)));
  };

  return uses
    .filter((use) => !fits(use))
    .map((use) => ({
      reason: `${described(file, variable.name, use)} ${outcome(file, variable, use, declaration)}`,
      places: [...placesOf(use), ...(declaration ? placesOf(declaration) : [])],
      culprit: culpritOf(use) ?? templateOf(declaration),
    }));
}

/** The variables of the file whose declaration `use` is. A template declares one anew if its match did so. */
function declaredBy({ twin: { writer }, intention, offset, isWrite }: Use): readonly Variable[] {
  if (intention.kind !== 'file variable' || !isWrite) return [];
  return intention.variables.filter(
    ({ declaration }) =>
      declaration && (writer ? encloses(writer.found.match.loc, declaration.loc) : declaration.loc.begin === offset),
  );
}

/**
 * Two matches in one method may both bring `rescue => e`. That is harmless while each sets it before it reads it, and
 * none runs in the midst of another: as it would inside the other's capture, or in a block that is called later.
 */
function canBeShared(now: Bindings, variable: Variable, uses: readonly Use[]): boolean {
  const writers = new Set<Replacement>();
  for (const { intention } of uses) {
    if (intention.kind !== 'template variable') return false;
    const { declaration, reads } = intention.variable ?? {};
    if (declaration && reads?.includes(declaration)) return false;
    writers.add(intention.writer);
  }
  if (writers.size === 1 || variable.kind === 'external') return false;
  const inOrder = [...writers].sort(outerFirst);
  if (inOrder.some((writer, index) => index > 0 && overlap(inOrder[index - 1], writer))) return false;
  return variable.references.every(({ node }) => now.scopes.scope_of(node) === variable.scope);
}

function templateOf(use: Use | undefined): Replacement | null {
  return use?.intention.kind === 'template variable' ? use.intention.writer : null;
}

/** A template answers for a name that it spells, or that it has taken out of a call or a symbol. */
function culpritOf({ twin: { writer, hole, intended }, intention }: Use): Replacement | null {
  return intention.kind !== 'file variable' && (hole === null || intended.kind === 'name') ? writer : null;
}

function placesOf({ offset, intention }: Use): number[] {
  const variables = intention.kind === 'file variable' ? intention.variables : [];
  return [offset, ...variables.flatMap(({ declaration }) => declaration?.loc.begin ?? [])];
}

/** How a reason starts: "`total`, the local variable of line 3,". */
function described(file: File, name: string | null, use: Use): string {
  const { intention, offset } = use;
  const line = file.lineOf(offset);
  switch (intention.kind) {
    case 'file variable':
      return `\`${name}\`, ${fileVariable(file, use)},`;
    case 'template variable':
      return `the template's variable \`${name}\` on line ${line}`;
    case 'any variable':
      return `\`${name}\`, which takes the place of a local variable on line ${line},`;
    case 'no variable':
      return `the name \`${name}\` on line ${line}`;
    default:
      return `\`${name}\`, a ${intention.kind === 'call' ? 'method call' : 'constant'} on line ${line},`;
  }
}

/** How it ends, for a `use` that does not fit the `variable` that it has become. */
function outcome(file: File, variable: Variable, { intention }: Use, declaration: Use | undefined): string {
  if (variable.kind === 'implicit_parameter') return 'would become the parameter of its block';
  if (variable.kind === 'external') return 'would become a local variable that is given from outside';
  if (declaration === undefined)
    return intention.kind === 'file variable' ? 'would lose its declaration' : 'would become a local variable';
  if (declaration.intention.kind === 'template variable')
    return `would become the variable that the template brings on line ${file.lineOf(declaration.offset)}`;
  return `would ${intention.kind === 'template variable' ? 'overwrite' : 'become'} ${fileVariable(file, declaration)}`;
}

function fileVariable(file: File, use: Use): string {
  return `the local variable of line ${file.lineOf(placesOf(use)[1] ?? use.offset)}`;
}
