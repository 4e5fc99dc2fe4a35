// Loads the three token files of grammar/. They are programs, so lines are found again by searching their text.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { GrammarError } from '../grammar-error.js';
import { parseWritten } from '../syntax/typescript.js';
import type { TokenRules } from './rules.js';

/** Gives the file and line at which a name is written. */
export type PlaceFinder = (name: string) => string;

export async function loadTokenRules(root: string): Promise<TokenRules> {
  return {
    lexemes: await load(root, 'lexemes'),
    readings: await load(root, 'readings'),
    tokens: await load(root, 'tokens'),
  };
}

async function load<Name extends keyof TokenRules>(root: string, name: Name): Promise<TokenRules[Name]> {
  const file = `grammar/${name}.ts`;
  const text = readFileSync(path.join(root, file), 'utf8');
  const loaded: Partial<TokenRules> = await import(pathToFileURL(path.resolve(root, file)).href).catch((error) => {
    parseWritten(text, (line) => `${file}:${line}`, 'The file');
    // The outermost call is the entry with the mistake, and the inner ones are the helpers that it uses.
    const lines = [...String(error.stack).matchAll(new RegExp(`grammar.${name}\\.ts:(\\d+)`, 'g'))];
    throw new GrammarError(`${file}:${lines.at(-1)?.[1] ?? 1}`, `Running the file fails. Mend this: ${error}`);
  });
  const rules = loaded[name];
  if (!rules) throw new GrammarError(`${file}:1`, `The file must \`export const ${name}\`. Add that.`);
  return rules;
}

/** The line where the name is a key; failing that, a string; failing that, a word; failing that, the export's line. */
export function placeFinder(root: string, part: keyof TokenRules): PlaceFinder {
  const file = `grammar/${part}.ts`;
  return (name) => {
    const lines = readFileSync(path.join(root, file), 'utf8')
      .split('\n')
      .map((line) => (/^\s*(?:\/\/|\/\*)/.test(line) ? '' : line.trim()));
    const quoted = [`'${name.replaceAll('\\', '\\\\')}'`, `"${name}"`];
    const searches = [
      lines.findIndex((line) => [name, ...quoted].some((key) => line.startsWith(`${key}:`))),
      lines.findIndex((line) => quoted.some((text) => line.includes(text))),
      lines.findLastIndex((line) =>
        line
          .replace(/`\),?$/, '')
          .split(/\s+/)
          .includes(name),
      ),
      lines.findIndex((line) => line.startsWith('export')),
    ];
    return `${file}:${(searches.find((index) => index >= 0) ?? 0) + 1}`;
  };
}
