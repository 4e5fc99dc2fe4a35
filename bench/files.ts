// The corpus that the benchmark reads.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export interface Corpus {
  readonly folder: string;
  readonly sources: string[];
  readonly bytes: number;
  readonly lines: number;
}

export function readCorpus(folder: string): Corpus {
  const sources = readSources(folder);
  const bytes = sources.reduce((sum, source) => sum + Buffer.byteLength(source), 0);
  const lines = sources.reduce((sum, source) => sum + source.split('\n').length - 1, 0);
  return { folder, sources, bytes, lines };
}

/** The text of each `.rb` file under `folder` that is in UTF-8, since the other parsers take only strings. */
export function readSources(folder: string): string[] {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.rb'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .flatMap((file) => {
      const bytes = readFileSync(file);
      try {
        return [utf8.decode(bytes)];
      } catch {
        return [];
      }
    });
}

/** Larger files are mostly generated data, and one of them would outweigh the rest of a sample. */
const LARGEST_FILE = 200_000;

export function ordinary({ sources }: Corpus): string[] {
  const small = sources.filter(({ length }) => length < LARGEST_FILE);
  return small.length === 0 ? sources : small;
}

/** Up to `most` files, evenly spread. */
export function sample(corpus: Corpus, most: number): string[] {
  const sources = ordinary(corpus);
  const length = Math.min(most, sources.length);
  return Array.from({ length }, (_, at) => sources[Math.floor(((at + 0.5) / length) * sources.length)]);
}

const FILES_PER_FOLDER = 10;

/** Runs `use` on a temporary folder that holds `sources`. */
export function asProject<Result>(sources: readonly string[], use: (folder: string) => Result): Result {
  const root = mkdtempSync(path.join(tmpdir(), 'ruby-syntax-bench-'));
  try {
    for (const [at, source] of sources.entries()) {
      const folder = path.join(root, String(Math.floor(at / FILES_PER_FOLDER)));
      mkdirSync(folder, { recursive: true });
      writeFileSync(path.join(folder, `${at}.rb`), source);
    }
    return use(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
