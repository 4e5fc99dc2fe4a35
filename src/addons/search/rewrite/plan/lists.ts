// Writes a list of the template: arguments, elements, pairs, parameters or statements, with a gap between each two.

import { isHole } from '../../snippet.js';
import { isBlockItem, isNoBlock, spanOf, type Term } from '../../term.js';
import type { Replacement } from '../replacement.js';
import type { CaptureWriter } from './captures.js';
import { isSpeltAlike } from './comparison.js';
import type { Draft, Shifts } from './draft.js';
import { gapBetweenItems, type Item, type ListVersions, type NewLine } from './gaps.js';
import { isKeywords, needsBraces } from './keywords.js';
import { respelled, wordOf } from './spelling.js';

/** Writes a term of the template that stands in the place of `pattern`. */
type WriteTerm = (template: Term, pattern: Term | undefined) => void;

/** An empty `$$$`, or a `&nil` that only repeats the pattern's. */
export function isNothing(replacement: Replacement, template: Term): boolean {
  if (!isNoBlock(template)) return template.hole !== null && replacement.captured(template).length === 0;
  return replacement.comparison.patternTerms.some((term) => isNoBlock(term) && replacement.matched(term).length === 0);
}

export class ListWriter {
  readonly #draft: Draft;
  readonly #replacement: Replacement;
  readonly #captures: CaptureWriter;
  readonly #writeTerm: WriteTerm;

  constructor(draft: Draft, replacement: Replacement, captures: CaptureWriter, writeTerm: WriteTerm) {
    this.#draft = draft;
    this.#replacement = replacement;
    this.#captures = captures;
    this.#writeTerm = writeTerm;
  }

  /** With `isWords`, the items stand in `%w[]` or `%i[]`. */
  write(versions: ListVersions, isWords = false): void {
    const { template, file } = versions;
    const items = this.#withBlockLast(this.#itemsOf(versions));
    const shifts = this.#draft.shifts(template.items[0].loc.begin, file[0]?.loc.begin);
    const newLine = this.#lineOfNewItem(versions, shifts);
    const firstKeywords = items.find((item) => this.#isKeywords(item));
    for (const [index, item] of items.entries()) {
      if (index > 0) {
        const gap = gapBetweenItems(this.#draft, versions, { newLine, isWords }, items[index - 1], item);
        this.#captures.gap(gap, shifts);
      }
      // Later lines stay below the first argument, or the first keyword, whichever that is now.
      if (index === 0) this.#lead(file);
      if (item === firstKeywords) this.#lead(file.filter(isKeywords));
      this.#item(item, isWords);
    }
  }

  #item({ template, pattern, captured }: Item, isWords: boolean): void {
    if (captured && isHole(template)) this.#captures.move(template, captured);
    else if (isWords && !(pattern && isSpeltAlike(template, pattern))) this.#word(template);
    else this.#writeTerm(template, pattern);
  }

  /** A new item of `%w[]` or `%i[]`. What is no word is written all the same, and the trial finds that it does not fit. */
  #word(template: Term): void {
    const captured = this.#replacement.captured(template);
    const word = wordOf(template, this.#replacement.found);
    if (captured.length > 0 && captured.every((term) => respelled(term) !== null)) this.#draft.keep(spanOf(captured));
    else if (word === null) this.#writeTerm(template, undefined);
    else this.#draft.text(word);
  }

  #itemsOf({ template, pattern }: ListVersions): Item[] {
    const replacement = this.#replacement;
    const places = pattern && replacement.comparison.placesOf(template, pattern);
    return template.spread
      .filter((term) => !isNothing(replacement, term))
      .map((term): Item => {
        const file = replacement.matched(places?.get(term));
        return { template: term, pattern: places?.get(term), file: file.length > 0 ? spanOf(file) : undefined };
      });
  }

  /** In `get($$$ARGS, timeout: 5)`, a `&block` among those arguments must still come last. */
  #withBlockLast(items: Item[]): Item[] {
    const index = items.findIndex(({ template }) => isBlockItem(this.#replacement.captured(template).at(-1)));
    if (index === -1 || index === items.length - 1) return items;
    const all = this.#replacement.captured(items[index].template);
    const itemFor = (captured: readonly Term[]): Item[] =>
      captured.length === 0 ? [] : [{ ...items[index], captured, file: spanOf(captured) }];
    const [before, after] = [items.slice(0, index), items.slice(index + 1)];
    return [...before, ...itemFor(all.slice(0, -1)), ...after, ...itemFor(all.slice(-1))];
  }

  /** The line that an item gets which the file does not have. Undefined if the items share their lines. */
  #lineOfNewItem({ template, file }: ListVersions, shifts: Shifts): NewLine | undefined {
    const draft = this.#draft;
    const { lines } = this.#replacement.file;
    const isRoot = template === this.#replacement.template.snippet.root;
    const isTall = this.#captures.tallListIn(template, file) !== null;
    if (draft.startsLine && !isRoot && (template.role === 'statements' || isTall)) return { depth: draft.depth };
    // `fail Gone.new(⏎ a,⏎ b⏎)` to `fail Gone,⏎ a,⏎ b`.
    if (isTall && !isRoot) return { depth: draft.depth + lines.step };
    const last = file.at(-1)?.loc.begin;
    if (last === undefined || !lines.isFirstOnLine(last) || (isRoot && file.length === 1)) return undefined;
    return { depth: lines.depthAt(last) + shifts.file, like: last };
  }

  #isKeywords({ template }: Item): boolean {
    const first = this.#replacement.captured(template).at(0) ?? template;
    return isKeywords(first) && !needsBraces(this.#replacement, template);
  }

  #lead(file: readonly Term[]): void {
    if (this.#draft.startOnSeveralLines(file)) this.#draft.lead(file[0].loc.begin, false);
  }
}
