// `npm run generate -- --watch`. Each run is a new process, since Node would never load the token files afresh.

import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { typecheck } from './type-errors.js';

/** The grammar, and the code that its actions and readings name. */
const FOLDERS = ['grammar', 'src/parser/builders', 'src/lexer'];
/** Not an editor's swap, lock or backup file. */
const SOURCE = /^\w.*\.(?:ne|ts|yaml|txt)$/;
/** One save is several events. */
const SETTLING_MS = 100;

export function watchGrammar(): void {
  let timer: NodeJS.Timeout | undefined;
  for (const folder of FOLDERS) {
    watch(folder, (_, name) => {
      if (name !== null && !SOURCE.test(name)) return;
      clearTimeout(timer);
      timer = setTimeout(run, SETTLING_MS);
    });
  }
  run();
}

function run(): void {
  const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1]], { stdio: 'inherit' });
  if (status === 0 && typecheck([])) console.log('The types are right.');
  console.log(`Watching ${FOLDERS.join(', ')}.`);
}
