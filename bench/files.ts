// The corpus that the benchmark reads.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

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
