// `npm run generate`: rewrites everything that is made from grammar/.

import { generate } from './generate.js';
import { GrammarError } from './grammar-error.js';
import { writeOutput } from './output.js';

try {
  const changed = writeOutput('.', await generate('.'));
  console.log(changed.length === 0 ? 'Nothing changed.' : `Changed: ${changed.join(', ')}`);
} catch (error) {
  if (!(error instanceof GrammarError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
