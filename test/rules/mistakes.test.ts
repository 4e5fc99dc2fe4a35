import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RuleTextError, readRuleText } from '../../src/cli/rules/rule-text.js';

/** The rules of version 1 as a file of version 2, on the same lines. */
function asVersion2(rules: string): string {
  return `rules: # the same lines follow\n${rules}\nversion: 2`;
}

/** `error 2: ...` for a mistake, and else `note 2: ...` for each note. */
function verdictOn(text: string, firstLine = 1): string {
  try {
    const { notes } = readRuleText(text, { file: 'rules.yml' });
    return notes.map(({ line, message }) => `note ${line - firstLine + 1}: ${message}`).join('\n');
  } catch (error) {
    if (!(error instanceof RuleTextError)) throw error;
    return `error ${error.line - firstLine + 1}: ${error.message}`;
  }
}

function says(kinds: { 1?: string; 2?: string }, cases: [rules: string, line: number, cause: string][]): void {
  for (const [rules, line, cause] of cases) {
    for (const [version, kind] of Object.entries(kinds)) {
      test(`version ${version} gives ${kind} for ${JSON.stringify(rules)}`, () => {
        const verdict = version === '1' ? verdictOn(rules) : verdictOn(asVersion2(rules), 2);
        assert.match(verdict, new RegExp(`^${kind} ${line}: [^\n]*$`));
        assert.match(verdict, cause);
      });
    }
  }
}

says({ 1: 'error', 2: 'error' }, [
  ['- pattern: a\n- b', 2, 'a rule needs `key: value` lines'],
  ['- pattern: a\n- name: b', 2, 'a rule needs a `pattern`'],
  ['- pattern: a\n  rewite: b', 2, 'a rule has no `rewite`, only name,'],
  ['- pattern: a\n  pattern: b', 2, 'not valid YAML'],
  ['- pattern: a\n\trewrite: b', 2, 'indented with a tab'],
  ['- pattern: a\n  rewrite:\u00a0b', 2, 'a no-break space'],
  ['- pattern: a\n  rewrite: b(c: 1)', 2, 'single quotes'],
  ['- pattern: a($X)\n  rewrite: !$X', 2, 'YAML takes `!` for a tag'],
  ['- pattern: a($X)\n  rewrite: ! $X', 2, 'YAML takes `!` for a tag'],
  ['- pattern: a($X)\n  rewrite: *$X', 2, 'YAML takes `*` for an alias'],
  ['- pattern: a($X)\n  rewrite: &$X', 2, 'a template has no value'],
  ['- pattern: a($X)\n  rewrite: "#{$X}"', 2, 'YAML takes the double quotes'],
  ['- pattern: a($X)\n  rewrite: [$X]', 2, 'YAML reads a list'],
  ['- pattern: a\n  rewrite:', 2, 'a template has no value'],
  ['- pattern: [a($X), b]\n  rewrite: c($X)', 2, 'the pattern has no hole `$X`'],
  ['- name: a\n  pattern: [a($X, $Y)]', 2, 'if YAML has cut it short'],
  ['- pattern:\n  - a\n  - b(,)', 3, 'in the pattern `b(,)`'],
  ['- pattern: a\n  inside: []', 2, 'this list is empty'],
  ['- pattern: a($X)\n  where:\n    Y: { type: Str }', 3, 'has no hole `$Y`'],
  ['- pattern: a($X)\n  where:\n    X: { type: String }', 3, '`String` is no node type'],
  ['- pattern: a($X)\n  where:\n    X:\n      not:\n        txt: a', 5, 'a condition has no `txt`'],
  ['- pattern: a($X)\n  where:\n    X: { text: "(" }', 3, 'no regular expression'],
  ["- pattern: a($X)\n  where:\n    X: { text: '\\h' }", 3, 'no regular expression'],
  ['- pattern: a($X)\n  where:\n    X: &x { not: *x }', 3, 'an alias is in itself'],
  ['- pattern: a($X)\n  rewrite: !!$X && $X.active?', 2, 'YAML takes `!` for a tag'],
  ['- pattern: a($X)\n  rewrite: "a #{$X}"', 2, 'YAML takes the double quotes'],
  ['- pattern: [$X]\n  rewrite: Array($X)', 1, "for an array write '[$X]'"],
  ['- pattern:\n  - a\n  - $_', 3, 'alone fits anything'],
  ['- pattern: puts("$X")\n  where:\n    X: { text: a }', 3, 'in a string it is text'],
  ['- pattern: a($X)\n  where:\n    X: { text: [a-z] }', 3, 'as a list, not as a regular expression'],
  ['- pattern: a\n  <<: b', 2, '`<<` takes a mapping'],
  ['- &a\n  pattern: a\n  <<: *a', 3, 'an alias is in itself'],
]);

