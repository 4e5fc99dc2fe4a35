// What a rewrite makes of code: parentheses, heredocs, lists, and the matches that it leaves.

import { test } from 'uvu';
import { rewrites } from './helpers.js';

const INVALID = /would not be valid Ruby/;
const MISREAD = /in another way/;

// Parentheses

rewrites('$X.nil?', '$X == nil', [
  ['a.nil?', 'a == nil'],
  ['!a.nil?', '!(a == nil)'],
  ['f a.nil?, b.nil? && c.nil?.to_s', 'f a == nil, b == nil && (c == nil).to_s'],
  ['(a || b).nil?', '(a || b) == nil'],
  ['a.nil?.nil?', '(a == nil) == nil'],
  ['a.nil?and b', 'a == nil and b'],
  ['f 1 do end.nil?', '(f 1 do end) == nil'],
  ['a.nil? { }; !b.nil?', 'a.nil? { }; !(b == nil)', /has a block/],
]);
rewrites('$X + $Y', '$Y.added_to($X)', [
  ['a + b * c', '(b * c).added_to(a)'],
  ['a * b + -c', '(-c).added_to(a * b)'],
  ['a + b + c + -1', '-1.added_to(c.added_to(b.added_to(a)))'],
]);
rewrites('$X + $Y', '$X.add($Y)', [['a * b + c + d', '(a * b).add(c).add(d)']]);
rewrites('$X.minus($Y)', '$X - $Y', [
  ['a.minus(b).minus(c)', 'a - b - c'],
  ['a.minus(b.minus(c))', 'a - (b - c)'],
  ['a.minus(b + c) * 2', '(a - (b + c)) * 2'],
  ['a.minus(f 1)', 'a - (f 1)'],
  ['a.minus(*b)', 'a.minus(*b)', /`\$Y` is `\*b`, which can only stand among the arguments/],
]);
rewrites('neg($X)', '-$X', [
  ['neg(2)', '-(2)'],
  ['neg(a) ** 2', '(-a) ** 2'],
]);
rewrites('f($X)', 'g $X', [
  ['f({ a: 1 })', 'g ({ a: 1 })'],
  ['a || f(1)', 'a || (g 1)'],
  ['f(a.b do end)', 'g (a.b do end)'],
]);
rewrites('f($X)', 'a; $X', [['f(1)\nf(2) if b\nc = f(3)', 'a; 1\n(a; 2) if b\nc = (a; 3)']]);
rewrites('if $C then $$$B end', '$$$B if $C', [['if a then b; c end; if d then e end', '(b; c) if a; e if d']]);
rewrites('$X = $Y', 'set(:$X, $Y)', [['@a = 1, 2', 'set(:@a, [1, 2])']]);
rewrites('$X', '$X', [['a + f(%w[b], c: 1, d:)', 'a + f(%w[b], c: 1, d:)']]);

// Names, keys and words

rewrites('$X.map { |$V| $V.$M }', '$X.map(&:$M)', [['a.map do |b|\n  b.c\nend', 'a.map(&:c)']]);
rewrites('$X.send($M, $$$A)', '$X.$M($$$A)', [
  ['a.send(:b, 1)', 'a.b(1)'],
  ['a.send("b")', 'a.send("b")', /only as a name/],
]);
rewrites('def $NAME=($V) @a = $V end', 'attr_writer :$NAME', [['def a=(b) @a = b end', 'attr_writer :a']]);
rewrites('$X = $X + $Y', '$X += $Y', [['a = a + 1; b.c = b.c + 1; d[0] = d[0] + 1', 'a += 1; b.c += 1; d[0] += 1']]);
rewrites('$X += $Y', '$X = $X + $Y', [
  ['a = 0; a += b ? 1 : 2; c.d += 1', 'a = 0; a = a + (b ? 1 : 2); c.d = c.d + 1'],
]);
rewrites('$X.merge!($K => $V)', '$X[$K] = $V', [
  ['a.merge!(b: 1); a.merge!("c d": 1); a.merge!(e:)', 'a[:b] = 1; a[:"c d"] = 1; a[:e] = e'],
]);
rewrites('[$$$A].include?($X)', '$X.in?($$$A)', [
  ['%w[a b\\ c "].include?(d)', 'd.in?("a", "b c", "\\"")'],
  ['%I[a b-c d#{e}].include?(f)', 'f.in?(:a, :"b-c", :"d#{e}")'],
]);
rewrites(':old', ':new', [['f(:old, %i[old], { "old": 1 }, old:)', 'f(:new, %i[new], { new: 1 }, new: old)']]);
rewrites(':old', '"new"', [
  ['f(:old, old: 1)', 'f("new", "new" => 1)'],
  ['%i[old]', '%i[old]', MISREAD],
]);
rewrites('old', 'self.new', [['f(old, old:)', 'f(self.new, old: self.new)']]);
rewrites(':$K => $V', '$K: $V', [['f(:a => 1, "b" => 2)', 'f(a: 1, "b" => 2)']]);
rewrites('size: $V', 'width: $V, height: $V', [['f(size: 1)', 'f(width: 1, height: 1)']]);
rewrites('f($X)', '\\$LOAD_PATH << $X', [['f(a)', '$LOAD_PATH << a']]);

