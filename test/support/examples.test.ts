// The parser's tests rest on `examples`, so each way in which one can be wrong must make it fail.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from './examples.js';

const WRONG = {
  tree: ['> 1', '  (Int 2)'],
  'tree, by leaving it out': ['> 1', '  ~ Int'],
  range: ['> 1 + 2', '    ~~ selector_l', '  (Send (Int 1) + (Int 2))'],
  label: ['> 1', '  ~ name_l', '  (Int 1)'],
  token: ['> 1', '  ~ token tFLOAT', '  (Int 1)'],
  absence: ['> -1', '  no operator_l', '  (Int -1)'],
  'range, by never closing it': ['> 10', '  ~> Int', '  (Int 10)'],
  'warning, by leaving it out': ['> go -1', '  (Send nil go (Int -1))'],
  'error, by leaving it out': ['> nil = 1', '  nil'],
  'field of a message': ['> $1 = 1', '  ~~ error CantSetVariable var_name=$2'],
  version: ['> tap { it }', '[3.3-3.4]', '  (Itblock (Send nil tap) (Lvar it))'],
};

/** `assert.throws` lets a failed assertion through. */
function fails(lines: string[]): boolean {
  const raw = [`\n${lines.join('\n')}`];
  try {
    examples(Object.assign(raw, { raw }))();
    return false;
  } catch (error) {
    return error instanceof assert.Assertion;
  }
}

for (const [part, lines] of Object.entries(WRONG)) {
  test(`an example fails with a wrong ${part}`, () => assert.ok(fails(lines)));
}

test.run();
