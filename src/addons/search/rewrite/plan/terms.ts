// Writes the new code of one match, going down the template. Each of its terms is written in one of three ways:
//
//     the pattern spells it alike     the file's code is kept
//     it is a hole                    the capture is put there
//     any other                       slot by slot, as an edit of the file's code if it is like a term of the pattern

import { encloses } from '../../../../base/source/span.js';
import { isHole } from '../../snippet.js';
import { List, spanOf, Term } from '../../term.js';
import type { Replacement } from '../replacement.js';
import { CaptureWriter } from './captures.js';
import { type Comparison, isOperator, isSpeltAlike } from './comparison.js';
import type { Draft, Shifts } from './draft.js';
import { gapBetweenSlots, type Shape } from './gaps.js';
import { needsBraces } from './keywords.js';
import { isNothing, ListWriter } from './lists.js';
import { exceptPair } from './pairs.js';
import { isBody, type Slot, Slots, type Versions } from './slots.js';
import { type ChosenSlot, chooseSlots, type Exceptions, exceptDelimiters } from './tokens.js';

export class TermWriter {
  readonly #draft: Draft;
  readonly #replacement: Replacement;
  readonly #comparison: Comparison;
  readonly #captures: CaptureWriter;
  readonly #lists: ListWriter;

  constructor(draft: Draft, replacement: Replacement) {
    this.#draft = draft;
    this.#replacement = replacement;
    this.#comparison = replacement.comparison;
    this.#captures = new CaptureWriter(draft, replacement);
    this.#lists = new ListWriter(draft, replacement, this.#captures, (term, place) => this.#term(term, place));
  }

  /** The whole template, with the comments before and after its code. */
  all(): void {
    const draft = this.#draft;
    const { template, found, style } = this.#replacement;
    const { root, code } = template.snippet;
    const { begin, end } = template.span;
    const terms = spanOf(root.items);
    const shifts = draft.shifts(begin, undefined);
    this.#captures.templateText({ begin, end: terms.begin }, shifts);

    const writeTerms = (): void =>
      this.#lists.write({ template: root, pattern: found.pattern.root, file: found.terms });
    const isTall = root.items.some((item) => draft.startOnSeveralLines(this.#replacement.captured(item)));
    if (style.enclosed.includes('whole')) draft.enclose('()', isTall, writeTerms);
    else writeTerms();

    const rest = { begin: terms.end, end };
    const writeRest = (): void => this.#captures.templateText(rest, shifts);
    if (/^ *#.*$/.test(code.text(rest))) draft.aside('beside', writeRest);
    else writeRest();
  }

  /** Writes a term of the template that stands in the place of `pattern`. */
  #term(template: Term, pattern: Term | undefined): void {
    const replacement = this.#replacement;
    const file = replacement.matched(pattern);
    const mayStay =
      template.hole === null ? replacement.style.respelling !== 'all' : !needsBraces(replacement, template);
    if (pattern && file.length > 0 && mayStay && isSpeltAlike(template, pattern)) {
      this.#captures.keep(template, file);
      return;
    }
    this.#draft.inPlaceOf(file.length > 0 ? spanOf(file) : undefined, () => {
      this.#newTerm(template, this.#comparison.editOf(template));
    });
  }