// Lists

rewrites('f($$$A)', 'g($$$A, last: 1)', [
  ['f; f(1); f(1, a: 2)', 'g(last: 1); g(1, last: 1); g(1, a: 2, last: 1)'],
  ['f(&b)', 'g(last: 1, &b)'],
]);
rewrites('f($$$A, 0, $$$B)', 'g 1, $$$A, $$$B', [['f(0); f(2, 0); f(0, 3)', 'g 1; g 1, 2; g 1, 3']]);
rewrites('f($$$A)', 'g $$$A', [['f\nf(1)', 'g\ng 1']]);
rewrites('f { |$$$P| $$$B }', 'g { |$$$P| $$$B }', [
  ['f { }; f { |a,| a }; f { _1 }', 'g { }; g { |a,| a }; g { _1 }'],
]);
rewrites('f { $$$B }', '[$$$B]', [['f { a\n b }', '[a, b]']]);
rewrites('f($$$A)', 'begin $$$A end', [['f(a, b)', 'begin a; b end']]);
rewrites('f($$$, debug: $_, $$$REST)', 'f($$$REST)', [['f(debug: 1, a: 2, &b)', 'f(a: 2, &b)']]);
rewrites('$V = $X; $V', '$X', [['def f\n  a\n  b = c\n  b\nend', 'def f\n  a\n  c\nend']]);
rewrites('debugger', '', [
  ['def f\n  debugger\n  a\nend\n', 'def f\n  a\nend\n'],
  ['f(debugger)', 'f(debugger)', /no statement of its own: `f` needs it/],
]);

// Layout

rewrites('$X.each { |$V| $$$B }', 'for $V in $X\n  $$$B\nend\n', [
  ['if a\n  b.each { |c| d }\nend', 'if a\n  for c in b\n    d\n  end\nend'],
  ['b.each { |c| }\r\n', 'for c in b\r\nend\r\n'],
  ['b.each do |c|\n  # first\n  d # why\n  # last\nend', 'for c in b\n  # first\n  d # why\n  # last\nend'],
]);
rewrites('f($X)', 'g("a\nb",\n  $X)', [['  f(1)', '  g("a\nb",\n    1)']]);

// Heredocs

rewrites('$X + $Y', '$Y.added_to($X)', [
  ['<<A + <<B\na\nA\nb\nB\nc', '<<B.added_to(<<A)\nb\nB\na\nA\nc'],
  ['<<A + <<B\na\nA\nb\nB', '<<B.added_to(<<A)\nb\nB\na\nA\n'],
  ['<<A +\na\nA\n  b\nc', 'b.added_to(<<A)\na\nA\nc'],
  ['f(<<A, b +\na\nA\n  c)\n', 'f(<<A, c.added_to(b))\na\nA\n'],
  ['<<A + [\n#{b + c}\nA\n]\n', '[\n].added_to(<<A)\n#{c.added_to(b)}\nA\n'],
]);
rewrites('f($X, $_)', 'g($X, $X)', [['f(<<A, <<B) # why\na\nA\nb\nB\n', 'g(<<A, <<A) # why\na\nA\na\nA\n']]);
rewrites('f($X)', 'g(<<~TEXT)\n  #{$X}\nTEXT', [['f(1).h\ni', 'g(<<~TEXT).h\n  #{1}\nTEXT\ni']]);

// Matches that are left

