// `npm run generate`: rewrites everything that is made from grammar/, once or at each change.

import { Command } from 'commander';
import { GrammarError } from './grammar-error.js';
import { writeOutput } from './output.js';
import { watchGrammar } from './watch.js';

const options = new Command('npm run generate --')
  .description('Rewrite generated/ and the reference pages from grammar/.')
  .option('--watch', 'generate and check the types again at each change')
  .parse()
  .opts<{ watch?: true }>();

if (options.watch) watchGrammar();
else await generateOnce();

async function generateOnce(): Promise<void> {
  // It loads the TypeScript compiler, which neither `--help` nor the watching process needs.
  const { generate } = await import('./generate.js');
  try {
    const changed = writeOutput('.', await generate('.'));
    console.log(changed.length === 0 ? 'Nothing changed.' : `Changed: ${changed.join(', ')}`);
  } catch (error) {
    const isFileError = error instanceof Error && 'syscall' in error;
    if (!(error instanceof GrammarError || isFileError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
