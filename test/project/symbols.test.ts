import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { symbols_of } from '../../src/addons/project/index.js';
import { parse } from '../../src/index.js';

const symbolsIn = (code) => symbols_of(parse(code, { recover: true })).symbols;
const methodsIn = (code) => symbolsIn(code).filter(({ kind }) => kind === 'method');
const namesIn = (code) =>
  symbolsIn(code)
    .map(({ full_name }) => full_name)
    .join(' ');
const made = (body) =>
  methodsIn(`class K\n${body}\nend`)
    .map(({ full_name }) => full_name.slice(1))
    .join(' ');
const docOf = (code) => symbolsIn(code).at(-1).doc;

function hidden(code) {
  return symbolsIn(code).flatMap(({ full_name, visibility }) =>
    visibility === 'public' ? [] : `${visibility} ${full_name}`,
  );
}

test('symbols are plain data in source order, each with its parent and places', () => {
  const result = parse(
    'module Shop\n  class A::Cart < Base[1]\n    include X, Y[1] if z\n    MAX = 1\n    attr_reader :é\n  end\nend',
  );
  const all = symbols_of(result);
  const { symbols } = JSON.parse(JSON.stringify(all));
  assert.equal(
    symbols.map(({ kind, full_name, parent, loc, name_l }) => [
      kind,
      full_name,
      parent,
      result.source.text(name_l),
      result.source.text(loc).split('\n')[0],
    ]),
    [
      ['module', 'Shop', null, 'Shop', 'module Shop'],
      ['class', 'Shop::A::Cart', 0, 'Cart', 'class A::Cart < Base[1]'],
      ['constant', 'Shop::A::Cart::MAX', 1, 'MAX', 'MAX = 1'],
      ['method', 'Shop::A::Cart#é', 1, 'é', 'attr_reader :é'],
    ],
  );
  assert.is(symbols[1].superclass, 'Base[1]');
  assert.equal(symbols[1].mixins, [
    { kind: 'include', module: 'X' },
    { kind: 'include', module: 'Y[1]' },
  ]);
});

test('a method is named for its owner', () => {
  assert.is(made('def a; end; def self.b; end; def K.c; end; class << self; def d; end; end'), '#a .b .c .d');
  assert.is(namesIn('def a; end; class ::B; end; Far.class_eval { def c; end }'), 'Object#a B Far#c');
  assert.is(namesIn('module M; P = Struct.new(:x) { def a; end }; end'), 'M M::P M::P#x M::P#x= M::P#a');
  assert.is(namesIn('D = Data.define(:x); A, B = 1, 2; C ||= 3'), 'D D#x A B C');
});

test('a def whose owner only running can tell is named for the code around it', () => {
  assert.is(made('def a; def b; end; end; later { def c; end }'), '#a #b #c');
  assert.is(namesIn('def cart.a; end; Class.new { def b; end }; class model::E; end'), 'cart.a Class.new#b model::E');
});

test('macros make methods', () => {
  assert.is(made('attr :a; attr_writer "b"; attr_accessor(*%i[c]); attr_read :d'), '#a #b= #c #c=');
  assert.is(
    made('alias a z; alias_method :b, :z; define_method(:c) {}; define_singleton_method(:d) {}'),
    '#a #b #c .d',
  );
  assert.is(made('def_delegators :@z, :a, :b; def_delegator :@z, :y, :c'), '#a #b #c');
  assert.is(made('delegate :a, to: :z; delegate :b, to: :z, prefix: true; delegate :c, to: :z, prefix: y'), '#a #z_b');
  assert.is(made('scope :a, -> {}; has_many :b; belongs_to :c, class_name: "D"'), '.a #b #c');
  assert.is(
    made('mattr_accessor :a, instance_writer: false; class_attribute :b, instance_accessor: false'),
    '.a #a .a= .b .b= .b?',
  );
  assert.is(made('singleton_class.attr_reader :a; send(:define_method, :b) {}'), '.a #b');
  const by = methodsIn('class K < Struct.new(:a); alias b a; has_one :c; module_function def d; end; end').map(
    (one) => one.by,
  );
  assert.equal(by, ['Struct', 'Struct', 'alias', 'has_one', 'def', 'module_function']);
});

test('a macro makes nothing where it may be another method, or with a computed name', () => {
  assert.is(made('def self.a = attr_reader(:b); later { scope :c }; define_method("d#{e}") {}; other.attr :f'), '.a');
  assert.is(namesIn('scope :admin do end; $a = 1; alias $b $a'), '');
});

test("parameters have Ruby's kinds", () => {
  const shown = (code) => {
    const { signature, parameters } = methodsIn(`class K; ${code}; end`).at(-1);
    return [signature, parameters.map(({ kind, name }) => `${kind} ${name}`).join(', ')];
  };
  assert.equal(shown('def a(b, (c, d), e = 1, *f, g:, h: 2, **i, &j); end'), [
    'b, (c, d), e = 1, *f, g:, h: 2, **i, &j',
    'req b, req null, opt e, rest f, keyreq g, key h, keyrest i, block j',
  ]);
  assert.equal(shown('def a(...); end'), ['...', 'rest *, keyrest **, block &']);
  assert.equal(shown('def a *, **nil; end'), ['*, **nil', 'rest *, nokey null']);
  assert.equal(shown('define_method(:a) { |b| }'), ['b', 'req b']);
  assert.equal(shown('def a(b); end; alias c a; def a; end; alias d c'), ['b', 'req b']);
  assert.equal(shown('def a(b,\r\n c); end'), ['b,\n c', 'req b, req c']);
  assert.equal(shown('attr_writer :a'), ['', 'req null']);
  assert.equal(shown('def a(); end'), ['', '']);
});

