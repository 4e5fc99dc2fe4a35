import picomatch from 'picomatch';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Rules } from '../../src/addons/search/index.js';
import { parsed, rulesOf } from './helpers.js';

const PATHS = ['a.rb', 'app/a.rb', 'app/models/b.rb', 'app/.c/d.erb', 'apps/a.rb', 'lib/app/a+(1).rb', 'lib/a,b.rake'];

function taken(rules: Rules): string[] {
  return PATHS.filter((path) => rules.check(parsed('go'), { path }).length > 0);
}

for (const glob of [
  'app',
  'app/**',
  '*.rb',
  '**/*.rb',
  '**/app',
  'app/**/*.{rb,erb}',
  '{app,lib/app}/?*.rb',
  '*/[a-b].rb',
  'app/[^a]*',
  '**',
  'lib/a,b.*',
  'a**',
]) {
  test(`${glob} takes what picomatch does, and all below that`, () => {
    const expected = PATHS.filter((path) => picomatch([glob, `${glob}/**`], { dot: true })(path));
    assert.ok(expected.length > 0);
    assert.equal(taken(rulesOf({ pattern: 'go', paths: glob })), expected);
  });
}

test('a glob and a path may be written with dots, backslashes or a slash at either end', () => {
  for (const paths of ['./app/models/', '/app/models', 'app\\models\\*.rb']) {
    const rules = rulesOf({ pattern: 'go', paths });
    assert.equal(taken(rules), ['app/models/b.rb']);
    assert.ok(rules.may_match('go', { path: '.\\app\\models\\b.rb' }));
  }
  assert.equal(taken(rulesOf({ pattern: 'go', paths: '.' })), PATHS);
  assert.equal(taken(rulesOf({ pattern: 'go', paths: 'lib/app/a+(1).rb' })), ['lib/app/a+(1).rb']);
});

test("a rule's paths narrow those of its file, and without a path every rule applies", () => {
  const rule = { pattern: 'go', rewrite: 'run', paths: '**/*.rb', not_paths: 'app/models' };
  const rules = new Rules({ version: 2, paths: ['app', 'lib'], not_paths: 'lib/app', rules: [rule] });
  assert.equal(taken(rules), ['app/a.rb']);
  assert.is(rules.rewrite(parsed('go'), { path: 'a.rb' }).text, 'go');
  assert.is(rules.rewrite(parsed('go')).text, 'run');
  assert.not(rules.may_match('go', { path: 'a.rb' }));
});

test.run();
