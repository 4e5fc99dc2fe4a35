// What stands between two tokens or two items: the file's own white space where it still fits, and else the template's.

import type { Span } from '../../../../base/source/span.js';
import { type List, spanOf, type Term } from '../../term.js';
import type { Draft } from './draft.js';
import { isBody, type Versions } from './slots.js';
import type { ChosenSlot } from './tokens.js';

export interface NewLine {
  readonly depth: number;
  /** An offset on the file's line that it is aligned like. */
  readonly like?: number;
}

export type Gap =
  | { readonly from: 'file'; readonly span: Span }
  | { readonly from: 'template'; readonly span: Span }
  | { readonly from: 'new'; readonly text: string; readonly newLine?: NewLine };

export interface TallList {
  readonly hasTrailingComma: boolean;
}

/** The lines that a term needs, whatever the template has. */
export interface Shape {
  /** Whether a body has new code of several lines, so that `begin $$$BODY end` must be broken up. */
  readonly hasTallBody: boolean;
  /** Not null if the items need lines of their own between the brackets. */
  readonly tallList: TallList | null;
  /** Of the line that opens the body or the list. */
  depth: number;
}

const hasBreak = (text: string | undefined): boolean => text?.includes('\n') ?? false;

export function gapBetweenSlots(
  draft: Draft,
  versions: Versions,
  shape: Shape,
  left: ChosenSlot,
  right: ChosenSlot,
): Gap {
  const { template, pattern, file } = versions;
  const { key } = right;
  const [templateText, patternText] = [template.textBefore(key), pattern.textBefore(key)];
  const areNeighbours = file.areNeighbours(left.key, key);
  const startsOwnLine = isBody(right) || key === 'else_l' || key === 'end_l';
  const inFile = areNeighbours || startsOwnLine ? file.gapBefore(key) : undefined;

  // A line break of the file goes only if the pattern has one there and the template has none, or has a comment.
  const isJoined = hasBreak(patternText) && !hasBreak(templateText);
  if (inFile && draft.lines.spansLines(inFile) && !isJoined && !templateText?.includes('#'))
    return { from: 'file', span: inFile };

  const lineBreak = hasBreak(templateText) ? null : breakForShape(draft, shape, left, right);
  if (lineBreak !== null) return lineBreak;

  // `:a => 1` to `a: 1`: a new token brings its own spacing.
  const hasNewToken = [left, right].some(({ from, part }) => from === 'template' && part === null);
  const isAskedFor = template.areNeighbours(left.key, key) && (hasNewToken || templateText !== patternText);
  if (inFile && areNeighbours && !isAskedFor) return { from: 'file', span: inFile };

  // The template `$X.b 1`, for a file that has `a.b()`.
  if (left.key === 'open' && !template.has('open')) return { from: 'new', text: '' };
  const inTemplate = template.gapBefore(key);
  if (inTemplate) return { from: 'template', span: inTemplate };
  return { from: 'new', text: ['open', 'close', 'end_l', 'dot_l'].includes(key) ? '' : ' ' };
}

function breakForShape(draft: Draft, shape: Shape, left: ChosenSlot, right: ChosenSlot): Gap | null {
  const { hasTallBody, tallList, depth } = shape;
  const inner = { depth: depth + draft.lines.step };
  if (hasTallBody && isBody(right)) return { from: 'new', text: '', newLine: inner };
  if (hasTallBody && ['else_l', 'end_l'].includes(right.key)) return { from: 'new', text: '', newLine: { depth } };
  if (tallList && left.key === 'open') return { from: 'new', text: '', newLine: inner };
  if (tallList && right.key === 'close')
    return { from: 'new', text: tallList.hasTrailingComma ? ',' : '', newLine: { depth } };
  return null;
}

/** One list in the three texts. If the template's is no edit of one in the pattern, the last two are missing. */
export interface ListVersions {
  readonly template: List;
  readonly pattern: List | undefined;
  readonly file: readonly Term[];
}

/** An item of the template's list, with the item of the pattern's list and the code of the file whose place it takes. */
export interface Item {
  readonly template: Term;
  readonly pattern: Term | undefined;
  readonly file: Span | undefined;
  /** Some of what its hole has captured, where that is cut in two. */
  readonly captured?: readonly Term[];
}

export interface ListShape {
  /** The line of a new item, if each item has its own. */
  readonly newLine: NewLine | undefined;
  /** `%w[a b]` has no commas. */
  readonly isWords: boolean;
}

export function gapBetweenItems(draft: Draft, versions: ListVersions, shape: ListShape, left: Item, right: Item): Gap {
  const { template, pattern, file } = versions;
  const inTemplate = gapBefore(template.spread, right.template.loc) ?? gapAfter(template.spread, left.template.loc);
  const isTemplateTall = hasBreak(inTemplate && right.template.code.text(inTemplate));
  const isPatternTall = hasBreak(pattern?.items[0].code.text(spanOf(pattern.items)));
  const afterLeft = left.file && gapAfter(file, left.file);
  const beforeRight = right.file && gapBefore(file, right.file);
  const breaksIn = ({ begin, end }: Span): number => draft.lines.lineAt(end) - draft.lines.lineAt(begin);

  if (afterLeft && beforeRight && afterLeft.begin <= beforeRight.begin) {
    // Of the two gaps around an item that has gone, the one with more line breaks stays.
    const inFile = breaksIn(beforeRight) > breaksIn(afterLeft) ? beforeRight : afterLeft;
    const asksForBreak = isTemplateTall && !isPatternTall;
    if (breaksIn(inFile) > 0 || !asksForBreak) return { from: 'file', span: inFile };
  }
  // Two items that have changed places keep the gap between them.
  const above = beforeRight ?? (left.file && right.file && gapBefore(file, left.file));
  if (above && breaksIn(above) > 0) return { from: 'file', span: above };

  const { newLine, isWords } = shape;
  const areStatements = template.role === 'statements';
  const comma = areStatements || isWords ? '' : ',';
  if (newLine && !(areStatements && isTemplateTall)) return { from: 'new', text: comma, newLine };
  return inTemplate && !isWords ? { from: 'template', span: inTemplate } : { from: 'new', text: `${comma} ` };
}

function gapBefore(items: readonly Term[], { begin }: Span): Span | undefined {
  const index = items.findIndex(({ loc }) => loc.begin === begin);
  return index > 0 ? { begin: items[index - 1].loc.end, end: begin } : undefined;
}

function gapAfter(items: readonly Term[], { end }: Span): Span | undefined {
  const next = items.find(({ loc }) => loc.begin >= end);
  return next && { begin: end, end: next.loc.begin };
}
