// The library as its user calls it: matches, filters, functions as templates, files as they are saved, and wrong calls.

import { throws } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern, PatternError } from '../../src/addons/search/index.js';
import { find_all, parse } from '../../src/index.js';
import { parsed, rewritten } from './helpers.js';

const bytes = (latin1: string): Uint8Array => Buffer.from(latin1, 'latin1');
const texts = (pattern: string, code: string): string[] =>
  new Pattern(pattern).find_all(parsed(code)).map(({ text }) => text);

test('finds every match in source order, an outer one first', () => {
  assert.equal(texts('$X.a', 'f(<<A, y.a.a)\n#{z.a}\nA\n'), ['y.a.a', 'y.a', 'z.a']);
  assert.equal(texts('$_; a', 'a; a; a'), ['a; a', 'a; a']);
  assert.equal(texts('$_', 'f { |a| "b#{a}" }'), ['f { |a| "b#{a}" }', 'f', '"b#{a}"', 'a']);
  assert.equal(texts('a', ''), []);
});

test('gives the nodes of the tree, and places in bytes', () => {
  const result = parsed('é.b(1, 2)');
  const [{ node, loc, captures }] = new Pattern('$X.$M($$$ARGS, $$$NONE, 2)').find_all(result);
  assert.is(node, result.ast);
  assert.is(loc, result.ast.expression_l);
  assert.is(captures.X.node, result.ast.recv);
  assert.equal(JSON.parse(JSON.stringify(captures.M)), { node: null, nodes: [], loc: { begin: 3, end: 4 }, text: 'b' });
  assert.equal({ ...captures.ARGS }, { node: null, nodes: [], loc: null, text: '' });
  assert.equal(captures.NONE.nodes, [result.ast.args[0]]);
});

test('tests one node, and none below it', () => {
  const result = parsed('a.nil?.b; c');
  const [outer, inner] = find_all(result.ast, 'Send');
  const pattern = new Pattern('$X.nil?');
  assert.is(pattern.match(outer, result), null);
  assert.is(pattern.match(inner, result).captures.X.text, 'a');
  assert.is(new Pattern('$_; $LAST').match(result.ast, result).captures.LAST.text, 'c');
});

test('filters matches with a function', () => {
  const where = ({ captures }): boolean => captures.X.node.type === 'Ivar';
  assert.is(new Pattern('$X.nil?').find_all(parsed('a.nil?; @b.nil?'), where).length, 1);
  assert.is(rewritten('$X.nil?', '!$X', 'a.nil?; @b.nil?', { where }).text, 'a.nil?; !@b');
});

test('gives the nodes around a match, the nearest first', () => {
  const result = parsed('class A\n  def b\n    c; d; e\n  end\nend');
  const around = ({ ancestors }): string => ancestors.map(({ type }) => type).join();
  assert.is(around(new Pattern('d').find_all(result)[0]), 'Begin,Def,Class');
  assert.is(around(new Pattern('c; d').find_all(result)[0]), 'Def,Class');
  assert.is(around(new Pattern('def b() $$$ end').match(result.ast.body, result)), 'Class');
  assert.is(around(new Pattern('c; d').find_all(parsed('c; d; e'))[0]), '');
});

test('rewrites the matches that are chosen, and refuses those of another parse', () => {
  const [pattern, result] = [new Pattern('f($X)'), parsed('f(1); f(2); f(3)')];
  const [, second] = pattern.find_all(result);
  const third = pattern.match(result.ast.statements[2], result);
  const text = (options, of = result): string => pattern.rewrite(of, 'g($X)', options).rewriter.to_string();
  assert.is(text({ where: (match) => match === second }), 'f(1); g(2); f(3)');
  assert.is(text({ matches: [third, second] }), 'f(1); g(2); g(3)');
  throws(() => text({ matches: [second] }, parsed('f(1); f(2)')), /found in this result/);
  throws(() => text({ matches: second }), /matches must be a list/);
});

