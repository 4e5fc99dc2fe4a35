// What `--exclude` matches. As in .gitignore, a glob can match at any depth, and a folder takes its contents along.

import { isAbsolute, relative, resolve } from 'node:path';

/** Takes a path as typed, and the part of it below the folder that was named. */
type Excludes = (path: string, below: string) => boolean;

/** Only an absolute glob sees the absolute path: `tmp` must not exclude a project because it lies in some /tmp. */
export async function exclusions(globs: readonly string[]): Promise<Excludes> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const matcher = (patterns: string[]): ((path: string) => boolean) =>
    picomatch([...patterns, ...patterns.map((pattern) => `${pattern}/**`)], { dot: true, nonegate: true });
  const patterns = globs.map((glob) => glob.replace(/(?<=.)\/+$/, ''));
  const fromRoot = matcher(patterns.filter((pattern) => isAbsolute(pattern)));
  const fromHere = matcher(patterns.filter((pattern) => !isAbsolute(pattern)));
  const atAnyDepth = matcher(patterns.filter((pattern) => !/^\.{0,2}\//.test(pattern)).map((tail) => `**/${tail}`));
  return (path, below) => atAnyDepth(below) || fromHere(relative('.', path)) || fromRoot(resolve(path));
}
