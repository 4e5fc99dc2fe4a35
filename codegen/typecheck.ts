// `npm run typecheck`: `tsc`, with the errors in actions shown at their lines in the grammar.

import { typecheck } from './type-errors.js';

process.exitCode = typecheck(process.argv.slice(2)) ? 0 : 1;
