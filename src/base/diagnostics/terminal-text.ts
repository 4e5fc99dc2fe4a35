// What a terminal makes of text: which characters it would obey instead of show, and how many cells the rest take.

import { wrongType } from '../argument-checks/types.js';
import { hexEscape } from '../source/exact-text.js';

const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\x1b': '\\e' };

/** All but printable ASCII and the rest of Unicode, less the marks that break or reorder a line and the BOM. */
const CONTROL = /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** Writes each character that could move the cursor, change colours or reorder a line as its Ruby escape. */
export function escape_controls(text: string): string {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0);
    return (
      SHORT_ESCAPES[character] ??
      (code < 0x80 ? hexEscape(code) : `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`)
    );
  });
}

/** The East Asian blocks whose characters take two cells. */
const WIDE_BLOCKS =
  '\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff' +
  '\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}';

let cellPattern: RegExp | undefined;

/** Matches one thing drawn: in group 1 if it takes no cell, in group 2 if it takes two. */
function buildCellPattern(): RegExp {
  const invisible = String.raw`(?!\xad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]`;
  const flag = String.raw`\p{RI}{2}`;
  const emoji = String.raw`\p{Emoji}\ufe0f|\p{EBase}\p{EMod}|\p{EPres}`;
  const joined = String.raw`\u200d\p{ExtPict}[\ufe0f\p{EMod}]?`;
  return new RegExp(`(${invisible})|(${flag}|(?:${emoji})(?:${joined})*|[${WIDE_BLOCKS}])|.`, 'gsu');
}

/** The number of cells that `text`, free of control characters, takes. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  cellPattern ??= buildCellPattern();
  let width = 0;
  for (const [, invisible, wide] of text.matchAll(cellPattern)) width += invisible ? 0 : wide ? 2 : 1;
  return width;
}
