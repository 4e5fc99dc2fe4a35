import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { PatternError, RuleError, Rules } from '../../src/addons/search/index.js';
import { parse, walk } from '../../src/index.js';
import { fixes, parsed, rulesOf } from './helpers.js';

const CHAIN = rulesOf(
  { name: 'one', pattern: 'old($X)', rewrite: 'middle($X)', severity: 'error', message: 'No $X.' },
  { name: 'two', pattern: 'middle($X)', rewrite: 'été($X)' },
  { pattern: 'last($X)' },
);

test('check gives each match in the code as it is, in source order', () => {
  const findings = CHAIN.check(Object.freeze(parsed('last(old(1))')));
  assert.equal(
    findings.map((finding) => ({ ...finding, match: Object.keys(finding.match.captures) })),
    [
      { rule: 'rules[2]', message: 'this matches `last($X)`', severity: 'warning', match: ['X'] },
      { rule: 'one', message: 'No 1.', severity: 'error', match: ['X'] },
    ],
  );
  assert.is(findings[1].match.ancestors[0], findings[0].match.node);
});

test('a visitor finds the same on a walk of the caller', () => {
  const result = parsed('old(1); last(2)');
  const visitor = CHAIN.visitor(result);
  walk(result.ast, { enter: visitor.enter });
  assert.equal(
    visitor.findings().map(({ match }) => match.text),
    ['old(1)', 'last(2)'],
  );
});

test('rewrite runs each rule on the outcome of those before it, and traces its places back', () => {
  const { text, bytes, findings } = CHAIN.rewrite(parsed('old(1); last(2)'));
  assert.equal([text, bytes], ['été(1); last(2)', null]);
  assert.equal(
    findings.map(({ rule, loc, rewritten }) => [rule, loc.begin, loc.end, rewritten]),
    [
      ['one', 0, 6, true],
      ['two', 0, 6, true],
      ['rules[2]', 8, 15, false],
    ],
  );
  assert.is(findings[2].original_loc(findings[2].match.captures.X.loc).begin, 13);
});

test('the code is parsed again only after a change', () => {
  const result = parsed('last(1)');
  assert.is(CHAIN.rewrite(result).findings[0].match.node, result.ast);
});

test('bytes that are no text are not lost', () => {
  const { bytes } = CHAIN.rewrite(parse(Buffer.from('# coding: binary\nold("\xff")', 'latin1')));
  assert.is(Buffer.from(bytes).toString('latin1'), '# coding: binary\n\xc3\xa9t\xc3\xa9("\xff")');
});

test('a template stays a template from rule to rule', () => {
  assert.is(CHAIN.rewrite(parse_erb('old(1) <%= old(2) %>')).text, 'old(1) <%= été(2) %>');
});

test('a file in another encoding gives text, and with its original also bytes', () => {
  const original = Buffer.from('# coding: iso-8859-1\nold("\xe9")', 'latin1');
  const expected = '# coding: iso-8859-1\nété("é")';
  assert.is(CHAIN.rewrite(parse(original)).text, expected);
  const { text, bytes } = CHAIN.rewrite(parse(original), { original });
  assert.equal([text, Buffer.from(bytes).toString('latin1')], [expected, expected]);
});

test('a byte order mark and line ends stay', () => {
  const original = Buffer.from('\ufeffold(1)\r\n');
  for (const options of [{}, { original }]) assert.is(CHAIN.rewrite(parse(original), options).text, '\ufeffété(1)\r\n');
});

test('code with a syntax error stays as it is', () => {
  const { text, findings } = CHAIN.rewrite(parse('old(1)\na = )', { recover: true }));
  assert.equal([text, findings.map(({ skipped }) => skipped)], ['old(1)\na = )', ['the file has a syntax error']]);
});

fixes({ pattern: ['a($X)', 'b($X)'], rewrite: 'b([$X])' }, [['a(b(a(1)))', 'b([b([b([1])])])']]);

test('where two patterns of a rule overlap, the first is rewritten', () => {
  const { text, findings } = rulesOf({ pattern: ['a($X)', 'a($X).b'], rewrite: 'c($X)' }).rewrite(parsed('a(1).b'));
  assert.is(text, 'c(1).b');
  assert.match(findings[0].skipped, 'another pattern of the rule');
});

test('only picks rules by name, and concat joins files', () => {
  const both = CHAIN.only(['two']).concat(rulesOf({ name: 'three', pattern: 'été($X)', rewrite: 'done' }));
  assert.equal(both.names, ['two', 'three']);
  assert.is(both.rewrite(parsed('old(1); middle(2)')).text, 'old(1); done');
  assert.throws(() => CHAIN.only(['on']), /there is no rule on, only one, two/);
  assert.equal([CHAIN.rewrites, CHAIN.only(['rules[2]']).rewrites], [true, false]);
});

test('a safe call is counted as missed only if no rule finds it', () => {
  const rules = rulesOf({ pattern: '$_.a' }, { pattern: '$_&.a' }, { pattern: '$X.b', where: { X: 'x' } });
  assert.is(rules.missed_safe_calls(parsed('x&.a; x&.b; y&.b; x.b')), 1);
});

test('each example that fails says why', () => {
  const examples = {
    good: ['b', 'a(1)'],
    bad: ['a(1)', 'b', 'a('],
    fixed: { 'a(1)': '1\n', 'a(2)': '3', 'a(*b)': 'b' },
  };
  const results = rulesOf({ name: 'a', pattern: 'a($X)', rewrite: '$X', paths: 'app', examples }).test_examples();
  assert.equal(results[1].path, ['rules', 0, 'examples', 'good', 1]);
  const expected = [
    null,
    '`a(1)` is good, but the rule finds `a(1)`',
    null,
    '`b` is bad, but the rule finds nothing',
    '`a(` is not valid Ruby: ',
    null,
    '`a(2)` should become `3`, but becomes `2`',
    '`a(*b)` should become `b`, but stays as it is: ',
  ];
  assert.equal(
    results.map(({ failure }, at) => failure?.slice(0, expected[at]?.length) ?? null),
    expected,
  );
});

test('a mistake has the path of its key, and a bad pattern its cause', () => {
  const isExpected = (error): boolean =>
    error instanceof RuleError &&
    error.cause instanceof PatternError &&
    error.path.join() === 'rules,1,where,X,not,0' &&
    error.message === `rules[1].where.X.not[0]: ${error.reason}`;
  assert.throws(() => rulesOf({ pattern: 'a' }, { pattern: 'a($X)', where: { X: { not: ['('] } } }), isExpected);
});

test('data that is no rule file, or is in itself, is a mistake', () => {
  const circle = { pattern: 'a', not: {} };
  circle.not = circle;
  for (const data of [null, 'rules', {}, [], [null], [{ pattern: 1 }], { version: 2, rules: [circle] }])
    assert.throws(
      () => new Rules(data),
      (error) => error instanceof RuleError,
    );
});

test('a wrong call is named', () => {
  assert.throws(() => CHAIN.check('old(1)'), /result must be what parse returns/);
  assert.throws(() => CHAIN.check(parsed('a'), { file: 'a.rb' }), /there is no option file/);
  assert.throws(() => CHAIN.rewrite(parsed('a'), { path: 1 }), /path must be a string/);
  assert.throws(() => new Rules([{ pattern: 'a' }], { version: '3.1' }), /there is no option version/);
});

test.run();
