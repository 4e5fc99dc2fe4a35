// How a diff names its files, so that `git apply` and `patch -p1` find them. Neither takes a name with `..` in it.

import { dirname, relative, resolve } from 'node:path';
import { isWithin, onDisk, pathsTypedAs, realPathOf, withSlashes } from '../files/file-names.js';
import { type Found, isFolder } from '../files/find.js';
import { repositoryRoot } from '../git/repository.js';

/** The current folder if it holds all of `paths`. Otherwise their repository, or the nearest folder above that does. */
export function diffRoot(paths: readonly string[]): string {
  const folders = paths.flatMap(pathsTypedAs).flatMap(realFolderOf);
  const here = process.cwd();
  if (folders.every((folder) => isWithin(folder, here))) return here;
  return repositoryRoot(holding(folders, folders[0])) ?? holding(folders, here);
}

function realFolderOf(path: string): string[] {
  try {
    return [isFolder(path) ? realPathOf(path) : dirname(realPathOf(path))];
  } catch {
    // It is standard input, or is reported when it is read.
    return [];
  }
}

function holding(folders: readonly string[], start: string): string {
  const isEnough = start === dirname(start) || folders.every((folder) => isWithin(folder, start));
  return isEnough ? start : holding(folders, dirname(start));
}

export function nameInDiff({ path, real }: Found, root: string): string {
  if (real === undefined) return withSlashes(path).replace(/^\//, '');
  // A patch does not apply through a symbolic link.
  return withSlashes(relative(root, isWithin(real, root) ? real : resolve(path)));
}

/** As Git writes a name that is not plain ASCII: in quotes, with such bytes in octal. */
export function quoted(name: string): string {
  const bytes = Buffer.from(onDisk(name)).toString('latin1');
  const escaped = bytes
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === bytes ? name : `"${escaped}"`;
}
