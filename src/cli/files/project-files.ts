// The Ruby files of a project, as `check` and `search` find them.

import { existsSync } from 'node:fs';
import { basename, isAbsolute, normalize, relative, resolve } from 'node:path';
import { count, listed, printError, shown } from '../terminal.js';
import { globMatcher } from './exclusions.js';
import { isWithin } from './file-names.js';
import { type Entry, type Found, findFiles, isFolder } from './find.js';
import { STANDARD_STREAM } from './input.js';
import { hasRubyName, isRubyScript } from './ruby-names.js';
import { isErb } from './templates.js';

export interface FileFlags {
  readonly include?: string[];
  readonly exclude?: string[];
  readonly gitignore: boolean;
  readonly erb?: boolean;
}

/** Is asked about each file in a folder that is neither taken nor excluded, and says whether to take it after all. */
type Other = (path: string) => boolean;

/** Emacs marks a file that is being edited with a link of this name, which leads nowhere. */
const LOCK_PREFIX = '.#';

export function projectFiles(paths: readonly string[], flags: FileFlags, takesOther?: Other): Promise<Iterable<Found>> {
  const [includes, excludes] = [globMatcher(flags.include), globMatcher(flags.exclude)];
  const isSkipped = (path: string): boolean =>
    (basename(path).startsWith(LOCK_PREFIX) && !existsSync(path)) || excludes(path, matchedPart(path));
  return findFiles(
    paths.filter((path) => path === STANDARD_STREAM || !isSkipped(path)),
    {
      followsGitignore: flags.gitignore,
      leftCheckouts: noteLeftCheckouts,
      wantsFile: ({ path, below, name }) =>
        !name.startsWith(LOCK_PREFIX) &&
        !excludes(path, below) &&
        (hasRubyName(name) ||
          (flags.erb && isErb(name)) ||
          includes(path, below) ||
          isRubyScript(path) ||
          takesOther?.(path) === true),
      wantsFolder: (entry) => !isForeign(entry) && !excludes(entry.path, entry.below),
    },
  );
}

function noteLeftCheckouts(paths: readonly string[]): void {
  const checkouts = count(paths.length, 'nested Git worktree or clone', 'nested Git worktrees or clones');
  printError(`note: left out ${checkouts}; name one to have it read: ${shown(listed(paths))}\n`);
}

/** A hook names the files that changed. Each must be excluded as it would be in a search of the current folder. */
function matchedPart(named: string): string {
  if (isFolder(named)) return '';
  if (isWithin(resolve(named), process.cwd())) return relative('.', named);
  return isAbsolute(named) ? basename(named) : normalize(named).replace(/^(?:\.\.[/\\])+/, '');
}

/** Folders that hold other people's code, or none. */
function isForeign({ name, parent }: Entry): boolean {
  return name === '.git' || name === 'node_modules' || (name === 'bundle' && basename(parent) === 'vendor');
}
