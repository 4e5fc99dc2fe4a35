// A rewrite keeps what each name and jump means, or leaves the match and says which name it is about.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { parsed, rewrites, rewritten } from './helpers.js';

const left = (code: string, ...reasons: RegExp[]) => [code, code, ...reasons];

// A call stays a call

rewrites('self.$M', '$M', [
  [
    'def f(size)\n  self.size + self.width\nend',
    'def f(size)\n  self.size + width\nend',
    /^`size`, a method call on line 2, would become the local variable of line 1$/,
  ],
  ['self.n\nn = 1\nself.n', 'n\nn = 1\nself.n', /call on line 3, would become the local variable of line 2/],
  left('scope = self.scope', /`scope`/),
  left('self.class.name', /`\$M` is `class`, which is a keyword/),
  left('def f(n = self.n) = 1', /`n`/),
  left('self.Float', /`Float`, a method call on line 1, would become a constant/),
  left('a { self.it }', /`it`.* parameter of its block/),
  left('self.n ||= 1', /written as well as read, by `\|\|=`/),
]);
rewrites('self.$M = $V', '$M = $V', [left('self.n = 1', /`n`, a method call/)]);
rewrites('self.n = $V', 'n = $V', [left('self.n = 1', /`n`, a method call/)]);
rewrites('$X.n', 'n = $X.n', [['a.n', 'n = a.n']]);
rewrites('public_send(:$M)', '$M', [
  ['public_send(:n)', 'n'],
  left('n = 1; public_send(:n)', /`n`/),
  left('public_send(:N)', /constant/),
]);
rewrites('const_get(:$C)', '$C', [['const_get(:N)', 'N']]);
rewrites('$K: $K', '$K:', [['a = 1; f(a: a, b: b)', 'a = 1; f(a:, b:)']]);

// What the template brings

