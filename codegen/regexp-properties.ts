// Packs the names of the Unicode properties into the filter that the regexp check looks them up in.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BITS_PER_CHARACTER, bitsOf, FILTER_BITS, FIRST_CHARACTER } from '../src/base/regexp/name-filter.js';
import { banner } from './emit/banner.js';
import { GrammarError } from './grammar-error.js';

const NAMES_PATH = 'grammar/regexp-properties.txt';

export function readPropertyNames(root: string): string[] {
  const lines = readFileSync(join(root, NAMES_PATH), 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    const names = line.replace(/#.*/, '').match(/\S+/g) ?? [];
    const wrong = names.find((name) => /[^a-z\d=.]/.test(name));
    if (wrong) throw new GrammarError(`${NAMES_PATH}:${index + 1}`, `write ${wrong} in lower case, without - or _`);
    return names;
  });
}

/** The content of the file, by its path from `root`. Nothing is written. */
export function generatePropertyFilter(root: string): Map<string, string> {
  const cells = new Uint8Array(Math.ceil(FILTER_BITS / BITS_PER_CHARACTER));
  for (const bit of readPropertyNames(root).flatMap(bitsOf)) {
    cells[Math.floor(bit / BITS_PER_CHARACTER)] |= 1 << (bit % BITS_PER_CHARACTER);
  }
  const filter = String.fromCharCode(...cells.map((cell) => cell + FIRST_CHARACTER));
  const content = `${banner(NAMES_PATH)}

export const PROPERTY_FILTER: string = ${JSON.stringify(filter)};
`;
  return new Map([['generated/regexp-properties.ts', content]]);
}
