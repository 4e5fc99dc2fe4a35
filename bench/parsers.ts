// The table of all the parsers: speed, memory and verdicts on the whole corpus.

import { runChild } from './child.js';
import { BASELINE, contenders } from './contenders.js';
import type { Corpus } from './files.js';
import type { Measurement } from './measure.js';

export const MB = 1e6;

export function round(value: number, digits = 0): number {
  return Number(value.toFixed(digits));
}

/** Null if the parser ends its process, as a native one can. */
function measure(name: string, folder: string): Measurement | null {
  try {
    return runChild('measure', { name, folder }, '--expose-gc');
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    return null;
  }
}

/** The cells of each parser's row. */
export function compareParsers({ folder }: Corpus): Record<string, object> {
  const results = new Map(Object.keys(contenders).map((name) => [name, measure(name, folder)]));
  const baseline = results.get(BASELINE);
  const cells = (result: Measurement): object => ({
    'one pass with loading, s': round(result.firstMs / 1000, 2),
    'x Prism': baseline ? round(baseline.firstMs / result.firstMs, 2) : '',
    'peak MB': round(result.peakBytes / MB),
    'all trees MB': result.keptBytes === null ? '' : round(result.keptBytes / MB),
    'files with errors': result.filesWithErrors,
  });
  return Object.fromEntries(
    [...results].map(([name, result]) => [name, result ? cells(result) : { 'x Prism': 'failed' }]),
  );
}
