import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { is_continuable } from '../../src/addons/analysis/index.js';
import { parse_erb } from '../../src/addons/erb/index.js';
import { parse } from '../../src/index.js';
import { PROGRAM } from '../recovery/program.js';

const answers = (code: string, options = {}): boolean[] =>
  [false, true].map((recover) => is_continuable(parse(code, { ...options, recover })));

for (const [start, rest] of [
  ['def go', 'end'],
  ['class Shop\n  def open # soon\n', 'end end'],
  ['1 +', '2'],
  ['if ready # and then', 'end'],
  ['go(<<A,\nA', ')'],
  ['rows.', 'size'],
  ['go(1,', '2)'],
  ['{ size:', '2 }'],
  ['ready ? 1 :', '2'],
  ['rows.each do |row|', 'end'],
  ['"Hello', '"'],
  ['"#{name', '}"'],
  ['/(a', ')/'],
  ['%w[a', ']'],
  ['=begin', '=end'],
  ['go(<<A, <<B)\nA', 'B'],
  ['def go\n  <<~TEXT\n    class in 1 $\n  end', 'TEXT\nend'],
  ['# encoding: euc-jp\nif "é"', 'end'],
]) {
  test(`${JSON.stringify(start)} goes on, with or without its line break`, () => {
    assert.equal([...answers(start), ...answers(`${start}\n`)], [true, true, true, true]);
    assert.ok(parse(`${start}\n${rest}\n`).diagnostics.every(({ level }) => level !== 'error'));
  });
}

for (const [why, codes] of Object.entries({
  'code that is whole': ['', '# note', 'go 1', '1..', 'go *rows', 'def go\nend\n'],
  'a fault that no later line can mend': ['end', 'go(]', '1 1', 'go \\ 1', 'name = @', '{ size\n', '<<"A\n'],
  'a fault before the end': ['def go\n  1 1\n', 'def go(a, a)\n', 'def go\n  SIZE = 1\n', '"\\xZ'],
  'code that has been ended': ['def go\n__END__\n', 'def go\n\x04\n'],
})) {
  test(`${why} does not`, () => {
    for (const code of codes) assert.equal(answers(code), [false, false], code);
  });
}

test('a backslash that has lost its line break goes on', () => assert.equal(answers('total \\'), [true, true]));

test('the options of the parse count', () => {
  assert.equal(answers('size /2'), [true, true]);
  assert.equal(answers('if size /2 /', { locals: ['size'] }), [true, true]);
  assert.equal(answers('if size /2 + )', { locals: ['size'] }), [false, false]);
  assert.equal(answers('def log(*)\n  write(*)', { ruby_version: '3.1' }), [false, false]);
});

test('a file is whole or goes on after each of its lines', () => {
  const lines = PROGRAM.split(/(?<=\n)/);
  const starts = lines.map((_, at) => lines.slice(0, at + 1).join(''));
  const broken = starts.filter((start) => parse(start).diagnostics.some(({ level }) => level === 'error'));
  assert.ok(broken.length > 50);
  for (const start of broken) assert.equal(answers(start), [true, true], start);
});

test('a template goes on if it lacks an end, but not if a closed tag lacks something', () => {
  assert.ok(is_continuable(parse_erb('<% if ready %>Hi')));
  assert.not(is_continuable(parse_erb('<%= go( %>')));
});

test('refuses what is no result', () => assert.throws(() => is_continuable('def go'), /result/));

test.run();
