// The runner behind `npm test`, on test files that go wrong in each way.

import { resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEmptyProject } from '../codegen/project.js';

function runOn(files: Record<string, string>, args: string[], check: (status: number, output: string) => void) {
  return inEmptyProject((project) => {
    project.write('package.json', '{ "type": "module" }');
    for (const [name, code] of Object.entries(files)) {
      project.write(`test/${name}.test.ts`, `import { test } from 'uvu';\n${code}`);
    }
    const { status, stdout, stderr } = project.run(resolve('scripts/test/main.ts'), ...args);
    check(status, stderr + stdout);
  });
}

const GOOD = "test('a', () => {}); test('b', () => {}); test.run();";

test('runs the folders and files that are named, each file once', () =>
  runOn(
    { 'a/one': GOOD, 'a/deep/two': GOOD, 'b/three': GOOD, 'b/four': 'throw 1;' },
    ['test/a', 'test/b/three.test.ts', './test/a/one.test.ts', '--jobs', '2'],
    (status, output) => assert.equal([status, output.split('\n').at(-2)], [0, '6 passed, 0 failed']),
  ));

test('counts each kind of fault, and goes on after it', () =>
  runOn(
    {
      a: "test('good', () => {}); test('bad', () => { throw new Error('the reason'); }); test.run();",
      b: "test('never run', () => {});",
      c: `test.before(() => { throw new Error(); }); ${GOOD}`,
      d: "throw new Error('while loading');",
      e: "test('waits for ever', () => new Promise(() => {})); test.run();",
      f: 'process.exit(0);',
      g: `process.on('exit', () => { throw new Error('too late'); }); test.skip('c'); ${GOOD}`,
    },
    ['--jobs', '1'],
    (status, output) => {
      assert.is(status, 1);
      for (const text of ['the reason', 'while loading', 'too late']) assert.match(output, text);
      assert.equal(output.replaceAll('\\', '/').trimEnd().split('\n').slice(-9), [
        'FAILED test/a.test.ts: 1 of 2 failed',
        'FAILED test/b.test.ts: it ran no test; does it end with test.run()?',
        'FAILED test/c.test.ts: 2 of 2 failed',
        'FAILED test/d.test.ts: it ended before its tests did',
        'FAILED test/e.test.ts: it ended before its tests did',
        'FAILED test/f.test.ts: it ended before its tests did',
        'FAILED test/g.test.ts: its process ended with 1 after the tests',
        '1 skipped',
        '3 passed, 8 failed',
      ]);
    },
  ));

test('refuses a path that has no tests', () =>
  runOn({ a: GOOD }, ['test/lexr'], (status, output) =>
    assert.equal([status, output], [1, 'error: there is no test/lexr\n']),
  ));

test.run();
