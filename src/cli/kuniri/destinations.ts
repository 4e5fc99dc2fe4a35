// Where the documents go. A file appears whole or not at all, and never in the place of an input or another output.

import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, normalize, parse, resolve, sep } from 'node:path';
import { isWithin, onDisk, realPathOf } from '../files/file-names.js';
import { linkChain, writeWhole, writing } from '../files/write.js';
import { print, printError, respellControls } from '../terminal.js';

/** Stores the document of the file at `source`, and returns the name of the place. Throws a `Failure` if it cannot. */
export type Destination = (source: string, xml: string) => Promise<string> | string;

const STREAM_NAMES = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

export async function toStandardOutput(_source: string, xml: string): Promise<string> {
  await print(safeFor(process.stdout, xml));
  return 'standard output';
}

/** XML allows some characters that a terminal obeys. As character references they mean the same, and are only shown. */
function safeFor({ isTTY }: NodeJS.WriteStream, xml: string): string {
  return isTTY ? respellControls(xml, (code) => `&#${code};`) : xml;
}

export function toFile(path: string): Destination {
  const chain = writing(path, () => linkChain(path));
  // Opening /dev/stdout again would empty the file that the shell has opened for appending.
  const descriptor = chain.map(descriptorNamed).find((number) => number >= 0);
  if (descriptor === 1) return toStandardOutput;
  return (source, xml) =>
    writing(path, () => {
      if (descriptor === 2) printError(safeFor(process.stderr, xml));
      else if (descriptor !== undefined) writeFileSync(descriptor, xml);
      else writeFile(chain[chain.length - 1], source, xml);
      return path;
    });
}

/** The number of the open file that `path` stands for, or -1. */
function descriptorNamed(path: string): number {
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(resolve(path));
  return numbered ? Number(numbered[1]) : STREAM_NAMES.indexOf(resolve(path));
}

function writeFile(path: string, source: string, xml: string): void {
  const existing = statSync(onDisk(path), { throwIfNoEntry: false });
  // Renaming onto /dev/null or a pipe would replace it.
  if (existing && !existing.isFile()) writeFileSync(onDisk(path), xml);
  else if (existing && identityAt(path) === identityAt(source)) throw new Error('it is the input');
  else writeWhole(path, xml);
}

export function toFolder(folder: string): Destination {
  const root = writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    return realPathOf(folder);
  });
  const made = new Set<string>();
  // By identity, not by name: where letter case is ignored, or through a link, two names are one file.
  const sources = new Map<string | undefined, string>();
  return (source, xml) => {
    const segments = outputSegments(source);
    const shownPath = join(folder, ...segments);
    return writing(shownPath, () => {
      makeFolders(root, segments.slice(0, -1), made);
      const path = followWithin(root, join(root, ...segments));
      const earlier = sources.get(identityAt(path));
      if (earlier) throw new Error(`it already holds ${earlier}, so export ${source} to another folder`);
      // A document's own name ends in .xml, but a link can lead to any.
      if (path.endsWith('.rb')) throw new Error('it is a symbolic link to a Ruby file');
      writeWhole(path, xml);
      sources.set(identityAt(path), source);
      return shownPath;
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
function makeFolders(root: string, names: string[], made: Set<string>): void {
  let folder = root;
  for (const name of names) {
    folder += sep + name;
    if (made.has(folder)) continue;
    mkdirSync(onDisk(followWithin(root, folder)), { recursive: true });
    made.add(folder);
  }
}

/** Where `path` leads if it is a symbolic link, which must not be out of `root`. */
function followWithin(root: string, path: string): string {
  const last = linkChain(path).slice(1).pop();
  if (last === undefined) return path;
  const target = join(realPathOf(dirname(last)), basename(last));
  if (isWithin(target, root)) return target;
  throw new Error(`${basename(path)} is a symbolic link that leads out of the output folder`);
}

function identityAt(path: string): string | undefined {
  const stats = statSync(onDisk(path), { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}
