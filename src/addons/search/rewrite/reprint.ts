// Writes the new code of one match. It goes down the template: what the pattern spells alike is kept from the file, a
// term with a partner is an edit of what that matched, and the rest is the template's own text.

import type { Found } from '../match.js';
import { type HoleTerm, isHole } from '../snippet.js';
import { isBlockItem, isNoBlock, List, type Span, spanOf, Term } from '../term.js';
import { type Comparison, isOperator, isSpeltAlike } from './comparison.js';
import type { Draft, Shifts } from './draft.js';
import { type Gap, gapInList, gapInTerm, type Item } from './gaps.js';
import { isBody, Slots } from './slots.js';
import { nameOf, respelled, symbolIn, withQuotesIfNeeded } from './spelling.js';
import type { Layout } from './template.js';
import { chooseSlots, type Respelling, type Versions } from './tokens.js';

/** What is tried until Ruby reads the new text as it is meant. */
export interface Style {
  readonly respelling: Respelling;
  /** What gets parentheses: the capture in a hole, or all of the new code. */
  readonly enclosed: readonly (HoleTerm | 'whole')[];
}

/** What each term of the pattern has matched. */
export type Matched = ReadonlyMap<Term, readonly Term[]>;

/** An item to write. `taken` is a part of what its hole has captured, where that is cut in two. */
interface Entry extends Item {
  readonly opposite: Term | undefined;
  readonly taken?: readonly Term[];
}

export class Reprinter {
  readonly #draft: Draft;
  readonly #found: Found;
  readonly #matched: Matched;
  readonly #layout: Layout;
  readonly #comparison: Comparison;
  readonly #style: Style;

  constructor(draft: Draft, found: Found, matched: Matched, layout: Layout, style: Style) {
    this.#draft = draft;
    this.#found = found;
    this.#matched = matched;
    this.#layout = layout;
    this.#comparison = layout.comparedWith(found.pattern);
    this.#style = style;
  }

