// What a Git repository says about its files. It is read from `.git` and Git is never started: so Git need not be
// installed, it cannot object to the folder's owner, and no setting of the repository can run a program.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fromDisk, onDisk } from '../files/file-names.js';
import { settingsIn } from './config.js';
import { pathsInIndex } from './index-file.js';

const SHA_1_BYTES = 20;
const SHA_256_BYTES = 32;

export class Repository {
  /** Rules that hold in the whole repository. A later file overrules an earlier one. */
  readonly excludeFiles: readonly string[];
  readonly ignoresCase: boolean;
  /** Holds the index. */
  readonly #own: string;
  readonly #settings: ReadonlyMap<string, string>;
  #tracked: Set<string> | undefined;

  /** `root` holds a `.git`. */
  constructor(root: string) {
    this.#own = resolve(root, linkedGitFolder(root) ?? '.git');
    const shared = resolve(this.#own, textOf(join(this.#own, 'commondir')).trimEnd());
    this.#settings = settingsIn(`${textOf(join(shared, 'config'))}\n${textOf(join(this.#own, 'config.worktree'))}`);
    const configured = this.#settings.get('core.excludesfile')?.replace(/^~(?=\/)/, () => homedir());
    this.excludeFiles = [...(configured ? [resolve(root, configured)] : []), join(shared, 'info/exclude')];
    this.ignoresCase = /^(?:true|yes|on|[1-9]\d*)$/i.test(this.#settings.get('core.ignorecase') ?? '');
  }

  /** `path` starts at the root. With a final slash, it asks whether any file in that folder is tracked. */
  tracks(path: string): boolean {
    this.#tracked ??= this.#readTracked();
    // On macOS, Git composes the accents that the file system gives apart.
    const spellings = [path, path.normalize()].map((name) => Buffer.from(onDisk(name)).toString('latin1'));
    return spellings.some((spelling) => this.#tracked?.has(this.#key(spelling)));
  }

  #readTracked(): Set<string> {
    const hashBytes = this.#settings.get('extensions.objectformat') === 'sha256' ? SHA_256_BYTES : SHA_1_BYTES;
    const tracked = new Set<string>();
    for (const path of pathsInIndex((name) => bytesOf(join(this.#own, name)), hashBytes)) {
      // `a/b/c.rb`, then `a/b/` and `a/`, up to the first folder that is known.
      for (let key = this.#key(path); key !== '' && !tracked.has(key); ) {
        tracked.add(key);
        key = key.slice(0, key.slice(0, -1).lastIndexOf('/') + 1);
      }
    }
    return tracked;
  }

  #key(path: string): string {
    return this.ignoresCase ? path.toLowerCase() : path;
  }
}

/** In a linked worktree or a submodule, `.git` is a file that says where the folder is. */
export function linkedGitFolder(root: string): string | null {
  return /^gitdir: (.+)/.exec(textOf(join(root, '.git')))?.[1] ?? null;
}

/** The nearest folder with a `.git`, from `folder` upwards. */
export function repositoryRoot(folder: string): string | null {
  for (let top = folder; ; top = dirname(top)) {
    if (existsSync(onDisk(join(top, '.git')))) return top;
    if (top === dirname(top)) return null;
  }
}

export function textOf(file: string): string {
  return fromDisk(bytesOf(file)).replace(/^\ufeff/, '');
}

/** Git too goes on without a file that it cannot read. */
function bytesOf(file: string): Buffer {
  try {
    return statSync(onDisk(file), { throwIfNoEntry: false })?.isFile() ? readFileSync(onDisk(file)) : Buffer.of();
  } catch {
    return Buffer.of();
  }
}
