// The package as its users get it: installed in a project of its own, outside the checkout.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'ruby-syntax-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Without what `npm run` has set, which would lead a nested npm or Node back to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_config_(?:local_prefix|loglevel)|NODE_PATH|FORCE_COLOR)$/.test(name),
  ),
);

/** Returns the command's output. If it fails, the error holds that output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout.trimEnd();
}

/** The path of one of the checkout's development tools. */
export function tool(name: string): string {
  return resolve('node_modules/.bin', name);
}

/** The working tree less what git ignores, so that an old dist/ cannot stand in for a build that did not run. */
function copySources(name: string): string {
  const copy = join(scratch, name);
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(copy, file));
  return copy;
}

function once(make: () => string): () => string {
  let made: string | undefined;
  return () => (made ??= make());
}

export const tarball: () => string = once(() => {
  const sources = copySources('packed');
  symlinkSync(resolve('node_modules'), join(sources, 'node_modules'));
  run(sources, 'npm', 'pack');
  return join(sources, ...readdirSync(sources).filter((name) => name.endsWith('.tgz')));
});

function gitUrl(): string {
  const sources = copySources('repository');
  const settings = ['user.name=test', 'user.email=', 'commit.gpgsign=false'].flatMap((setting) => ['-c', setting]);
  run(sources, 'git', 'init');
  run(sources, 'git', 'add', '.');
  run(sources, 'git', ...settings, 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(sources)}`;
}

function install(name: string, type: 'module' | 'commonjs', ...packages: string[]): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type }));
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return project;
}

/** Each gives the folder of a project that depends on the package. */
export const projects: Record<'tarball' | 'git', () => string> = {
  tarball: once(() => install('from-tarball', 'module', tarball())),
  git: once(() => install('from-git', 'module', gitUrl())),
};

/** A project as most editor extensions are. TypeScript 5 is the last that takes `node10` without complaint. */
export const commonJsProject: () => string = once(() =>
  install('commonjs', 'commonjs', tarball(), 'jest@30.5.2', 'typescript@5.9.3'),
);