test('takes `&nil` for a call with no block of either kind', () => {
  const code = 'def f(...) = [a.count, b.count { }, c.count(&:d), e.count(1), g.count(&nil), h.count(...)]';
  assert.equal(texts('$X.count(&nil)', code), ['a.count', 'g.count(&nil)']);
  assert.equal(texts('$X.count($$$, &nil)', code), ['a.count', 'e.count(1)', 'g.count(&nil)']);
  const result = parsed('b.count { }');
  assert.is(new Pattern('$X.count(&nil)').match(result.ast.call, result), null);
});

test('lists the renamed calls whose block the pattern does not mention', () => {
  const kept = (pattern: string, template: string): string[] =>
    new Pattern(pattern).rewrite(parsed('a.count { }; b.count'), template).kept_blocks.map(({ text }) => text);
  assert.equal(kept('$X.count', '$X.size'), ['a.count']);
  assert.equal(kept('$X.count', '$X.to_a.count'), []);
  assert.equal(kept('$X.count(&nil)', '$X.size'), []);
});

test('gives an editor only the edits at the places that differ', () => {
  const result = parsed('é.each do |a|\n  b\nend');
  const { rewriter } = new Pattern('$X.each { |$V| $$$B }').rewrite(result, '$X.map { |$V, i| $$$B }');
  assert.equal(
    rewriter.edits().map(({ loc, text }) => [loc.begin, loc.end, text]),
    [
      [3, 7, 'map'],
      [13, 13, ', i'],
    ],
  );
});

test('names a likely slip', () => {
  assert.match(new Pattern('$user.nil?').hint, /`\$user` is a global variable.*`\$USER`/);
  assert.match(new Pattern("'$X.nil?'").hint, /one string/);
  for (const sound of ['$stdout.puts($X)', '"5$"', '\\$LOAD_PATH', '$X.nil?']) assert.is(new Pattern(sound).hint, null);
  const pattern = new Pattern('$X.each { $$$BODY }');
  assert.match(pattern.near_miss(parsed('a.each { |b| c }')), '`$X.each { |$$$| $$$BODY }`');
  assert.is(pattern.near_miss(parsed('a.each { c }; a.map { |b| c }')), null);
});

test('names a likely slip in a template, before and with the rewrite', () => {
  const hint = (pattern, template) => new Pattern(pattern).template(template).hint;
  assert.match(hint('$X.nil?', '$x == nil'), /has `\$x` where the pattern has `\$X`.*write `\$_`/);
  assert.match(hint('$X.nil?', 'X == nil'), /has `X` where the pattern has `\$X`/);
  assert.match(hint('f($$$ARGS)', 'g(ARGS)'), /`ARGS` where the pattern has `\$\$\$ARGS`/);
  assert.match(hint('$KEY: 1', 'KEY: 2'), /`KEY`/);
  assert.match(hint('$A.$M', '$A.send(:M)'), /`M`/);
  for (const sound of ['X.new($X)', '$stdout.puts', 'x', '"$x X"', '\\$X', ''])
    assert.is(hint('f($X)', sound), null, sound);
  assert.is(hint('X.new($X)', 'X.new'), null);
  assert.match(new Pattern('$X.nil?').rewrite(parsed('a.nil?'), 'X == nil').hint, /`X`/);
  assert.is(new Pattern('$X.nil?').rewrite(parsed('a.nil?'), '$X == nil').hint, undefined);
});

test('leaves a result as it is, so that it may be frozen', () => {
  const pattern = new Pattern('$X.nil?');
  const [result, frozen] = [parsed('a.nil?'), Object.freeze(parsed('a.nil?; b.nil?'))];
  const keys = Reflect.ownKeys(result);
  pattern.rewrite(result, '!$X');
  assert.equal(Reflect.ownKeys(result), keys);
  const matches = pattern.find_all(frozen).slice(1);
  assert.is(pattern.rewrite(frozen, '!$X', { matches }).rewriter.to_string(), 'a.nil?; !b');
});

