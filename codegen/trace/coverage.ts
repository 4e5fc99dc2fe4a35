// `npm run coverage`: runs the parser's own tests, and lists the alternatives of the grammar that none of them reduces.

import { parse as findSuites } from 'uvu/parse';
import { run } from 'uvu/run';
import type { Production } from '../syntax/grammar.js';
import { loadFreshParser } from './load.js';
import { findUnreduced, recordReductions } from './reductions.js';
import { spell } from './spelling.js';

/** Only tests that state a tree count. A random program would reduce a rule without showing that it is right. */
const TESTS = String.raw`^(syntax[\\/].*|lexer[\\/].*|versions[\\/]changes)\.test\.ts$`;

const reduced = new Set<number>();
let productions: readonly Production[] = [];
await loadFreshParser((grammar) => {
  productions = grammar.productions;
  return recordReductions(grammar, reduced);
});
await run((await findSuites('test', TESTS)).suites);

const unreduced = findUnreduced(productions, reduced);
for (const { where, production } of unreduced) console.log(`${where}: no test reduces ${spell(production)}`);
if (unreduced.length === 0) {
  console.log('The tests reduce every alternative of the grammar.');
} else {
  console.log('Add an example of each to its topic in test/syntax/.');
  process.exitCode = 1;
}
