// What `--exclude` and `--include` match. As in .gitignore, a glob can match at any depth, and a folder takes its
// contents along.

import { isAbsolute, relative, resolve, sep } from 'node:path';
import { loadPackage } from '../packages.js';
import { withSlashes } from './file-names.js';

/** Takes a path as typed, and the end of it in which a glob may start anywhere. */
type Matches = (path: string, below: string) => boolean;

/** Only an absolute glob sees the absolute path: `tmp` must not exclude a project because it lies in some /tmp. */
export function globMatcher(globs: readonly string[] = []): Matches {
  if (globs.length === 0) return () => false;
  const picomatch = loadPackage('picomatch');
  const options = { dot: true, nonegate: true, windows: sep === '\\' };
  const matcher = (patterns: string[]): ((path: string) => boolean) =>
    picomatch([...patterns, ...patterns.map((pattern) => `${pattern}/**`)], options);
  // On Windows, the shell completes a folder as `.\spec\fixtures\`. So a backslash escapes nothing there.
  const patterns = globs.map((glob) => withSlashes(glob).replace(/(?<=.)\/+$/, ''));
  const fromRoot = matcher(patterns.filter((pattern) => isAbsolute(pattern)));
  const fromHere = matcher(patterns.filter((pattern) => !isAbsolute(pattern)));
  const atAnyDepth = matcher(patterns.filter((pattern) => !/^\.{0,2}\//.test(pattern)).map((tail) => `**/${tail}`));
  return (path, below) => atAnyDepth(below) || fromHere(relative('.', path)) || fromRoot(resolve(path));
}
