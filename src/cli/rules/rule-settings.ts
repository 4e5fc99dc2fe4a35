// The rules of a run, in the main thread and in each worker.

import { basename, dirname, relative, resolve } from 'node:path';
import { type FileOptions, Rules } from '../../addons/search/index.js';
import type { RubyVersion } from '../../index.js';
import { STANDARD_STREAM } from '../files/input.js';
import { repositoryRoot } from '../git/repository.js';

/** Plain data, which can be sent to a worker. */
export interface RuleSettings {
  /** The content of each rule file. */
  readonly files: readonly unknown[];
  /** The names that `--rule` gave. */
  readonly only: readonly string[] | undefined;
  readonly version: RubyVersion;
}

/** A worker gets the settings with each batch of files, and compiles them once. */
let compiled: Rules | undefined;

export function rulesOf(settings: RuleSettings): Rules {
  const compile = (data: unknown): Rules => new Rules(data, { ruby_version: settings.version });
  return compiled ?? useRules(settings.files.map(compile), settings);
}

/** Takes the rules of each file, which the main thread has compiled to find their mistakes. */
export function useRules(files: readonly Rules[], { only }: RuleSettings): Rules {
  const all = files.reduce((earlier, later) => earlier.concat(later));
  compiled = only ? all.only(only) : all;
  return compiled;
}

/** The way from the root to each folder, by its path as it was typed. */
const ways = new Map<string, string>();

/** `paths` start at the root of the file's Git repository, or else at the current folder. */
export function fileOptionsOf(path: string): FileOptions {
  if (path === STANDARD_STREAM) return {};
  const folder = dirname(path);
  const way = ways.get(folder) ?? relative(repositoryRoot(resolve(folder)) ?? '.', folder);
  ways.set(folder, way);
  return { path: `${way}/${basename(path)}` };
}
