// `parse` and `tokens`: one piece of source, shown on standard output, with its diagnostics on standard error.

import type { RubyVersion } from '../../index.js';
import { Failure, raiseStatus, Status } from '../failure.js';
import { pathsTypedAs } from '../files/file-names.js';
import { codeOf, type Input, STANDARD_STREAM, standardInput } from '../files/input.js';
import { Workers } from '../jobs/pool.js';
import { printError, usesColor } from '../terminal.js';
import type { Listing } from './show-file.js';

interface Flags {
  readonly rubyVersion: RubyVersion;
  readonly eval?: string;
  readonly recover?: boolean;
}

export async function show(listing: Listing, file: string | undefined, flags: Flags): Promise<void> {
  const { rubyVersion: version, recover = false } = flags;
  const settings = { listing, version, recover, color: usesColor(process.stderr) };
  for await (const [, outcome] of new Workers(1).run('show', [await chosenInput(file, flags.eval)], settings)) {
    if ('failure' in outcome) throw new Failure(outcome.failure);
    for (const chunk of outcome.diagnostics) printError(chunk);
    if (outcome.hasErrors) raiseStatus(Status.badRuby);
  }
}

async function chosenInput(file: string | undefined, code: string | undefined): Promise<Input> {
  if (file !== undefined && code !== undefined) throw new Failure('give a file or -e CODE, not both');
  if (code !== undefined) return { path: '-e', code };
  if (file === undefined) throw new Failure('give a file, - for standard input, or -e CODE');
  if (file === STANDARD_STREAM) return standardInput();
  const [path] = pathsTypedAs(file);
  // Read here, since it may be a pipe, which another process could not read again.
  return { path, code: codeOf({ path }) };
}
