import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { constantOf, indexed, shown } from './indexed.js';

const MODULES = 'module A; end; module B; end; module C; include A; end';

function ancestors(code: string): string {
  return constantOf(indexed(MODULES, code), 'K').ancestors.map(shown).join(' ');
}

test("ancestors are in Ruby's order", () => {
  assert.is(ancestors('class K; include A; include B; end'), 'K B A');
  assert.is(ancestors('class K; include A, B, Comparable; end'), 'K A B');
  assert.is(ancestors('class K; prepend C; extend B; end'), 'C A K');
  assert.is(ancestors('class K; include A; include B; include C; end'), 'K C B A');
  assert.is(ancestors('class P; include A; end; class K < P; include C; end'), 'K C P A');
  assert.is(ancestors('class K; end; K.include A; K.send(:prepend, B); K.class_eval { include C }'), 'B K C A');
  assert.is(ancestors('class K < P; end; class P < K; end'), 'K P');
});

test('a module can mix itself in, and includes can be chained', () => {
  assert.is(ancestors('class K; end; module D; K.include(self); end; module E; K.send(:prepend, self); end'), 'E K D');
  assert.is(ancestors('module D; end; class K; end; K.include(A).prepend(D).include(B)'), 'D K B A');
  assert.is(ancestors('class K; include(A).include(B); end'), 'K B A');
});

test("a class has the project's part of Object's ancestors, and a module has not", () => {
  assert.is(ancestors('include A; module Kernel; end; class K < Outside; end'), 'K A Kernel');
  assert.is(ancestors('include A; module K; end'), 'K');
  assert.is(ancestors('include A; class K < BasicObject; end'), 'K');
});

test('descendants are what has it among its ancestors', () => {
  const project = indexed(
    MODULES,
    'class P; include C; end; class Q < P; end; class R; prepend A; extend B; end; Old = P',
  );
  const descendants = (name: string) => constantOf(project, name).descendants.map(shown).join(' ');
  assert.equal(['A', 'B', 'P', 'Old', 'Q'].map(descendants), ['C P Q R', '', 'Q', 'Q', '']);
});

test('what is asked first does not change the answer', () => {
  const project = indexed('class P; module In; end; end; class K < P; include M; end; module M; include K::In; end');
  const chains = ['M', 'K'].map((name) => constantOf(project, name).ancestors.map(shown).join(' '));
  assert.equal(chains, ['M P::In', 'K M P::In P']);
});

test('a mixin that may not run is left out', () => {
  assert.is(ancestors('class K; include A if a; def self.f = include(B); later { include C }; end'), 'K');
});

test('hooks and concerns mix into the class that includes them', () => {
  assert.is(ancestors('module H; def self.included(base) = base.include(A); end; class K; include H; end'), 'K A H');
  const concerns = `module D; extend ActiveSupport::Concern; included { include B }; end
    module E; extend ActiveSupport::Concern; include D; end`;
  assert.is(ancestors(`${concerns}; class K; include E; end`), 'K E B D');
  assert.is(ancestors(`${concerns}; module K; extend ActiveSupport::Concern; include E; end`), 'K');
});

test('kinds and superclasses', () => {
  const project = indexed(`class Base; end; class A < Base; end; class B < ::Net::HTTP; end; class C < Migration[7]; end
    D = Class.new(Base); E = Struct.new(:x); F = Data.define(:y); G = Module.new; H = make; class I < H; end; J = A
    if old then class L < A; end else class L < B; end end`);
  assert.equal(
    project.constants().map(({ full_name, kind, superclass }) => `${full_name} ${kind} ${shown(superclass)}`),
    [
      'A class Base',
      'B class "::Net::HTTP"',
      'Base class null',
      'C class null',
      'D class Base',
      'E class "Struct"',
      'F class "Data"',
      'G module null',
      'H value null',
      'I class null',
      'J alias Base',
      'L class null',
    ],
  );
});

test('mixins are those that the class itself names', () => {
  const { mixins } = constantOf(indexed(MODULES, 'class K; include C; extend Forwardable; prepend B; end'), 'K');
  assert.equal(
    mixins.map(({ kind, module }) => `${kind} ${shown(module)}`),
    ['include C', 'extend "Forwardable"', 'prepend B'],
  );
});

test('methods and attributes come from every body', () => {
  const project = indexed(
    'K = Struct.new(:x) do def a(b, c = 1, *d, e:, **f, &g) = 1 end; Named = Struct.new("Name", :y)',
    `class K
      def b; def inner; end; end
      private :b
      class << self; attr_accessor :all; def c(...) = 1; end
      protected
      def self.d = 1
      def <=>(other) = 1
    end
    def K.e = 1`,
  );
  const { methods, attributes } = constantOf(project, 'K');
  assert.equal(
    methods.map((one) => `${one.path} ${one.visibility} ${one.singleton ? '.' : '#'}${one.name}(${one.parameters})`),
    [
      '0.rb public #a(b,c,*d,e:,**f,&g)',
      '1.rb private #b()',
      '1.rb public .c(...)',
      '1.rb public .d()',
      '1.rb protected #<=>(other)',
      '1.rb public .e()',
    ],
  );
  assert.equal(
    [...attributes, ...constantOf(project, 'Named').attributes].map(({ name }) => name),
    ['x', 'all', 'y'],
  );
});

test('definitions and references are the last segments, by path and offset', () => {
  const project = indexed('M::K.new(K); class M::K; end', 'module M; class K; K; end; end');
  const constant = constantOf(project, '::M::K');
  const places = (list: typeof constant.definitions) => list.map(({ path, loc }) => `${path} ${loc.begin}-${loc.end}`);
  assert.equal(places(constant.definitions), ['0.rb 22-23', '1.rb 16-17']);
  // Often enough that the uses get grouped.
  for (let round = 0; round < 20; round++) assert.equal(places(constant.references), ['0.rb 3-4', '1.rb 19-20']);
});

test('methods and attributes are plain data, apart from their getters', () => {
  const { methods, attributes } = constantOf(indexed('class K; attr_writer :a; private :a=; def b(c) = 1; end'), 'K');
  const place = { singleton: false, path: '0.rb' };
  assert.equal(JSON.parse(JSON.stringify([...attributes, ...methods])), [
    { name: 'a', loc: { begin: 21, end: 23 }, visibility: 'private', ...place },
    { name: 'b', loc: { begin: 42, end: 43 }, visibility: 'public', parameters: ['c'], ...place },
  ]);
  assert.equal(constantOf(indexed('class K; attr_read :a; end'), 'K').attributes, []);
});

test('references hold the names that a rename must change', () => {
  const code = `module M
    class Ä; end; { Ä: }; Ä::B; Ä
    private_constant :Ä; deprecate_constant "Ä"; eager_autoload { autoload :Ä }
    class K; has_many :a, class_name: "M::Ä"; with_options(class_name: :Ä) { has_one :b; has_one :c }; end
  end
  M.autoload :Ä, "ä"`;
  const project = indexed(code);
  const { references } = constantOf(project, 'M::Ä');
  assert.is(
    references.map(({ kind }) => kind).join(' '),
    'shorthand prefix constant symbol string symbol string symbol symbol',
  );
  for (const { loc } of references) assert.is(Buffer.from(code).subarray(loc.begin, loc.end).toString(), 'Ä');
  assert.equal(
    constantOf(project, 'M').references.map(({ kind }) => kind),
    ['prefix', 'constant'],
  );
});

test.run();
