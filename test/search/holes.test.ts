// Where a hole can stand, and what it takes. «» marks the match where it is not the whole code.

import { test } from 'uvu';
import { captures, matches } from './helpers.js';

matches('$X.nil?', ['a.nil?', 'a.b(1).nil?', '(a + b).nil?', 'self.nil?', '"#{«a.nil?»}"'], ['nil?', 'a.nil?(1)']);
matches('$X.$METHOD', ['a.b', 'a::b', 'a.b()', 'a.()', 'a.-@'], ['b', '-a', 'a&.b', 'a.b(1)', 'A::B']);
matches('$F($$$)', ['f', 'f(1)', 'f 1, 2', 'F(1)'], ['1.f(1)', 'f = 1; f']);
matches('f($X)', ['f(1)', 'f(*a)', 'f(&b)', 'f(a: 1, b: 2)', 'f(**a)', 'f({})'], ['f', 'f(1, 2)', 'f(a: 1, &b)']);
matches('f($_, $_)', ['f(1, 2)', 'f(1, a: 1, b: 2)'], ['f(1)', 'f(a: 1, b: 2)']);
matches('f(*$X, **$Y, &$Z)', ['f(*a, **b, &c)'], ['f(a, **b, &c)', 'def g(&) = f(*a, **b, &)']);
matches('$X::Name', ['A::Name', 'a.b::Name'], ['Name', '::Name']);
matches('Math::$NAME', ['Math::PI'], ['Math.pi']);
matches('::$NAME', ['::A'], ['A']);
matches(':$NAME', [':a', ':"a b"', '{ «a»: 1 }', '%i[«a»]'], ['"a"', ':"#{a}"']);
matches('"a#{$X}"', ['"a#{b}"', '"a#@b"', '"a" "#{b}"'], ['"a#{b}c"', '"a"', '"a#{}"']);
matches('"#$X"', ['"#{a}"', '"#$a"']);
matches('/#{$X}/i', ['%r(#{a})i'], ['/#{a}/']);
matches('"$X"', ["'$X'"], ['"a"']);
matches('\\$LOAD_PATH << $X', ['$LOAD_PATH << a'], ['a << b', '$: << a']);
matches('$stdout.puts $1, $$, $Foo, \\$_', ['$stdout.puts($1, $$, $Foo, $_)'], ['$stderr.puts($1, $$, $Foo, $_)']);

matches('def $NAME; end', ['def a; end', 'def a=() end', 'def +; end'], ['def a(b) end', 'def self.a; end']);
matches('def $OBJECT.$NAME($$$) $$$ end', ['def self.a; end', 'def A.b(c) d; e end'], ['def a; end']);
matches('def f($X) end', ['def f(a) end', 'def f(a = 1) end', 'def f(*) end', 'def f(a:) end', 'def f(...) end']);
matches('def f($A = $B, *$C, $D: $E, **$F, &$G) end', ['def f(a = 1, *c, d: 2, **f, &g) end']);
matches('def f($$$, key:, $$$) end', ['def f(key:) end', 'def f(a, *b, c: 1, key:, d:, &e) end'], ['def f(key) end']);
matches('def f($_, $_) end', ['def f(a, b) end']);
matches('def f; $X; end', ['def f; a; end'], ['def f; end', 'def f; a; b; end']);
matches('def f; $$$; end', ['def f; end', 'def f; a; b; end', 'def f; a; rescue; b; end']);
matches('class $NAME; end', ['class A; end', 'class A::B; end', 'class ::A; end'], ['class A < B; end']);
matches('class A::$NAME < $_; end', ['class A::B < C; end'], ['class B < C; end']);
matches('module $NAME; $$$; end', ['module A::B; c; end']);
matches('class << $X; $$$; end', ['class << self; end']);
matches('alias $NEW $OLD', ['alias a b', 'alias :a :b']);
matches('undef $$$, b', ['undef b', 'undef a, :b']);

matches('f { |$X| $$$ }', ['f { |a| }', 'f { |(a, b)| c }', 'f { |*a| }'], ['f { }', 'f { |a, b| }', 'f { |a,| }']);
matches('f { |$$$| $$$ }', ['f { }', 'f { || }', 'f { |a, b; c| d; e }', 'f { _1 }', 'f { it }'], ['f', 'f(&b)']);
matches('f { |$X,| }', ['f { |a,| }'], ['f { |a| }']);
matches('$CALL { $$$ }', ['a.b(1) { c }', '-> { }'], ['a { |b| }']);
matches('->($X) { $X }', ['->(a) { a }', '-> a do a end'], ['->(a) { b }']);

