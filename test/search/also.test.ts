import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { parsed } from './helpers.js';

/** Each case is the code, and what it becomes: `null` if nothing matches, or the reason for which the match is left. */
function respells(also, pattern: string, template: string, cases: [string, string | RegExp | null][]): void {
  for (const [code, expected] of cases) {
    test(`${also}: ${pattern} to ${template} in ${code}`, () => {
      const compiled = new Pattern(pattern, { also });
      const { rewriter, rewritten, skipped } = compiled.rewrite(parsed(code), template);
      const reasons = skipped.map(({ reason }) => reason).join();
      assert.is(rewriter.to_string(), typeof expected === 'string' ? expected : code, reasons);
      if (expected instanceof RegExp) assert.match(reasons, expected);
      else assert.equal([reasons, rewritten.length > 0], ['', expected !== null]);
      if (expected !== null) assert.ok(compiled.may_match(code));
    });
  }
}

const NO_CALL = /no call on which to keep its `&\.`/;

respells('safe_navigation', '$X.old($$$A)', '$X.new($$$A)', [
  ['a.old 1', 'a.new 1'],
  ['a&.old 1', 'a&.new 1'],
  ['a&.old(b&.old, c.old)', 'a&.new(b&.new, c.new)'],
  ['a\n  &.old(1) { }', 'a\n  &.new(1) { }'],
  ['old(1)', null],
]);
respells('safe_navigation', '$X&.old', '$X&.new', [['a.old', null]]);
respells('safe_navigation', '$X.name = $V', '$X.title = $V', [['a&.name = 1', 'a&.title = 1']]);
respells('safe_navigation', '$X.where($$$A).first', '$X.find_by($$$A)', [
  ['a&.where(b: 1)&.first', 'a&.find_by(b: 1)'],
  ['a&.where(b: 1).first', 'a&.find_by(b: 1)'],
  ['a.where(b: 1)&.first', NO_CALL],
]);
respells('safe_navigation', '$X.old.first', '$X.new.first', [
  ['a.old&.first', 'a.new&.first'],
  ['a&.old.first', 'a&.new.first'],
]);
respells('safe_navigation', '$X.old', '$X.new.first', [['a&.old', 'a&.new&.first']]);
respells('safe_navigation', '$X.a.b', '$X.c.d', [['x.a&.b', 'x.c&.d']]);
respells('safe_navigation', '$X.map { |$V| $B }.compact', '$X.filter_map { |$V| $B }', [
  ['a&.map { |b| b&.c }&.compact', 'a&.filter_map { |b| b&.c }'],
]);
respells('safe_navigation', '$X.old', '$X.map { 1 }.first', [['a&.old', 'a&.map { 1 }&.first']]);
respells('safe_navigation', '$X.nil?', '$X == nil', [['a&.nil?', NO_CALL]]);
respells('safe_navigation', '$X.old', 'wrap($X).old', [['a&.old', NO_CALL]]);
respells('safe_navigation', '$X.any?', '$X.size > 0', [
  ['a&.any?', /may give nil, on which the template would call `>`/],
]);
respells('safe_navigation', 'log(".")', 'log', [['log("&.")', null]]);

const NO_RECEIVER = /has no receiver, and the template needs one for its `\$X`/;

respells('no_receiver', '$X.old($$$A)', '$X.new($$$A)', [
  ['old 1', 'new 1'],
  ['old(a.old(old))', 'new(a.new(new))'],
  ['old() { }', 'new() { }'],
  ['old = 1; p old', null],
  ['a&.old', null],
]);
respells('no_receiver', '$_.where($A).first', 'find_by($A)', [['where(a).first', 'find_by(a)']]);
respells('no_receiver', '$X.$M(1)', '$X.$M(2)', [['go 1', 'go 2']]);
respells('no_receiver', '$X.$M', '$X.$M.first', [['go()', 'go().first']]);
respells('no_receiver', '$X.send($M)', '$X.$M', [
  ['send(:go)', 'go'],
  ['send(name)', NO_RECEIVER],
  ['send(:"a b")', NO_RECEIVER],
  ['send(:next)', NO_RECEIVER],
]);
respells('no_receiver', '$X.a || $X.b', '$X.c', [
  ['a || b', 'c'],
  ['a || x.b', null],
  ['x.a || b', null],
]);
respells('no_receiver', '$X.old', 'wrap($X)', [['old', NO_RECEIVER]]);
respells('no_receiver', '$X.succ', '$X.next', [['each { succ }', NO_RECEIVER]]);
respells('no_receiver', '$X.set($V)', '$X.value = $V', [['set(1)', NO_RECEIVER]]);
respells('no_receiver', '$X.add($V)', '$X.value += $V', [['add(1)', NO_RECEIVER]]);
respells('no_receiver', '$X.at($I)', '$X[$I]', [['at(1)', NO_RECEIVER]]);
respells('no_receiver', '$X.old', '$X.fresh', [['fresh = 1; old', /`fresh`/]]);

