// Which tokens the new code of a term has, and whose spelling they get. Where pattern and template agree, the file
// decides:
//
//     pattern       template      file        new code
//     old($X)       new($X)       old 1       new 1
//     old $X        new $X        old(1)      new(1)
//     old $X        new($X)       old 1       new(1)

import type { Term } from '../../term.js';
import type { Style } from '../replacement.js';
import type { Slot, Versions } from './slots.js';

/** A slot of the new code, and the text that it is in. */
export interface ChosenSlot extends Slot {
  readonly from: 'template' | 'file';
}

/** Exceptions to the rule above, by the key of a slot: it is left out, or is the template's whatever the file has. */
export type Exceptions = Map<string, 'left out' | 'from template'>;

export function chooseSlots(versions: Versions, exceptions: Exceptions, { respelling }: Style): ChosenSlot[] {
  const { template, pattern, file } = versions;
  const chosen: ChosenSlot[] = [];
  for (const slot of template.all) {
    const { key } = slot;
    if (exceptions.get(key) === 'left out') continue;
    if (slot.part !== null) {
      chosen.push({ ...slot, from: 'template' });
      continue;
    }
    const isAskedFor = respelling === 'all' || exceptions.has(key) || template.text(key) !== pattern.text(key);
    const inFile = file.get(key);
    if (isAskedFor && file.text(key) !== template.text(key)) chosen.push({ ...slot, from: 'template' });
    else if (inFile !== undefined) chosen.push({ ...inFile, from: 'file' });
  }
  if (respelling === 'all') return chosen;
  for (const slot of file.all) {
    const isOnlyInFile = !template.has(slot.key) && !pattern.has(slot.key);
    if (isOnlyInFile && !exceptions.has(slot.key))
      chosen.splice(placeAmong(chosen, slot, file.all), 0, { ...slot, from: 'file' });
  }
  return chosen;
}

/** A `(` comes after what it followed in the file. Any other token comes before what followed it. */
function placeAmong(chosen: readonly ChosenSlot[], slot: Slot, inFile: readonly Slot[]): number {
  const indexesOf = (slots: readonly Slot[]): number[] =>
    slots.map(({ key }) => chosen.findIndex((other) => other.key === key)).filter((index) => index !== -1);
  const at = inFile.indexOf(slot);
  if (slot.key === 'open') return (indexesOf(inFile.slice(0, at)).at(-1) ?? -1) + 1;
  return indexesOf(inFile.slice(at + 1)).at(0) ?? chosen.length;
}

/** Parentheses come and go with the items between them. Call this once `exceptions` says whether the list is left out. */
export function exceptDelimiters(term: Term, versions: Versions, exceptions: Exceptions, style: Style): void {
  const { template, file } = versions;
  const setBoth = (exception: 'left out' | 'from template'): void => {
    exceptions.set('open', exception).set('close', exception);
  };
  const hasItems = template.has('list') && !exceptions.has('list');
  // `save(validate: true)` without its argument is `save`, but `save()` stays as it is.
  const hadEmptyOnes = file.has('open') && !file.has('list');
  const mayGo = !template.has('open') || (template.has('list') && !needsDelimiters(term, template.text('open'), style));
  if (!hasItems && !hadEmptyOnes && mayGo) {
    setBoth('left out');
    return;
  }
  // `save` with its first argument is `save(touch: false)`, if the template has it so.
  const getsFirstItem = hasItems && !file.has('list');
  if (template.has('open') && !file.has('open') && (getsFirstItem || style.respelling !== 'nothing'))
    setBoth('from template');
}

/** `[]`, `super()` and `Integer()` mean something else without them. */
function needsDelimiters({ node }: Term, opener: string | undefined, { respelling }: Style): boolean {
  if (opener === '|') return false;
  if (opener !== '(' || node?.type === 'Super' || respelling === 'parentheses') return true;
  return node?.type === 'Send' && node.recv === null && /^\p{Uppercase}/u.test(node.method_name);
}