// Version 1 may have run rightly with these.
says({ 1: 'note', 2: 'error' }, [
  ['- pattern: a($X)\n  where:\n    X: { not: { text: /user/ } }', 3, 'without slashes'],
  ['- pattern: a($X)\n  where:\n    X: { text: "\\buser" }', 3, 'for a backspace'],
  ["- pattern: a($X)\n  where:\n    X: { text: '[a-z&&b]' }", 3, 'two plain characters'],
  ['- pattern: a($$$X)\n  where:\n    X: { type: [Sym, Pair] }', 3, 'one Kwargs node'],
  ["- pattern: a($X)\n  where:\n    X: { pattern: 'b: 1' }", 3, 'use `has`'],
  ['- pattern: a.$X\n  where:\n    X: { type: Sym }', 3, 'takes a name'],
  ['- pattern: a\n  inside: [$_]', 2, 'alone fits anything'],
  ['- pattern: [a($X), b("$X")]\n  where:\n    X: { text: a }', 3, 'in a string it is text'],
  ['- pattern: a\n  rewrite: setup\n    run', 2, 'goes on in the next line'],
  ['- pattern: a($X)\n  rewrite: &$X b', 2, 'YAML takes `&` for an anchor'],
]);

says({ 1: 'note', 2: 'note' }, [
  ['- pattern: a\n  message: See issue #12.', 2, 'YAML ends this value at ` #`'],
  ['- pattern: a($X)\n  rewrite: b #{$X}', 2, 'YAML ends this value at ` #`'],
  ["- pattern: a\n  rewrite: 'setup\n    run'", 2, 'goes on in the next line'],
  ['- pattern: a($X)\n  rewrite: b($x)', 2, 'the template has `$x` where the pattern has `$X`'],
]);

says({ 1: 'error' }, [
  ['', 1, 'a list of rules'],
  ['```yaml\n- pattern: a\n```', 1, 'Markdown'],
  ['\npattern: a', 2, '`version: 2`'],
  ['version: 2\nrules: []', 2, 'a list of rules'],
  ['version: 1\nrules: [{ pattern: a }]', 1, 'a bare list'],
  ['rules: []\nversion: 3', 2, 'needs a later release'],
  ['version: 2\nrule: a', 2, 'a rule file has no `rule`'],
  ['- pattern: a\n---\n- pattern: b', 2, 'a second document'],
  ['- pattern: a\n  severity: error', 2, 'there are more in a file that starts with `version: 2`'],
]);

says({ 2: 'error' }, [
  ['- pattern: a\n  severity: fatal', 2, '`severity` cannot be `fatal`, only warning, error'],
  ['- pattern: a\n  also: [root_scope,\n    safe]', 3, '`also` cannot be `safe`'],
  ['- pattern: a($MATCH)', 1, 'give this hole another name'],
  ['- pattern: a($X)\n  has: b($$$X)', 2, 'the rule writes the hole `X` as `$X`'],
  ['- pattern: a\n  has: b($Y)\n  rewrite: c($Y)', 3, 'the pattern has no hole `$Y`'],
  ['- pattern: a\n  has: b($Y)\n  where: { Y: c }', 3, 'the pattern `a` has no hole `$Y`'],
  ['- pattern: a\n  paths: **/a.rb', 2, 'YAML takes `*` for an alias'],
  ['- pattern: a\n  paths: app, lib', 2, 'write several as a list'],
  ["- pattern: a\n  paths: ['!app']", 2, 'under `not_paths`'],
  ['- pattern: a\n  paths: ../app', 2, 'cannot lead out'],
  ['- pattern: a\n  not_paths: a/{b', 2, 'without the other'],
  ['- pattern: a($X)\n  transform:\n    X: { from: X }', 3, 'has a hole `$X` already'],
  ['- pattern: a($X)\n  transform:\n    new: { from: X }', 3, 'in capitals'],
  ['- pattern: a($X)\n  transform:\n    Y: { case: upper }', 3, 'needs `from`'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: Z }', 3, 'has no hole `$Z`'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: X, replace: a }', 3, 'needs a `with`'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: X, with: a }', 3, 'needs a `replace`'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: X, replace: (a), with: $2 }', 3, '`$2` is no group'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: X, replace: (a), with: \\1 }', 3, '`\\1` is no group'],
  ['- pattern: a($X)\n  transform:\n    Y: { from: X, replace: /a/, with: b }', 3, 'without slashes'],
  ['- pattern: a\n  examples:\n    fixed: { a: b }', 3, 'needs a rule with a `rewrite`'],
]);

for (const rules of [
  '- pattern: a # why\n  message: Long words\n    go on here.',
  '- pattern: !!str a\n  rewrite: &anchor b',
  '- pattern: [$X]\n  where: { X: { type: Str } }',
  "- pattern: a($X)\n  where: { X: { text: '\\/user/' } }",
]) {
  test(`nothing is said of ${JSON.stringify(rules)}`, () => {
    assert.equal([verdictOn(rules), verdictOn(asVersion2(rules))], ['', '']);
  });
}

test('a file may be between markers of a document', () => {
  for (const end of ['---\n', '---\n# the end\n', '...\n']) assert.is(verdictOn(`---\n- pattern: a\n${end}`), '');
});

test("a merge brings the keys that a rule lacks, and a mistake in them is shown at the anchor's line", () => {
  const rules = '- &a { name: a, pattern: a, message: A }\n- &b { pattern: b, rewrite: c }\n- name: c\n  <<: [*a, *b]';
  assert.equal(readRuleText(rules, { file: 'f' }).data.slice(1), [
    { name: 'f:2', pattern: 'b', rewrite: 'c' },
    { name: 'c', pattern: 'a', message: 'A', rewrite: 'c' },
  ]);
  assert.match(verdictOn('- &a\n  pattern: a($X)\n  rewrite: b($X)\n- <<: *a\n  pattern: c'), /^error 3: /);
});

test.run();
