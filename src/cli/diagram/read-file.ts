// What one file adds to the index. Its tree stays in the thread that parsed it.

import type { FileFacts } from '../../addons/project/facts.js';
import { readFacts } from '../../addons/project/read.js';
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
  return { facts: readFacts(file.path, result.ast), errors: rendered(errorsOf(result), result.source, color) };
}