test("visibility is Ruby's", () => {
  assert.equal(hidden('class K; private; attr :a; define_method(:b) {}; delegate :c, to: :d; def self.e; end; end'), [
    'private K#a',
    'private K#b',
  ]);
  assert.equal(hidden('class K; protected def a; end, def b; end; private memoize def c; end; def d; end; end'), [
    'protected K#a',
    'protected K#b',
    'private K#c',
  ]);
  assert.equal(hidden('class K; attr_accessor :a; end; class K; private :a=; end'), ['private K#a=']);
  assert.equal(hidden('module M; class K; def self.a; end; end; K.private_class_method :a; end'), ['private M::K.a']);
  assert.equal(hidden('class K; def initialize; end; public def initialize_copy; end; def self.initialize; end; end'), [
    'private K#initialize',
  ]);
  assert.equal(hidden('class K; def a; end; alias b a; private :a; alias c a; def a; end; end'), [
    'private K#a',
    'private K#c',
  ]);
  assert.equal(hidden('module M; module_function; def a; end; attr :b; end'), ['private M#a', 'private M#b']);
  assert.equal(hidden('module M; A = B = 1; class C; end; private_constant :A, :C; end'), [
    'private M::A',
    'private M::C',
  ]);
  assert.equal(hidden('def a; end; public def b; end'), ['private Object#a']);
});

test('a doc is the comment that touches the line above', () => {
  assert.is(docOf('# Licence\n\n# One.\n#\n#   two\nclass K; end'), 'One.\n\n  two');
  assert.is(docOf('\uFEFF##\r\n# Één.\r\n# Two.\r\nclass K; end'), 'Één.\nTwo.');
  assert.is(docOf('=begin\nOne.\n=end\nX = 1'), 'One.');
  for (const code of ['# Licence\n\nX = 1', 'go # Aside.\nX = 1', '# K.\nclass K; def a; end; end'])
    assert.is(docOf(code), null);
});

test('a doc reaches over a signature and a prefix, and leaves out directives', () => {
  assert.is(docOf('# One.\nsig do\n  void\nend\nprivate memoize def a; end'), 'One.');
  assert.is(docOf('sig { void }\n# One.\ndef a; end'), 'One.');
  assert.is(docOf('#!/bin/ruby\n# frozen_string_literal: true\n# typed: true\nX = 1'), null);
  assert.is(docOf('# One.\n# rubocop:disable Naming\n# :nodoc:\nX = 1'), 'One.');
  const docs = methodsIn('class K\n# Both.\nattr :a,\n# Own.\n:b,\n:c\nend').map(({ doc }) => doc);
  assert.equal(docs, ['Both.', 'Own.', 'Both.']);
});

test('requires have their whole paths', () => {
  const code = `require "a/b.rb"; def f = require_relative("../c"); Kernel.load "d"; autoload :E, "e"; M.autoload :F, "f"
    YAML.load "g"; require h; autoload :I`;
  const requires = symbols_of(parse(code)).requires.map(({ kind, path }) => `${kind} ${path}`);
  assert.equal(requires, ['require a/b.rb', 'require_relative ../c', 'load d', 'autoload e', 'autoload f']);
});

test('calls are in source order, with their receivers and parents', () => {
  const result = parse('a; class K; def m; self.b.c(::L::N.d) { !e&.f }; self.g += h[1]; super; end; end');
  assert.equal(
    symbols_of(result).calls.map(
      ({ name, name_l, receiver, parent }) => `${name} ${result.source.text(name_l)} ${receiver} ${parent}`,
    ),
    [
      'a a null null',
      'b b self 1',
      'c c other 1',
      'd d ::L::N 1',
      '! ! other 1',
      'e e null 1',
      'f f other 1',
      'g g self 1',
      'g= g self 1',
      'h h null 1',
      '[] [ other 1',
    ],
  );
});

test('it takes broken code, templates, declared encodings and deep trees', () => {
  assert.is(namesIn('class K\n  def a\n    go(1,\n  end\n  def b; end\n'), 'K K#a K#b');
  assert.equal(symbols_of(parse('def')), { symbols: [], requires: [], calls: [] });
  assert.equal(
    symbols_of(parse_erb('<p><%= title %></p>')).calls.map(({ name, name_l }) => [name, name_l.begin]),
    [['title', 7]],
  );
  const [, method] = symbolsIn(Buffer.from('# coding: iso-8859-1\nclass K\n# Café.\nattr :"\\xE9"\nend', 'latin1'));
  assert.equal([method.name, method.doc], ['é', 'Café.']);
  assert.is(symbolsIn('module A; def f; end; '.repeat(10_000) + 'end; '.repeat(10_000)).length, 20_000);
  assert.is(symbols_of(parse(`a${'.b'.repeat(20_000)}`)).calls.length, 20_001);
  assert.throws(() => symbols_of('class K; end'), /result/);
});

test.run();
