// Rule files are a stored format. test/cli/rules.test.ts runs the sample of version 1 through the command.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Rules } from '../../src/addons/search/index.js';
import { readRuleText } from '../../src/cli/rules/rule-text.js';
import { assertFinds, parsed } from './helpers.js';

test('the sample of version 2 means what it did', () => {
  const { rules, notes } = readRuleText(readFileSync('test/cli/stored/rules-2.yml', 'utf8'), { file: 'rules.yml' });
  const lines = [
    ['a&.find_by_id(params[:id]); a.find_by_id(b)', 'a&.find_by(id: params[:id]); a.find_by_id(b)'],
    ['::File.open(a, b: 1, mode: "read_only")', '::File.open(a, b: 1, mode: [:READ_ONLY, ReadOnly, "read_only"])'],
    ['def a(&b) b.call(1); b.call(2); b.call(1, 1) end', 'def a(&b) yield(1); b.call(2); b.call(1, 1) end'],
    ['def a(&b) b = c; b[1] end', 'def a(&b) b = c; b[1] end'],
  ];
  const [before, after] = [0, 1].map((side) => lines.map((line) => line[side]).join('\n'));
  const { text, findings } = rules.rewrite(parsed(before), { path: 'a.rb' });
  assert.equal([notes, text], [[], after]);
  assert.equal(
    findings.map(({ rule, severity }) => `${rule} ${severity}`),
    ['finder error', 'rules.yml:31 warning', 'block warning'],
  );
  assert.is(findings[0].message, 'Write `id:` for `find_by_id`, $VALUE and $1.');
  const counts = ['app/views/a.erb', 'app/views/layouts/a.erb', 'app/old/a.rb', 'lib/a.rb'].map(
    (path) => rules.check(parsed('find_by_id(1)'), { path }).length,
  );
  assert.equal(counts, [2, 1, 0, 0]);
  assert.equal(
    rules.test_examples().map(({ failure }) => failure),
    Array(8).fill(null),
  );
});

// What version 2 reads in another way. The marks are what the release with version 1 found.
for (const [rule, code] of [
  [{ pattern: 'go($X)', inside: 'with($X) { $$$ }' }, 'with(a) { «go(b)» }'],
  [{ pattern: 'go($X, $X_1)', not_inside: 'with($X) { $$$ }' }, 'with(a) { go(b, c) }; «go(b, c)»'],
  [{ pattern: 'go($X)', inside: 'with($X, $X) { $$$ }' }, 'with(a, a) { «go(b)» }; with(a, b) { go(b) }'],
  [{ pattern: 'go($X)', inside: 'with($$$X) { $$$ }' }, 'with(a, b) { «go(c)» }'],
  [{ pattern: 'go($X)', where: { X: { pattern: '$X.all' } } }, '«go(a.all)»'],
  [{ pattern: 'go($X)', where: { X: { pattern: '$A + $B', not: { pattern: '$B + 1' } } } }, 'go(a + 1); «go(a + 2)»'],
  [{ pattern: 'go', inside: 'with($MATCH) { $$$ }' }, 'with(a) { «go» }'],
  [{ pattern: 'go($MATCH)', where: { MATCH: { type: 'Int' } } }, '«go(1)»; go(a)'],
  [{ pattern: 'go', inside: 'lock; $_' }, 'def a; lock; «go»; end; def b; lock; go; stop; end'],
  [{ pattern: 'go($X)', inside: 'with("$X", \\$X) { $$$ }' }, 'with("$X", $X) { «go(1)» }'],
]) {
  test(`version 1 keeps the meaning of ${JSON.stringify(rule)}`, () => assertFinds(new Rules([rule]), code));
}

test('in version 1, a message is plain text and $MATCH is a hole like any other', () => {
  const message = '$X, $$$X, $$X, \\$X and $MATCH';
  const rules = new Rules([{ pattern: 'go($X, $MATCH)', rewrite: 'go($MATCH)', message }]);
  const { text, findings } = rules.rewrite(parsed('go(1, 2)'));
  assert.equal([text, findings[0].message, findings[0].match.captures.MATCH.text], ['go(2)', message, '2']);
  assert.equal(rules.notes, []);
});

test.run();
