// What one file adds to the index. Its tree stays in the thread that parsed it.

import type { FileFacts } from '../../addons/declarations/facts.js';
import { readDeclarations } from '../../addons/declarations/read.js';
import type { RubyVersion } from '../../index.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { rendered } from '../reports.js';

export interface DiagramTask {
  file: Input;
  settings: { version: RubyVersion; color: boolean };
  result: { facts: FileFacts; errors: string[] };
}

export function readFile(file: Input, { version, color }: DiagramTask['settings']): DiagramTask['result'] {
  const result = parseInput(file, { ruby_version: version, recover: true });
  const { facts } = readDeclarations(result, { path: file.path, usages: false });
  return { facts, errors: rendered(errorsOf(result), result.source, color) };
}
