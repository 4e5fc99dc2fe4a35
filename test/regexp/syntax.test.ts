import { test } from 'uvu';
import { accepts, list, refuses } from './verdicts.js';

test('groups of every kind', () => {
  accepts(list`() (a|) (?:a) (?=a) (?!a) (?>a) (?~ab) (?#any[thing\)) \(`);
  refuses('group is not closed', list`( (a (?:a|(b) (?i:a (a\)`);
  refuses('closes no group', list`) a) (a)) (?i)a)`);
  refuses('no known kind', list`(? (?) (?P<n>a) (?|a) (?&n) (?1)`);
  refuses('comment is not closed', list`(?#a (?#a\)`);
});

test('options', () => {
  accepts(list`(?i)a (?mix-mix:a) (?a)\w (?u-i)a (?d:a) (?-)a`);
  refuses('no known kind', list`(?s)a (?-a)a (?^i:a) (?i`);
});

test('a quantifier needs a target, and nearly anything is one', () => {
  accepts(list`a** a+?+ ^* \b+ (?=a)? ()* a(?#c)* a{2}{3} a{,2}?`);
  refuses('nothing to repeat', list`? *a (+) a|* (?:?) {2} a(?i)* (?#c)+`);
});

test('a malformed interval is text', () => {
  accepts(list`{ {} {,} {a} {1 a{2,1 } a{100000}`);
  refuses('runs backwards', list`a{3,2} a{10,9}`);
  refuses('above 100000', list`a{100001} a{1,100001} a{100001 a{99999999999999999999}`);
});

test('free spacing hides comments and blanks, as far as its group goes', () => {
  accepts(['a # (\n b', 'a +', '[#(]', '\\#a', '(?-x) +'], { flags: 'x' });
  accepts(['(?x)a # (', '(?x:a # )\n)', '((?x)a) +']);
  refuses('nothing to repeat', [' +', '# c\n*'], { flags: 'x' });
  refuses('not closed', ['(a # )', '(?-x)# (', '(?x-x:#()'], { flags: 'x' });
  refuses('not closed', ['((?x)a)# ('], { version: 31 });
  // The scan that drops comments does not see that the option ends with its group.
  accepts(['((?x)a)# ('], { version: 32 });
});

test('look-behind takes a fixed length, or alternatives of fixed lengths at its top', () => {
  accepts(list`(?<=ab) (?<!a|bc) (?<=(?:a|bc)) (?<=x(a|b)) (?<=a{3}) (?<=(?:abc|a{3})d) (?<=(?:\x41|b)c)
    (?<=^\b\G\K) (?<=(?<!a)b) (?<=a{2,2}?) (a)(?<=\g<1>)`);
  refuses(
    'fixed length',
    list`(?<=a*) (?<!ab?) (?<=a{1,2}) (?<=a{2}?) (?<=x(?:a|bc)) (?<=(a|bc)) (?<=(?i)a|bc)
    (?<=(?:ab{2}|abab)c) (a)(?<=b+\g<1>)`,
  );
  refuses('simple pattern', list`(?<=\z) (?<=(?=a)) (?<=(?>a)) (?<=\R) (?<=\X) (a)(?<=\1)`);
});

test('case folding may even out the lengths in a look-behind', () => {
  accepts(list`(?<=(?:ß|ss)a)`, { flags: 'i' });
});

test('a negative look-behind cannot capture, but beside a named group plain parentheses do not', () => {
  refuses('cannot capture', list`(?<!(a)) (?<!b(?<n>a))`);
  accepts(list`(?<!(a))(?<n>b) (?<=(a|bc))(?<n>b)`);
});

test.run();
