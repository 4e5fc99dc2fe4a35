// Puts the generated files in place. All are written before any is replaced, and one whose text is the same is not touched.

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Returns the paths that changed. Anything else in generated/ is left over from an older grammar, and is removed. */
export function writeOutput(root: string, files: ReadonlyMap<string, string>): string[] {
  const absolute = (file: string): string => path.join(root, file);
  const changed = [...files].filter(
    ([file, text]) => !existsSync(absolute(file)) || readFileSync(absolute(file), 'utf8') !== text,
  );
  const drafts: string[] = [];
  try {
    for (const [file, text] of changed) {
      mkdirSync(path.dirname(absolute(file)), { recursive: true });
      drafts.push(absolute(`${file}.new`));
      writeFileSync(absolute(`${file}.new`), text);
    }
    for (const [file] of changed) renameSync(absolute(`${file}.new`), absolute(file));
  } finally {
    for (const draft of drafts) rmSync(draft, { force: true });
  }
  const stale = readdirSync(absolute('generated'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'))
    .filter((file) => !files.has(file));
  for (const file of stale) rmSync(absolute(file));
  return [...changed.map(([file]) => file), ...stale];
}
