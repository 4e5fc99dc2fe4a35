// Input that would overflow the stack of a recursive matcher, or keep an exponential one busy for ever.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { parsed, rewritten } from './helpers.js';

const count = (pattern: string, code: string): number => new Pattern(pattern).find_all(parsed(code)).length;
const DEEP = 12_000;

test('gives up on many list holes', () => {
  const ones = `[${'1, '.repeat(200)}]`;
  assert.is(count(`[${'$$$, 1, '.repeat(20)}$$$, 2, $$$]`, ones), 0);
  assert.is(count(`[${[...'ABCDEFGHIJ'].map((name) => `$$$${name}, `).join('')}2]`, ones), 0);
  assert.is(count(`[${[...'ABCDEABCDE'].map((name) => `$$$, $${name}, `).join('')}2]`, ones), 0);
  assert.is(count(`f(${'[$$$, 1, $$$], '.repeat(20)}2)`, `f(${'[1, 1, 1, 1], '.repeat(20)}3)`), 0);
});

test('finds in lists what a regular expression finds, though it tries no place twice', () => {
  const item = fc.constantFrom('1', '2', '$_', '$A', '$B', '$$$', '$$$C', '$$$D');
  const list = (of, maxLength: number) => fc.array(of, { maxLength });
  const digit = fc.constantFrom('1', '2');
  const property = fc.property(list(item, 5), list(item, 3), list(digit, 7), list(digit, 3), (...lists) => {
    const [pattern, code] = [0, 2].map((at) => `f([${lists[at].join(', ')}], [${lists[at + 1].join(', ')}])`);
    const seen = new Set();
    const translate = (written: string): string => {
      const name = /[A-D]/.exec(written)?.[0];
      const any = written.startsWith('$$$') ? '\\d*?' : written.startsWith('$') ? '\\d' : written;
      if (name === undefined) return any;
      return seen.size < seen.add(name).size ? `(?<${name}>${any})` : `\\k<${name}>`;
    };
    const regexp = new RegExp(`^${lists[0].map(translate).join('')};${lists[1].map(translate).join('')}$`);
    const expected = regexp.exec(`${lists[2].join('')};${lists[3].join('')}`);
    const [match] = new Pattern(pattern).find_all(parsed(code));
    const digits = Object.entries(match?.captures ?? {}).map(([name, { text }]) => [name, text.replace(/\D/g, '')]);
    assert.equal(match ? Object.fromEntries(digits) : null, expected && { ...expected.groups });
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test('matches deep code, with a deep pattern too', () => {
  const chain = `a${'.b'.repeat(DEEP)}`;
  assert.is(count('$X.b', chain), DEEP);
  assert.is(count('$X == $X', `${chain} == ${chain}`), 1);
  assert.is(count(`f($X${'.b'.repeat(DEEP)})`, `f(${chain})`), 1);
});

test('rewrites deep code', () => {
  assert.ok(rewritten('$X.b', '$X.c', `a${'.b'.repeat(DEEP)}`).text === `a${'.c'.repeat(DEEP)}`);
  assert.is(rewritten('f($X)', '$X', `${'f('.repeat(DEEP)}1${')'.repeat(DEEP)}`).text, '1');
});

test('rewrites the good matches among many bad ones', () => {
  const lines = (text: string): string => text.repeat(400);
  assert.ok(
    rewritten('$X.nil?', '$X == nil', lines('!a.nil?\nb.nil? { }\n')).text === lines('!(a == nil)\nb.nil? { }\n'),
  );
  assert.ok(
    rewritten('$X.nil?', '$X == nil', `[${lines('!a.nil?, b.nil? { }, ')}]`).text ===
      `[${lines('!(a == nil), b.nil? { }, ')}]`,
  );
  assert.ok(
    rewritten('$X.nil?', '$X == nil', `${lines('!a.nil? && b.nil? && ')}c`).text ===
      `${lines('!(a == nil) && b == nil && ')}c`,
  );
  const variables = Array.from({ length: 400 }, (_, n) => `a${n} = 1; b${n} = 2; p a${n}\n`).join('');
  assert.ok(rewritten('$_ = $X', '$X', variables).text === variables.replace(/b\d+ = /g, ''));
});

test('finds the parentheses of thousands of nested matches, and the faults of as many', () => {
  assert.is(rewritten('$X.minus($Y)', '$X - $Y', `${'a.minus('.repeat(3000)}1${')'.repeat(3000)}`).count, 3000);
  const { reasons } = rewritten('$X.b', '$X.c(z)', `z = 1; a${'.b'.repeat(3000)}`);
  assert.equal([...new Set(reasons)], ['`z`, a method call on line 1, would become the local variable of line 1']);
});

test('rewrites the good matches among many whose variables would become one', () => {
  const lines = (text: string): string => text.repeat(300);
  const { text } = rewritten('lock { $$$B }', '$$$B', `${lines('lock { t = 1 }\nlock { u }\n')}lock { t = 2 }; t`);
  assert.ok(text === `${lines('lock { t = 1 }\nu\n')}lock { t = 2 }; t`);
});

test('writes a deep template', () => {
  assert.ok(rewritten('f($X)', `$X${'.b'.repeat(DEEP)}`, 'f(a)').text === `a${'.b'.repeat(DEEP)}`);
});

test('stops a template that doubles the text with each level', () => {
  const { text, reasons, count } = rewritten('f($X)', 'g($X, $X)', `${'f('.repeat(40)}1${')'.repeat(40)}`);
  assert.ok(count > 0 && text.length < 100_000);
  assert.match(reasons[0], /too large/);
});

test.run();
