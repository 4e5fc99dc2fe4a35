// `paths` and `not_paths`. A glob is tied to the project's root, and a folder stands for all below it.

import type { Value } from './value.js';

export const PATH_KEYS = ['paths', 'not_paths'] as const;

/** Takes a path as `normalPath` gives it. */
export type PathTest = (path: string) => boolean;

/** One test for each of the two keys that is there. */
export function readPaths({ paths, not_paths }: Partial<Record<(typeof PATH_KEYS)[number], Value>>): PathTest[] {
  const [wanted, unwanted] = [paths?.oneOrMore().map(readGlob), not_paths?.items().map(readGlob)];
  const tests: PathTest[] = [];
  if (wanted) tests.push((path) => wanted.some((glob) => glob.test(path)));
  if (unwanted) tests.push((path) => !unwanted.some((glob) => glob.test(path)));
  return tests;
}

/** `app/a.rb` for `./app/a.rb` and `app\a.rb`. */
export function normalPath(path: string): string {
  return path
    .normalize()
    .split(/[/\\]/)
    .filter((name) => name !== '' && name !== '.')
    .join('/');
}

function readGlob(value: Value): RegExp {
  const written = value.text('a glob');
  const glob = normalPath(written);
  if (written.trim() === '') throw value.mistake('this glob is empty');
  if (glob.startsWith('!')) throw value.mistake('a glob cannot start with `!`; list it under `not_paths`');
  if (/^\.\.(?:\/|$)/.test(glob)) throw value.mistake("a glob starts at the project's root, and cannot lead out of it");
  if (/, |\n/.test(glob)) throw value.mistake('this is one glob; write several as a list, like `[app, lib]`');
  try {
    return glob === '' ? /^/ : new RegExp(`^${sourceOf(glob)}(?:/|$)`, 'su');
  } catch {
    throw value.mistake('this glob has a `{` or a `}` without the other, or a wrong range between `[` and `]`');
  }
}

/** `**` and its slash at the start of a name, any other stars, `[a-z]`, or one character. */
const TOKEN = /(?<=^|[/{,])\*\*\/|\*+|\[[^\]]+\]|./gsu;

/** A `**` at the end needs no case of its own: as `*`, it matches a folder, and so all below that. */
function sourceOf(glob: string): string {
  let openBraces = 0;
  return glob.replace(TOKEN, (token) => {
    if (token === '**/') return '(?:[^/]+/)*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.startsWith('[') && token.length > 1) return `(?!/)${token.replace(/^\[!/, '[^')}`;
    if (token === '{') openBraces++;
    if (token === '}') openBraces--;
    if (token === '{' || token === '}') return token === '{' ? '(?:' : ')';
    return token === ',' && openBraces > 0 ? '|' : token.replace(/[$()+.[\]^|]/, '\\$&');
  });
}
