// The package as its users get it: installed in a project of its own, outside the checkout.

import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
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

/** Deno and Bun keep their caches in the scratch folder, and call no server of their own. */
Object.assign(env, {
  DENO_DIR: join(scratch, 'deno-cache'),
  DENO_NO_UPDATE_CHECK: '1',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DO_NOT_TRACK: '1',
});

/** A command that hangs fails its own test, and leaves time for the others. */
const LONGEST_RUN_MS = 5 * 60_000;

export function attempt(cwd: string, command: string, args: string[], input = ''): SpawnSyncReturns<string> {
  return spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    timeout: LONGEST_RUN_MS,
    killSignal: 'SIGKILL',
  });
}

/** Returns the command's output. If it fails, the error holds that output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = attempt(cwd, command, args);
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

/** Each runtime comes from its makers' own package. */
export const runtimesProject: () => string = once(() =>
  install('runtimes', 'module', tarball(), 'deno@2.9.6', 'bun@1.5.0'),
);
