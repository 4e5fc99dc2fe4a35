// The programs of the README and the manual, and a project of a user's to try them in.

import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pages, tokensOf } from './pages.js';

const blocks = pages.flatMap((page) =>
  tokensOf(page)
    .flatMap((token, at, tokens) => {
      if (token.type !== 'code' || !['js', 'ts'].includes(token.lang)) return [];
      const next = tokens[at + 1];
      const output = next?.type === 'code' && next.lang === 'text' ? next.text : undefined;
      return { lang: token.lang, code: token.text, output };
    })
    .map((block, at) => ({ ...block, page, name: `${page}, example ${at + 1}` })),
);

/** docs/extending.md has one for a node that it has yet to add, which test/codegen/extending.test.ts compiles and runs. */
export const examples = blocks.filter(({ page, lang }) => page !== 'docs/extending.md' || lang !== 'ts');

/** A folder in which the built package is installed. `write` returns the file's path. */
export function userProject() {
  const root = mkdtempSync(join(tmpdir(), 'ruby-syntax-docs-'));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/ruby-syntax'), 'junction');
  symlinkSync(resolve('node_modules/@types'), join(root, 'node_modules/@types'), 'junction');
  return {
    root,
    write(name: string, text: string): string {
      writeFileSync(join(root, name), text);
      return join(root, name);
    },
    remove: () => rmSync(root, { recursive: true }),
  };
}
