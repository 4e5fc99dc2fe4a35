// The parsers that are compared. Each is loaded only in a process of its own, so that none pays for another.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Outcome {
  /** Null where it is not made of JavaScript objects. */
  readonly tree: unknown;
  readonly hasErrors: boolean;
}

export type Parse = (source: string) => Outcome;

interface Report {
  readonly ast: unknown;
  readonly diagnostics: readonly { readonly level: string }[];
}

function outcomeOf({ ast, diagnostics }: Report): Outcome {
  return { tree: ast, hasErrors: diagnostics.some(({ level }) => level === 'error') };
}

/** An entry point of the build, found through `exports` as a user's import would find it. */
export function loadBuilt<Entry>(subpath: string): Promise<Entry> {
  return import(pathToFileURL(createRequire(resolve('package.json')).resolve(OURS + subpath)).href);
}

type PrismResult = ReturnType<Awaited<ReturnType<typeof import('@ruby/prism').loadPrism>>>;

/** Prism takes bytes. Ours encodes a string too, so both pay for that. */
export async function loadPrismForText(): Promise<(source: string) => PrismResult> {
  const parse = await (await import('@ruby/prism')).loadPrism();
  return (source) => parse(Buffer.from(source));
}

export const OURS = 'ruby-syntax';

/** The ratios are against this one. */
export const BASELINE = '@ruby/prism';

export const contenders: Readonly<Record<string, () => Promise<Parse>>> = {
  async [OURS](): Promise<Parse> {
    const { parse } = await loadBuilt<typeof import('../src/index.js')>('');
    return (source) => outcomeOf(parse(source));
  },

  async [BASELINE](): Promise<Parse> {
    const parse = await loadPrismForText();
    return (source) => {
      const { value, errors } = parse(source);
      return { tree: value, hasErrors: errors.length > 0 };
    };
  },

  async 'tree-sitter'(): Promise<Parse> {
    const require = createRequire(import.meta.url);
    const { Parser, Language } = require('@vscode/tree-sitter-wasm');
    await Parser.init();
    const parser = new Parser();
    parser.setLanguage(await Language.load(require.resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm')));
    return (source) => {
      const tree = parser.parse(source);
      const hasErrors = tree.rootNode.hasError;
      tree.delete();
      return { tree: null, hasErrors };
    };
  },

  async 'lib-ruby-parser'(): Promise<Parse> {
    const { parse } = createRequire(import.meta.url)('lib-ruby-parser');
    return (source) => outcomeOf(parse(source, '(eval)', (_encoding: string, bytes: Uint8Array) => Buffer.from(bytes)));
  },
};
