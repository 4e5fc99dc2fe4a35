// What stands between two tokens or two items: the file's own white space where it still fits, and else the template's.

import type { List, Span, Term } from '../term.js';
import type { Draft } from './draft.js';
import { isBody } from './slots.js';
import type { Chosen, Versions } from './tokens.js';

export type Gap =
  | { readonly from: 'file' | 'template'; readonly span: Span }
  /** `text`, and then a new line if it has a `depth`. */
  | { readonly from: 'new'; readonly text: string; readonly depth?: number };

const hasBreak = (text: string | undefined): boolean => text?.includes('\n') ?? false;

export interface Lines {
  /** Whether a body has new code of several lines, so that `begin $$$BODY end` must be broken up. */
  readonly isTall: boolean;
  /** Of the line that opens the body. */
  readonly depth: number;
}

export function gapInTerm(draft: Draft, versions: Versions, left: Chosen, right: Chosen, lines: Lines): Gap {
  const { template, pattern, file } = versions;
  const { key } = right.slot;
  const [written, asMatched] = [template.text(template.gapBefore(key)), pattern.text(pattern.gapBefore(key))];
  const isBesideInTemplate = template.gapBetween(left.slot.key, key) !== undefined;
  const startsPart = isBody(key) || key === 'else_l' || key === 'end_l';
  const own = startsPart ? file.gapBefore(key) : file.gapBetween(left.slot.key, key);
  // A line break of the file goes only if the pattern has one there and the template has none.
  const isJoined = hasBreak(asMatched) && !hasBreak(written);
  if (own && draft.spansLines(own) && !isJoined && !written?.includes('#')) return { from: 'file', span: own };
  if (startsPart && lines.isTall && !hasBreak(written))
    return { from: 'new', text: '', depth: lines.depth + (isBody(key) ? draft.margins.step : 0) };
  // `:a => 1` to `a: 1`: a new token brings its own spacing.
  const hasNewToken = [left, right].some(({ slot, from }) => from === 'template' && slot.part === null);
  const isAskedFor = isBesideInTemplate && (hasNewToken || written !== asMatched);
  if (own && file.gapBetween(left.slot.key, key) && !isAskedFor) return { from: 'file', span: own };
  const fromTemplate = template.gapBefore(key);
  // `$X.b 1`, for a file that has `a.b()`.
  if (left.slot.key === 'open' && !template.get('open')) return { from: 'new', text: '' };
  if (fromTemplate) return { from: 'template', span: fromTemplate };
  return { from: 'new', text: key === 'open' || key === 'close' || key === 'end_l' || key === 'dot_l' ? '' : ' ' };
}

/** An item of a template's list, and the code in the file's list whose place it takes. */
export interface Item {
  readonly term: Term;
  readonly place: Span | undefined;
}

export interface Lists {
  readonly template: List;
  /** Whether the pattern has its items on several lines. */
  readonly isPatternTall: boolean;
  readonly file: readonly Term[];
  /** How deep a new item's line is indented, if each item has its own. */
  readonly depth: number | undefined;
  /** `%w[a b]` has no commas. */
  readonly isWords: boolean;
}

export function gapInList(draft: Draft, lists: Lists, left: Item, right: Item): Gap {
  const { template, file, depth, isWords } = lists;
  const items = template.spread;
  const written = gapBefore(items, right.term.loc) ?? gapAfter(items, left.term.loc);
  const isWrittenTall = hasBreak(written && right.term.code.text(written));
  const [after, before] = [left.place && gapAfter(file, left.place), right.place && gapBefore(file, right.place)];
  const breaksIn = ({ begin, end }: Span): number => draft.margins.lineAt(end) - draft.margins.lineAt(begin);
  if (after && before && after.begin <= before.begin) {
    // Of the two gaps around an item that has gone, the one with more line breaks stays.
    const own = breaksIn(before) > breaksIn(after) ? before : after;
    if (breaksIn(own) > 0 || !isWrittenTall || lists.isPatternTall) return { from: 'file', span: own };
  }
  // Two items that have changed places keep the gap between them.
  const above = before ?? (left.place && right.place && gapBefore(file, left.place));
  if (above && breaksIn(above) > 0) return { from: 'file', span: above };
  const isStatements = template.role === 'statements';
  const comma = isStatements || isWords ? '' : ',';
  if (depth !== undefined && !(isStatements && isWrittenTall)) return { from: 'new', text: comma, depth };
  return written && !isWords ? { from: 'template', span: written } : { from: 'new', text: `${comma} ` };
}

function gapBefore(items: readonly Term[], { begin }: Span): Span | undefined {
  const index = items.findIndex(({ loc }) => loc.begin === begin);
  return index > 0 ? { begin: items[index - 1].loc.end, end: begin } : undefined;
}

function gapAfter(items: readonly Term[], { end }: Span): Span | undefined {
  const next = items.find(({ loc }) => loc.begin >= end);
  return next && { begin: end, end: next.loc.begin };
}
