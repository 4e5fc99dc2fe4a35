import { runCases } from './exported.js';

runCases({
  'requirements lose their folders and last extension, and count anywhere': [
    `require "a/b/c.rb"; require_relative('../d.min.rb'); Kernel.load "e", true; require "f.d/.g"
     class A; require "h"; def m = require("i"); end`,
    ...['c', 'd.min', 'e', '.g', 'h', 'i'].map((name) => `externRequirement ${name}`),
    'class A',
    '  method m',
  ],
  'other ways to load give nothing': ['autoload :A, "a"; require name; require "a#{b}"; YAML.load "c"; require'],
  'modules are markers, and what they hold goes under the root': [
    `module A::B
       include C; attr_reader :no; X = 1
       module D; def self.f; end; class E; end; end
       def initialize; end
     end`,
    'module A::B',
    'module D',
    'globalVariable X | 1',
    'function self.f',
    'function initialize',
    'class E',
  ],
  'nested and reopened classes are elements of their own': [
    `class A < Struct.new(:a,  :b)
       def one; end
       class ::B::C < D::E; def two; end; end
       module M; def three; end; end
       def four; end
     end
     class A; end`,
    'module M',
    'function three',
    'class A',
    '  inheritance Struct.new(:a, :b)',
    '  method one',
    '  method four',
    'class ::B::C',
    '  inheritance D::E',
    '  method two',
    'class A',
  ],
  'methods have their full names, and constructors come first': [
    'class A; def ok?; end; def v=(_); end; def <=>(_); end; def -@; end; def é; end; def ok?; end; def initialize; end; end',
    'class A',
    '  constructor initialize',
    '  method ok?',
    '  method v=',
    '    parameter _',
    '  method <=>',
    '    parameter _',
    '  method -@',
    '  method é',
    '  method ok?',
  ],
  'singleton methods carry their receiver': [
    `class A
       def self.a; def b; end; end
       def Foo.c; end
       class << self; attr_reader :no; def initialize; end; def d; def e; end; end; end
       class << Foo; def f; end; end
     end
     class << obj; def g; end; end`,
    'function obj.g',
    'class A',
    ...['self.a', 'b', 'Foo.c', 'self.initialize', 'self.d', 'self.e', 'Foo.f'].map((name) => `  method ${name}`),
  ],
  'no def is lost, and they keep source order': [
    `class A < (def a; end; B)
       def b; end if def c; end
       each { def d(x = def e; end) end }
       X = [<<~T, def f; end]
         #{def g; end}
       T
       def (def h; end).i; end
     end`,
    'function a',
    'class A',
    '  inheritance (def a; end; B)',
    '  method b',
    '  method c',
    '  method d',
    '    parameter x=def e; end',
    ...['e', 'f', 'g', 'def h; end.i', 'h'].map((name) => `  method ${name}`),
  ],
  'parameters keep their marks and defaults': [
    `def f(a, (b, c), y = "s",
           z = [1, 2], * rest, key:, j:  2, **opts, &blk) end
     def g(...) end
     def h(*, **nil, &) end`,
    'function f',
    ...['a', '(b, c)', "y='s'", 'z=[1, 2]', '*rest', 'key:', 'j:2', '**opts', '&blk'].map(
      (name) => `  parameter ${name}`,
    ),
    'function g',
    '  parameter ...',
    'function h',
    ...['*', '**nil', '&'].map((name) => `  parameter ${name}`),
  ],
  'attributes come from the class body alone, once each': [
    `class A
       attr_reader :a, "b"; attr_writer(:c); attr_accessor :a; attr :d, true; attr_read :e
       @f; @@g = @h = 1; @f = 2; @i, (@j, k) = 1, 2
       L = 3; m = 4; $n = 5; @o ||= 6; other.attr_reader :p; attr_reader name
       if x then @q = 1; attr_reader :r end
       def initialize = @s = 1
     end`,
    'class A',
    ...['a', 'b', 'c', 'd', 'e', 'f', 'g | 1', 'h | 1', 'i', 'j'].map((text) => `  attribute ${text}`),
    '  constructor initialize',
  ],
  'global variables': [
    '$a = 1; @b; @@c = 2; D = 3; E::F = 4; g = h = 5; g = 6; $i; j, (k, *l), m.n = 1, 2',
    ...['a | 1', 'b', 'c | 2', 'D | 3', 'E::F | 4', 'g | 5', 'h | 5', 'g | 6', 'i', 'j', 'k', 'l'].map(
      (text) => `globalVariable ${text}`,
    ),
  ],
  'what is not a global variable': ['a += 1; b ||= 2; c.d = 3; e[0] = 4; F; g(h = 5); i = 6 if j', 'if j | 0'],
  'a value loses the space around the commas of literals only': [
    `a = [1 , 2, [3, 4]].freeze
     b = foo(1, 2, k: { x: 1, y: "p, q" }, l: 2)
     c = [
       1, # one, really
       f(2, 3),
     ] # no part of it
     d = %w[a, b , c]
     e = <<~T
       a, b
     T`,
    'globalVariable a | [1,2,[3,4]].freeze',
    "globalVariable b | foo(1, 2, k: { x: 1,y: 'p, q' }, l: 2)",
    'globalVariable c | [ 1,f(2, 3),]',
    'globalVariable d | %w[a, b , c]',
    'globalVariable e | <<~T',
  ],
  "an escape in a name is read in the file's encoding": [
    `# coding: iso-8859-1
     require "lib/men\\xFC"
     class A
       attr_reader "caf\\xE9"
       private :"caf\\xE9"
     end`,
    'externRequirement menü',
    'class A',
    '  attribute café | private',
  ],
  'aggregations are known classes, once each, in order of first use': [
    `class A
       def m = (N::C.new(B.new) if A&.new; Array.new; B.new; M.new)
       class B; C.new; end
     end
     module M; end
     class N::C; end`,
    'module M',
    'class A',
    '  aggregation C',
    '  aggregation B',
    '  aggregation A',
    '  method m',
    '    if A&.new | 0',
    'class B',
    '  aggregation C',
    'class N::C',
  ],
});
