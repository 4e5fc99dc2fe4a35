import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { value_of } from '../../src/addons/analysis/index.js';
import { Int, Loc, parse } from '../../src/index.js';

const hash = (...entries) => new Map(entries);

for (const [code, expected] of [
  [
    '[0, -0, +7, 1_000, 0x1F, -0XfE, 0b11, 0o17, 017, 0_17, 0d19, 0D09, 00]',
    [0, 0, 7, 1000, 31, -254, 3, 15, 15, 15, 19, 9, 0],
  ],
  ['[9007199254740991, 9007199254740992, -0x20000000000001]', [2 ** 53 - 1, 2n ** 53n, -(2n ** 53n) - 1n]],
  ['[1.5, -0.0, 1e3, 1_0.2_5E-2, 1e400, 1e20]', [1.5, -0, 1000, 0.1025, Infinity, 1e20]],
  ['[3r, -1.25r, 0x10r]', [3, -1.25, 16]],
  ['[true, false, nil, (), ((1))]', [true, false, null, null, 1]],
  [
    '["é\\n", ?a, "", "a" \'b\' "c", "\\xC3" "\\xA9", "a\nb", "\\xFF", "\\uFEFF"]',
    ['é\n', 'a', '', 'abc', 'é', 'a\nb', '\ufffd', '\ufeff'],
  ],
  ['[:a, :"b c", :"", :+, %s(d), :"e\nf"]', ['a', 'b c', '', '+', 'd', 'e\nf']],
  ['<<~A\n  one\n    two\nA\n', 'one\n  two\n'],
  ['<<A\r\none\r\nA\r\n', 'one\n'],
  ['<<A\nA\n', ''],
  ['[%w[a b], %I[c], *[1, *[2]]]', [['a', 'b'], ['c'], 1, 2]],
  ['{ a: 1, "b": [2], 3 => {}, **{ a: 4 }, nil => nil }', hash(['a', 4], ['b', [2]], [3, hash()], [null, null])],
  ['[a: 1]', [hash(['a', 1])]],
  ['{ [7, "x"] => 1, :b => 2, [0x7, ?x] => 3 }', hash([[7, 'x'], 3], ['b', 2])],
  ['{ { a: 1, b: [] } => 1, { b: [], a: 0, a: 1 } => 2 }', hash([hash(['a', 1], ['b', []]), 2])],
  [
    '{ [2] => 1, [2.0] => 2, [[2]] => 3, [] => 4, {} => 5 }',
    hash([[2], 1], [[2], 2], [[[2]], 3], [[], 4], [hash(), 5]),
  ],
  ['{ nil => 1, () => 2 }', hash([null, 2])],
]) {
  test(JSON.stringify(code), () => deepStrictEqual(value_of(parse(code).ast), expected));
}

test('what is not all literal, or has no JavaScript value', () => {
  const codes = [
    'a',
    '"a#{1}"',
    '<<A\n#{a}\nA\n',
    '`a`',
    '[1, [a]]',
    '[*a]',
    '{ a: }',
    '{ **a }',
    '{ a => 1 }',
    '(1; 2)',
  ];
  const lacking = [
    '2i',
    '1..2',
    '/a/',
    '__FILE__',
    '{ a: 1, "a" => 2 }',
    '{ 1 => 1, 1.0 => 2 }',
    '{ "\\xFE" => 1, "\\xFF" => 2 }',
  ];
  for (const code of [...codes, ...lacking]) {
    const { ast } = parse(code);
    assert.ok(ast, code);
    assert.is(value_of(ast), undefined, code);
  }
});

test('keyword arguments, an absent node, and a malformed number', () => {
  const { args } = parse('f(a: 1)').ast;
  deepStrictEqual([value_of(args[0]), value_of(args[1]), value_of(null)], [hash(['a', 1]), undefined, undefined]);
  for (const text of ['0x', '09']) assert.is(value_of(new Int(text, null, new Loc(0, 2))), undefined, text);
  assert.throws(() => value_of('1'), /^node must be a node, not a string$/);
});

// Each character of the code stands for one byte of the file.
for (const [encoding, code, expected] of [
  ['iso-8859-1', '"na\\xEFve"', 'naïve'],
  ['iso-8859-1', '["\xfc", "\\xC3\\xBC", "\\u00fc", "\xfc\\xC3\\xBC\xfc"]', ['ü', 'Ã¼', 'ü', 'üÃ¼ü']],
  ['iso-8859-1', '["\\374\\M-|\\\\374", ?\\xFC, :"\\xFC", \'\xfc\\xFC\']', ['üü\\374', 'ü', 'ü', 'ü\\xFC']],
  ['iso-8859-1', '<<~A\n  \\xFC\n  \xe4\nA\n', 'ü\nä\n'],
  ['iso-8859-1', '{ "\xfc" => 1, "\\xFC" => 2 }', hash(['ü', 2])],
  ['koi8-r', '"\\xC4\\xC1"', 'да'],
  ['shift_jis', '["\\x83C\x83C", "\\x83" "C", "\\x83\\\\", "\\x83"]', ['イイ', 'イ', 'ソ', '\ufffd']],
  ['binary', '["\\xFC", "\\xC3\\xBC"]', ['\ufffd', 'ü']],
]) {
  test(`${JSON.stringify(code)} in ${encoding}`, () => {
    const result = parse(Buffer.from(`# encoding: ${encoding}\n${code}`, 'latin1'));
    deepStrictEqual(value_of(result.ast, result), expected);
  });
}

test('the second argument is a result, or the index that `map` passes', () => {
  const { ast } = parse('[4, "\\xFC"]');
  deepStrictEqual(ast.elements.map(value_of), [4, '\ufffd']);
  assert.throws(() => value_of(ast, ast), /^result must be a result of parse/);
});

test('two keys of 20,000 nested lists', () => {
  const key = '['.repeat(20_000) + ']'.repeat(20_000);
  deepStrictEqual([...value_of(parse(`{ ${key} => 1, ${key} => 2 }`).ast).values()], [2]);
});

test('50,000 nested lists', () => {
  let depth = 0;
  for (let list = value_of(parse('['.repeat(50_000) + ']'.repeat(50_000)).ast); list; list = list[0]) depth++;
  assert.is(depth, 50_000);
});

test.run();