  /** The whole template, with the comments before and after its code. */
  all(): void {
    const { snippet, span } = this.#layout;
    const code = snippet.root.items.length === 0 ? { begin: span.end, end: span.end } : spanOf(snippet.root.items);
    const shifts = this.#draft.shifts(span.begin, undefined);
    this.#fromTemplate({ begin: span.begin, end: code.begin }, shifts);
    const write = (): void => this.#list(snippet.root, this.#found.pattern.root, this.#found.terms, false);
    const isTall = snippet.root.items.some((item) => this.#areLines(this.#taken(item)));
    if (this.#style.enclosed.includes('whole')) this.#draft.enclose(isTall, write);
    else write();
    const rest = { begin: code.end, end: span.end };
    if (/^ *#.*$/.test(snippet.code.text(rest))) this.#draft.aside('beside', () => this.#fromTemplate(rest, shifts));
    else this.#fromTemplate(rest, shifts);
  }

  /** `opposite` is the term of the pattern whose place it takes. */
  #term(term: Term, opposite: Term | undefined): void {
    const there = (opposite && this.#matched.get(opposite)) ?? [];
    const mayStay = this.#style.respelling !== 'all' || term.hole !== null;
    if (opposite && there.length > 0 && mayStay && isSpeltAlike(term, opposite)) {
      this.#keep(term, there);
      return;
    }
    this.#draft.inPlaceOf(there.length > 0 ? spanOf(there) : undefined, () => {
      if (isHole(term) && term.kind !== 'name') this.#capture(term, this.#taken(term));
      else this.#compose(term, this.#comparison.partnerOf(term));
    });
  }

  /** Writes `term` slot by slot, as an edit of what `partner` has matched if there is one. */
  #compose(term: Term, partner: Term | undefined): void {
    const draft = this.#draft;
    const [old] = (partner && this.#matched.get(partner)) ?? [];
    const versions = this.#versionsOf(term, partner, old);
    const { template, pattern, file } = versions;
    const shifts = draft.shifts(term.loc.begin, file.all[0]?.begin);
    if (template.all.length === 0 || !this.#comparison.goesBelow(term)) {
      this.#fromTemplate(term.loc, shifts);
      return;
    }
    const omitted = new Set(
      template.all.flatMap(({ key, part }) => (part instanceof List && this.#isEmpty(part) ? key : [])),
    );
    const forced = new Set<string>();
    const isTall = this.#isTall(term, versions, omitted);
    if (isTall && template.text(template.get('begin_l')) === 'then' && !file.get('begin_l')) omitted.add('begin_l');
    const isKeyNew = term.kind === 'Pair' && this.#settlePair(versions, omitted, forced);
    const chosen = chooseSlots(term, versions, { respelling: this.#style.respelling, omitted, forced });
    const opener = chosen.find(({ slot }) => slot.key === 'open');
    const isWords = opener?.from === 'file' && /^%/.test(file.text(opener.slot) ?? '');
    const keepsList = isWords || !/^%/.test(file.text(file.get('open')) ?? '');
    let { depth } = draft;
    for (const [index, current] of chosen.entries()) {
      const { slot, from } = current;
      if (index > 0) this.#gap(gapInTerm(draft, versions, chosen[index - 1], current, { isTall, depth }), shifts);
      // The body of `rows⏎  .each do` is indented from its second line.
      if (slot.key === 'begin_l' && term.kind === 'Block') ({ depth } = draft);
      const [theirs, own] = [pattern.get(slot.key)?.part, file.get(slot.key)];
      if (from === 'file') draft.keep(slot);
      else if (slot.part instanceof List) {
        const items = own?.part instanceof List && keepsList ? own.part.spread : [];
        this.#list(slot.part, theirs instanceof List && keepsList ? theirs : undefined, items, isWords);
      } else if (slot.part === null) draft.inPlaceOf(own, () => this.#fromTemplate(slot, shifts));
      else if (isKeyNew && index === 0) this.#newKey(slot.part, own);
      else this.#term(slot.part, theirs instanceof Term ? theirs : undefined);
    }
  }

  #versionsOf(term: Term, partner: Term | undefined, old: Term | undefined): Versions {
    const [template, none] = [this.#comparison.slotsOf(term), this.#comparison.slotsOf(null)];
    if (partner && old?.kind === partner.kind && (!isOperator(old) || isOperator(term))) {
      const [pattern, file] = [this.#comparison.slotsOf(partner), new Slots(old)];
      // The quotes of a literal change together.
      const isLiteral = term.kind === 'Sym' || term.kind === 'string';
      const hasOtherQuotes =
        isLiteral && template.text(template.get('begin_l')) !== pattern.text(pattern.get('begin_l'));
      if (pattern.all.length > 0 && file.all.length > 0 && !hasOtherQuotes) return { template, pattern, file };
    }
    return { template, pattern: none, file: none };
  }

  /** A key and its `:` or `=>` must fit each other. Returns whether the key is to be written anew. */
  #settlePair({ template, pattern, file }: Versions, omitted: Set<string>, forced: Set<string>): boolean {
    const [ours, theirs, own] = [template, pattern, file].map((slots) => slots.get('part0')?.part);
    if (!(ours instanceof Term && theirs instanceof Term && own instanceof Term)) return false;
    const [written, asMatched, operator] = [template, pattern, file].map((slots) =>
      slots.text(slots.get('operator_l')),
    );
    const staysSymbol = ours.kind === 'Sym' && this.#comparison.partnerOf(ours) === theirs;
    const isLeftToFile = written === asMatched && (staysSymbol || isSpeltAlike(ours, theirs));
    const isKeyNew = (!isLeftToFile || this.#style.respelling === 'all') && written !== operator;
    if (!isLeftToFile) forced.add('operator_l');
    // `{ size: }` stays short while its key and its value stay.
    const [value, matchedValue] = [template.get('part1')?.part, pattern.get('part1')?.part];
    const keepsValue = value instanceof Term && matchedValue instanceof Term && isSpeltAlike(value, matchedValue);
    if (!file.get('part1') && keepsValue && !isKeyNew && symbolIn(ours, this.#found) === nameOf(own))
      omitted.add('part1');
    return isKeyNew;
  }

  #newKey(key: Term, place: Span | undefined): void {
    this.#draft.inPlaceOf(place, () => {
      if (isHole(key)) this.#capture(key, this.#taken(key));
      else this.#compose(key, undefined);
    });
  }

  /** Whether the bodies of `term` need lines of their own, though the template may have it all on one. */
  #isTall(term: Term, { template, pattern, file }: Versions, omitted: ReadonlySet<string>): boolean {
    if (template.get('end_l') === undefined || term.kind === 'Begin') return false;
    const beforeEnd = file.gapBefore('end_l');
    return template.all.some((slot) => {
      const { key, part } = slot;
      if (!isBody(key) || omitted.has(key) || !(part instanceof List)) return false;
      if (template.text(slot) === pattern.text(pattern.get(key))) return false;
      if (template.text(slot)?.includes('\n') || (beforeEnd && this.#draft.spansLines(beforeEnd))) return true;
      const holes = this.#layout.snippet.holes.filter(({ loc }) => slot.begin <= loc.begin && loc.end <= slot.end);
      return holes
        .map((hole) => this.#taken(hole))
        .some((terms) => terms.length > 0 && this.#draft.spansLines(spanOf(terms)));
    });
  }

  #list(list: List, pattern: List | undefined, file: readonly Term[], isWords: boolean): void {
    const draft = this.#draft;
    const entries = this.#entriesOf(list, pattern);
    if (entries.length === 0) return;
    const shifts = draft.shifts(list.items[0].loc.begin, file[0]?.loc.begin);
    const last = file.at(-1)?.loc.begin;
    const isRoot = list === this.#layout.snippet.root;
    const hasLines =
      last !== undefined && draft.margins.of(draft.margins.lineAt(last)).end === last && (!isRoot || file.length > 1);
    const startsBody = list.role === 'statements' && draft.startsLine && !isRoot;
    const depth = startsBody ? draft.depth : hasLines ? draft.margins.depthAt(last) + shifts.file : undefined;
    const isPatternTall = pattern?.items[0].code.text(spanOf(pattern.items)).includes('\n') ?? false;
    for (const [index, entry] of entries.entries()) {
      const { term, opposite, taken } = entry;
      if (index > 0)
        this.#gap(
          gapInList(draft, { template: list, isPatternTall, file, depth, isWords }, entries[index - 1], entry),
          shifts,
        );
      if (taken && isHole(term)) this.#capture(term, taken);
      else if (isWords && !(opposite && isSpeltAlike(term, opposite))) this.#word(term);
      else this.#term(term, opposite);
    }
  }

  #entriesOf(list: List, pattern: List | undefined): Entry[] {
    const places = pattern ? this.#comparison.align(list, pattern) : new Map<Term, Term>();
    const entries = list.spread.flatMap((term): Entry[] => {
      const opposite = places.get(term);
      const there = (opposite && this.#matched.get(opposite)) ?? [];
      return this.#isNothing(term) ? [] : [{ term, opposite, place: there.length > 0 ? spanOf(there) : undefined }];
    });
    // `get($$$ARGS, timeout: 5)`, where the arguments end in `&block`: that must still come last.
    const index = entries.findIndex(({ term }) => isBlockItem(this.#taken(term).at(-1)));
    if (index === -1 || index === entries.length - 1) return entries;
    const taken = this.#taken(entries[index].term);
    const cut = (terms: readonly Term[]): Entry[] =>
      terms.length === 0 ? [] : [{ ...entries[index], taken: terms, place: spanOf(terms) }];
    return [
      ...entries.slice(0, index),
      ...cut(taken.slice(0, -1)),
      ...entries.slice(index + 1),
      ...cut(taken.slice(-1)),
    ];
  }

  /** A new item of `%w[]` or `%i[]`. */
  #word(term: Term): void {
    const slots = this.#comparison.slotsOf(term);
    const word = symbolIn(term, this.#found) ?? slots.text(slots.get('text'));
    const taken = this.#taken(term);
    if (taken.length > 0 && taken.every((each) => respelled(each) !== null)) this.#draft.keep(spanOf(taken));
    else if (word === undefined) this.#term(term, undefined);
    else this.#draft.text(word);
  }

  /** Writes what a hole has captured in a new place. Statements that become arguments get commas, and the reverse. */
  #capture(hole: HoleTerm, terms: readonly Term[]): void {
    const draft = this.#draft;
    if (terms.length === 0) return;
    const { role: oldRole } = this.#found.captured.get(hole.hole.name ?? '') ?? {};
    const role = this.#layout.snippet.roles.get(hole) ?? oldRole;
    const spellings = terms.map(respelled);
    const brackets = this.#bracketsOf(hole, terms);
    if (role === oldRole && !spellings.some(Boolean)) {
      this.#keep(hole, terms);
      return;
    }
    const depth = draft.startsLine ? draft.depth : undefined;
    draft.text(brackets?.[0] ?? '');
    for (const [index, term] of terms.entries()) {
      if (index > 0 && role === 'statements' && depth !== undefined) draft.newLine(depth);
      else if (index > 0) draft.text(role === 'statements' ? '; ' : ', ');
      const { before, isKept, after } = spellings[index] ?? { before: '', isKept: true, after: '' };
      draft.inPlaceOf(term.loc, () => {
        draft.text(before);
        if (isKept) draft.keep(term.loc);
        draft.text(after);
      });
    }
    draft.text(brackets?.[1] ?? '');
  }

  /** Keeps the file's `terms`, for which `term` of the template stands. */
  #keep(term: Term, terms: readonly Term[]): void {
    const [draft, span, brackets] = [this.#draft, spanOf(terms), this.#bracketsOf(term, terms)];
    const isListed = this.#found.captured.get(term.hole?.name ?? '')?.role === 'items';
    const items = terms.flatMap((each) => (each.kind === 'keywords' ? each.items : each));
    if (brackets && this.#areLines(terms)) draft.enclose(true, () => draft.keep(span));
    else if (!brackets && (isListed || terms[0].kind === 'keywords') && this.#areLines(items)) draft.keepItems(span);
    else draft.keep(span, brackets);
  }

  /** Whether the last of `terms` starts on a later line than the first. */
  #areLines(terms: readonly Term[]): boolean {
    const last = terms.at(-1);
    return last !== undefined && this.#draft.spansLines({ begin: terms[0].loc.begin, end: last.loc.begin });
  }

  /** A hole where a name stands. */
  #name(hole: HoleTerm): void {
    const [taken] = this.#taken(hole);
    const name = nameOf(taken);
    const parent = this.#layout.parents.get(hole)?.node;
    const place = parent?.type !== 'Sym' ? null : parent.begin_l === null ? 'key' : 'symbol';
    // What is no name is written all the same, and the trial tells why it does not fit.
    if (name === null) this.#draft.keep(taken.loc);
    else this.#draft.text(place ? withQuotesIfNeeded(name, place) : name);
  }

  #gap(gap: Gap, shifts: Shifts): void {
    if (gap.from === 'file') this.#draft.keepGap(gap.span, shifts);
    else if (gap.from === 'template') this.#fromTemplate(gap.span, shifts);
    if (gap.from !== 'new') return;
    this.#draft.text(gap.text);
    if (gap.depth !== undefined) this.#draft.newLine(gap.depth);
  }

  #fromTemplate(span: Span, shifts: Shifts): void {
    this.#draft.fromTemplate(span, shifts, (hole) =>
      hole.kind === 'name' ? this.#name(hole) : this.#capture(hole, this.#taken(hole)),
    );
  }

  #taken({ hole }: Term): readonly Term[] {
    return this.#found.captured.get(hole?.name ?? '')?.terms ?? [];
  }

  /** An empty `$$$`, or a `&nil` that repeats the pattern's. */
  #isNothing(term: Term): boolean {
    if (isNoBlock(term))
      return this.#comparison.patternTerms.some((each) => isNoBlock(each) && !this.#matched.has(each));
    return term.hole !== null && this.#taken(term).length === 0;
  }

  #isEmpty(list: List): boolean {
    return list.spread.every((term) => this.#isNothing(term));
  }

  /** The right side of `a = 1, 2` needs square ones. */
  #bracketsOf(term: Term, [{ node }]: readonly Term[]): '()' | '[]' | undefined {
    if (!isHole(term) || !this.#style.enclosed.includes(term)) return undefined;
    return node?.type === 'Array' && node.begin_l === null ? '[]' : '()';
  }
}
