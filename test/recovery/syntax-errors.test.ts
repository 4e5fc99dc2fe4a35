// What a syntax error says: the token found, what the tables expected, and the construct that is still open.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, render } from '../../src/index.js';

const CASES = [
  ['sum(1 2)', 'unexpected number `2`; expected `)` or `,`', '('],
  ['sum(1, 2]', 'unexpected `]`; expected `)` or `,`', '('],
  ['rows[0', 'unexpected end of the input; expected `]`', '['],
  ['def run\n  go\n', 'unexpected end of the input; expected `end`', 'def'],
  ['class Shop\n  def open() = 1\n', 'unexpected end of the input; expected `end`', 'class'],
  ['each do |row|\n  go(row)', 'unexpected end of the input; expected `end`', 'do'],
  ['-> { 1', 'unexpected end of the input; expected `}`', '{'],
  ['"total: #{sum', 'unexpected end of the input; expected `}`', '#{'],
  ['total = ', 'unexpected end of the input; expected an expression', null],
  ['1 apple', 'unexpected name `apple`; expected a line break or `;`', null],
  ['name = "Ada', 'this string is never closed', '"'],
  ['%w[red green', 'this list is never closed', '%w['],
  ['go\nend', 'unexpected `end`, with nothing open to close', null],
  ['[\n  1\n  2\n]', 'unexpected number `2`; expected `]` or `,` on the line above', '['],
  ['for i 1..3 do end', 'unexpected number `1`; expected `,` or `in`', null],
  ['show 1 2', 'unexpected number `2`; expected `,`, a line break or `;`', null],
  ['size = :', 'unexpected end of the input; expected a method name', null],
  ['def 1; end', 'unexpected number `1`; expected a method name', null],
  ['{ size: 1, 2 }', 'unexpected `}`; expected `=>`', '{'],
  ['case size\nelse 1\nend', 'unexpected `else`; expected `in`, `when`, a line break or `;`', null],
  ['0..size..2', 'unexpected `..`: ranges do not chain without parentheses', null],
  ['size in 0...5...9', 'unexpected `...`: ranges do not chain without parentheses', null],
  ['low == mid + 1 != high', 'unexpected `!=`: comparisons do not chain without parentheses', null],
  ['row in [] in true', 'unexpected `in`: pattern matches do not chain without parentheses', null],
  ['load() ||= 1', 'unexpected assignment operator `||=` after a call, which cannot be assigned to', null],
  ['user.ready? = true', 'unexpected `=` after a call, which cannot be assigned to', null],
  ['show 1 do end = 2', 'unexpected `=` after a call, which cannot be assigned to', null],
  ['load(), rest = rows', 'unexpected `,` after a call, which cannot be assigned to', null],
  ['size + 1 = 2', 'unexpected `=` after a number, which cannot be assigned to', null],
  ['first, "b" = rows', 'unexpected `=` after a string, which cannot be assigned to', null],
  ['[low, high] = rows', 'unexpected `=` after an array, which cannot be assigned to', null],
  ['for :i in rows do end', 'unexpected `in` after a symbol, which cannot be assigned to', null],
  ['low, high += 1', 'unexpected assignment operator `+=` after several targets, which only `=` can assign to', null],
  ['{ size: "big": }', 'unexpected `:` after a string, which makes it a key where none can stand', null],
  ['show size: big: 1', 'unexpected label `big:`, where a value must stand', null],
  // These only look like the ones above.
  ['{ 1 => 2 => 3 }', 'unexpected `=>`; expected `}` or `,`', '{'],
  ['load(), 1', 'unexpected `,`; expected a line break or `;`', null],
] as const;

for (const [source, text, opener] of CASES) {
  test(`${JSON.stringify(source)} is explained`, () => {
    const result = parse(source);
    assert.is(result.ast, null);
    assert.equal(
      result.diagnostics.map(({ message }) => message.text),
      [text],
    );
    const [{ message }] = result.diagnostics;
    assert.is(message.opener && result.source.text(message.opener), opener);
  });
}

test('an unclosed construct is rendered with its opener', () => {
  const result = parse('if ready\n  go(1)\n', { buffer_name: 'run.rb' });
  const text = render(result.diagnostics[0], result.source);
  assert.match(text, 'run.rb:3:1');
  assert.match(text, 'if ready');
});

test('a string that takes in the rest of the file is one error', () => {
  const { diagnostics } = parse('def greet\n  puts "hello\nend\n');
  assert.equal(
    diagnostics.map(({ message }) => message.type),
    ['UnterminatedString'],
  );
});

test('a run of bad bytes is one error', () => {
  for (const run of ['\x01', '\xff', '\x01\x7f\xff', '\xff\x02']) {
    for (const recover of [false, true]) {
      const { diagnostics } = parse(Buffer.from(`size = 1\n${run.repeat(1000)}\n`, 'latin1'), { recover });
      assert.is(diagnostics.length, 1);
    }
  }
  const [first, second] = parse('\x01\x02\x03 size \x01').diagnostics;
  assert.equal([first.loc.begin, first.loc.end, second.loc.begin], [0, 3, 9]);
});

test.run();
