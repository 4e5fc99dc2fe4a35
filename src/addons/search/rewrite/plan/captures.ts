// Writes what the holes have captured, and the template's own text around them.

import type { Span } from '../../../../base/source/span.js';
import type { HoleTerm } from '../../snippet.js';
import { type List, spanOf, type Term } from '../../term.js';
import type { Replacement } from '../replacement.js';
import type { Draft, Shifts } from './draft.js';
import type { Gap, TallList } from './gaps.js';
import { needsBraces } from './keywords.js';
import { nameOf, respelled, withQuotesIfNeeded } from './spelling.js';

export class CaptureWriter {
  readonly #draft: Draft;
  readonly #replacement: Replacement;

  constructor(draft: Draft, replacement: Replacement) {
    this.#draft = draft;
    this.#replacement = replacement;
  }

  /** Keeps the terms of the file for which a term of the template stands. */
  keep(template: Term, file: readonly Term[]): void {
    const draft = this.#draft;
    const span = spanOf(file);
    const brackets = this.#bracketsFor(template, file);
    const areItems = this.#replacement.capturedRole(template) === 'items' || file[0].kind === 'keywords';
    if (brackets && draft.startOnSeveralLines(file)) draft.enclose('()', true, () => draft.keep(span));
    else if (!brackets && areItems && draft.startOnSeveralLines(spread(file))) draft.keepItems(span);
    else draft.keep(span, brackets);
  }

  /** Writes what a hole has captured, or `file` of that, in a new place. */
  move(hole: HoleTerm, file = this.#replacement.captured(hole)): void {
    if (file.length === 0) return;
    const oldRole = this.#replacement.capturedRole(hole);
    const role = this.#replacement.template.snippet.roles.get(hole) ?? oldRole;
    if (needsBraces(this.#replacement, hole)) this.#inBraces(file[0]);
    else if (role !== oldRole || file.some((term) => respelled(term) !== null)) this.#oneByOne(hole, file, role);
    else {
      if (this.#draft.startOnSeveralLines(spread(file))) this.#draft.lead(file[0].loc.begin);
      this.keep(hole, file);
    }
  }

  /** A stretch of the template, with the captures in its holes. */
  templateText(span: Span, shifts: Shifts): void {
    this.#draft.fromTemplate(span, shifts, (hole) => (hole.kind === 'name' ? this.#name(hole) : this.move(hole)));
  }

  gap(gap: Gap, shifts: Shifts): void {
    if (gap.from === 'file') this.#draft.keepGap(gap.span, shifts);
    else if (gap.from === 'template') this.templateText(gap.span, shifts);
    else {
      this.#draft.text(gap.text);
      if (gap.newLine) this.#draft.newLine(gap.newLine);
    }
  }

  /**
   * Whether a list of the template takes in items that had lines of their own in another list, and so needs them too:
   * `permit(⏎ :a,⏎ :b⏎)` to `[⏎ :a,⏎ :b⏎]`. `file` is the list that it is an edit of, which has its layout already.
   */
  tallListIn(template: List | undefined, file: readonly Term[]): TallList | null {
    const replacement = this.#replacement;
    const { lines } = replacement.file;
    for (const hole of template?.role === 'items' ? template.spread : []) {
      const captured = replacement.captured(hole);
      const areItems = replacement.capturedRole(hole) === 'items' || captured[0]?.kind === 'keywords';
      if (!areItems || captured.length === 0 || needsBraces(replacement, hole)) continue;
      const span = spanOf(captured);
      if (!lines.isFirstOnLine(span.begin) || file.includes(spread(captured)[0])) continue;
      const isClosedBelow = lines.spansLines({ begin: span.end, end: replacement.holderOf(hole)?.loc.end ?? span.end });
      if (isClosedBelow || this.#draft.startOnSeveralLines(spread(captured)))
        return { hasTrailingComma: this.#hasTrailingComma(span) };
    }
    return null;
  }

  /** `id: 1` as a value is `{ id: 1 }`. Keywords that had a line each keep them. */
  #inBraces(keywords: Term): void {
    const draft = this.#draft;
    const { loc } = keywords;
    const isTall = this.#replacement.file.lines.isFirstOnLine(loc.begin) && draft.startOnSeveralLines(keywords.items);
    draft.enclose('{}', isTall, () => {
      draft.lead(loc.begin);
      draft.keep(loc);
      if (isTall && this.#hasTrailingComma(loc)) draft.text(',');
    });
  }

  /** Statements that become arguments get commas, and the reverse. The words of `%w[a b]` get quotes. */
  #oneByOne(hole: HoleTerm, file: readonly Term[], role: List['role'] | null): void {
    const draft = this.#draft;
    const { depth, startsLine } = draft;
    const [open, close] = this.#bracketsFor(hole, file) ?? ['', ''];
    draft.text(open);
    for (const [index, term] of file.entries()) {
      if (index > 0 && role === 'statements' && startsLine) draft.newLine({ depth });
      else if (index > 0) draft.text(role === 'statements' ? '; ' : ', ');
      const { before, isKept, after } = respelled(term) ?? { before: '', isKept: true, after: '' };
      draft.respell(term.loc, () => {
        draft.text(before);
        if (isKept) draft.keep(term.loc);
        draft.text(after);
      });
    }
    draft.text(close);
  }

  /** A hole where a name stands: `$X.$NAME`, `:$NAME` or `$NAME: 1`. */
  #name(hole: HoleTerm): void {
    const [file] = this.#replacement.captured(hole);
    const name = nameOf(file);
    // What is no name is written all the same, and the trial tells why it does not fit.
    if (name === null) {
      this.#draft.keep(file.loc);
      return;
    }
    const parent = this.#replacement.comparison.parentOf(hole)?.node;
    const text = parent?.type === 'Sym' ? withQuotesIfNeeded(name, parent.begin_l === null ? 'key' : 'symbol') : name;
    this.#draft.respell(file.loc, () => this.#draft.text(text));
  }

  /** The right side of `a = 1, 2` needs square ones. */
  #bracketsFor(template: Term, [{ node }]: readonly Term[]): '()' | '[]' | undefined {
    if (!this.#replacement.style.enclosed.some((enclosed) => enclosed === template)) return undefined;
    return node?.type === 'Array' && node.begin_l === null ? '[]' : '()';
  }

  #hasTrailingComma({ end }: Span): boolean {
    const { file } = this.#replacement;
    const comment = file.lines.comments.beside(end);
    const rest = comment ? file.code.text({ begin: end, end: comment.location.begin }) : '';
    return /^[ \t]*,\s*[)\]}]/.test(rest + file.textAt(comment?.location.end ?? end));
  }
}

/** With each keyword as a term of its own. */
function spread(terms: readonly Term[]): readonly Term[] {
  return terms.flatMap((term) => (term.kind === 'keywords' ? term.items : term));
}
