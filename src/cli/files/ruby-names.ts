// Which files hold Ruby: by their name, or by the interpreter that their first line names.

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { onDisk } from './file-names.js';

/** Rails and others run these as the body of a method, so `yield` is in place at their top. */
const FRAGMENT_ENDINGS = words('.arb .axlsx .builder .jb .jbuilder .prawn .rabl .ruby');

const ENDINGS = words(`
  .eye .gemfile .gemspec .god .mspec .opal .pluginspec .podspec .rake .rb .rbi .rbuild .rbw .rbx .ru .thor .watchr`);

const NAMES = words(`
  .Brewfile .irbrc .pryrc .simplecov Appfile Appraisals Berksfile Brewfile Buildfile Capfile Cheffile Dangerfile
  Deliverfile Fastfile Gemfile Guardfile Gymfile Jarfile Matchfile Mavenfile Pluginfile Podfile Puppetfile Rakefile
  Scanfile Schemafile Screengrabfile Snapfile Steepfile Thorfile Vagabondfile Vagrantfile buildfile rakefile`);

/**
 * After these the ending names a variant or a language: `Dockerfile.builder`, `Makefile.ruby`, `README.ru`. In small
 * letters they can be what a Ruby file is about, as in `dockerfile.rake`, unless the ending is a common word too.
 */
const OTHER_KINDS = [
  /(?:^|[._-])(?:(?:Docker|Container|Earth|Jenkins|Just|Make|Proc)file|README|CHANGELOG|INSTALL|LICEN[CS]E)[._-]/,
  /(?:^|[._-])(?:(?:docker|container|make)file(?:[_-][^.]*)?|\.env|\.?(?:docker|git)ignore)\.(?:builder|ruby)$/i,
];

/** A script's shebang is also in the template that it is made from, and in its backups. */
const NOT_YET_OR_NO_LONGER = /\.(?:erb|tt|in|tmpl|tpl|template|j2|liquid|orig|bak|rej)$|[~#]$/;

/** Ruby is the interpreter, or comes after `env` and what that takes: `#!/usr/bin/env -S bundle exec ruby -w`. */
const SHEBANG =
  /^\ufeff?#![ \t]*(?:(?:\S*\/)?env[ \t](?:.*[ \t])?)?(?:\S*[/\\])?(?:(?:j|m|mac|truffle)?ruby[\w.]*|rake)(?!\S)/;
const SHEBANG_BYTES = 256;

function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}

export function isFragment(path: string): boolean {
  return FRAGMENT_ENDINGS.has(extname(path)) || isSearchedOnly(path);
}

/** Redmine's API views. To check them as well could fail a build that passes. */
export function isSearchedOnly(path: string): boolean {
  return extname(path) === '.rsb';
}

export function hasRubyName(name: string): boolean {
  const ending = extname(name);
  if (ending === '.rb' || NAMES.has(name)) return true;
  return (ENDINGS.has(ending) || FRAGMENT_ENDINGS.has(ending)) && !OTHER_KINDS.some((kind) => kind.test(name));
}

/** Opening every file would cost more than parsing the Ruby, so one with an ending must be executable. */
export function isRubyScript(path: string): boolean {
  if (NOT_YET_OR_NO_LONGER.test(path)) return false;
  try {
    const stats = statSync(onDisk(path));
    return stats.isFile() && (extname(path) === '' || (stats.mode & 0o111) !== 0) && SHEBANG.test(startOf(path));
  } catch {
    return false;
  }
}

function startOf(path: string): string {
  const bytes = Buffer.alloc(SHEBANG_BYTES);
  const descriptor = openSync(onDisk(path), 'r');
  try {
    return bytes.toString('utf8', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
