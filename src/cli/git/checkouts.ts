// A worktree or a clone that lies inside a repository holds another branch or another project. Git leaves it alone,
// unless it is a submodule.

import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { onDisk, withSlashes } from '../files/file-names.js';
import { linkedGitFolder, Repository, repositoryRoot } from './repository.js';

export class Checkouts {
  /** By their roots, so that an index is read once, however many submodules it lists. */
  readonly #repositories = new Map<string, Repository>();

  /** `folder` is a real path. A clone in no repository, as in a folder of projects, is not nested. */
  isNested(folder: string): boolean {
    const isCheckout = linkedGitFolder(folder) !== null || existsSync(onDisk(join(folder, '.git/HEAD')));
    const root = isCheckout ? repositoryRoot(dirname(folder)) : null;
    if (root === null) return false;
    const outer = this.#repositories.get(root) ?? new Repository(root);
    this.#repositories.set(root, outer);
    const path = withSlashes(relative(root, folder));
    // A submodule is tracked as a file is. A folder with tracked files stays the outer repository's after a `git init`.
    return !outer.tracks(path) && !outer.tracks(`${path}/`);
  }
}
