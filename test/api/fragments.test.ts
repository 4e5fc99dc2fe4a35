// The options for code that stands inside something else, such as a template or an `eval`.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, render } from '../../src/index.js';
import { treeOf } from '../support/notation.js';

test('a name in locals is a variable from the start', () => {
  assert.is(treeOf('left -1'), '(Send nil left (Int -1))');
  assert.is(treeOf('left -1', { locals: ['left'] }), '(Send (Lvar left) - (Int 1))');
  assert.is(treeOf('é /2', { locals: ['é'] }), '(Send (Lvar é) / (Int 2))');
  assert.is(treeOf('1 in ^left', { locals: ['left'] }), '(MatchPatternP (Int 1) (Pin (Lvar left)))');
});

test('blocks see locals, and definitions do not', () => {
  const locals = ['left', 'it'];
  assert.is(treeOf('go { left + it }', { locals }), '(Block (Send nil go) nil (Send (Lvar left) + (Lvar it)))');
  assert.is(treeOf('def go = left', { locals }), '(Def go nil (Send nil left))');
});

test('locals hold in broken code too', () => {
  assert.is(parse('[left -1', { locals: ['left'], recover: true }).diagnostics.at(-1)?.loc.begin, 8);
});

test('a result keeps its own copy of the locals, and its version', () => {
  const locals = ['left', 'right', 'left'];
  const result = parse('1', { locals, ruby_version: '3.2' });
  locals.length = 0;
  assert.equal([result.locals, result.ruby_version], [['left', 'right'], '3.2']);
  assert.equal([parse('1').locals, parse('1').ruby_version], [[], '4.0']);
});

test('first_line numbers the lines in the source and in diagnostics', () => {
  const { source, diagnostics } = parse('go\nnil = 1', { first_line: 40, buffer_name: 'a.erb' });
  assert.equal(source.position(3), { line: 41, column: 0, index: 3 });
  assert.equal([source.offset_at(41, 4), source.text(source.line_loc(40)), source.line_count], [7, 'go', 2]);
  assert.throws(() => source.line_loc(1), /line must be an integer from 40 to 41/);
  assert.match(render(diagnostics[0], source), /^a\.erb:41:1: error: .*\n {2}41 \| nil = 1\n/);
});

test('first_line may be zero or less, as for eval', () => {
  assert.is(parse('a\nb', { first_line: -1 }).source.position(2).line, 0);
});

test.run();