  #newTerm(template: Term, pattern: Term | undefined): void {
    if (isHole(template) && template.kind !== 'name') this.#captures.move(template);
    else this.#edit(template, this.#versionsOf(template, pattern));
  }

  #versionsOf(template: Term, pattern: Term | undefined): Versions {
    const none = this.#comparison.slotsOf(null);
    const alone = { template: this.#comparison.slotsOf(template), pattern: none, file: none };
    const [file] = this.#replacement.matched(pattern);
    // The pattern `$X.+($Y)` matches `a + b`, whose layout is of no use to a call with a dot.
    if (!pattern || file?.kind !== pattern.kind || (isOperator(file) && !isOperator(template))) return alone;
    const all = { ...alone, pattern: this.#comparison.slotsOf(pattern), file: new Slots(file) };
    // The quotes of a literal change together.
    const isLiteral = template.kind === 'Sym' || template.kind === 'string';
    if (isLiteral && all.template.text('begin_l') !== all.pattern.text('begin_l')) return alone;
    return all.pattern.all.length > 0 && all.file.all.length > 0 ? all : alone;
  }

  /** Writes a term of the template slot by slot, with a gap between each two. */
  #edit(term: Term, versions: Versions): void {
    const draft = this.#draft;
    const { template, file } = versions;
    const shifts = draft.shifts(term.loc.begin, file.all[0]?.begin);
    if (template.all.length === 0 || !this.#comparison.goesBelow(term)) {
      this.#captures.templateText(term.loc, shifts);
      return;
    }
    const shape = this.#shapeOf(term, versions);
    const exceptions = this.#exceptionsFor(term, versions, shape);
    const isKeyNew = term.kind === 'Pair' && exceptPair(this.#replacement, versions, exceptions);
    const slots = chooseSlots(versions, exceptions, this.#replacement.style);
    const keepsOpener = slots.some(({ key, from }) => key === 'open' && from === 'file');
    for (const [index, slot] of slots.entries()) {
      if (index > 0) this.#captures.gap(gapBetweenSlots(draft, versions, shape, slots[index - 1], slot), shifts);
      // The body of `rows⏎  .each do` is indented from its second line, and so is the list of `rows⏎  .push(`.
      if (slot.key === (term.kind === 'Block' ? 'begin_l' : 'open') && slot.part === null) shape.depth = draft.depth;
      if (slot.part instanceof List) this.#list(slot.part, slot.key, versions, keepsOpener);
      else this.#slot(slot, versions, shifts, isKeyNew);
    }
  }

  #slot(slot: ChosenSlot, { pattern, file }: Versions, shifts: Shifts, isKeyNew: boolean): void {
    const draft = this.#draft;
    const { key, part } = slot;
    if (slot.from === 'file') draft.keep(slot);
    else if (!(part instanceof Term)) draft.inPlaceOf(file.get(key), () => this.#captures.templateText(slot, shifts));
    else if (key === 'key' && isKeyNew) draft.inPlaceOf(file.get(key), () => this.#newTerm(part, undefined));
    else this.#term(part, pattern.term(key));
  }

  /** The words of `%w[a b]` can stay only between its own brackets. */
  #list(template: List, key: string, { pattern, file }: Versions, keepsOpener: boolean): void {
    const isWords = file.text('open')?.startsWith('%') ?? false;
    if (isWords && !keepsOpener) this.#lists.write({ template, pattern: undefined, file: [] });
    else this.#lists.write({ template, pattern: pattern.list(key), file: file.list(key)?.spread ?? [] }, isWords);
  }

  #exceptionsFor(term: Term, versions: Versions, { hasTallBody }: Shape): Exceptions {
    const { template, file } = versions;
    const exceptions: Exceptions = new Map();
    for (const slot of template.all) if (this.#isEmptyList(slot)) exceptions.set(slot.key, 'left out');
    // `if $C then $$$A end`, on several lines.
    if (hasTallBody && template.text('begin_l') === 'then' && !file.has('begin_l'))
      exceptions.set('begin_l', 'left out');
    exceptDelimiters(term, versions, exceptions, this.#replacement.style);
    return exceptions;
  }

  #shapeOf(term: Term, versions: Versions): Shape {
    const { template, file } = versions;
    const hasEnd = template.has('end_l') && term.kind !== 'Begin';
    return {
      hasTallBody: hasEnd && template.all.some((slot) => this.#isTallBody(slot, versions)),
      tallList: this.#captures.tallListIn(template.list('list'), file.list('list')?.spread ?? []),
      depth: this.#draft.depth,
    };
  }

  /** Whether a body needs lines of its own, though the template may have it all on one. */
  #isTallBody(slot: Slot, { template, pattern, file }: Versions): boolean {
    const { lines } = this.#replacement.file;
    const text = template.text(slot.key);
    if (!isBody(slot) || this.#isEmptyList(slot) || text === pattern.text(slot.key)) return false;
    const beforeEnd = file.gapBefore('end_l');
    if (text?.includes('\n') || (beforeEnd && lines.spansLines(beforeEnd))) return true;
    return this.#replacement.template.snippet.holes
      .filter((hole) => encloses(slot, hole.loc))
      .map((hole) => this.#replacement.captured(hole))
      .some((terms) => terms.length > 0 && lines.spansLines(spanOf(terms)));
  }

  #isEmptyList({ part }: Slot): boolean {
    return part instanceof List && part.spread.every((item) => isNothing(this.#replacement, item));
  }
}