rewrites('$A.has?($X)', '$A.any? { |v| v == $X }', [
  ['v = 1; a.has?(w); v.has?(2)', 'v = 1; a.any? { |v| v == w }; v.any? { |v| v == 2 }'],
  left(
    'v = 1\na.has?(v + 1)',
    /^`v`, the local variable of line 1, would become the variable that the template brings on line 2$/,
  ),
  left('a.has?(v)', /`v`, a method call/),
  left('a { b.has?(it) }', /`it`|parameter/),
]);
rewrites('safely($X)', 'begin; $X; rescue => err; log(err); end', [
  ['safely(a)\nsafely(b)', 'begin; a; rescue => err; log(err); end\nbegin; b; rescue => err; log(err); end'],
  ['safely(safely(a))', 'safely(begin; a; rescue => err; log(err); end)', /the template's variable `err`/],
  left('err = 1; safely(a)', /`err` on line 1 would overwrite the local variable of line 1/),
  left('safely(a); err', /`err`, a method call/),
]);
rewrites('once($X)', '(done ||= $X)', [['once(a); once(b)', '(done ||= a); once(b)', /`done`/]]);
rewrites('let(:$N) { $X }', '$N = $X', [
  ['let(:a) { 1 }; let(:@b) { 2 }', 'a = 1; @b = 2'],
  left('a = 0; let(:a) { 1 }', /`a`/),
]);
rewrites('row.save', 'row.then { |row| row.save }', [['row = 1; row.save', 'row = 1; row.then { |row| row.save }']]);

// A variable keeps its declaration

rewrites('$A.filter { |$V| $C }.map { |$W| $D }', '$A.filter_map { |$V| $D if $C }', [
  left(
    'b = 1\nf.filter { |a| a }.map { |b| b }',
    /`b`, the local variable of line 2, would become the local variable of line 1/,
  ),
  left('f.filter { |a| a }.map { |b| b = b + 1 }', /`b`.* would lose its declaration/),
  ['f.filter { |a| a }.map { |b| 1 }', 'f.filter_map { |a| 1 if a }'],
]);
rewrites('$A.filter { |$V| $C }.map { |$V| $D }', '$A.filter_map { |$V| $D if $C }', [
  ['f.filter { |a| a }.map { |a| -a }', 'f.filter_map { |a| -a if a }'],
  left('f.filter { |a| b || (next a) }.map { |a| -a }', /`next`/),
]);
rewrites('lock { $$$B }', '$$$B', [
  left('lock { t = 1 }; t = 2', /`t`/),
  ['t = 0; lock { t = 1 }; t', 't = 0; t = 1; t'],
]);
rewrites('last = nil', '', [left('last = nil\nf { last ||= 1 }', /`last`.* would lose its declaration/)]);
rewrites('if $C then $A else $B end', 'unless $C then $B else $A end', [
  ['if a then n = 1 else n = 2 end; n', 'unless a then n = 2 else n = 1 end; n'],
]);
rewrites('twice($X)', '[$X, $X]', [['twice(f { |a| a })', '[f { |a| a }, f { |a| a }]']]);
rewrites('def $N($A = $D, &$B) $$$C end', 'def $N($A: $D, &$B) $B.call; $$$C end', [
  ['def f(a = 1, &b) a end', 'def f(a: 1, &b) b.call; a end'],
]);

// Named groups

rewrites('$A =~ $B', '$B =~ $A', [
  ['s =~ /(?<y>.)/', '/(?<y>.)/ =~ s'],
  left('y = 1; s =~ /(?<y>.)/', /`y` on line 1 would overwrite/),
  left('y = 1; /(?<y>.)/ =~ s; y', /the group `y` on line 1 would no longer assign/),
]);
rewrites('$A =~ $B', '$A =~ $B.to_s', [['/(?<y>.)/ =~ s; y', '/(?<y>.)/ =~ s.to_s; y']]);

// Jumps, `it` and `_1`

rewrites('later($X)', '-> { $X }', [
  left('def f\n  later(a || (return 1))\nend', /^`return` on line 2 would belong to another method or lambda$/),
  ['def f = later(yield)', 'def f = -> { yield }'],
]);
rewrites('lambda', 'proc', [['lambda { return }; lambda { next }', 'lambda { return }; proc { next }', /`return`/]]);
rewrites('lambda { $$$B }', '-> { $$$B }', [['lambda { return it }', '-> { return it }']]);
rewrites('def $N() $$$B end', 'define_method(:$N) { $$$B }', [
  ['def a; return 1; end', 'define_method(:a) { return 1 }'],
  left('def a; yield; end', /`yield` on line 1 would belong to another method/),
  left('def a; super; end', /`super`/),
  left('n = 1; def a; n; end', /`n`, a method call/),
]);
rewrites('$X.each { $$$B }', 'lock { $X.each { $$$B } }', [['a.each { next it }', 'lock { a.each { next it } }']]);
rewrites('$X.each { $$$B }', '$X.each { lock { $$$B } }', [left('a.each { next }', /`next`/)]);
rewrites('[$A, $_]', '$A', [left('a { [_1, _2] }', /`_1` on line 1 would take another part/)]);

// Keywords and splats

rewrites('same($X)', '$X', [['f(same(k: 1))', 'f({ k: 1 })'], left('return same(*a)', /`\$X` is `\*a`/)]);
rewrites('same($$$A)', '$$$A', [['f(same(1, 2))', 'f(1, 2)'], left('f(same(1, k: 2))', /`\$\$\$A` holds `k: 2`/)]);
rewrites('[$X]', '[$X].freeze', [['[*a]', '[*a].freeze']]);

// Magic comments

rewrites('load($$$)', '', [
  [
    'load "a"\nload "b"\n# frozen_string_literal: true\n"c"\n',
    'load "b"\n# frozen_string_literal: true\n"c"\n',
    /`frozen_string_literal: true` on line 3/,
  ],
  left('load "a"\n# coding: iso-8859-1\n"c"\n', /encoding from UTF-8 to ISO-8859-1/),
  ['# frozen_string_literal: true\nload "a"\n"c"\n', '# frozen_string_literal: true\n"c"\n'],
]);

test('a name that a function has pasted means what it did in the match', () => {
  const paste = (around: string) => (match) => around.replace('X', match.captures.X.text);
  assert.is(rewritten('f($X)', paste('g(X)'), 'v = 1; f(v = h { |w| v + w })').text, 'v = 1; g(v = h { |w| v + w })');
  assert.match(rewritten('f($X)', paste('g { |v| X }'), 'v = 1; f(v)').reasons[0], /`v`/);
});

test('a reason counts lines as the result does, and knows variables from outside', () => {
  const { skipped } = new Pattern('self.$M').rewrite(parsed('\nself.n', { first_line: 10, locals: ['n'] }), '$M');
  assert.is(
    skipped[0].reason,
    '`n`, a method call on line 11, would become a local variable that is given from outside',
  );
});

test.run();
