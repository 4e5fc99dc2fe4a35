// Makes Ruby of a template without moving a byte of its code, so that the parser's locations are the template's.
// Marks and text become blanks, and a few of those the punctuation that Rails would put there:
//
//     <% if paid? %>Thanks, <%= name %>!<% end %>
//        if paid? ;           ~(name );    end ;

import { Byte } from '../../base/source/ascii.js';
import { lastAtOrBelow } from '../../base/source/search.js';
import { type Island, type Islands, WRAPPER } from './islands.js';
import { type Cut, matchAt } from './tags.js';

const INDENTED_LINE = /\n[ \t]*/y;

/** So many tabs are deeper than any real line. */
const DEEP = 16;

/** With `endsComments`, a line break follows all code that may end in a comment. */
export function mask(bytes: Uint8Array, text: string, cut: Cut, islands: Islands, endsComments: boolean): Uint8Array {
  const ruby = new Uint8Array(bytes.length).fill(Byte.Space);
  // What falls outside the input is not needed: a line break before the first line, or a `;` after the last.
  const write = (offset: number, ascii: string): void => {
    for (let at = 0; at < ascii.length; at++) ruby[offset + at] = ascii.charCodeAt(at);
  };
  const stops = stopsOf(text, cut);
  const first = islands.all.at(0);
  if (first !== undefined) {
    const lineStart = lineStartOf(first, `\n${text.slice(0, first.front)}`, false);
    write(first.front - lineStart.length, lineStart);
  }
  let mayBeInBody = false;
  for (const [index, island] of islands.all.entries()) {
    const { begin, end } = island;
    if (island.isWrapped) write(island.front, WRAPPER);
    ruby.set(bytes.subarray(begin, end), begin);
    const next = islands.all.at(index + 1);
    const gap = text.slice(end, next?.front);
    const isStopped = stops[lastAtOrBelow(stops, end + gap.length - 1)] >= end;
    const code = text.slice(begin, end);
    if (!island.isWrapped) mayBeInBody = !/^(?:end\b|\})/.test(code);
    const needsBreak = needsLineBreak(island, code, endsComments);
    let lineStart = next === undefined ? '' : lineStartOf(next, gap, mayBeInBody);
    let tail = (island.isWrapped ? ')' : '') + (isStopped ? ';' : '');
    if (!isStopped && gap.indexOf('\n') === gap.lastIndexOf('\n')) {
      // The line `<% .sort %>` goes on with the one above, so no blank line may come between them.
      if (needsBreak) [tail, lineStart] = ['\n', ''];
    } else if (needsBreak || !isStopped) {
      // At the margin, a `;` would tell recovery that all that is open has ended.
      const room = gap.length - lineStart.length - tail.length - 1;
      tail = `\n${'\t'.repeat(Math.min(Math.max(room, 0), DEEP))}${tail}`;
    }
    write(end, tail);
    if (tail.length + lineStart.length <= gap.length) write(end + gap.length - lineStart.length, lineStart);
  }
  return ruby;
}

/** Whether a line break must follow the code at once: to end a comment, or the last line of a heredoc, as `NOTE%>`. */
function needsLineBreak({ isAlone }: Island, code: string, endsComments: boolean): boolean {
  const lastLine = code.lastIndexOf('\n') + 1;
  if (endsComments && code.includes('#', lastLine)) return true;
  return isAlone && (lastLine > 0 || code.endsWith('\\')) && /\S/.test(code.slice(-1));
}

/** The offsets, in order, at which a statement must be over: text, and the end of most tags. The first is -1. */
function stopsOf(text: string, { tags, texts, alone }: Cut): number[] {
  const stopping = tags.filter((tag) => {
    const { kind, code_l } = tag;
    if (kind === 'output') return true;
    const code = text.slice(code_l.begin, code_l.end);
    // Of a comment tag, Rails keeps the line breaks.
    return !alone.has(tag) && !(kind === 'comment' ? code.includes('\n') : code.endsWith('\n'));
  });
  return [-1, ...stopping.map(({ code_l }) => code_l.end), ...texts.map(({ begin }) => begin)].sort((a, b) => a - b);
}

/**
 * The line break and the blanks to put before an island, if it is the first of its line. Recovery goes by indentation,
 * so that is the line's plus the one inside the tag, as in `<%   if ready %>`, whatever text and marks come between.
 */
function lineStartOf({ tag, begin, isWrapped }: Island, gap: string, mayBeInBody: boolean): string {
  const lineBreak = gap.lastIndexOf('\n');
  if (lineBreak === -1) return '';
  // At the margin, `=begin` and `__END__` would mean something.
  const inside = Math.max(1, begin - tag.code_l.begin);
  // A template that prints plain text does not indent the `<%= name %>` below its `<% if name %>`.
  return matchAt(INDENTED_LINE, gap, lineBreak) + ' '.repeat(inside + Number(isWrapped && mayBeInBody));
}
