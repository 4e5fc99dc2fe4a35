// Reads the values of flags. Commander puts the flag and the value before the message of a refusal.

import { InvalidArgumentError } from 'commander';
import { ALSO_NAMES, type Also, isAlso } from '../addons/search/also.js';
import { type RubyVersion, ruby_versions } from '../index.js';

/** Also what a `.ruby-version` file holds: `3.3.5`, `ruby-3.3.5`, `3.1.2-p20`, `3.4.0-preview1`, `ruby-3.3.5@app`. */
export function rubyVersion(text: string): RubyVersion {
  const [, minor] = /^(?:ruby[- ]?)?(\d+\.\d+)(?:\.\d+)?(?:[-.]?[a-z]+\d*)?(?:@\S+)?$/.exec(text.trim()) ?? [];
  const version = ruby_versions.find((known) => known === minor);
  if (version) return version;
  throw new InvalidArgumentError(
    `Allowed choices are ${ruby_versions.join(', ')}, also written as 3.3.5 or ruby-3.3.5.`,
  );
}

export function language(text: string): string {
  if (text.toLowerCase() === 'ruby') return text;
  throw new InvalidArgumentError('Allowed choices are ruby.');
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function addValue(value: string, earlier: string[] = []): string[] {
  if (value === '') throw new InvalidArgumentError('It must not be empty.');
  return [...earlier, value];
}

export function addLine(line: string, earlier: string | undefined): string {
  return earlier === undefined ? line : `${earlier}\n${line}`;
}

/** One name, or several with commas between. */
export function addAlso(text: string, earlier: Also[] = []): Also[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.every(isAlso)) return [...earlier, ...names];
  throw new InvalidArgumentError(`Allowed choices are ${ALSO_NAMES.join(', ')}.`);
}
