import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { accepts, check, list, refuses } from './verdicts.js';

test('names come in order, each once', () => {
  assert.equal(check("(?<year>.(?'day'.))|(?<year>.)(?<A b>.)").names, ['year', 'day', 'A b']);
  assert.equal(check('(?<größe>.)(?<\\u3042>.)').names, ['größe', 'あ']);
  assert.equal(check('(?<größe>.)', { source: 'binary' }).names, ['größe']);
});

test('what only looks like a named group gives no name', () => {
  assert.equal(check('\\(?<a>[(?<b>)](?#(?<c>)(?<=d>) # (?<e>.)', { flags: 'x' }), { error: null, names: [] });
  assert.equal(check('(?<a>.)(').names, []);
});

test('malformed names', () => {
  refuses('empty or not closed', list`(?<>a) (?<a (?<a)b>) (?'a>b) \k<`);
  refuses('digit or a minus', list`(?<1a>.) (?<-a>.)`);
});

test('references by number may point ahead, and from 10 on may be octal', () => {
  accepts(list`(a)\1 \1(a) (a)\k<1> (a)\k<-1> (a)\k'1+0' \11 \81 \k`);
  refuses('no group', list`\1 (a)\2 (a)\k<2> (a)\k<0> \9`);
  refuses('before the first group', list`\k<-1>(a) (a)\g<-2>`);
  refuses('fixed length', [`${'(a)'.repeat(11)}(?<=\\11)`]);
  accepts([`${'(a)'.repeat(10)}(?<=\\11)`]);
});

test('references by name point back', () => {
  accepts(list`(?<n>a)\k<n> (?<n>a\k'n') (?<n>a)\k<n-1> (?<n>a)(?<n>b)\k<n>`);
  refuses('comes before', list`\k<n> \k<n>(?<n>a) (?<a-b>.)\k<a-b>`);
});

test('names and numbers do not mix', () => {
  refuses('cannot refer by number', list`(?<n>a)\1 (a)\1(?<n>b) (?<n>a)\g<1> (?<n>a)(?(1)b)`);
  accepts(list`(?<n>a)\g<0>? (?(<1>)b)(?<n>a)`);
});

test('calls', () => {
  accepts(list`\g<n>(?<n>a) (a)\g<1> (a)\g'-1' \g<+1>(a) (?<a-b>.)\g<a-b> \g`);
  refuses('no group', list`\g<n> (a)\g<2> (a)\g<+1>`);
  refuses('several groups', list`(?<n>a)(?<n>b)\g<n>`);
});

test('conditionals', () => {
  accepts(list`(a)?(?(1)b) (a)?(?(1)b|c) (?<n>a)?(?(<n>)b|(?:c|d))`);
  refuses('more than two', list`(a)(?(1)b|c|d)`);
  refuses('a condition must', list`(?<n>a)(?(n)b) (?(?=a)b) (a)(?(1b)`);
  refuses('no group', list`(?(1)a) (?(<n>)a)`);
});

test('recursion needs a way out, and a character before the call', () => {
  accepts(list`\(\g<0>*\) (a|b\g<1>) (?<x>a\g<y>)(?<y>b\g<x>|c) (a(?(1)\g<1>))`);
  refuses(
    'without end',
    list`\g<0> a\g<0> (a\g<1>+) (a|\g<1>b) (a?\g<1>|b) (a\g<1>|b\g<1>) (^(?=\g<1>)|a)
    (?<x>a\g<y>)(?<y>b\g<x>)`,
  );
});

test.run();
