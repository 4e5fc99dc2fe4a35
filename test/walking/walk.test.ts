import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { children, find_all, has_type, type Node, type Path, parse, type Visitor, walk } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from '../support/trees.js';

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

test('a path knows its field, its index and the path above', () => {
  const ways: string[] = [];
  walk(tree('a(1, [2, 3]) if 4'), {
    Int(node, path) {
      assert.is(path.node, node);
      const steps: string[] = [];
      for (let at = path; at.parent_path !== null; at = at.parent_path) {
        const held = at.parent[at.field];
        assert.is(at.index === null ? held : held[at.index], at.node);
        steps.unshift(`${at.field}${at.index ?? ''}`);
      }
      ways.push(steps.join(' '));
    },
    IfMod: (_, path) => assert.equal([path.parent_path, path.field, path.index], [null, null, null]),
  });
  assert.equal(ways, ['if_true args0', 'if_true args1 elements0', 'if_true args1 elements1', 'cond']);
});

test('the handlers of a node nest: any node, its group, its type', () => {
  const all = ['enter', 'Call', 'Send', '1', '/Send', '/Call', 'leave'];
  for (const last of all) {
    const log: string[] = [];
    const note = (text: string) => (node: Node, path: Path) => {
      if (node.type === 'Send' || text === '1') log.push(text);
      if (log.at(-1) === last) path.stop();
    };
    walk(tree('a 1'), {
      leave: note('leave'),
      Send: { enter: note('Send'), leave: note('/Send') },
      Call: { enter: note('Call'), leave: note('/Call') },
      Int: note('1'),
      enter: note('enter'),
    });
    assert.equal(log, all.slice(0, all.indexOf(last) + 1));
  }
});

test('a type or a group can have a leave alone, which is called after skip too', () => {
  const log: string[] = [];
  walk(tree('def a = b { c&.d }; class E; f; end'), {
    Call: { leave: (node) => log.push(node.method_name) },
    Def: { leave: (node) => log.push(node.name) },
    Class: { enter: (_, path) => path.skip(), leave: (node) => log.push(node.name.name) },
  });
  assert.equal(log, ['b', 'c', 'd', 'a', 'E']);
});

test('skip on a path above leaves out the rest of its children', () => {
  const seen: string[] = [];
  walk(tree('[[1], 2]; 3'), {
    Int(node, path) {
      seen.push(node.value);
      path.parent_path?.parent_path?.skip();
    },
  });
  assert.equal(seen, ['1', '3']);
});

test('the children that a handler puts in place are the ones visited', () => {
  const seen: string[] = [];
  walk(tree('[1]'), { Array: (node) => node.elements.push(tree('2')), Int: (node) => seen.push(node.value) });
  assert.equal(seen, ['1', '2']);
});

test('handlers can be inherited, or made up by a proxy', () => {
  const seen: string[] = [];
  const note = (node: Node): number => seen.push(node.type);
  walk(tree('[1]'), Object.assign(Object.create({ Literal: note }), { Nil: note }));
  walk(tree('[1]'), new Proxy({}, { get: (_, name) => (name === 'Int' ? note : undefined) }));
  assert.equal(seen, ['Array', 'Int', 'Int']);
});

test('each group finds its nodes', () => {
  const ast = tree(`
    module M; class C; class << self; def a(b, c = 1, *d, e:) = @f ||= g&.h { _1 }; end; end; end
    i, j = "k", :l while m { |(n, o); p| }
    for q in 1..2 do end`);
  const groups = {
    Call: 'CSend Send Send',
    AnyBlock: 'Numblock Block',
    Definition: 'Module Class SClass Def',
    Parameter: 'Arg Optarg Restarg Kwarg Arg Arg Shadowarg',
    Literal: 'Int Array Str Sym Irange Int Int',
    Assignment: 'OrAsgn Ivasgn Masgn Lvasgn Lvasgn Lvasgn',
    Loop: 'While For',
  };
  for (const [group, types] of Object.entries(groups)) {
    const walked: Node[] = [];
    walk(ast, { [group]: (node: Node) => walked.push(node) });
    for (const found of [walked, find_all(ast, group), find_all(ast, (node) => has_type(node, group))]) {
      assert.is(found.map(({ type }) => type).join(' '), types);
    }
  }
  assert.is(find_all(ast, ['Loop', 'For', 'Sym']).length, 3);
  assert.is(has_type(null, 'Call'), false);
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
  refuses(walk, [structuredClone(ast), {}], /goes through to_json and from_json/);
  refuses(walk, [ast, { Int: { exit() {} } }], /visitor.Int.exit would never be called/);
  refuses(walk, [ast, { Calls: { leave() {} } }], /visitor.Calls would never be called/);
  refuses(walk, [ast, { Call: { leave: 1 } }], /visitor.Call.leave must be a function/);
  refuses(has_type, [ast, 'Pattern'], /not 'Pattern'/);
  refuses(children, [null], /node must be a node, not null/);
  refuses(find_all, [ast, ['Int', 'Calls']], /not 'Calls'/);
  refuses(find_all, [ast], /not undefined/);
});

test.run();
