// Takes from iconv-lite the one-byte encodings of Ruby that `TextDecoder` lacks in some runtime.

import iconv from 'iconv-lite';
import { banner } from './emit/banner.js';

/** Alike ones stand together, which lets gzip write each as its differences from the last. */
const PAGES = [
  ...[437, 860, 861, 863, 865, 862, 720, 737, 850, 857, 775, 852, 855, 869, 864].map((page) => `cp${page}`),
  ...['Iceland', 'Turkish', 'Romania', 'Croatian', 'CentEuro', 'Cyrillic', 'Ukraine', 'Greek', 'Thai'].map(
    (script) => `mac${script}`,
  ),
  'cp1252',
  'iso885916',
];

/** The content of the file, by its path from the root. Nothing is written. */
export function generateCodePages(): Map<string, string> {
  const rows = PAGES.map((page) => `  ${page}: '${pack(upperHalf(page))}',`);
  const content = `${banner('the tables of iconv-lite')}
/**
 * The characters of the bytes from 0x80 on, with U+FFFD for a byte that has none. A digit stands for that many more
 * characters, each the one after the last.
 */
export const CODE_PAGES = {
${rows.join('\n')}
};
`;
  return new Map([['generated/code-pages.ts', content]]);
}

function upperHalf(page: string): number[] {
  return Array.from({ length: 0x80 }, (_, low) => iconv.decode(Buffer.of(0x80 + low), page).charCodeAt(0));
}

function pack(points: number[]): string {
  let text = '';
  for (let at = 0; at < points.length; at++) {
    text += `\\u${points[at].toString(16).padStart(4, '0')}`;
    let run = 0;
    for (; run < 9 && points[at + 1] === points[at] + 1; run++) at++;
    if (run > 0) text += run;
  }
  return text;
}
