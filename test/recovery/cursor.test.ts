// What is open reaches the cursor, which `▮` marks, and no further.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scopes_of } from '../../src/addons/analysis/index.js';
import { find_all, node_at, parse } from '../../src/index.js';

const inClass = (typed) =>
  `class Shop\n${typed.replace(/^(?=.)/gm, '  ')}\n\n  # Later.\n  def close(door)\n  end\nend\n`;

const PLACES = {
  'in a class': inClass,
  'with CRLF': (typed) => inClass(typed).replaceAll('\n', '\r\n'),
  'above a method': (typed) => `${typed}\ndef close(door)\nend\n`,
  'at the end of the input': (typed) => typed,
  'on the last line': (typed) => `${typed}\n`,
};

function read(marked) {
  return { cursor: marked.indexOf('▮'), result: parse(marked.replace('▮', ''), { recover: true }) };
}

function visibleAt(result, offset) {
  const names = [];
  for (let scope = scopes_of(result).scope_at(offset); scope; scope = scope.kind === 'block' ? scope.parent : null) {
    names.push(...scope.variables.map(({ name }) => name));
  }
  return names.join(' ');
}

for (const [typed, type, names] of [
  ['def open(rows)▮', 'Def', 'rows'],
  ['def open(rows)\n  ▮', 'Def', 'rows'],
  ['def open(rows)\n  size = 1\n\n  # Next:\n  ▮', 'Def', 'rows size'],
  ['def open(rows)\n  sql = <<~SQL\n    select\n  SQL\n  ▮', 'Def', 'rows sql'],
  ['def open(rows)\n  rows.map { |row| ▮', 'Block', 'row rows'],
  ['def open(rows)\n  rows.map { |row| row }▮', 'Def', 'rows'],
  ['def open(rows)\n  rows.each do |row|\n    if row\n      ▮', 'If', 'row rows'],
  ['def open(rows)\n  rows.each do |row|\n    if row\n    ▮', 'Block', 'row rows'],
  ['def open(rows)\n  rows.each do |row|\n    if row\n  ▮', 'Def', 'rows'],
  ['def open(rows)\n  total = go(rows, ▮', 'Send', 'rows total'],
  ['def open(rows)\n  go(rows,\n     ▮', 'Send', 'rows'],
  ['def open(rows)\n  go(rows▮', 'Send', 'rows'],
  ['def open(rows)\n  rows.each { |row| go(row, ▮}', 'Send', 'row rows'],
  ['def open(rows)\n  [rows, ▮', 'Array', 'rows'],
  ['def open(rows)\n  total = ▮', 'Missing', 'rows total'],
  ['def open(rows)\n  rows.▮', 'Send', 'rows'],
]) {
  test(`the cursor is in the ${type} of ${JSON.stringify(typed)}`, () => {
    for (const [place, around] of Object.entries(PLACES)) {
      const { cursor, result } = read(around(typed));
      assert.is(node_at(result.ast, cursor)?.type, type, place);
      assert.is(visibleAt(result, cursor), names, place);
    }
  });
}

test('what is open takes in neither a line that is not indented under it, nor the comment of the next method', () => {
  for (const typed of ['def open(rows)', 'def open(rows)\n  if rows', 'def open(rows)\n  go(1, ']) {
    const { cursor, result } = read(inClass(`${typed}\n▮`));
    const [open] = find_all(result.ast, 'Def');
    assert.is(result.source.text(open), typed.replace('\n', '\n  '));
    assert.is(scopes_of(result).scope_at(cursor).kind, 'class');
  }
});

test('the body of an `if` comes after its open condition', () => {
  const { cursor, result } = read('if go(1,\n     ▮\n  2\n  3\nend\n');
  assert.is(result.ast.cond.expression_l.end, cursor);
  assert.is(result.ast.begin_l.begin, cursor);
});

test.run();
