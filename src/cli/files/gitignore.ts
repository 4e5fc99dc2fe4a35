// What Git ignores in a folder. The package `ignore` reads the rules of one file; this stacks the files as Git does.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';
import { loadPackage } from '../packages.js';
import { isWithin, onDisk } from './file-names.js';

interface Layer {
  readonly rules: Ignore;
  /** The way from the folder of the rules down to the current one: empty, or with a final slash. */
  readonly way: string;
}

export class GitIgnores {
  /** The deepest first, since it has the last word. */
  readonly #layers: readonly Layer[];

  constructor(layers: readonly Layer[]) {
    this.#layers = layers;
  }

  /** What holds in `folder` by the folders above it. Nothing does if they ignore it: it was named all the same. */
  static above(folder: string): GitIgnores {
    let current = topOf(folder);
    let ignores = new GitIgnores([]);
    for (const name of relative(current, folder).split(sep).filter(Boolean)) {
      ignores = ignores.withRulesOf(current, (file) => existsSync(onDisk(join(current, file))));
      ignores = ignores.hides(`${name}/`) ? new GitIgnores([]) : ignores.inside(name);
      current = join(current, name);
    }
    return ignores;
  }

  /** Adds the folder's own rules. A repository inside another starts afresh. */
  withRulesOf(folder: string, has: (name: string) => boolean): GitIgnores {
    const own = has('.gitignore') ? layersOf(join(folder, '.gitignore')) : [];
    return new GitIgnores([...own, ...(has('.git') ? layersOf(join(folder, '.git/info/exclude')) : this.#layers)]);
  }

  /** The name of a folder ends in a slash. */
  hides(name: string): boolean {
    for (const { rules, way } of this.#layers) {
      const { ignored, unignored } = rules.test(way + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** For a folder that is not hidden. A file whose rule a deeper one took back must not hide the contents either. */
  inside(name: string): GitIgnores {
    return new GitIgnores(
      this.#layers.map(({ rules, way: above }) => {
        const way = `${above}${name}/`;
        if (!rules.ignores(way)) return { rules, way };
        return { rules: newRules().add([rules, `!/${way.replace(/[\\*?[\]]/g, '\\$&')}`]), way };
      }),
    );
  }
}

/** The root of the repository. Without one, as in an unpacked archive, the current folder if it is above. */
function topOf(folder: string): string {
  for (let top = folder; ; top = dirname(top)) {
    if (existsSync(onDisk(join(top, '.git')))) return top;
    if (top === dirname(top)) return isWithin(folder, process.cwd()) ? process.cwd() : folder;
  }
}

function layersOf(file: string): Layer[] {
  let text: string;
  try {
    text = new TextDecoder().decode(readFileSync(onDisk(file)));
  } catch {
    // Git too goes on without the rules that it cannot read.
    return [];
  }
  return [{ rules: newRules().add(text), way: '' }];
}

function newRules(): Ignore {
  return loadPackage('ignore')({ ignorecase: false, allowRelativePaths: true });
}
