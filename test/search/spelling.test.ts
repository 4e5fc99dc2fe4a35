// Which spelling counts. «» marks the match where it is not the whole code.

import { test } from 'uvu';
import { matches } from './helpers.js';

matches('a.b(1, 2)', ['a.b 1,2', 'a # why\n  .b(\n1, # one\n2,\n)', 'a::b(1, 2)'], ['a&.b(1, 2)', 'a.b((1), 2)']);
matches('def f(a) b end', ['def f a\n b\nend', 'def f(a) = b'], ['def f(a) (b) end']);
matches('def f = 1', ['def f; 1; end', 'def f() 1 end']);
matches('(a)', ['( a )'], ['a', 'f(a)', '"#{a}"']);
matches('a + b * c', ['a.+(b.*(c))'], ['a + (b * c)', '(a + b) * c']);
matches('f { a }', ['f do a end', 'f() { || a }']);
matches('super', ['super'], ['super()']);

matches('a && b', ['a &&\n b'], ['a and b']);
matches('a or b', ['a or b'], ['a || b']);
matches('if a then b end', ['if a\n b\nend'], ['b if a', 'unless a then b end', 'if c then d elsif a then b end']);
matches('b if a', ['b if a'], ['if a then b end', 'b unless a']);
matches('a ? b : c', ['a ? b : c'], ['if a then b else c end']);
matches('if $X; $$$; else; $$$; end', ['if a; else; end'], ['if a; b; end', 'unless a; b; else; c; end']);
matches('b while a', ['b while a'], ['while a do b end', 'b until a']);
matches('a rescue nil', ['x = «a rescue nil»'], ['begin; a; rescue; nil; end']);

matches(
  '"ab"',
  ["'ab'", '%q(ab)', '"\\x61b"', '"a" \'b\'', '%w[«ab»]', '"a\\\nb"'],
  [':ab', '"ab#{c}"', '/ab/', '`ab`'],
);
matches('f("a\\nb\\n")', ['«f(<<~A)»\n  a\n  b\nA\n', '«f(<<A)»\r\na\r\nb\r\nA\r\n']);
matches("''", ['""', '%()'], ['" "']);
matches('"é"', ['"\\u00e9"'], ['"e"']);
matches('"\\xff".b', ['"\\377".b'], ['"\\xfe".b']);
matches('%w[a b]', ['["a", \'b\']', '%W(a  b)'], ['%i[a b]']);
matches('[A, B]', ['x = «A, B»'], ['begin; rescue A, B; end']);
matches('%i[a]', ['[:a]', '[:"a"]']);
matches('1000', ['1_000', '0x3e8', '0b1111101000', '+1000'], ['1000.0', '-1000', '1000r']);
matches('1.5', ['1.50', '15e-1']);
matches('9007199254740993', ['9_007_199_254_740_993'], ['9007199254740992']);
matches('/a\\/b/mi', ['%r{a/b}im'], ['%r{a/b}']);
matches('{ a: 1 }', ['{ :a => 1 }', '{ "a": 1 }'], ['f(a: 1)', '{ "a" => 1 }']);
matches('f(a: a)', ['f(a:)', 'f :a => a'], ['f({ a: a })']);

matches('a + b', ['a.+(b)', 'a.+ b'], ['a&.+(b)']);
matches('a.[](1)', ['a[1]', '«a[1]» += 1'], ['a[1] = 2', 'a[1], b = c']);
matches('a[1] = 2', ['a.[]=(1, 2)']);
matches('a.[]=(1, 2)', ['a[1] = 2']);
matches('!a', ['a.!', 'not a']);
matches('$X =~ $Y', ['a =~ b', '/(?<c>.)/ =~ b']);
matches('$X.$METHOD($Y)', ['a.+(b)', 'a.b = 1'], ['a + b', 'a[b]', 'a[] = 1']);
matches('$X.call', ['a.()']);

matches(
  'name',
  ['name', 'name()', 'name = 1; «name»', 'def f(name) «name» end'],
  ['name = 1', 'def f(name) end', ':name'],
);
matches('f(name)', ['name = 1; «f(name)»']);
matches('name($$$)', ['name'], ['name = 1; name']);
matches('Name', ['Name'], ['Name()', '::Name', 'Name = 1']);

matches('a.each', ['«a.each» { }', '«a.each» do |b| end']);
matches('a.map.first', ['a.map.first'], ['a.map { }.first']);

test.run();
