// Makes this process run a parser that is generated afresh from grammar/. generated/ is neither read nor written.

import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { type Generation, runStages } from '../generate.js';
import { GrammarError } from '../grammar-error.js';
import type { Grammar } from '../syntax/grammar.js';
import { initialize, load, resolve } from './module-hooks.js';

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
  serve(modules);
  return generation;
}

/**
 * Node 20 runs hooks on a thread of their own. Later versions run them on this one, and so does tsx there, which leaves
 * that thread unable to read TypeScript.
 */
function serve(modules: ReadonlyMap<string, string>): void {
  if ('registerHooks' in Module && typeof Module.registerHooks === 'function') {
    initialize(modules);
    Module.registerHooks({ resolve, load });
  } else {
    Module.register('./module-hooks.js', import.meta.url, { data: modules });
  }
}
