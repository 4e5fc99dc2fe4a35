// The globs of `--include` and `--exclude`, bundled with the `node:path` that Windows has.

import { createRequire } from 'node:module';
import { resolve, win32 } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

function loadAsOnWindows(file: string) {
  const { outputFiles } = buildSync({ entryPoints: [file], bundle: true, write: false, platform: 'node' });
  const require = createRequire(import.meta.url);
  const module = { exports: {} };
  const load = new Function('module', 'require', '__filename', outputFiles[0].text);
  load(module, (name: string) => (name === 'node:path' ? win32 : require(name)), resolve(file));
  return module.exports;
}

const { globMatcher } = loadAsOnWindows('src/cli/files/exclusions.ts');

const PATHS = ['spec\\a.rb', 'spec\\fixtures\\b.rb', 'lib\\spec\\fixtures\\c.rb', 'lib\\[id].rb'];

for (const [glob, ...matched] of [
  ['.\\spec\\fixtures\\', 'spec\\fixtures\\b.rb'],
  ['./spec/fixtures/', 'spec\\fixtures\\b.rb'],
  ['spec\\fixtures', 'spec\\fixtures\\b.rb', 'lib\\spec\\fixtures\\c.rb'],
  ['spec\\*.rb', 'spec\\a.rb'],
  ['lib\\**/c.rb', 'lib\\spec\\fixtures\\c.rb'],
  ['lib\\[[]id].rb', 'lib\\[id].rb'],
]) {
  test(glob, () => {
    const matches = globMatcher([glob]);
    assert.equal(
      PATHS.filter((path) => matches(path, path)),
      matched,
    );
  });
}

test('a glob with a drive', () => {
  const matches = globMatcher(['C:\\shop\\spec\\']);
  assert.equal([matches('C:\\shop\\spec\\a.rb', 'a.rb'), matches('D:\\shop\\spec\\a.rb', 'a.rb')], [true, false]);
});

test.run();
