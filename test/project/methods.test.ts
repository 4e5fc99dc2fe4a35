import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { constantOf, indexed, meanings } from './indexed.js';

/** What `K#a` or `K.a` finds, with its visibility. */
function found(wanted: string, ...sources: string[]): string | null {
  const [owner, name] = wanted.split(/[#.]/);
  const method = constantOf(indexed(...sources), owner).find_method(name, { singleton: wanted.includes('.') });
  return method && `${method.visibility} ${method.full_name}`;
}

const MODULES = 'module A; def a; end; end; module B; def a; end; end';

test('look-up follows the ancestors', () => {
  assert.is(found('K#a', MODULES, 'class K; include A; prepend B; def a; end; end'), 'public B#a');
  assert.is(found('K#a', MODULES, 'class P; include A; def a; end; end; class K < P; include A; end'), 'public P#a');
  assert.is(found('K#a', 'def a; end; class K; end'), 'private Object#a');
  assert.is(found('Object#a', 'def a; end'), 'private Object#a');
  assert.is(found('K#a', 'def a; end; module K; end'), null);
  assert.is(found('Old#a', MODULES, 'Old = A'), 'public A#a');
});

test('singleton look-up follows extend, superclasses and Class', () => {
  assert.is(found('K.a', MODULES, 'class P; extend A; end; class K < P; end'), 'public A#a');
  assert.is(found('K.a', MODULES, 'module K; extend self; include A; end'), 'public A#a');
  assert.is(found('K.a', MODULES, 'class K; def self.a; end; class << self; include A; end; end'), 'public K.a');
  assert.is(found('K.a', MODULES, 'class K; def self.a; end; end; K.singleton_class.prepend B'), 'public B#a');
  assert.is(found('K.a', 'class Module; def a; end; end; class K; def a; end; end'), 'public Module#a');
  assert.is(found('K.a', 'module M; def self.a; end; end; class K; include M; end'), null);
});

test('hooks and concerns add to the class that runs them', () => {
  const includer = 'class K; include H; end';
  assert.is(found('K.a', MODULES, 'module H; def self.included(base) = base.extend(A); end', includer), 'public A#a');
  assert.is(
    found('K#a', MODULES, 'module H; def self.extended(k) = k.include(A); end; class K; extend H; end'),
    'public A#a',
  );
  assert.is(
    found('K#a', 'module H; def self.included(k) = k.class_eval { private; attr :a }; end', includer),
    'private K#a',
  );
  const concern = (body: string): string => `module H; extend ActiveSupport::Concern; ${body}; end`;
  assert.is(found('K.a', concern('module ClassMethods; def a; end; end'), includer), 'public H::ClassMethods#a');
  assert.is(found('K.a', concern('class_methods { private def a; end }'), includer), 'private H::ClassMethods#a');
  assert.is(found('K.a', concern('included { scope :a, -> {} }'), includer), 'public K.a');
  assert.is(found('H.a', concern('included { def self.a; end }')), null);
  const inner = 'module I; extend ActiveSupport::Concern; included { extend A }; end';
  assert.is(found('K.a', MODULES, inner, concern('include I'), includer), 'public A#a');
  assert.is(found('K.a', 'module H; module ClassMethods; def a; end; end; end', includer), null);
});

test('visibility can be set in any file, and for an inherited method', () => {
  const defining = 'class K; def a; end; def self.a; end; end';
  for (const changing of ['class K; private :a; end', 'K.send(:private, :a)', 'K.class_eval { private "a" }']) {
    assert.is(found('K#a', changing, defining), 'private K#a');
    assert.is(found('K#a', defining, changing), 'private K#a');
  }
  assert.is(found('K.a', 'K.private_class_method :a', defining), 'private K.a');
  assert.is(found('K.a', 'class K; class << K; def a; end; end; private_class_method :a; end'), 'private K.a');
  assert.is(found('K#a', MODULES, 'class K; include A; private :a; end'), 'private A#a');
  assert.is(found('K#a', MODULES, 'class K; include A; private :a; def a; end; end'), 'public K#a');
  assert.is(found('K#b', 'class P; protected def a; end; end; class K < P; alias b a; end'), 'protected K#b');
});

test('module_function copies a method, or all so far', () => {
  for (const copying of [
    'module_function :a',
    'module_function(*instance_methods)',
    'instance_methods(false).each { |name| module_function name }',
    'extend self; singleton_methods.each { |name| module_function name }',
  ]) {
    const code = `module K; def a; end; private def b; end; ${copying}; def c; end; end`;
    assert.equal(
      [found('K.a', code), found('K#a', code), found('K#c', code)],
      ['public K.a', 'private K#a', 'public K#c'],
    );
    assert.is.not(found('K.b', code), 'public K.b');
  }
});

test('undef hides an inherited method, and remove_method uncovers it', () => {
  const code = (line: string): string => `class K; include A; def a; end; ${line}; end`;
  assert.is(found('K#a', MODULES, code('undef a')), null);
  assert.is(found('K#a', MODULES, code('remove_method :a')), 'public A#a');
  assert.is(found('K#a', MODULES, code('undef_method :a if old?')), 'public K#a');
});

test('a call reaches a method with no receiver, on self or on a constant', () => {
  const code = `class K
    attr_accessor :‸n
    def ‸a = [‸a, self.‸a, K.‸a, other.‸a, self.class.‸a, list.each { ‸a }, ‸top, self.‸n = 1]
    def self.a = [‸a, ‸new, self‸[1]]
    def self.[](at) = 1
    def initialize; end
    define_method(:b) { ‸a }
    ‸a; [1].each { ‸a }
  end
  def top; end; ‸top`;
  const inInstance = ['K#n', 'K#a', 'K#a', 'K#a', 'K.a', null, null, 'K#a', 'Object#top', 'K#n='];
  assert.equal(meanings(code), [...inInstance, 'K.a', 'K#initialize', 'K.[]', 'K#a', 'K.a', 'K.a', 'Object#top']);
});

test('where the receiver or its method is not certain, a call reaches nothing', () => {
  const code = `class K
    def a = [other.instance_eval { ‸a }, Class.new { def b = ‸a }]
    def self.a = define_method(name) { ‸a }
    before_save { ‸a }
    later { def c; end }
    def d = ‸c
  end
  def find; end; K.‸find`;
  assert.equal(meanings(code), Array(6).fill(null));
});

test('super goes on after the method that it is in, and new can be overridden', () => {
  const code = `class P; def a; end; def self.new = ‸super; def initialize; end; end
    class K < P; include A; prepend B; def a = ‸super(); def self.new = ‸super; end; K.‸new`;
  assert.equal(meanings(MODULES, code), ['P#initialize', 'A#a', 'P.new', 'K.new']);
});

test('references are the calls that reach a method, and calls are all of a name', () => {
  const project = indexed('class P; def initialize; end; def a = a; end', 'class K < P; def a = super; end; K.new.a');
  const base = constantOf(project, 'P');
  const places = (list) => list.map(({ path, loc }) => `${path} ${loc.begin}`);
  const method = base.find_method('a');
  assert.is(method.owner, base);
  assert.is(project.method_at('0.rb', 34), method);
  // Often enough that the calls get grouped.
  for (let round = 0; round < 20; round++) {
    const calls = project.calls('a').map(({ path, receiver, method }) => `${path} ${receiver} ${method?.full_name}`);
    assert.equal(calls, ['0.rb null P#a', '1.rb other undefined']);
  }
  assert.equal(places(method.references), ['0.rb 38', '1.rb 21']);
  assert.equal(places(base.find_method('initialize').references), ['1.rb 35']);
  project.add('1.rb', parse(''));
  assert.equal(places(method.references), ['0.rb 38']);
});

test.run();
