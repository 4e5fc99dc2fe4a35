// What `--exclude` matches. As in .gitignore, a glob can match at any depth, and a folder takes its contents along.

import { normalize, relative, resolve } from 'node:path';

/** Takes a path as typed, and the part of it below the folder that was named. */
export type Excludes = (path: string, below: string) => boolean;

export async function exclusions(globs: readonly string[]): Promise<Excludes> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const options = { dot: true, nonegate: true };
  const patterns = globs.map((glob) => glob.replace(/(?<=.)\/+$/, ''));
  const withContents = (pattern: string): string[] => [pattern, `${pattern}/**`];
  const matchesWhole = picomatch(patterns.flatMap(withContents), options);
  // Only below the named folder: `--exclude tmp` must not exclude a project because it lies in some /tmp.
  const floating = patterns.filter((pattern) => !/^\.{0,2}\//.test(pattern)).map((pattern) => `**/${pattern}`);
  const matchesTail = picomatch(floating.flatMap(withContents), options);
  return (path, below) =>
    matchesTail(below) || [normalize(path), relative('.', path), resolve(path)].some((form) => matchesWhole(form));
}
