// Where the documents go. A file appears whole or not at all, and never in the place of an input or another output.

import { randomUUID } from 'node:crypto';
import {
  type BigIntStats,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, normalize, parse, resolve, sep } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import { isWithin } from '../find.js';
import { print, respellControls } from '../terminal.js';

/** Stores the document of the file at `source`, and returns the name of the place. Throws a `Failure` if it cannot. */
export type Destination = (source: string, xml: string) => Promise<string> | string;

/** XML allows some characters that a terminal obeys. As character references they mean the same, and are only shown. */
export async function toStandardOutput(_source: string, xml: string): Promise<string> {
  await print(process.stdout.isTTY ? respellControls(xml, (code) => `&#${code};`) : xml);
  return 'standard output';
}

export function toFile(path: string): Destination {
  return (source, xml) =>
    writing(path, () => {
      const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
      // Renaming onto /dev/null, /dev/stdout or a pipe would replace it.
      if (existing && (!existing.isFile() || /^\/dev\/(?:std|fd\/)/.test(resolve(path)))) writeFileSync(path, xml);
      else if (existing && identityOf(existing) === identityAt(source)) throw new Error('it is the input');
      else writeWhole(path, xml);
    });
}

export function toFolder(folder: string): Destination {
  const realFolder = realpathSync.native(writing(folder, () => mkdirSync(folder, { recursive: true })));
  // By identity, not by name: where letter case is ignored, or through a link, two names are one file.
  const sources = new Map<string | undefined, string>();
  return (source, xml) => {
    const segments = outputSegments(source);
    return writing(join(folder, ...segments), () => {
      const path = join(makeFolders(realFolder, segments.slice(0, -1)), segments[segments.length - 1]);
      const existing = lstatSync(path, { bigint: true, throwIfNoEntry: false });
      const earlier = existing && sources.get(identityOf(existing));
      if (earlier) throw new Error(`it already holds ${earlier}, so export ${source} to another folder`);
      writeWhole(path, xml);
      sources.set(identityAt(path), source);
    });
  };
}

/** The source's path as typed, less a root or `..` that would lead out of the output folder, with `.xml` for `.rb`. */
function outputSegments(source: string): string[] {
  const path = normalize(source);
  const below = `${path.slice(parse(path).root.length).replace(/\.rb$/, '')}.xml`;
  return below.split(sep).filter((segment) => segment !== '..');
}

/** One folder at a time, since a symbolic link that is already there could lead anywhere. */
function makeFolders(root: string, names: string[]): string {
  let folder = root;
  for (const name of names) {
    folder = join(folder, name);
    const existing = lstatSync(folder, { throwIfNoEntry: false });
    if (!existing) mkdirSync(folder, { recursive: true });
    else if (existing.isSymbolicLink() && !isWithin(realpathSync.native(folder), root)) {
      throw new Error(`${name} is a symbolic link that leads out of the output folder`);
    }
  }
  return folder;
}

/** A rename also replaces a symbolic link at `path`, where a write would follow it. */
function writeWhole(path: string, text: string): void {
  const draft = `${dirname(path)}${sep}.${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, text, { flag: 'wx' });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function writing(path: string, write: () => void): string {
  try {
    write();
    return path;
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

function identityAt(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && identityOf(stats);
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}
