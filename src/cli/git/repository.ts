// What a Git repository says about its files. It is read from `.git` and Git is never started: so Git need not be
// installed, it cannot object to the folder's owner, and no setting of the repository can run a program.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fromDisk, onDisk } from '../files/file-names.js';
import { pathsInIndex } from './index-file.js';

const SHA_1_BYTES = 20;
const SHA_256_BYTES = 32;

export class Repository {
  readonly excludeFile: string;
  readonly ignoresCase: boolean;
  /** Holds the index. */
  readonly #own: string;
  readonly #config: string;
  #tracked: Set<string> | undefined;

  /** `root` holds a `.git`. In a linked worktree or a submodule, that is a file that says where the folder is. */
  constructor(root: string) {
    this.#own = resolve(root, /^gitdir: (.+)/.exec(textOf(join(root, '.git')))?.[1] ?? '.git');
    const shared = resolve(this.#own, textOf(join(this.#own, 'commondir')).trimEnd());
    this.#config = `${textOf(join(shared, 'config'))}\n${textOf(join(this.#own, 'config.worktree'))}`;
    this.excludeFile = join(shared, 'info/exclude');
    this.ignoresCase = /^(?:true|yes|on|[1-9]\d*)$/i.test(this.#setting('core', 'ignorecase') ?? '');
  }

  /** `path` starts at the root. With a final slash, it asks whether any file in that folder is tracked. */
  tracks(path: string): boolean {
    this.#tracked ??= this.#readTracked();
    // On macOS, Git composes the accents that the file system gives apart.
    const spellings = [path, path.normalize()].map((name) => Buffer.from(onDisk(name)).toString('latin1'));
    return spellings.some((spelling) => this.#tracked?.has(this.#key(spelling)));
  }

  #readTracked(): Set<string> {
    const hashBytes = this.#setting('extensions', 'objectformat') === 'sha256' ? SHA_256_BYTES : SHA_1_BYTES;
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

  /** The last value that the repository's own configuration gives. A key without a value is true. */
  #setting(section: string, key: string): string | undefined {
    let current = '';
    let found: string | undefined;
    for (const line of this.#config.split('\n')) {
      const [, header, name, value] = /^\s*(?:\[([^\]]*)\])?\s*([\w-]*)\s*(?:=([^#;]*))?/.exec(line) ?? [];
      current = header?.toLowerCase() ?? current;
      if (current === section && name.toLowerCase() === key) found = value?.replaceAll('"', '').trim() ?? 'true';
    }
    return found;
  }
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
