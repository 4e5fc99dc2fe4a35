// stored-0.1.0.jsonl holds trees as version 0.1.0 wrote them, recovered ones too. Never write it anew.

import { deepStrictEqual, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, from_json, nodes, to_json } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from '../support/trees.js';

test('the trees of version 0.1.0 load whole, with all of its 129 types of node', () => {
  const types = new Set<string>();
  for (const text of readFileSync('test/json/stored-0.1.0.jsonl', 'utf8').trim().split(/\r?\n/)) {
    const ast = from_json(text);
    assert.is(to_json(ast), text);
    for (const node of find_all(ast, () => true)) {
      assert.instance(node, Reflect.get(nodes, node.type));
      types.add(node.type);
    }
  }
  assert.is(types.size, 129);
});

test('bytes and locations are real again, however the text was saved', () => {
  const ast = tree('["é😀\\0", "\\xFF\\1", "\\uFEFF", "", :a]');
  deepStrictEqual(from_json(to_json(ast)), ast);
  deepStrictEqual(from_json(`\ufeff${JSON.stringify(ast, null, 2).replaceAll('\n', '\r\n')}\r\n`), ast);
  const sorted = (_: string, value: object): object =>
    value?.type ? Object.fromEntries(Object.entries(value).sort()) : value;
  assert.is(to_json(from_json(JSON.stringify(ast, sorted))), to_json(ast));
});

test('very deep and very wide trees load', () => {
  assert.is(find_all(from_json(to_json(longChain())), 'Send').length, CHAIN_LENGTH + 1);
  assert.is(find_all(from_json(to_json(tree(`[${'1,'.repeat(200_000)}]`))), 'Int').length, 200_000);
});

test('what a program has added to a node comes back', () => {
  const ast = Object.assign(tree('a'), { note: { seen: [1] } });
  deepStrictEqual(from_json(to_json(ast)), ast);
});

const TEXT = to_json(tree('a(1, "b")'));

for (const [right, wrong, message] of [
  [TEXT, '7', 'ast must be a node, but is 7'],
  [TEXT, '{}', 'ast.type must be a node\'s type, as "Send", but is missing'],
  ['"Int"', '"toString"', 'ast.args[0].type must be a node\'s type, as "Send", but is "toString"'],
  ['"recv":null,', '', 'ast.recv must be a node or null, but is missing'],
  ['"recv":null', '"recv":[]', 'ast.recv must be a node or null, but is []'],
  ['"args":[', '"args":[null,', 'ast.args[0] must be a node, but is null'],
  ['"args":[', '"args":null,"more":[', 'ast.args must be a list of nodes, but is null'],
  ['"1"', '1', 'ast.args[0].value must be a string, but is 1'],
  ['[2,3]', '[2,-3]', 'ast.args[0].expression_l must be a location [begin, end], but is [2,-3]'],
  ['[2,3]', '[2]', 'ast.args[0].expression_l must be a location [begin, end], but is [2]'],
  ['"b"', '{"hex":"6"}', 'ast.args[1].value must be Unicode text, or bytes as { "hex": "61ff" }, but is an Object'],
  ['"b"', '"\\ud800"', 'ast.args[1].value must be Unicode text, or bytes as { "hex": "61ff" }, but is "\\ud800"'],
  ['"recv"', '"__proto__":null,"recv"', 'ast.__proto__ must be absent, but is null'],
]) {
  test(`names the place: ${message}`, () => {
    const expected = { name: 'TypeError', message: `The JSON is not a tree: ${message}` };
    throws(() => from_json(TEXT.replace(right, wrong)), expected);
  });
}

test('a deep place is named briefly', () => {
  const text = to_json(longChain()).replace('"a"', '0');
  refuses(from_json, [text], /: ast(\.recv){7}\.\(99986 more\)(\.recv){7}\.method_name must be a string/);
});

test('what is not JSON is refused', () => {
  throws(() => from_json(TEXT.slice(0, -1)), SyntaxError);
  refuses(from_json, [JSON.parse(TEXT)], /text must be a string of JSON, not an Object/);
});

test.run();
