// The project index against its three targets.

import { runChild } from './child.js';
import type { Corpus } from './files.js';
import type { IndexCosts } from './index-costs.js';
import { MB, round } from './parsers.js';

export function measureProject({ folder }: Corpus): Record<string, object> {
  const costs = runChild<IndexCosts>('index-costs', { folder }, '--expose-gc');
  const { parseMs, buildMs, editsMs, treeBytes, indexBytes } = costs;
  const edit = (share: number): object =>
    row(editsMs[Math.ceil(share * editsMs.length) - 1], 'building', buildMs, 0.01);
  return {
    'Building the index, ms': row(buildMs, 'parsing', parseMs, 1),
    'Replacing a file and a look-up, median ms': edit(0.5),
    'The same, 95th percentile': edit(0.95),
    'The index, MB': row(indexBytes / MB, 'the trees', treeBytes / MB, 0.2),
  };
}

function row(value: number, against: string, whole: number, target: number): object {
  return { value: round(value, 2), against, 'its value': round(whole, 1), ratio: round(value / whole, 3), target };
}
