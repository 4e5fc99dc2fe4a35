// Writes a file so that it is whole or untouched, whatever happens: a draft beside it is renamed into its place. A
// rename makes a new file, so what a plain write would keep has to be carried over: links, mode and owner.

import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import { holdSignals } from '../signals.js';
import { inFolder, linkTarget, onDisk } from './file-names.js';

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Runs `write`, and turns whatever goes wrong into a `Failure` that names `path`. */
export function writing<Result>(path: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

/** `path`, then each path that its symbolic links lead to. The last is no link, and need not exist. */
export function linkChain(path: string): string[] {
  const chain = [path];
  for (let last = path; lstatSync(onDisk(last), { throwIfNoEntry: false })?.isSymbolicLink(); chain.push(last)) {
    if (chain.length > MOST_LINKS) throw new Error('too many symbolic links encountered');
    const target = linkTarget(last);
    last = isAbsolute(target) ? target : inFolder(dirname(last), target);
  }
  return chain;
}

/** `path` is no symbolic link. A read-only file is replaced too, since a rename asks only the folder for permission. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const existing = lstatSync(onDisk(path), { throwIfNoEntry: false });
  holdSignals();
  const draft = onDisk(inFolder(dirname(path), `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`));
  const descriptor = openSync(draft, 'wx', existing ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, content);
      if (existing) copyPermissions(existing, descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, onDisk(path));
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function copyPermissions({ uid, gid, mode }: Stats, descriptor: number): void {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(descriptor, owner, gid);
      break;
    } catch {
      // Only root may give a file away. Others can at most keep its group.
    }
  }
  // A file system without modes gives every file the same, and refuses a change.
  if (fstatSync(descriptor).mode !== mode) fchmodSync(descriptor, mode & 0o7777);
}
