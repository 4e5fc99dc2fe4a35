// Kuniri's XML in a form short enough to write beside the Ruby that gives it.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { to_kuniri } from '../../src/addons/kuniri/index.js';
import { parse } from '../../src/index.js';

/** A line for each element below the root: its name less `Data`, and its values. `public` is left out. */
export function exported(code: string): string[] {
  const result = parse(code);
  assert.equal(
    result.diagnostics.filter(({ level }) => level === 'error'),
    [],
  );
  const lines = to_kuniri(result).split('\n').slice(2, -2);
  return lines
    .filter((line) => !line.trim().startsWith('</'))
    .map((line) => {
      const values = [...line.replace(' visibility="public"', '').matchAll(/"([^"]*)"/g)].map(([, value]) => value);
      const text = values.join(' | ').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
      return `${line.replace(/^ {2}( *)<(\w+?)(?:Data)?\b.*/s, '$1$2')} ${text}`;
    });
}

/** Each case is a name, the Ruby, and the lines that it exports. */
export function runCases(cases: Record<string, [string, ...string[]]>): void {
  for (const [name, [code, ...lines]] of Object.entries(cases)) test(name, () => assert.equal(exported(code), lines));
  test.run();
}
