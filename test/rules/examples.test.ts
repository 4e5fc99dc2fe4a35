// The rule files that the package ships, and its JSON Schema.

import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { RuleError, Rules } from '../../src/addons/search/index.js';
import { readRuleText } from '../../src/cli/rules/rule-text.js';

const SHIPPED = ['examples/rails-lint.yml', 'examples/rails-upgrade.yml'];

for (const file of SHIPPED) {
  test(`each rule of ${file} has examples, which hold`, () => {
    const { rules, data, notes } = readRuleText(readFileSync(file, 'utf8'), { file });
    const results = rules.test_examples();
    assert.equal([notes, results.filter(({ failure }) => failure !== null)], [[], []]);
    assert.is(new Set(results.map(({ path }) => path[1])).size, data.rules.length);
  });
}

const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync('dist/rules.schema.json', 'utf8')));

test('the schema takes the shipped and the stored files', () => {
  for (const file of [...SHIPPED, 'test/cli/stored/rules-1.yml', 'test/cli/stored/rules-2.yml']) {
    const [, text] = /^(.*?)(?:\n---\n)?$/s.exec(readFileSync(file, 'utf8'));
    assert.ok(isValid(parse(text, { merge: true })), `${file}: ${JSON.stringify(isValid.errors)}`);
  }
});

test('the schema refuses the shapes that Rules does', () => {
  const rules = [
    { name: 'a' },
    { pattern: [] },
    { pattern: 'a', rewite: 'b' },
    { pattern: 'a', rewrite: ['b'] },
    { pattern: 'a', severity: 'fatal' },
    { pattern: 'a', also: ['safe'] },
    { pattern: 'a', has: { type: 'String' } },
    { pattern: 'a', not: { inside: { txt: 'a' } } },
    { pattern: 'a($X)', where: { x: 'b' } },
    { pattern: 'a($X)', transform: { Y: { from: 'X', replace: 'a' } } },
    { pattern: 'a($X)', transform: { Y: { from: 'X', case: 'title' } } },
    { pattern: 'a', examples: { ugly: 'a' } },
  ];
  const files = [{ rules: [{ pattern: 'a' }] }, [{ pattern: 'a', has: 'b' }], []];
  for (const data of [...files, ...rules.map((rule) => ({ version: 2, rules: [rule] }))]) {
    assert.not(isValid(data), JSON.stringify(data));
    assert.throws(
      () => new Rules(data),
      (error) => error instanceof RuleError,
    );
  }
});

test.run();
