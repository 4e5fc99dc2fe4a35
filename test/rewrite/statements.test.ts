import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, Rewriter } from '../../src/index.js';
import { edited, open } from './editing.js';

const removals: [code: string, removed: string[], expected: string][] = [
  ['a\n  b  \nc\n', ['b'], 'a\nc\n'],
  ['b;\nc\n', ['b'], 'c\n'],
  ['a\n  b <<A\nx\nA\nc\n', ['b'], 'a\nc\n'],
  ['a\n  b # why\nc\n', ['b'], 'a\n  # why\nc\n'],
  ['a; b; c\n', ['a'], 'b; c\n'],
  ['a; b; c\n', ['b'], 'a; c\n'],
  ['a; b; c # why\n', ['c'], 'a; b # why\n'],
  ['a; b; c\n', ['c', 'b'], 'a\n'],
  ['z\n  a; b; c\nd\n', ['c', 'a', 'b'], 'z\nd\n'],
  ['a\nb\nc\n', ['a', 'b'], 'c\n'],
  ['a <<A; b <<B\nx\nA\ny\nB\n', ['b'], 'a <<A\nx\nA\n'],
  ['a <<A; b(\n;\nA\n1)\nc\n', ['b'], 'a <<A; \n;\nA\nc\n'],
  ['tap { b }\n', ['b'], 'tap { }\n'],
  ['a = 1..; b\nc\n', ['b'], 'a = 1..; \nc\n'],
  ['def m\n  a\nrescue\n  b\nensure\n  c\nend\n', ['a', 'b', 'c'], 'def m\nrescue\nensure\nend\n'],
];

for (const [code, removed, expected] of removals) {
  test(`${JSON.stringify(code)} without ${removed}`, () => {
    for (const saved of [(text: string) => text, (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`]) {
      assert.is(
        edited(saved(code), (e) => removed.map((text) => e.rewriter.remove_with_line(e.node(text)))),
        saved(expected),
      );
    }
  });
}

test('a line that another edit writes on stays', () => {
  assert.is(
    edited('b\nc\n', (e) => e.rewriter.remove_with_line(e.node('b')).insert_before(e.node('b'), 'a')),
    'a\nc\n',
  );
  assert.is(
    edited('b\nc\n', (e) => e.rewriter.remove_with_line(e.node('b')).insert_after(e.node('b'), 'a')),
    'a\nc\n',
  );
  assert.is(
    edited('b\nc\n', (e) => e.rewriter.remove_with_line(e.node('b')).insert_before(e.node('c'), '!')),
    '!c\n',
  );
});

test('only a statement can go with its line, or be moved', () => {
  for (const code of [
    'a =\n  b\nc',
    'b if a',
    'b while a',
    'a rescue b',
    'b rescue a',
    'def m =\n b',
    'a ? b : c',
    'if b then end',
  ]) {
    const { rewriter, result, node } = open(code);
    const root = result.ast ?? node('b');
    assert.throws(
      () => rewriter.remove_with_line(node('b')),
      /target must be a statement, but the Send at bytes/,
      code,
    );
    assert.throws(() => rewriter.move_after(root, node('b')), /anchor must be a statement/);
    assert.throws(() => rewriter.move_after(node('b'), root), /statement must be a statement/);
  }
  const { rewriter, node } = open('if a then b elsif c then d end');
  assert.throws(() => rewriter.remove_with_line(node('elsif')), /must be a statement/);
});

test('a comment is a target without its line break', () => {
  for (const lineBreak of ['\n', '\r\n']) {
    const saved = (text: string): string => text.replaceAll('\n', lineBreak);
    const result = parse(saved('a # c\n  # d\n=begin\n=end\nb # e'));
    const each = (edit: 'remove' | 'remove_with_line'): string =>
      result.comments.reduce((rewriter, comment) => rewriter[edit](comment), new Rewriter(result)).to_string();
    assert.is(each('remove'), saved('a \n  \n\nb '));
    assert.is(each('remove_with_line'), saved('a\nb'));
    assert.is(new Rewriter(result).text_of(result.comments[0]), '# c');
  }
});

const moves: [code: string, moved: string, side: 'before' | 'after', anchor: string, expected: string][] = [
  ['a\nb\nc\n', 'c', 'before', 'a', 'c\na\nb\n'],
  ['a\nb\nc\n', 'a', 'after', 'b', 'b\na\nc\n'],
  ['a\nb\n', 'a', 'before', 'b', 'a\nb\n'],
  ['a\nb\n', 'a', 'after', 'a', 'a\nb\n'],
  ['a\nb', 'a', 'after', 'b', 'b\na'],
  ['a <<A\nx\nA\nb <<B\ny\nB\n', 'a', 'after', 'b', 'b <<B\ny\nB\na <<A\nx\nA\n'],
  ['a <<A\nx\nA\nb <<B\ny\nB', 'a', 'after', 'b', 'b <<B\ny\nB\na <<A\nx\nA'],
  ['a <<A; b <<B\nx\nA\ny\nB\n', 'b', 'before', 'a', 'b <<B\ny\nB\na <<A\nx\nA\n'],
  ['# on a\na # 1\n\n# on b\nb # 2\n', 'b', 'before', 'a', '# on b\nb # 2\n# on a\na # 1\n\n'],
  [
    '# coding: utf-8\n# frozen_string_literal: true\na\nb\n',
    'b',
    'before',
    'a',
    '# coding: utf-8\n# frozen_string_literal: true\nb\na\n',
  ],
  ['a # 1\ntap { b }\n', 'a', 'after', 'b', 'tap { b\na # 1\n }\n'],
  ['c\nb(1..); a = 2..;\n', 'a', 'before', 'c', 'a = 2..;\nc\nb(1..)\n'],
  ['a\ntap { b = 1.. }\n', 'a', 'after', 'b =', 'tap { b = 1..;\na }\n'],
  ['if a\n  b "x\n  y",\n    <<A\n  z\nA\nend\n', 'b', 'after', 'if', 'if a\nend\nb "x\n  y",\n  <<A\n  z\nA\n'],
  [
    'b do\n\n=begin\n=end\n  1\nend\nif a\n  c\nend\n',
    'b do',
    'after',
    'c',
    'if a\n  c\n  b do\n\n=begin\n=end\n    1\n  end\nend\n',
  ],
];

for (const [code, moved, side, anchor, expected] of moves) {
  test(`in ${JSON.stringify(code)}, ${moved} moves ${side} ${anchor}`, () => {
    for (const saved of [(text: string) => text, (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`]) {
      assert.is(
        edited(saved(code), (e) => e.rewriter[`move_${side}`](e.node(moved), e.node(anchor))),
        saved(expected),
      );
    }
  });
}

test('statements that move to one place keep the order of the calls', () => {
  const sorted = edited('c\na\nb\nz\n', (e) =>
    ['a', 'b', 'c'].map((name) => e.rewriter.move_before(e.node(name), e.node('c'))),
  );
  assert.is(sorted, 'a\nb\nc\nz\n');
});

test('a move that cannot be made leaves no trace', () => {
  const { rewriter, node } = open('a { b }\nc { d }\ne\n');
  assert.throws(() => rewriter.move_after(node('a {'), node('b')), /cannot be moved into itself/);
  assert.throws(() => rewriter.remove(node('c {')).move_after(node('e'), node('d')), /overlaps/);
  assert.is(rewriter.to_string(), 'a { b }\n\ne\n');
});

test.run();
