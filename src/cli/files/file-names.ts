// To the system a file's name is bytes, which need not be UTF-8, and Node turns the others into U+FFFD: the name then
// opens nothing. In the command's paths such a byte is half a surrogate pair, U+DC80 to U+DCFF, which no text has.

import { isUtf8 } from 'node:buffer';
import { type Dirent, existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';

const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;
const REPLACEMENT = '\ufffd';

export type Kind = Pick<Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** The path as the functions of `node:fs` need it. */
export function onDisk(path: string): string | Buffer {
  if (!STRAY_BYTE.test(path)) return path;
  const parts = path.split(STRAY_BYTE);
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(strayByte(part)) : Buffer.from(part))));
}

/** Text that may hold a path, with `\xE9` for each byte that is no character. */
export function readable(text: string): string {
  const parts = text.split(STRAY_BYTE);
  return parts.map((part, at) => (at % 2 ? `\\x${strayByte(part).toString(16).toUpperCase()}` : part)).join('');
}

function strayByte(half: string): number {
  return half.charCodeAt(0) - STRAY_BASE;
}

export function fromDisk(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length; ) {
    const length = [1, 2, 3, 4].find((length) => isUtf8(bytes.subarray(at, at + length)));
    name += length ? bytes.toString('utf8', at, at + length) : String.fromCharCode(STRAY_BASE + bytes[at]);
    at += length ?? 1;
  }
  return name;
}

export function entriesOf(folder: string): [name: string, kind: Kind][] {
  const entries = readdirSync(onDisk(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(REPLACEMENT))) return entries.map((entry) => [entry.name, entry]);
  // Bun gives a name's bytes or its kind, but not both at once. Deno gives no bytes: such a name is kept as it is listed,
  // and is reported when it fails to open.
  const kinds = new Map<string, Kind>(entries.map((entry) => [entry.name, entry]));
  return readdirSync(onDisk(folder), 'buffer')
    .map(fromDisk)
    .map((name) => [name, kinds.get(name) ?? lstatSync(onDisk(inFolder(folder, name)))]);
}

export function realPathOf(path: string): string {
  return fromDisk(realpathSync.native(onDisk(path), 'buffer'));
}

export function linkTarget(path: string): string {
  // Deno gives a string all the same.
  return fromDisk(Buffer.from(readlinkSync(onDisk(path), 'buffer')));
}

/** The paths that an argument can have been, before Node took the stray bytes out of it. */
export function pathsTypedAs(argument: string): string[] {
  if (!argument.includes(REPLACEMENT)) return [argument];
  let paths = [''];
  for (const [at, typed] of argument.split(sep).entries()) {
    const folders = at === 0 ? paths : paths.map((path) => path + sep);
    paths = folders.flatMap((folder) => namesTypedAs(typed, folder).map((name) => folder + name));
  }
  const existing = paths.filter((path) => existsSync(onDisk(path)));
  return existing.length > 0 ? existing : [argument];
}

function namesTypedAs(typed: string, folder: string): string[] {
  if (!typed.includes(REPLACEMENT)) return [typed];
  try {
    const names = readdirSync(onDisk(folder || '.'), 'buffer');
    return names.filter((name) => name.toString() === typed).map(fromDisk);
  } catch {
    return [];
  }
}

/** Unlike `join`, keeps a `..`: after a symbolic link, it does not cancel the name before it. */
export function inFolder(folder: string, name: string): string {
  if (folder === '' || folder === '.' || folder === './') return name;
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

/** A path as Git and GitHub spell it, also on Windows. */
export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}