respells('root_scope', 'File.exists?($P)', 'File.exist?($P)', [
  ['::File.exists? a', '::File.exist? a'],
  ['File.exists? ::File', 'File.exist? ::File'],
  ['My::File.exists? a', null],
  ['::Dir.exists? a', null],
]);
respells('root_scope', 'Net::HTTP.get($U)', 'Net::HTTP.fetch(URI($U))', [
  ['::Net::HTTP.get(a)', '::Net::HTTP.fetch(URI(a))'],
]);
respells('root_scope', 'Time.now', 'Clock.now', [['::Time.now', 'Clock.now']]);
respells('root_scope', 'a(File, File)', 'b(File, File)', [['a(File, ::File)', 'b(File, ::File)']]);

respells('any_order', 'link($T, id: $I, size: $S)', 'a($T, id: $I, size: $S)', [
  ['link t, size: 1, id: 2', 'a t, size: 1, id: 2'],
  ['link(t,\n  size: 1, # big\n  :id => 2)', 'a(t,\n  size: 1, # big\n  :id => 2)'],
  ['link t, size: 1, id: 2, more: 3', null],
  ['link size: 1, id: 2', null],
]);
respells('any_order', 'link(id: $I, size: $S)', 'link(key: $I, size: $S, new: true)', [
  ['link(size: 1, id: 2)', 'link(size: 1, key: 2, new: true)'],
]);
respells('any_order', 'belongs_to($N, required: false, $$$R)', 'belongs_to($N, optional: true, $$$R)', [
  ['belongs_to :a, x: 1, required: false, y: 2', 'belongs_to :a, x: 1, optional: true, y: 2'],
  ['belongs_to :a, x: 1, required: false', 'belongs_to :a, x: 1, optional: true'],
  ['belongs_to :a, x: 1, required: false, &b', 'belongs_to :a, x: 1, optional: true, &b'],
  ['belongs_to :a, x: 1, required: true', null],
]);
respells('any_order', 'go($$$A, a: 1, b: $B, $$$R)', 'go($$$A, b: $B, $$$R)', [
  ['go(x, y, c: 3, b: 2, d: 4, a: 1, e: 5)', 'go(x, y, c: 3, b: 2, d: 4, e: 5)'],
  ['go(b: 2, a: 1)', 'go(b: 2)'],
]);
respells('any_order', 'go(a: $A, $$$R)', 'go($A, { $$$R })', [['go(x: 1, a: 2, y: 3)', 'go(2, { x: 1, y: 3 })']]);
respells('any_order', '{ a: $A, b: { c: $C, d: $D } }', '{ a: $A, b: { c: $C, e: $D } }', [
  ['{ b: { d: 1, c: 2 }, a: 3 }', '{ b: { e: 1, c: 2 }, a: 3 }'],
]);
respells('any_order', 'def go(a:, b: $B) $$$S end', 'def run(a:, b: $B) $$$S end', [
  ['def go(b: 1, a:) 2 end', 'def run(b: 1, a:) 2 end'],
]);
respells('any_order', 'go(a: [$$$, 1, $$$], b: $X, c: $X)', 'same($X)', [
  ['go(c: 2, b: 2, a: [0, 1])', 'same(2)'],
  ['go(c: 2, b: 3, a: [0, 1])', null],
]);
respells('any_order', 'go(1, 2)', 'run', [['go(2, 1)', null]]);

respells(['safe_navigation', 'no_receiver', 'root_scope', 'any_order'], '$X.go(a: A, b: $B)', '$X.run(a: A, b: $B)', [
  ['x&.go(b: 1, a: ::A); go(b: 2, a: ::A)', 'x&.run(b: 1, a: ::A); run(b: 2, a: ::A)'],
]);

test('a receiver that is not there is captured as nothing', () => {
  const [{ captures }] = new Pattern('$X.go', { also: 'no_receiver' }).find_all(parsed('go'));
  assert.equal({ ...captures.X }, { text: '', node: null, nodes: [], loc: null });
});

test('the text of pairs that lie apart leaves out those between them', () => {
  const [{ captures }] = new Pattern('go(b: 2, $$$R)', { also: 'any_order' }).find_all(parsed('go(a: 1, b: 2, c: 3)'));
  assert.is(captures.R.text, 'a: 1, c: 3');
});

test('a template from a function is respelled too', () => {
  const pattern = new Pattern('$X.old($_)', { also: 'safe_navigation' });
  assert.is(pattern.rewrite(parsed('a&.old($DEBUG)'), () => '$X.new($DEBUG)').rewriter.to_string(), 'a&.new($DEBUG)');
});

test('the calls that only safe_navigation would find are counted', () => {
  const result = parsed('a.go; b&.go; c&.go; d&.stop');
  assert.is(new Pattern('$X.go').missed_safe_calls(result), 2);
  assert.is(new Pattern('$X.go', { also: 'safe_navigation' }).missed_safe_calls(result), 0);
});

test('an unknown spelling is refused', () => {
  assert.throws(() => new Pattern('a', { also: ['safe'] }), /also has no safe, only safe_navigation/);
});

test.run();
