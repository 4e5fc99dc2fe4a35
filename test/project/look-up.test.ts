import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { constantOf, indexed, meanings, shown } from './indexed.js';

test('the lexical scopes come first, then the ancestors, then the top level', () => {
  const others = 'X = Y = Z = 0; class Base; X = Y = 1; end';
  const use = 'module M; X = 2; class C < Base; def f = [‸X, ‸Y, ‸Z, ::‸X, ‸Absent]; end; end';
  assert.equal(meanings(others, use), ['M::X', 'Base::Y', 'Z', 'X', null]);
  assert.equal(meanings(use, others), ['M::X', 'Base::Y', 'Z', 'X', null]);
});

test('class A::B opens one scope, and only the innermost has its ancestors searched', () => {
  assert.equal(meanings('module A; X = 1; end; class ‸A::‸B; ‸X; end'), ['A', 'A::B', null]);
  assert.equal(meanings('class P; X = 1; end; class Q < P; class R; ‸X; end; end'), [null]);
});

test('a path goes through ancestors, but not to the top level', () => {
  assert.equal(meanings('T = 1; class P; X = 1; end; class Q < P; end; Q::‸X; Q::‸T; Object::‸T'), ['P::X', null, 'T']);
});

test('include and prepend bring constants, and extend does so only to class << self', () => {
  const modules = 'module I; A = 1; end; module P; B = 1; end; module E; C = 1; end';
  const user = 'class K; include I; prepend P; extend E; ‸A; ‸B; ‸C; class << self; ‸A; ‸C; end; end';
  assert.equal(meanings(modules, user), ['I::A', 'P::B', null, 'I::A', 'E::C']);
  assert.equal(meanings(modules, 'include I', 'module Far; ‸A; end'), ['I::A']);
  assert.equal(meanings(modules, 'class K; class << self; include I; extend E; ‸A; ‸C; end; end'), ['I::A', null]);
});

test('a constant of class << self is not one of the class', () => {
  assert.equal(meanings('class K; class << self; X = 1; def f = ‸X; end; ‸X; end'), ['#<Class:K>::X', null]);
});

test('the name of a mixin is looked up before it is mixed in', () => {
  const tools = 'module Tools; module Tools; end; module Saw; end; end';
  assert.equal(meanings(tools, 'class K; include ‸Tools; include ‸Saw; end'), ['Tools', 'Tools::Saw']);
});

test('a definition does not see itself', () => {
  assert.equal(meanings('class Error; end; module M; class ‸Error < ‸Error; end; end'), ['M::Error', 'Error']);
  assert.equal(meanings('Log = 1; module M; Log = ‸Log; ‸Log; end'), ['Log', 'M::Log']);
});

test('code that runs as the file loads does not see what its scopes define further down', () => {
  const outer = 'class Error; end; module Sort; end; LIMIT = 1';
  const api = `module Api
    class Late < ‸Error; include ‸Sort; end
    Old = ‸Error; SIZE = ‸LIMIT + 1
    def self.f = ‸Error
    later { ‸Error }
    defined?(‸Error)
    class Error; end; module Sort; end; LIMIT = 2
    ‸Error
  end`;
  assert.equal(meanings(outer, api), ['Error', 'Sort', 'Error', 'LIMIT', ...Array(4).fill('Api::Error')]);
  assert.equal(meanings('module Api; class Late < ‸Logger; end; class Logger; end; end'), [null]);
  // Another file may have been loaded first.
  assert.equal(meanings(outer, 'module Api; ‸Error; class Error; end; end', 'class Api::Error; end'), ['Api::Error']);
});

test('the top level is Object, with its ancestors', () => {
  const core = 'module Kernel; A = B = 1; end; class BasicObject; C = 1; end; module M; D = 1; end; include M; B = 2';
  const use = '‸A; class K; ‸A; ‸B; ‸C; ‸D; end; K::‸A; K::‸D; ::‸C';
  const found = 'Kernel::A Kernel::A B BasicObject::C M::D Kernel::A M::D BasicObject::C';
  assert.equal(meanings(core, use), found.split(' '));
});

test('an alias can be made in a chain or a list', () => {
  const aliases =
    'A = B = (One); C = c = One; D, E, F = One, Two, 3; G, *H = Two, One; I = J = Class.new { self::X = 1 }';
  const use = 'A::‸X; B::‸X; C::‸X; D::‸X; E::‸X; G::‸X; H::‸X; I::‸X';
  const found = ['One::X', 'One::X', 'One::X', 'One::X', 'Two::X', 'Two::X', null, 'J::X'];
  assert.equal(meanings('class One; X = 1; end; class Two; X = 2; end', aliases, use), found);
  assert.equal(
    indexed('A = B = 5')
      .constants()
      .map(({ kind }) => kind),
    ['value', 'value'],
  );
});

test('self::X in the block of a class is a constant of that class', () => {
  const code =
    'module M; K = Class.new { self::‸X = 1; class self::‸Y; end; self::‸X }; end; M::K.class_eval { self::‸Z = 1 }';
  assert.equal(meanings(code), ['M::K::X', 'M::K::Y', 'M::K::X', 'M::K::Z']);
});