test('searches a recovered tree, and refuses to rewrite it', () => {
  const result = parse('a.nil?\nb = ', { recover: true });
  assert.is(new Pattern('$X.nil?').find_all(result).length, 1);
  assert.is(new Pattern('$X = $Y').find_all(result).length, 0);
  throws(() => new Pattern('$X.nil?').rewrite(result, '$X'), /syntax error/);
});

test('takes a template from a function', () => {
  const rename = ({ captures: { M } }): string | null => (M.text === 'keep' ? null : `$X.${M.text}!`);
  assert.equal(rewritten('$X.$M', rename, 'a.b.keep.c'), { text: 'a.b!.keep.c!', reasons: [], count: 2 });
  const paste = ({ captures: { X } }): string => `g(${X.text})`;
  assert.is(rewritten('f($X)', paste, 'f([$DEBUG, # why\n 1])').text, 'g([$DEBUG, # why\n 1])');
  assert.match(rewritten('f($X)', paste, 'f(<<A)\nA\n').reasons[0], /its template is not valid Ruby/);
  throws(() => rewritten('f($X)', () => '$Y', 'f(1)'), PatternError);
});

test('takes a template that was checked before', () => {
  const pattern = new Pattern('f($X)');
  assert.is(pattern.rewrite(parsed('f 1'), pattern.template('g $X')).rewriter.to_string(), 'g 1');
  throws(() => new Pattern('f').rewrite(parsed('f'), pattern.template('g $X')), /no hole/);
});

test('judges the new text with the version and the variables of the old, and as a whole file on request', () => {
  const rewrite = (template: string, code: string, options = {}, own = {}) =>
    new Pattern('f($X)').rewrite(parsed(code, options), template, own);
  assert.match(rewrite('def g(*) = h(*)', 'f(1)', { ruby_version: '3.1' }).skipped[0].reason, /needs Ruby 3.2/);
  assert.is(rewrite('!$X', 'f(a -1)', { locals: ['a'] }).rewriter.to_string(), '!(a -1)');
  assert.is(rewrite('yield $X', 'f(1)').rewritten.length, 1);
  assert.is(rewrite('yield $X', 'f(1)', {}, { whole_file: true }).skipped.length, 1);
  throws(() => new Pattern('def g(*) = h(*)', { ruby_version: '3.1' }), /needs Ruby 3.2/);
});

test('finds parentheses in code that needs its surroundings', () => {
  const code = 'def f(a, *, &)\n  !g(a -1, *, &).nil?\n  b.each { !_1.nil? in ^a }\nend';
  assert.is(
    rewritten('$X.nil?', '$X == nil', code).text,
    'def f(a, *, &)\n  !(g(a -1, *, &) == nil)\n  b.each { !(_1 == nil) in ^a }\nend',
  );
});

test('keeps the encoding of a file, and leaves a match whose new text it lacks', () => {
  const rewrite = (template, file: string): string[] => {
    const original = bytes(file);
    const { rewriter, skipped } = new Pattern('f($X)').rewrite(parsed(original), template, { original });
    return [Buffer.from(rewriter.to_bytes()).toString('latin1'), ...skipped.map(({ reason }) => reason)];
  };
  const japanese = '# coding: shift_jis\nf("\x83\x5c" + a)\nf(1)\n';
  assert.equal(rewrite('$X.あ', japanese), ['# coding: shift_jis\n("\x83\x5c" + a).\x82\xa0\n1.\x82\xa0\n']);
  const [text, reason] = rewrite(({ text }) => (text === 'f(1)' ? '"😀"' : '0'), japanese);
  assert.is(text, '# coding: shift_jis\n0\nf(1)\n');
  assert.match(reason, /cannot be written in/);
  assert.equal(rewrite('!$X', '# coding: binary\nf("\xff" + a)'), ['# coding: binary\n!("\xff" + a)']);
  assert.match(rewrite('"é"', '# coding: us-ascii\nf(1)')[1], /not be valid Ruby/);
});

