import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Loc, parse, to_json } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from '../support/trees.js';

test('a node is its type, then every field', () => {
  const expected =
    '{"type":"Array","elements":[' +
    '{"type":"Int","value":"1","operator_l":null,"expression_l":[1,2]},' +
    '{"type":"Hash","pairs":[],"begin_l":[3,4],"end_l":[4,5],"expression_l":[3,5]}' +
    '],"begin_l":[0,1],"end_l":[5,6],"expression_l":[0,6]}';
  assert.is(JSON.stringify(tree('[1,{}]')), expected);
  assert.is(to_json(tree('[1,{}]')), expected);
  assert.is(to_json(null), 'null');
});

for (const [code, value] of Object.entries({
  '""': '',
  '"é😀\\0"': 'é😀\0',
  '"\\uFEFFa"': '\ufeffa',
  '"\\uFFFD"': '\ufffd',
  '"\\x01\\xFF"': { hex: '01ff' },
  '"\\xED\\xA0\\x80"': { hex: 'eda080' },
  '"\\xC0\\x80"': { hex: 'c080' },
})) {
  test(`no byte of ${code} is lost`, () => {
    assert.equal(JSON.parse(to_json(tree(code))).value, value);
    assert.is(to_json(tree(code)), JSON.stringify(tree(code)));
  });
}

test('to_json writes a tree that is too deep for JSON.stringify', () => {
  let depth = 0;
  for (let node = JSON.parse(to_json(longChain())); node.recv !== null; node = node.recv) depth++;
  assert.is(depth, CHAIN_LENGTH);
});

test('strings of any length and content are written as JSON.stringify writes them', () => {
  const controls = Array.from({ length: 128 }, (_, code) => `\\x${code.toString(16).padStart(2, '0')}`).join('');
  for (const text of [controls, '\\1'.repeat(10_900), 'a'.repeat(70_000), `${'a'.repeat(500)}é`]) {
    const ast = tree(`[${`"${text}", größe,`.repeat(20)}]`);
    assert.ok(to_json(ast) === JSON.stringify(ast));
  }
});

test('so is what a program has added or changed', () => {
  const ast = tree('a(1)');
  Object.assign(ast, {
    note: { seen: true },
    absent: undefined,
    dot_l: new Loc(-1, 2 ** 40),
    end_l: { begin: 1, end: 2 },
  });
  assert.is(to_json(ast), JSON.stringify(ast));
});

test('a message keeps its type', () => {
  const [{ message }] = parse('$1 = 0').diagnostics;
  assert.is(JSON.stringify(message), '{"type":"CantSetVariable","var_name":"$1"}');
});

test('a wrong argument is named', () => {
  refuses(to_json, [undefined], /ast must be a node or null, not undefined/);
});

test.run();
