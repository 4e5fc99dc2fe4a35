// Finds the files below the paths that the user named: lazily, in an order that no locale or file system changes.

import { statSync } from 'node:fs';
import { Checkouts } from '../git/checkouts.js';
import { GitIgnores } from '../git/gitignore.js';
import { entriesOf, inFolder, isWithin, type Kind, onDisk, pathsTypedAs, realPathOf } from './file-names.js';
import { cannotRead, type Input, readCode, STANDARD_STREAM, standardInput } from './input.js';

export interface Found extends Input {
  /** The absolute path without symbolic links, if this is a regular file. */
  readonly real?: string;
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
  readonly followsGitignore: boolean;
  /** Is told, once the search is over, of the nested worktrees and clones that it left out. Without it, none is. */
  leftCheckouts?(paths: readonly string[]): void;
  wantsFile(entry: Entry): boolean;
  wantsFolder(entry: Entry): boolean;
}

interface Folder {
  readonly path: string;
  readonly below: string;
  readonly real: string;
  /** The rules of the folders above. */
  readonly ignores: GitIgnores | undefined;
}

/** A file that is named is taken whatever it is called. No file or folder is listed twice for being named twice. */
export async function findFiles(paths: readonly string[], search: Search): Promise<Iterable<Found>> {
  const piped = paths.includes(STANDARD_STREAM) ? await standardInput() : null;
  return new Finder(search).find([...new Set(paths)].flatMap(pathsTypedAs), piped);
}

/** A path that cannot be examined is reported when it is read. */
export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(onDisk(pathsTypedAs(path)[0])).isDirectory();
  } catch {
    return false;
  }
}

class Finder {
  readonly #search: Search;
  /** The real paths of the named files and of the folders read so far; not of all files, so memory stays flat. */
  readonly #seen = new Set<string>();
  readonly #checkouts = new Checkouts();
  readonly #leftCheckouts: string[] = [];
  /** Real paths. */
  readonly #namedFolders = new Set<string>();

  constructor(search: Search) {
    this.#search = search;
  }

  *find(paths: readonly string[], piped: Input | null): Generator<Found> {
    const roots = paths.flatMap((path): (Found | Folder)[] =>
      piped && path === piped.path ? [piped] : this.#resolve(path),
    );
    for (const root of roots) {
      if ('below' in root) yield* this.#walk(root);
      else yield root;
    }
    if (this.#leftCheckouts.length > 0) this.#search.leftCheckouts?.(this.#leftCheckouts);
  }

  #resolve(path: string): (Found | Folder)[] {
    try {
      const stats = statSync(onDisk(path));
      // A pipe, such as the shell's `<(...)`, can be read only once.
      if (!stats.isFile() && !stats.isDirectory()) return [{ path, code: readCode(path) }];
      const real = realPathOf(path);
      if (stats.isDirectory()) {
        this.#namedFolders.add(real);
        return [{ path, real, below: '', ignores: this.#search.followsGitignore ? GitIgnores.above(real) : undefined }];
      }
      if (this.#seen.has(real)) return [];
      this.#seen.add(real);
      return [{ path, real }];
    } catch (error) {
      return [{ path, failure: cannotRead(path, error) }];
    }
  }

  *#walk(root: Folder): Generator<Found> {
    const pending: (Found | Folder)[] = [root];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!('below' in next)) yield next;
      else for (const inner of this.#list(next, root).reverse()) pending.push(inner);
    }
  }

  #list(folder: Folder, root: Folder): (Found | Folder)[] {
    if (this.#seen.has(folder.real)) return [];
    this.#seen.add(folder.real);
    try {
      const entries = entriesOf(folder.path).sort(([a], [b]) => (a < b ? -1 : 1));
      const has = (wanted: string): boolean => entries.some(([name]) => name === wanted);
      if (has('.git') && this.#isLeftOut(folder)) {
        this.#leftCheckouts.push(folder.path);
        return [];
      }
      const opened = { ...folder, ignores: folder.ignores?.withRulesOf(folder.real, has) };
      return entries.flatMap(([name, kind]) => this.#classify(name, kind, opened, root));
    } catch (error) {
      return [{ path: folder.path, failure: cannotRead(folder.path, error) }];
    }
  }

  #isLeftOut({ real }: Folder): boolean {
    return this.#search.leftCheckouts !== undefined && !this.#namedFolders.has(real) && this.#checkouts.isNested(real);
  }

  #classify(name: string, listedAs: Kind, folder: Folder, root: Folder): (Found | Folder)[] {
    if (folder.ignores?.hides(listedAs.isDirectory() ? `${name}/` : name)) return [];
    const [path, below] = [inFolder(folder.path, name), inFolder(folder.below, name)];
    const entry = { path, below, name, parent: folder.real };
    let kind = listedAs;
    let real = inFolder(folder.real, name);
    if (listedAs.isSymbolicLink()) {
      try {
        kind = statSync(onDisk(path));
        real = realPathOf(path);
      } catch (error) {
        return this.#search.wantsFile(entry) ? [{ path, failure: cannotRead(path, error) }] : [];
      }
      // A link into the tree leads to files that are found under their own names, and a link above it is a loop.
      if (kind.isDirectory() && (isWithin(real, root.real) || isWithin(folder.real, real))) return [];
      if (kind.isDirectory() && folder.ignores?.hides(`${name}/`)) return [];
    }
    if (kind.isDirectory()) {
      return this.#search.wantsFolder(entry) ? [{ path, below, real, ignores: folder.ignores?.inside(name) }] : [];
    }
    // Only regular files: reading a pipe or a device that nobody named could hang.
    return kind.isFile() && !this.#seen.has(real) && this.#search.wantsFile(entry) ? [{ path, real }] : [];
  }
}
