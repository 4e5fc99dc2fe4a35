import { test } from 'uvu';
import { accepts, list, refuses } from './verdicts.js';

test('byte escapes', () => {
  accepts(list`\x9 \x28 \0 \177 \ca \C-? \c( \y \xc3\xa9 \303\251 \xef\xbf\xbd`);
  refuses('malformed', list`\x \xg \c \C \M \M-\M-a \400`);
  refuses('no UTF-8 character', list`\xff \xc3 \xc3a \200 \M-a \xc0\x80 \xed\xa0\x80`);
  refuses('ends in a backslash', ['a\\']);
});

test('a control or meta prefix works on the byte of the escape after it', () => {
  for (const version of [31, 34, 40]) {
    refuses('no UTF-8 character', list`\c\xFF \C-\xFF \M-\xFF \M-\x41 \M-\C-\xFF`, { version });
    accepts(list`\c\x41 \xC3\c\xA9 \M-\x43\M-\x29`, { version });
    accepts(list`\c\xFF \M-\xFF`, { version, flags: 'n' });
  }
  for (const version of [31, 40]) refuses('no UTF-8 character', list`\c\377 \M-\101 \M-\n`, { version });
  accepts(list`\M-\101`, { version: 34 });
});

test('Unicode escapes', () => {
  accepts([...list`\u0028 \u{10ffff} [\u00e0-\u00ff]`, '\\u{ 61 1F600 }']);
  refuses('four hex digits', list`\u \u123 \u{} \u{61 \u{6g}`);
  refuses('no Unicode character', list`\ud800 \u{110000} \u{0000061}`);
});

test('a flag sets which bytes are characters, and the last flag wins', () => {
  accepts(list`\xff \M-a [\x80-\xff] \u0041`, { flags: 'un' });
  accepts(list`\xa4\xa2 \x8f\xb0\xa1`, { flags: 'e' });
  accepts(list`\x83\x5c \xb1`, { flags: 's' });
  refuses('no UTF-8 character', list`\xff`, { flags: 'nu' });
  refuses('no EUC-JP character', list`\xa4 \xa4\x41`, { flags: 'e' });
  refuses('no WINDOWS-31J character', list`\x83 \xfd`, { flags: 's' });
  refuses('runs backwards', list`[\xff-\x80]`, { flags: 'n' });
});

test('non-ASCII text and escapes must agree with the flag', () => {
  accepts(list`thé`, { flags: 'u' });
  for (const flags of 'nes') refuses(`the ${flags} flag`, list`thé \u00e9`, { flags });
  refuses('the u flag', list`thé`, { flags: 'u', source: 'other' });
  accepts(list`あ`, { flags: 'e', source: 'other' });
  accepts(list`thé`, { flags: 'n', source: 'binary' });
});

test('without a flag, the file sets the encoding', () => {
  for (const source of ['binary', 'us-ascii', 'other'] as const) accepts(list`\xe9 \u00e9`, { source });
  refuses('mixed', list`\xe9\u00e9`, { source: 'binary', version: 33 });
});

test('a legacy encoding has its own order and its own trail bytes', () => {
  accepts(list`[亜-一] [\x81\x7e-\x82\x40] [a-\x81\x40-\d] (?<=(?:\x81\x40|a)b)`, { source: 'other' });
  refuses('runs backwards', list`[z-a]`, { source: 'other' });
});

test('from 3.2 on, escapes in comments go unchecked', () => {
  const commented = ['(?#\\u)', '(?x)a # \\xff', '(?x:# \\u\n)'];
  refuses('', commented, { version: 31 });
  accepts(commented, { version: 32 });
  refuses('four hex digits', ['# \\u', '(?x)[#\\u]', '(?x:a)#\\u', '(?x)#\n\\u'], { version: 32 });
});

test('from 3.4 on, an escaped byte lets text pass the n flag', () => {
  refuses('the n flag', list`é\xff`, { flags: 'n', version: 33 });
  accepts(list`é\xff`, { flags: 'n', version: 34 });
});

test('a piece of an interpolated literal is checked for its escapes alone', () => {
  accepts(list`( [z-a * \1 \p{Nope} (?# é)`, { piece: true });
  accepts(list`\u00e9`, { piece: true, flags: 'n' });
  refuses('no UTF-8 character', list`(\xff`, { piece: true });
  refuses('four hex digits', list`[\u12`, { piece: true });
  refuses('the n flag', list`(é`, { piece: true, flags: 'n', version: 33 });
});

test.run();
