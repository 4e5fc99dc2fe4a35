import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { node_at } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from '../support/trees.js';

/** Each line of code comes with the initial of the node at each of its bytes, line break included; `-` for none. */
function owners(...lines: [code: string, initials: string][]): void {
  const code = lines.map(([line]) => `${line}\n`).join('');
  const ast = tree(code);
  const actual = Array.from(new TextEncoder().encode(code), (_, offset) => node_at(ast, offset)?.type[0] ?? '-');
  assert.is(actual.join(''), lines.map(([, initials]) => initials).join(''));
}

test('gives the innermost node, and none outside the tree', () => {
  owners([' [1, f(@a)] # c', '-AIAASSIISA-----']);
  assert.is(node_at(tree('1'), 99), null);
  assert.is(node_at(null, 0), null);
});

test('counts bytes', () => {
  owners(['["é", 1]', 'ASSSSAAIA-']);
});

test('of two nodes with one range, gives the deeper', () => {
  assert.is(node_at(tree('f(a: 1)'), 4)?.type, 'Pair');
});

test('finds a heredoc body past the end of the root', () => {
  owners(['x = <<A', 'LLLLHHH-'], ['t#{1}', 'SBBIBS'], ['A', 'H-']);
});

test('finds heredoc bodies in the middle of another node', () => {
  owners(
    ['[<<A, <<B, {', 'AHHHAAHHHAAHH'],
    ['#{1}', 'BBIBS'],
    ['A', 'HH'],
    ['#{nil}', 'BBNNNBS'],
    ['B', 'HH'],
    ['}]', 'HA-'],
  );
});

test('finds a heredoc inside a heredoc', () => {
  const code = '<<A\n#{<<B}\n#{42}\nB\nA\n';
  assert.is(node_at(tree(code), code.indexOf('42'))?.type, 'Int');
});

test('every offset of a very deep tree is found', () => {
  for (let link = 1; link <= CHAIN_LENGTH; link++) {
    assert.is(node_at(longChain(), 2 * link)?.expression_l.end, 2 * link + 1);
  }
});

test('a wrong offset is named', () => {
  refuses(node_at, [tree('1'), '0'], /offset must be a number, not a string/);
  for (const offset of [-1, 0.5, Number.NaN])
    assert.throws(() => node_at(tree('1'), offset), /offset must be an integer/);
});

test.run();