matches('[$$$, 1, $$$]', ['[1]', '[0, 1]', '[1, *a]'], ['[]', '[2]']);
matches('{ $$$ }', ['{}', '{ a: 1, **b }'], ['f(a: 1)']);
matches('{ $PAIR }', ['{ a: 1 }', '{ **a }'], ['{}', '{ a: 1, b: 2 }']);
matches('{ $$$, id: $X, $$$ }', ['{ id: 1 }', '{ a: 1, id:, b: 2 }'], ['{ a: 1 }']);
matches('f($$$, id: $X, $$$)', ['f(id: 1)', 'f 1, a: 2, id: 3, b: 4, &c'], ['f({ id: 1 })']);
matches('f $X, id: 1, $$$', ['f(a, id: 1)', 'f(a, id: 1, b: 2)'], ['f(a: 1, id: 1)']);
matches('f($KEY: 1)', ['f(a: 1)', 'f(:a => 1)', 'f("a b": 1)'], ['f("a" => 1)']);
matches('f($KEY => 1)', ['f(a: 1)', 'f("a" => 1)']);
matches('id: $X', ['f(1, «id: 2»)', '{ «:id => 2» }'], ['id']);
matches('$KEY => nil', ['{ «a: nil» }', 'a => nil']);

matches('$X = 1', ['a = 1', '@a = 1', '$a = 1', 'A::B = 1', 'a.b = 1', 'a[0] = 1'], ['a += 1', 'a, b = 1']);
matches('$X = $X + 1', ['a = a + 1', '@a = @a + 1', 'a.b = a.b + 1', 'a[0] = a[0] + 1', 'A = A + 1'], ['a = b + 1']);
matches('$X ||= $_', ['a ||= 1', 'a.b ||= 1', 'a[0] ||= 1'], ['a &&= 1']);
matches('$X.$NAME = 1', ['a.b = 1'], ['a[0] = 1', 'a&.b = 1', 'a == 1']);
matches('$A, $B = $B, $A', ['a, b = b, a', 'a[0], c.d = c.d, a[0]'], ['a, b = a, b']);
matches('$_, $$$ = $X', ['a, b, *c = d']);
matches('for $V in $X do $$$ end', ['for a in b do end', 'for a, b in c; d; end']);

matches('case $X when $$$, 1, $$$ then $$$ end', ['case a when 0, 1 then b end'], ['case a when 0 then b end']);
matches('begin; $$$; rescue $$$ => $E; $$$; end', ['begin; rescue => e; end', 'begin a; rescue A, B => @e; b end']);
matches('$X in [$$$, 1, $$$]', ['a in [1]', 'a in [b, 1, *]']);
matches('$X in { id: $V, $$$ }', ['a in { id: 1 }', 'a in { id: 1, b:, **nil }']);
matches('$X in $CLASS($$$)', ['a in Point(x, y)', 'a in A::B[]']);
matches('$X in ^$Y | $Z', ['b = 1; «a in ^b | 2»']);
matches('return $$$', ['return', 'return 1, 2']);
matches('yield $X', ['yield(1)'], ['yield']);
matches('f(...)', ['def g(...) = «f(...)»']);

matches('$V = $X; $V', ['def f; a; «b = c; b»; d; end', 'a = 1; a'], ['a = 1; b; a', 'a = 1']);
matches('open; $$$; close', ['a; «open; close»; close', 'f { «open; a; b; close» }'], ['close; open']);

matches(
  '$X == $X',
  ['a == a', 'f(1, "a") == f(0x1, \'a\')', 'a.b { c } == a.b do c end', 'a() == a'],
  ['a == (a)', 'A() == A'],
);
matches('f($$$A, 0, $$$A)', ['f(0)', 'f(1, 0, 2, 0, 1, 0, 2)'], ['f(1, 0, 2)']);
matches('f($$$, $X, $$$) + $X', ['f(1, 2, 3) + 3'], ['f(1, 2, 3) + 4']);
matches('$X.map { |$V| $V.$M }', ['a.map { |b| b.c }'], ['a.map { |b| d.c }']);
matches('def $NAME; $NAME; end', ['def a; a; end'], ['def a; b; end']);

captures('$X.$METHOD($$$ARGS)', '(a).b 1,  *c', { X: '(a)', METHOD: 'b', ARGS: '1,  *c' });
captures('f($$$A, $$$B, $_)', 'f(1, 2)', { A: '', B: '1' });
captures('class $NAME; $$$BODY; end', 'class A::B\n  c\n  d\nend', { NAME: 'A::B', BODY: 'c\n  d' });
captures('def $NAME=($V) end', 'def size=(n) end', { NAME: 'size', V: 'n' });
captures('$TARGET = $VALUE', 'a.b[1] = 2', { TARGET: 'a.b[1]', VALUE: '2' });
captures('{ $KEY: $_ }', '{ "a b": 1 }', { KEY: 'a b' });

test.run();