test('rules out a file that lacks a word of the pattern', () => {
  const mayMatch = (pattern: string, file: string): boolean => new Pattern(pattern).may_match(bytes(file));
  assert.not(mayMatch('$X.nil?', 'a.nil && b.empty?'));
  assert.not(mayMatch('File.join($$$)', 'Dir.join'));
  assert.not(mayMatch('$X&.$M', 'a.b'));
  assert.not(mayMatch('class $A; end', 'module A; end'));
  assert.not(new Pattern('@size').may_match('size'));
  assert.equal(
    ['a &&. b', 'a && b&.c', 'a && b.c', 'a.b &'].map((file) => mayMatch('$X&.$M', file)),
    [true, true, false, false],
  );
  assert.not(mayMatch('$A = $A + $B', 'a = a - 1'));
  assert.not(mayMatch('$A <<= $B', 'a = a << 1'));
  assert.not(mayMatch('$A[$B]', 'a.fetch(1)'));
  assert.ok(mayMatch('!$A', 'not a'));
  assert.ok(mayMatch('-$A', '-a'));
  assert.ok(mayMatch('$A.[]=($B, $C)', 'a[1] = 2'));
  assert.ok(mayMatch('$X.nil?', 'nil?'));
  assert.ok(mayMatch('f(:name)', 'f(:"n\\x61me")'));
  assert.ok(mayMatch('$X.größe', '# coding: iso-8859-1\na.gr\xf6\xdfe'));
});

test('points at the place of a mistake', () => {
  const faultOf = (pattern: string, template?: string): string => {
    try {
      new Pattern(pattern).template(template ?? '1');
    } catch (error) {
      assert.instance(error, PatternError);
      return `${error.loc.begin}...${error.loc.end} ${error.reason}`;
    }
    return 'none';
  };
  assert.match(faultOf('f($X]'), /^4...5 unexpected `]`/);
  assert.match(faultOf('{ $$$, a: 1 } +'), /^15...15 unexpected end/);
  assert.match(faultOf(' # none'), /has no code/);
  assert.match(faultOf('$$$'), /would match anything/);
  assert.match(faultOf('$$$A.b'), /^0...4 .*no list here/);
  assert.match(faultOf('f($A, $$$A)'), /^6...10 .*both/);
  assert.match(faultOf('f($$$rest)'), /^2...9 .*capitals/);
  assert.match(faultOf('f($X)', 'g($X, $Y)'), /^6...8 the pattern has no hole `\$Y`/);
  assert.match(faultOf('f($_)', 'g($_)'), /^2...4 .*captures nothing/);
  assert.match(faultOf('f($$$A)', 'g($A)'), /^2...4 .*as `\$\$\$A`/);
  assert.match(faultOf('f($X)', 'a: $X'), /unexpected/);
  assert.match(faultOf('a: $X', 'b: $Y'), /^3...5 the pattern has no hole/);
  throws(() => new Pattern('a\n\té($X]'), { message: /^pattern:2:6: unexpected `]`.*\n {3}é\(\$X]\n {7}\^$/ });
});

test('names what is wrong with a call', () => {
  const pattern = new Pattern('a');
  const result = parse('a');
  throws(() => new Pattern(/a/), /source must be a string/);
  throws(() => new Pattern('a', { rubyVersion: '3.1' }), /no option rubyVersion/);
  throws(() => new Pattern('a', { ruby_version: '2.7' }), /ruby_version must be one of/);
  throws(() => pattern.find_all(result.ast), /result must be what parse returns/);
  throws(() => pattern.find_all(result, {}), /where must be a function/);
  throws(() => pattern.match(null, result), /node must be a node/);
  throws(() => pattern.may_match(result), /input must be a string or a Uint8Array/);
  throws(() => pattern.rewrite(result), /template must be a string/);
  throws(() => pattern.rewrite(result, () => undefined), /must be a string or null/);
});

test.run();
