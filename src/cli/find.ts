// Finds the files below the paths that the user named: lazily, in an order that no locale or file system changes.

import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { cannotRead, type Input, STANDARD_STREAM, standardInput } from './input.js';

export interface Found extends Input {
  /** Why this path cannot be read. It stays in the list, so that it is reported in its turn. */
  readonly failure?: string;
}

export interface Entry {
  /** As the user would type it. */
  readonly path: string;
  /** The part of `path` below the folder that was named. */
  readonly below: string;
  readonly name: string;
  /** The folder that holds it, without symbolic links. */
  readonly parent: string;
}

export interface Search {
  wantsFile(entry: Entry): boolean;
  wantsFolder(entry: Entry): boolean;
}

/** A file that is named is taken whatever it is called. No file or folder is listed twice for being named twice. */
export async function findFiles(paths: readonly string[], search: Search): Promise<Iterable<Found>> {
  const piped = paths.includes(STANDARD_STREAM) ? await standardInput() : null;
  return new Finder(search).find([...new Set(paths)], piped);
}

class Finder {
  readonly #search: Search;
  /** The real paths of the named files and of the folders read so far; not of all files, so memory stays flat. */
  readonly #seen = new Set<string>();

  constructor(search: Search) {
    this.#search = search;
  }

  *find(paths: readonly string[], piped: Input | null): Generator<Found> {
    const roots = paths.flatMap((path): (Found | Folder)[] =>
      piped && path === piped.path ? [piped] : this.#resolve(path),
    );
    for (const root of roots) {
      if ('real' in root) yield* this.#walk(root);
      else yield root;
    }
  }

  #resolve(path: string): (Found | Folder)[] {
    try {
      const stats = statSync(path);
      // A pipe, such as the shell's `<(...)`, can be read only once.
      if (!stats.isFile() && !stats.isDirectory()) return [{ path, code: readFileSync(path) }];
      const real = realpathSync.native(path);
      if (stats.isDirectory()) return [{ path, real, below: '' }];
      if (this.#seen.has(real)) return [];
      this.#seen.add(real);
      return [{ path }];
    } catch (error) {
      return [{ path, failure: cannotRead(path, error) }];
    }
  }

  *#walk(root: Folder): Generator<Found> {
    const pending: (Found | Folder)[] = [root];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!('real' in next)) yield next;
      else for (const inner of this.#list(next, root).reverse()) pending.push(inner);
    }
  }

  #list(folder: Folder, root: Folder): (Found | Folder)[] {
    if (this.#seen.has(folder.real)) return [];
    this.#seen.add(folder.real);
    try {
      return readdirSync(folder.path, { withFileTypes: true })
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((dirent) => this.#classify(dirent, folder, root));
    } catch (error) {
      return [{ path: folder.path, failure: cannotRead(folder.path, error) }];
    }
  }

  #classify(dirent: Dirent, folder: Folder, root: Folder): (Found | Folder)[] {
    const { name } = dirent;
    const [path, below] = [inFolder(folder.path, name), inFolder(folder.below, name)];
    const entry = { path, below, name, parent: folder.real };
    let kind: Dirent | Stats = dirent;
    let real = inFolder(folder.real, name);
    if (dirent.isSymbolicLink()) {
      try {
        kind = statSync(path);
        real = realpathSync.native(path);
      } catch (error) {
        return this.#search.wantsFile(entry) ? [{ path, failure: cannotRead(path, error) }] : [];
      }
      // A link into the tree leads to files that are found under their own names, and a link above it is a loop.
      if (kind.isDirectory() && (isWithin(real, root.real) || isWithin(folder.real, real))) return [];
    }
    if (kind.isDirectory()) return this.#search.wantsFolder(entry) ? [{ path, below, real }] : [];
    // Only regular files: reading a pipe or a device that nobody named could hang.
    return kind.isFile() && !this.#seen.has(real) && this.#search.wantsFile(entry) ? [{ path }] : [];
  }
}

interface Folder {
  readonly path: string;
  readonly below: string;
  readonly real: string;
}

/** Unlike `join`, keeps a `..`: after a symbolic link, it does not cancel the name before it. */
function inFolder(folder: string, name: string): string {
  if (folder === '' || folder === '.' || folder === './') return name;
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}
