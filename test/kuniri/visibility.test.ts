import { runCases } from './exported.js';

runCases({
  'sections hold for methods and accessors, not for constructors, variables or singleton methods': [
    `class A
       private
       attr_reader :a; @b = 1
       def initialize; end; def c; end; def self.d; end
       protected; def e; end
       public; def f; end
     end`,
    'class A',
    '  attribute a | private',
    '  attribute b | 1',
    '  constructor initialize',
    '  method c | private',
    '  method self.d',
    '  method e | protected',
    '  method f',
  ],
  'a prefix holds for its definition alone': [
    'class A; private def a; end; def b; end; protected memoize def c; end; private attr_accessor :d; private def self.e; end; end',
    'class A',
    '  attribute d | private',
    '  method a | private',
    '  method b',
    '  method c | protected',
    '  method self.e',
  ],
  'a name reaches earlier definitions, also in a reopened class': [
    `class A
       attr_reader :a; attr_writer :b; attr_accessor :c
       def d; end; def e; end; def f; end; def g; end; def initialize; end
       private :a, :b=, :c=, "d", :initialize; protected *%i[e]
       def d; end
     end
     class A; private [:f]; end
     class B; private :g; end`,
    'class A',
    '  attribute a | private',
    '  attribute b | private',
    '  attribute c',
    '  constructor initialize',
    '  method d | private',
    '  method e | protected',
    '  method f | private',
    '  method g',
    '  method d',
    'class A',
    'class B',
  ],
  'singleton methods have a visibility of their own': [
    `class A
       def a; end
       class << self; def a; end; private :a; private; def b; end; end
       def c; end; def self.c; end; private_class_method :c
       private_class_method def self.d; end
     end`,
    'class A',
    '  method a',
    '  method self.a | private',
    '  method self.b | private',
    '  method c',
    '  method self.c | private',
    '  method self.d | private',
  ],
  'a section stays in its own body': [
    `class A
       def a = private
       B = Struct.new(:x) { private; def b; end }
       def c; end
       private
       class C; def d; end; end
       Class.new { def e; end }
       each { def f; def g; end; end }
     end`,
    'class A',
    '  method a',
    '  method b | private',
    '  method c',
    '  method e',
    '  method f | private',
    '  method g',
    'class C',
    '  method d',
  ],
  'what Kuniri does not know changes nothing': [
    `class A
       attr_read :a
       def initialize_copy; end; def b; end; def self.c; end; def A.d; end
       send(:private, :b); A.private_class_method :c; private_class_method :d
       class_eval { private :b }
       def A.g; end; class << A; private :g; end
       module_function; def e; end; alias f e
     end`,
    'class A',
    '  attribute a',
    '  method initialize_copy',
    '  method b',
    '  method self.c',
    '  method A.d',
    '  method A.g | private',
    '  method e',
  ],
  'functions are always public': [
    'module M; private; def a; end; end; private def b; end',
    'module M',
    'function a',
    'function b',
  ],
});
