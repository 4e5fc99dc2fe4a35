// Which tokens the new code of a term has, and whose spelling. Where pattern and template agree, the file decides: they
// may both have parentheses and the file none, or the reverse.

import type { Term } from '../term.js';
import type { Slot, Slots } from './slots.js';

/**
 * What is written as in the template, though the pattern has it so too. If the file's spelling no longer fits, as in
 * `User.where id: 1.first`, the next of these is tried.
 */
export type Respelling = 'nothing' | 'parentheses' | 'all';

/** One term in its three texts. A term without a partner has no slots in the last two. */
export interface Versions {
  readonly template: Slots;
  readonly pattern: Slots;
  readonly file: Slots;
}

export interface Chosen {
  readonly slot: Slot;
  readonly from: 'template' | 'file';
}

export interface Needs {
  readonly respelling: Respelling;
  /** The keys of the template's slots that are left out: lists that have become empty, for one. */
  readonly omitted: ReadonlySet<string>;
  /** The keys of tokens that must be the template's. */
  readonly forced: ReadonlySet<string>;
}

export function chooseSlots(term: Term, versions: Versions, { respelling, omitted, forced }: Needs): Chosen[] {
  const { template, pattern, file } = versions;
  const hasList = template.get('list') !== undefined && !omitted.has('list');
  // `save(validate: true)` without its argument is `save`, but `save()` stays as it is.
  const losesList = !hasList && (file.get('list') !== undefined || file.get('open') === undefined);
  const isBare = losesList && omitted.has('list') && !needsDelimiters(term, template, respelling);
  const lacksDelimiters =
    file.get('open') === undefined && (respelling !== 'nothing' || (hasList && !file.get('list')));
  const chosen = template.all.flatMap((slot): Chosen[] => {
    const { key } = slot;
    const isDelimiter = key === 'open' || key === 'close';
    if (omitted.has(key) || (isDelimiter && isBare)) return [];
    const isAlike = slot.part === null && template.text(slot) === pattern.text(pattern.get(key));
    const isLeftToFile = isAlike && respelling !== 'all' && !forced.has(key) && !(isDelimiter && lacksDelimiters);
    const own = file.get(key);
    if (own !== undefined && slot.part === null && (isLeftToFile || file.text(own) === template.text(slot)))
      return [{ slot: own, from: 'file' }];
    return isLeftToFile ? [] : [{ slot, from: 'template' }];
  });
  if (respelling === 'all') return chosen;
  const indexOf = ({ key }: Slot): number => chosen.findIndex(({ slot }) => slot.key === key);
  for (const [index, slot] of file.all.entries()) {
    const isDelimiter = slot.key === 'open' || slot.key === 'close';
    if (template.get(slot.key) || pattern.get(slot.key) || (isDelimiter && losesList)) continue;
    // Only the file has it. An opener follows what it followed, and any other comes before what it came before.
    const after = file.all.slice(0, index).map(indexOf).findLast(isFound) ?? -1;
    const before =
      file.all
        .slice(index + 1)
        .map(indexOf)
        .find(isFound) ?? chosen.length;
    chosen.splice(slot.key === 'open' ? after + 1 : before, 0, { slot, from: 'file' });
  }
  return chosen;
}

function isFound(index: number): boolean {
  return index !== -1;
}

/** `[]`, `super()` and `Integer()` mean something else without them. */
function needsDelimiters({ node }: Term, template: Slots, respelling: Respelling): boolean {
  const opener = template.text(template.get('open'));
  if (opener === '|') return false;
  if (opener !== '(' || node?.type === 'Super' || respelling === 'parentheses') return true;
  return node?.type === 'Send' && node.recv === null && /^\p{Uppercase}/u.test(node.method_name);
}
