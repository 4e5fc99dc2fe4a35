// What Git ignores in a folder. The package `ignore` reads the rules of one file; this stacks the files as Git does.

import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';
import { isWithin, onDisk } from '../files/file-names.js';
import { loadPackage } from '../packages.js';
import { Repository, repositoryRoot, textOf } from './repository.js';

interface Layer {
  readonly rules: Ignore;
  /** The way from the folder of the rules down to the current one: empty, or with a final slash. */
  readonly way: string;
}

/** A folder that is ignored, and is entered only for the files in it that Git tracks. No rule brings the others back. */
const ALL = 'all';

export class GitIgnores {
  /** The deepest first, since it has the last word. */
  readonly #layers: readonly Layer[] | typeof ALL;
  readonly #repository: Repository | null;
  /** From the root of the repository. */
  readonly #way: string;

  constructor(layers: readonly Layer[] | typeof ALL, repository: Repository | null, way: string) {
    this.#layers = layers;
    this.#repository = repository;
    this.#way = way;
  }

  /** What holds in `folder` by the folders above it. Nothing does if they ignore it: it was named all the same. */
  static above(folder: string): GitIgnores {
    // Without a repository, as in an unpacked archive, the current folder stands for its root.
    let current = repositoryRoot(folder) ?? (isWithin(folder, process.cwd()) ? process.cwd() : folder);
    let ignores = new GitIgnores([], null, '');
    for (const name of relative(current, folder).split(sep).filter(Boolean)) {
      ignores = ignores.withRulesOf(current, (file) => existsSync(onDisk(join(current, file))));
      ignores = ignores.#fitsRule(`${name}/`) ? ignores.#below(name, []) : ignores.inside(name);
      current = join(current, name);
    }
    return ignores;
  }

  /** Adds the folder's own rules. A repository inside another starts afresh. */
  withRulesOf(folder: string, has: (name: string) => boolean): GitIgnores {
    let ignores: GitIgnores = this;
    if (has('.git')) {
      const repository = new Repository(folder);
      ignores = new GitIgnores([], repository, '');
      for (const file of repository.excludeFiles) ignores = ignores.#with(file);
    }
    return has('.gitignore') ? ignores.#with(join(folder, '.gitignore')) : ignores;
  }

  /** The name of a folder ends in a slash. Git never ignores what it tracks. */
  hides(name: string): boolean {
    // A submodule or a link to a folder is tracked as a file is.
    return this.#fitsRule(name) && !this.#tracks(name) && !this.#tracks(name.replace(/\/$/, ''));
  }

  /** For a folder that is not hidden. */
  inside(name: string): GitIgnores {
    if (this.#layers === ALL || this.#fitsRule(`${name}/`)) return this.#below(name, this.#tracks(name) ? [] : ALL);
    const layers = this.#layers.map(({ rules, way: above }) => {
      const way = `${above}${name}/`;
      if (!rules.ignores(way)) return { rules, way };
      // A deeper file has taken this rule back, so it must not hide the contents either.
      return { rules: this.#newRules().add([rules, `!/${way.replace(/[\\*?[\]]/g, '\\$&')}`]), way };
    });
    return this.#below(name, layers);
  }

  #fitsRule(name: string): boolean {
    if (this.#layers === ALL) return true;
    for (const { rules, way } of this.#layers) {
      const { ignored, unignored } = rules.test(way + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  #tracks(name: string): boolean {
    return this.#repository?.tracks(this.#way + name) ?? false;
  }

  #below(name: string, layers: readonly Layer[] | typeof ALL): GitIgnores {
    return new GitIgnores(layers, this.#repository, `${this.#way}${name}/`);
  }

  #with(file: string): GitIgnores {
    const text = textOf(file);
    // The file that `git init` writes has only comments.
    if (this.#layers === ALL || !/^[^#\r\n]/m.test(text)) return this;
    const layer = { rules: this.#newRules().add(text), way: '' };
    return new GitIgnores([layer, ...this.#layers], this.#repository, this.#way);
  }

  #newRules(): Ignore {
    return loadPackage('ignore')({ ignorecase: this.#repository?.ignoresCase ?? false, allowRelativePaths: true });
  }
}