rewrites('$X.a.a', '$X.b', [['x.a.a.a', 'x.a.b', /overlaps/]]);
rewrites('f($_)', 'g', [['f(f(1))', 'g']]);
rewrites('$V = $X', 'set($X)', [
  ['a = 1; b = 2; p a', 'a = 1; set(2); p a', /`a`, the local variable of line 1, would become a method call/],
]);
rewrites('if $C then $B end', '$B if $C', [
  [
    'if a = f then a end\nif b then c end',
    'if a = f then a end\nc if b',
    /`a`, the local variable of line 1, would become a method call/,
  ],
]);
rewrites('f($X)', 'lazy { $X }', [
  [
    'a { f(it) }; b { f(_1) }; f(c { it })',
    'a { f(it) }; b { f(_1) }; lazy { c { it } }',
    /`it` on line 1 would/,
    /`_1` on line 1 would/,
  ],
]);
rewrites('lock { $$$B }', '$$$B', [
  ['a { lock { next if b; c } }', 'a { lock { next if b; c } }', /`next` on line 1 would belong to another block/],
  ['lock { a { next }; break while b }', 'a { next }; break while b'],
]);
rewrites('save($X)', 'retrying { $X }', [
  ['a { save(b || break) }', 'a { save(b || break) }', /`break` on line 1 would/],
]);
rewrites('while true do $$$B end', 'loop { $$$B }', [['while true do break end', 'loop { break }']]);
rewrites('now { $X }', '$X', [['a { p it, now { it } }', 'a { p it, now { it } }', /`it` on line 1 would/]]);
rewrites('f($X)', 'A = $X', [['f(1); def g; f(2); end', 'A = 1; def g; f(2); end', INVALID]]);
rewrites('f($X)', '$X.to_h', [['f(*a)', 'f(*a)', /among the arguments/]]);
rewrites('$X.public_send($M)', '$X.$M', [
  ['def f(part) = url.public_send(part)', 'def f(part) = url.public_send(part)', /`\$M` is `part`, .* only as a name/],
  ['url.public_send(FIELD)', 'url.public_send(FIELD)', /only as a name/],
  ['url.public_send :host', 'url.host'],
]);
rewrites('trace($X)', 'trace($X: $X)', [['def f(sum) = trace(sum)', 'def f(sum) = trace(sum: sum)']]);
rewrites('extend $M', 'extend Mixins::$M', [
  ['extend Tags; extend tags', 'extend Mixins::Tags; extend tags', /as a name/],
]);
rewrites('nick', 'handle', [
  [
    'def f(nick) = nick; nick',
    'def f(nick) = nick; handle',
    /`handle`, which takes the place of a local variable on line 1, would become a method call/,
  ],
  [
    'handle = 1; nick',
    'handle = 1; nick',
    /`handle`, a method call on line 1, would become the local variable of line 1/,
  ],
  ['def f(nick, handle) = nick', 'def f(nick, handle) = handle'],
]);
rewrites('cache.read($K)', 'Rails.cache.read($K)', [
  [
    'def f(cache) = cache.read(1); cache.read 2',
    'def f(cache) = cache.read(1); Rails.cache.read 2',
    /`cache`, the local variable of line 1, would become a method call/,
  ],
]);
rewrites('env[$K]', 'env.fetch($K)', [['def f(env) = env[1]; env[2]', 'def f(env) = env.fetch(1); env.fetch(2)']]);
rewrites('post($$$A)', 'post($$$A, retries: 3)', [
  ['post(a, retries: 0)', 'post(a, retries: 0)', /`retries` would be given twice/],
]);
rewrites('colour: $V', 'color: $V', [
  ['f(colour: 1, color: 2); f(colour: 3)', 'f(colour: 1, color: 2); f(color: 3)', /twice/],
]);
rewrites('$X.dig($K)', '$X[$K]', [['a.dig(1) { 2 }', 'a.dig(1) { 2 }', /has a block.*`&nil`/]]);
rewrites('$X.itself', '$X', [['a.b.itself { }', 'a.b.itself { }', /has a block/]]);
rewrites('byebug', '', [
  ['byebug unless a', 'byebug unless a', /the `unless` after it needs a statement/],
  ['a = byebug', 'a = byebug', /its value is used/],
]);
rewrites('locked { $$$BODY }', '$$$BODY', [
  ['go\nlocked do\n  a\nensure\n  b\nend', 'go\nlocked do\n  a\nensure\n  b\nend', /`ensure` needs `begin … end`/],
]);

test.run();
