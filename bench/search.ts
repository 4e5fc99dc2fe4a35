// The `search` command beside ast-grep, each as its user runs it: a whole process, with all the cores that it takes.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { CACHE } from './child.js';
import { type Times, takeTurns, timed } from './turns.js';

export const PATTERN = '$X.nil?';
export const AST_GREP_VERSION = '0.51.3';

const ROUNDS = 5;

/** It is no dependency of the project, because it fails to install where it has no binary. */
function installAstGrep(): string {
  const folder = `${CACHE}/ast-grep-${AST_GREP_VERSION}`;
  const binary = `${folder}/node_modules/@ast-grep/cli/ast-grep${process.platform === 'win32' ? '.exe' : ''}`;
  if (!existsSync(binary)) {
    const install = `npm install --prefix ${folder} --no-audit --no-fund @ast-grep/cli@${AST_GREP_VERSION}`;
    const { status, stderr } = spawnSync(install, { shell: true, encoding: 'utf8' });
    if (status !== 0) throw new Error(`ast-grep could not be installed\n${stderr}`);
  }
  return binary;
}

function timeSearch(command: string, ...args: string[]): number {
  return timed(() => {
    const { status, stdout, stderr, error } = spawnSync(command, args, { maxBuffer: Number.POSITIVE_INFINITY });
    if (error) throw error;
    // Both end with 1 when nothing matches, which would time no search worth the name.
    if (status !== 0 || stdout.length === 0) throw new Error(`${command} failed or found no ${PATTERN}\n${stderr}`);
  });
}

export function compareSearch(folder: string): Times[] {
  const astGrep = installAstGrep();
  return takeTurns(
    ROUNDS,
    () => timeSearch(process.execPath, 'dist/cli.js', 'search', PATTERN, folder),
    () => timeSearch(astGrep, 'run', '--lang', 'ruby', '--pattern', PATTERN, folder),
  );
}
