// Makes Ruby of a template without moving a byte of its code, so that the parser's locations are the template's.
// Marks and text become blanks, and a few of those the punctuation that Rails would put there:
//
//     <% if paid? %>Thanks, <%= name %>!<% end %>
//        if paid? ;           ~(name );    end ;

import { Byte } from '../source/ascii.js';
import { lastAtOrBelow } from '../source/search.js';
import { type Island, type Islands, WRAPPER } from './islands.js';
import type { Cut } from './tags.js';

/** With `endsComments`, a line break follows all code that may end in a comment. */
export function mask(bytes: Uint8Array, text: string, cut: Cut, islands: Islands, endsComments: boolean): Uint8Array {
  const ruby = new Uint8Array(bytes.length).fill(Byte.Space);
  const write = (offset: number, ascii: string): void => {
    for (let at = 0; at < ascii.length; at++) ruby[offset + at] = ascii.charCodeAt(at);
  };
  const stops = stopsOf(text, cut);
  const first = islands.all.at(0);
  if (first !== undefined) {
    const head = lineStartIn(`\n${text.slice(0, first.front)}`);
    // On the first line, the line break falls before the start.
    write(first.front - head.length, head);
  }
  for (const [index, island] of islands.all.entries()) {
    const { begin, end, front, isWrapped } = island;
    if (isWrapped) write(front, WRAPPER);
    ruby.set(bytes.subarray(begin, end), begin);
    const gap = text.slice(end, islands.all.at(index + 1)?.front);
    const isStopped = stops[lastAtOrBelow(stops, end + gap.length - 1)] >= end;
    const code = text.slice(begin, end);
    const mayBeComment = endsComments && code.includes('#', code.lastIndexOf('\n') + 1);
    const [tail, head] = fillGap(island, code, gap, isStopped, mayBeComment);
    write(end, tail);
    if (tail.length + head.length <= gap.length) write(end + gap.length - head.length, head);
  }
  return ruby;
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

/** What to write at the start of the `gap` after an island, and at its end. */
function fillGap(
  { isWrapped, isAlone }: Island,
  code: string,
  gap: string,
  isStopped: boolean,
  mayBeComment: boolean,
): [tail: string, head: string] {
  // In `NOTE%>`, only a line break right there ends a heredoc.
  const breaksAtOnce = mayBeComment || (isAlone && /\S/.test(code.slice(-1)));
  const tail = (breaksAtOnce ? '\n' : '') + (isWrapped ? ')' : '') + (isStopped ? ';' : '');
  // The line `<% .sort %>` goes on with the one above, unless a blank line stands between them.
  const isOneBreak = gap.indexOf('\n') === gap.lastIndexOf('\n');
  if (!isStopped && isOneBreak) return [tail, breaksAtOnce ? '' : lineStartIn(gap)];
  return [tail || '\n', lineStartIn(gap)];
}

/**
 * Recovery goes by indentation, so the first code of a line is indented as the line is, whatever text and marks come
 * before it. One more blank keeps it from the margin, where `=begin` and `__END__` mean something.
 */
function lineStartIn(gap: string): string {
  const lineBreak = gap.lastIndexOf('\n');
  return lineBreak === -1 ? '' : `${/^\n[ \t]*/.exec(gap.slice(lineBreak))?.[0]} `;
}
