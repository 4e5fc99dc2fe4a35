import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { children, find_all, type Node, type Path, parse, type Visitor, walk } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from './trees.js';

/** The calls that a walk makes, while `Send` does `act` at the call named `b`. */
function trace(code: string, act: (path: Path) => void): string {
  const log: string[] = [];
  const name = (node: Node): string => (node.type === 'Send' ? node.method_name : node.type);
  walk(tree(code), {
    enter: (node) => log.push(`<${name(node)}`),
    Send(node, path) {
      log.push('!');
      if (node.method_name === 'b') act(path);
    },
    leave: (node) => log.push(`${name(node)}>`),
  });
  return log.join(' ');
}

test('calls enter, the handler, the children, then leave', () => {
  assert.is(
    trace('[b(1), c]', () => {}),
    '<Array <b ! <Int Int> b> <c ! c> Array>',
  );
});

test('skip leaves out the children only', () => {
  assert.is(
    trace('[b(1), c]', (path) => path.skip()),
    '<Array <b ! b> <c ! c> Array>',
  );
});

test('nothing is called after stop', () => {
  assert.is(
    trace('[b(1), c]', (path) => path.stop()),
    '<Array <b !',
  );
  const seen: string[] = [];
  walk(tree('[1, 2]'), { enter: (_, path) => path.stop(), Array: () => seen.push('Array') });
  walk(tree('[1, 2]'), { leave: (_, path) => path.stop(), Int: (node) => seen.push(node.value) });
  assert.equal(seen, ['1']);
});

for (const code of [
  'a if b',
  'a while b',
  'begin a end until b',
  'unless a then b else c end',
  'a.b[c] = d, e',
  'c(<<X, b)\n#{a}\nX\n',
  'begin a; rescue b => c.d then e else f ensure g end',
]) {
  test(`visits in source order: ${JSON.stringify(code)}`, () => {
    const names: string[] = [];
    walk(tree(code), { leave: (node) => node.type === 'Send' && names.push(node.method_name[0]) });
    assert.is(names.join(''), 'abcdefg'.slice(0, code.match(/\b[a-g]\b/g)?.length));
  });
}

test('a path stays true after the walk', () => {
  const paths: Path[] = [];
  walk(tree('def m = [1]; 2'), { Int: (_, path) => paths.push(path), Begin: (_, path) => paths.push(path) });
  assert.equal(
    paths.map(({ parent, depth, ancestors }) => [parent?.type, depth, ancestors.map(({ type }) => type)]),
    [
      [undefined, 0, []],
      ['Array', 3, ['Array', 'Def', 'Begin']],
      ['Begin', 1, ['Begin']],
    ],
  );
});

test("a class's instance is a visitor, with its own state", () => {
  class Sum implements Visitor {
    total = 0;
    add = (text: string): number => this.total + Number(text);
    Int(node: { value: string }): void {
      this.total = this.add(node.value);
    }
  }
  const sum = new Sum();
  walk(tree('[1, [2]]'), sum);
  assert.is(sum.total, 3);
});

test('children leaves out absent fields', () => {
  assert.equal(
    children(tree('1 unless :a')).map(({ type }) => type),
    ['Int', 'Sym'],
  );
  assert.equal(children(tree('nil')), []);
});

test('find_all takes a type, a list or a test, and includes the root', () => {
  const ast = tree('a(1, b&.c(2))');
  assert.equal(
    find_all(ast, 'Int').map(({ value }) => value),
    ['1', '2'],
  );
  assert.equal(
    find_all(ast, ['Send', 'CSend']).map(({ method_name }) => method_name),
    ['a', 'c', 'b'],
  );
  assert.equal(
    find_all(ast, (_, path) => path.depth === 1).map(({ type }) => type),
    ['Int', 'CSend'],
  );
  assert.equal(find_all(null, 'Int'), []);
});

test('very deep and very wide trees are walked whole', () => {
  assert.is(find_all(longChain(), 'Send').length, CHAIN_LENGTH + 1);
  assert.is(find_all(tree(`[${'1,'.repeat(200_000)}]`), 'Int').length, 200_000);
});

test('wrong arguments are named', () => {
  const ast = tree('1');
  refuses(walk, [parse('1'), {}], /ast must be a node or null, not a ParserResult/);
  refuses(walk, [JSON.parse(JSON.stringify(ast)), {}], /ast must be a node/);
  refuses(walk, [ast, () => {}], /visitor must be an object/);
  refuses(walk, [ast, { send() {} }], /visitor.send would never be called/);
  refuses(walk, [ast, { Int: true }], /visitor.Int must be a function/);
  refuses(children, [null], /node must be a node, not null/);
  refuses(find_all, [ast, ['Int', 'Calls']], /not 'Calls'/);
  refuses(find_all, [ast], /not undefined/);
});

test.run();
