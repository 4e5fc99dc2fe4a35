// The body of the method that Rails makes of a template. The tree of `parse_erb` has no node for text, or for printing,
// and so cannot show when code runs on into those:
//
//     <% if show? size: %>⏎text          if show? size:⏎ @text = 0;             the text is the value of `size:`
//     <%= ok and box do %>               @output = ok and box do;              only `ok` is printed

import { bomLength } from '../../base/source/bytes.js';
import { Islands } from './islands.js';
import { cutTemplate } from './tags.js';

/** What is assigned to for each text, and for each output tag. */
export const TEXT = '@__text';
export const OUTPUT = '@__output';

/** `text` and the outcome have one character for each of the `bytes`. */
export function methodBodyOf(bytes: Uint8Array, text: string): string {
  const cut = cutTemplate(text, bomLength(bytes));
  const islands = new Map(new Islands(text, cut).all.map((island) => [island.tag, island]));
  const ofTags = cut.tags.map((tag) => {
    const { kind, loc, code_l } = tag;
    const written = text.slice(code_l.begin, code_l.end);
    const code = kind === 'comment' ? written.replace(/[^\n]/g, '') : written;
    const opensBlock = islands.get(tag)?.isWrapped === false;
    if (kind === 'output') return { begin: loc.begin, ruby: `${OUTPUT} = ${opensBlock ? code : `(${code})`};` };
    return { begin: loc.begin, ruby: code + (cut.alone.has(tag) ? '\n' : code.endsWith('\n') ? '' : ';') };
  });
  const ofTexts = cut.texts.map(({ begin, end }) => {
    // A comment that is still open at `%>` ends with the line.
    const lineBreak = text.slice(begin, end).includes('\n') ? '\n' : '';
    return { begin, ruby: `${TEXT} = 0;${lineBreak}` };
  });
  return [...ofTags, ...ofTexts]
    .sort((a, b) => a.begin - b.begin)
    .map(({ ruby }) => ruby)
    .join('');
}
