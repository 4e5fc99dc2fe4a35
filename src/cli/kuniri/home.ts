// Only a shell reads `~` as the home folder, and not in `--output=~/xml`. Left alone, it would name a new folder `~`.

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { Failure } from '../failure.js';

export function withHome(path: string): string {
  if (/^~(?:[/\\]|$)/.test(path)) return homedir() + path.slice(1);
  const [, user] = /^(~[^/\\]+)[/\\]/.exec(path) ?? [];
  if (user === undefined || existsSync(user)) return path;
  throw new Failure(`cannot tell where ${user} is: write out that home folder, or ./${user} for a folder of that name`);
}
