// Makes this process run a parser that is generated afresh from grammar/. generated/ is neither read nor written.

import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { type Generation, runStages } from '../generate.js';
import { GrammarError } from '../grammar-error.js';
import type { Grammar } from '../syntax/grammar.js';

/** Import src/ only after this. A mistake in grammar/ ends the process. */
export async function loadFreshParser(rewrite?: (grammar: Grammar) => Grammar): Promise<Generation> {
  const generation = await runStages('.', rewrite).catch((error: unknown) => {
    if (!(error instanceof GrammarError)) throw error;
    console.error(error.message);
    return process.exit(2);
  });
  const modules = new Map<string, string>();
  for (const [file, text] of generation.files) {
    if (!file.endsWith('.ts')) continue;
    modules.set(pathToFileURL(file.replace(/\.ts$/, '.js')).href, transformSync(text, { loader: 'ts' }).code);
  }
  register('./module-hooks.js', import.meta.url, { data: modules });
  return generation;
}
