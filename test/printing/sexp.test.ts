import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, to_sexp } from '../../src/index.js';
import { CHAIN_LENGTH, longChain, refuses, tree } from '../support/trees.js';

const oneLine = (sexp: string): string => sexp.replace(/\n */g, ' ');

/** What the `parser` gem, version 3.1.3, prints for each. */
const AS_THE_GEM = [
  ['a&.b ||= self', '(or-asgn (csend (send nil :a) :b) (self))'],
  [
    'a[1], B, @c, @@d, $e, * = f',
    '(masgn (mlhs (indexasgn (send nil :a) (int 1)) (casgn nil :B) (ivasgn :@c) (cvasgn :@@d) (gvasgn :$e) (splat)) (send nil :f))',
  ],
  ['x ? y : (z if w)', '(if (send nil :x) (send nil :y) (begin (if (send nil :w) (send nil :z) nil)))'],
  ['def m(*, **, &) = n(&)', '(def :m (args (restarg) (kwrestarg) (blockarg nil)) (send nil :n (block-pass nil)))'],
  ['def self.m; super; end', '(defs (self) :m (args) (zsuper))'],
  ['class << a; defined?(b) end', '(sclass (send nil :a) (defined? (send nil :b)))'],
  ['->{ __ENCODING__ }', '(block (lambda) (args) (--ENCODING--))'],
  ['m { |a| yield k: 1 }', '(block (send nil :m) (args (procarg0 (arg :a))) (yield (kwargs (pair (sym :k) (int 1)))))'],
  ['m { _2 }', '(numblock (send nil :m) 2 (lvar :_2))'],
  [
    'begin; a; rescue E => e; else; ensure; b; end',
    '(kwbegin (ensure (rescue (send nil :a) (resbody (array (const nil :E)) (lvasgn :e) nil) nil) (send nil :b)))',
  ],
  [
    '1 if (a..b) || (c...d)',
    '(if (or (begin (iflipflop (send nil :a) (send nil :b))) (begin (eflipflop (send nil :c) (send nil :d)))) (int 1) nil)',
  ],
  [
    'case a; in [*, ^@b, *c] unless d then 1; else end',
    '(case-match (send nil :a) (in-pattern (find-pattern (match-rest) (pin (ivar :@b)) (match-rest (match-var :c))) (unless-guard (send nil :d)) (int 1)) (empty-else))',
  ],
  [
    'a in B(c:, **nil)',
    '(match-pattern-p (send nil :a) (const-pattern (const nil :B) (hash-pattern (match-var :c) (match-nil-pattern))))',
  ],
  [
    '[/a/, /b/mi, $1, $&]',
    '(array (regexp (str "a") (regopt)) (regexp (str "b") (regopt :i :m)) (nth-ref 1) (back-ref :$&))',
  ],
  ['<<A\nx\nA', '(str "x\\n")'],
  ['<<~A\n x#{1}\nA', '(dstr (str "x") (begin (int 1)) (str "\\n"))'],
  ['<<`A`\nx\nA', '(xstr (str "x\\n"))'],
  [
    '[0xFe, 0b11, 017, 0o17, 0d19, -1_0, +1, -0, 98765432109876543210]',
    '(array (int 254) (int 3) (int 15) (int 15) (int 19) (int -10) (int 1) (int 0) (int 98765432109876543210))',
  ],
  [
    '[1e3, 2.50, -0.0, 1e15, 1234567890123456.5, 0.0001, 1.2e-5, 1e999]',
    '(array (float 1000.0) (float 2.5) (float -0.0) (float 1.0e+15) (float 1234567890123456.5) (float 0.0001) (float 1.2e-05) (float Infinity))',
  ],
  [
    '[3r, -1.250r, 0.0r, 0x10r, 2i, -1.5i, 0.5ri]',
    '(array (rational (3/1)) (rational (-5/4)) (rational (0/1)) (rational (16/1)) (complex (0+2i)) (complex (0-1.5i)) (complex (0+(1/2)*i)))',
  ],
  [
    '"\\e\\t\\0\\x7f\\"\\\\ é\\u2028\\u{10ffff} \\#{ \\#@ #a"',
    '(str "\\e\\t\\u0000\\u007F\\"\\\\ é\\u2028\\u{10FFFF} \\#{ \\#@ #a")',
  ],
  [
    '[:a?, :b=, :[]=, :<=>, :-@, :@a, :$-w, :$1, :é]',
    '(array (sym :a?) (sym :b=) (sym :[]=) (sym :<=>) (sym :-@) (sym :@a) (sym :$-w) (sym :$1) (sym :é))',
  ],
  [
    '[:"a b", :"9", :"a?=", :"@1", :"&&", :"=", :"a\\n", :"\\u2028"]',
    '(array (sym :"a b") (sym :"9") (sym :"a?=") (sym :"@1") (sym :"&&") (sym :"=") (sym :"a\\n") (sym :"\\u2028"))',
  ],
];

for (const [code, expected] of AS_THE_GEM) {
  test(JSON.stringify(code), () => assert.is(oneLine(to_sexp(tree(code))), expected));
}

test('each child starts a line, and each value stays on its line', () => {
  const expected = ['(def :m', '  (args)', '  (if', '    (rational (1/1)) nil', '    (nil)))'];
  assert.is(to_sexp(tree('def m; nil unless 1r; end')), expected.join('\n'));
});

test('nodes of later Ruby, and of broken code', () => {
  assert.is(oneLine(to_sexp(tree('m { it }'))), '(itblock (send nil :m) :it (lvar :it))');
  assert.match(oneLine(to_sexp(tree('def m(*, **) = n(*, **)'))), '(forwarded-restarg) (kwargs (forwarded-kwrestarg))');
  assert.is(oneLine(to_sexp(parse('a = ', { recover: true }).ast)), '(lvasgn :a (missing))');
  assert.is(to_sexp(null), 'nil');
});

test('bytes that are not UTF-8 are escaped', () => {
  assert.is(to_sexp(tree('"a\\xFF\\n\\0\\#{"')), '(str "a\\xFF\\n\\x00\\#{")');
});

test('__FILE__ and __LINE__ have their values if the source is given', () => {
  const { ast, source } = parse('[__FILE__,\n__LINE__]', { buffer_name: 'a.rb' });
  assert.is(oneLine(to_sexp(ast, source)), '(array (str "a.rb") (int 2))');
  assert.is(oneLine(to_sexp(ast)), '(array (--FILE--) (--LINE--))');
  refuses(to_sexp, [ast, 'a.rb'], /source must be a result's source, not a string/);
});

test('the indentation of a very deep tree is bounded', () => {
  const lines = to_sexp(longChain()).split('\n');
  assert.is(lines.length, CHAIN_LENGTH + 1);
  assert.is(lines[CHAIN_LENGTH].indexOf('(send nil :a)'), 200);
});

test('a malformed number in a recovered tree is printed as written', () => {
  for (const code of ['.5', '1.2.3', '2e3_r']) {
    assert.is(to_sexp(parse(code, { recover: true }).ast), `(float ${code})`);
  }
});

test.run();