test('200 nested modules all have their names', () => {
  const opened = Array.from({ length: 200 }, (_, at) => `module Level${at}\n`).join('');
  assert.is(indexed(opened + 'end\n'.repeat(200)).constants().length, 200);
});

test('an alias is a constant, and a path leads through it', () => {
  const sources = ['class New; X = 1; end', 'Old = New', 'class Old; ‸Y = 2; end; ‸Old::‸X'];
  assert.equal(meanings(...sources), ['New::Y', 'Old', 'New::X']);
  assert.equal(meanings('class New; end; M::Old = New', 'module M; class Old; ‸Y = 2; end; end'), ['New::Y']);
  const old = constantOf(indexed(...sources), 'Old');
  assert.equal([old.kind, shown(old.target)], ['alias', 'New']);
});

test('the block of Class.new opens no scope', () => {
  assert.equal(meanings('module M; K = Class.new { ‸X = 1 }; end'), ['M::X']);
});

test('a namespace that only a path names exists', () => {
  const sources = ['module Shop; class Admin::‸Page; end; end', 'class Admin::User; end; ‸Admin::‸User'];
  assert.equal(meanings(...sources), ['Admin::Page', 'Admin', 'Admin::User']);
  const { kind, definitions } = constantOf(indexed(...sources), 'Admin');
  assert.equal([kind, definitions], ['module', []]);
});

test('what only running the code can tell is null', () => {
  assert.equal(meanings('class K; X = 1; def f = [self.class::‸X, model::‸K]; self::‸X; end'), [null, null, 'K::X']);
  assert.equal(meanings('class model::‸Error; ‸Y = 1; end; const_set(:Z, 1); ‸Z'), [null, null, null]);
  assert.equal(meanings('module A; X = 1; end; module B; X = 2; end; if a then C = A else C = B end; C::‸X'), [null]);
});

test('names are found wherever they stand, by bytes', () => {
  const code = `# é\r\nÉ = 1\r\ndef f(a = ‸É) = "#{‸É}"\r\nbegin; rescue ‸É; end\r\ncase 1; in ‸É[x] then ->(b = ‸É) {}; end`;
  assert.equal(meanings(code), ['É', 'É', 'É', 'É', 'É']);
  assert.equal(meanings('‸A, ‸B = 1, 2; ‸C ||= 3; ‸C‸ '), ['A', 'B', 'C', 'C', null]);
});

test('a recovered tree gives what it has', () => {
  assert.equal(meanings('module M; X = 1; end', 'module M\n  class K\n    def f\n      go(‸X,\n'), ['M::X']);
  const names = indexed('class\n  X = 1\nend\nclass A::\nend\nclass B <\n').constants().map(shown);
  assert.ok(names.includes('B') && names.every((name) => /^\w+(?:::\w+)*$/.test(name ?? '')), names.join());
});

test('a template has the offsets of its own text', () => {
  const project = indexed('module Shop; class Cart; end; end');
  const template = '<p>é Shop</p>\n<% if Shop::Cart.any? %><%# Shop %><% end %>';
  project.add('show.erb', parse_erb(template));
  const at = (text: string) => shown(project.constant_at('show.erb', Buffer.from(template).indexOf(text)));
  assert.equal(['Shop<', 'Shop::', 'Cart', 'Shop %'].map(at), [null, 'Shop', 'Shop::Cart', null]);
});

test('a chain of 100 aliases or mixins is followed', () => {
  const links = Array.from({ length: 100 }, (_, at) => `A${at + 1} = A${at}; module M${at + 1}; include M${at}; end`);
  assert.equal(meanings('module M0; X = 1; end; A0 = M0; A100::‸X; M100::‸X', ...links), ['M0::X', 'M0::X']);
});

test('circles end', () => {
  assert.equal(meanings('A = B; B = A; A::‸X', 'class P < Q; ‸X; end; class Q < P; end'), [null, null]);
  assert.equal(meanings('module M; include N; ‸X; end; module N; include M; X = 1; end'), ['N::X']);
  assert.equal(meanings('class S < S::‸T; end'), [null]);
});

test('each class of a long line finds the mixin that the first one holds', () => {
  const line = Array.from({ length: 3000 }, (_, at) => `class C${at + 1} < C${at}; include M; end`);
  const project = indexed('class C0; module M; end; end', line.join('\n'));
  assert.is(constantOf(project, 'C0::M').references.length, 3000);
  assert.is(constantOf(project, 'C0::M').descendants.length, 3000);
});

test('long chains do not overflow the stack', () => {
  const chain = (line: (at: number) => string) => Array.from({ length: 5000 }, (_, at) => line(at)).join('\n');
  assert.equal(
    meanings(
      'class C0; X = 1; end; C5000::‸X',
      chain((at) => `class C${at + 1} < C${at}; end`),
    ),
    ['C0::X'],
  );
  for (const line of [
    (at: number) => `C${at + 1} = C${at}`,
    (at: number) => `module C${at + 1}; include C${at}; end`,
    (at: number) => `module C${at + 1}; included { include C${at} }; end`,
  ])
    assert.equal(meanings('class K; include C5000; ‸X; end', chain(line)), [null]);
  assert.equal(meanings(`X = 1; ‸X${' + 1'.repeat(5000)}; X${'::Y'.repeat(5000)}`), ['X']);
});

test.run();
