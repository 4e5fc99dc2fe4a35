import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Diagnostic, escape_controls, Loc, messages, render, Source } from '../../src/index.js';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const errorAt = (begin: number, end: number, text = 'wrong'): Diagnostic =>
  new Diagnostic('error', new messages.EncodingError(text), new Loc(begin, end));

/** The lines rendered for an error at the part of `code` between « and ». */
function shown(code: string): string[] {
  const [before, marked, after] = code.split(/[«»]/);
  const source = new Source(utf8(before + marked + after), 'a.rb');
  return render(errorAt(utf8(before).length, utf8(before + marked).length), source).split('\n');
}

test('place, level, text, line and marker', () => {
  assert.equal(shown('one\r\ntwo «three» four\r\nfive'), [
    'a.rb:2:5: error: wrong',
    '  2 | two three four',
    '    |     ^~~~~',
  ]);
});

test('a byte order mark changes nothing', () => {
  assert.equal(shown('\ufeffa «b»'), shown('a «b»'));
});

for (const [what, code, line, marker] of [
  ['tabs', '\ta\t«b\tc»\td', '\ta\tb c\td', '\t \t^~~'],
  ['wide characters', '名前 «値段»', '名前 値段', '     ^~~~'],
  ['half-width kana', 'ｱｲ«x»', 'ｱｲx', '  ^'],
  ['combining accents', 'e\u0301«e\u0301»', 'e\u0301e\u0301', ' ^'],
  ['emoji', '😀👍🏽🇫🇷❤️👩‍💻«x»', '😀👍🏽🇫🇷❤️👩‍💻x', '          ^'],
  ['control characters', '\x1b[2J«\0»\u202e', '\\e[2J\\x00\\u202E', '     ^~~~'],
  ['an empty range', 'ab«»', 'ab', '  ^'],
  ['a line break', 'ab\r«\n»', 'ab', '  ^'],
  ['a range of several lines', 'a «bc\nd»', 'a bc', '  ^~'],
]) {
  test(`the marker is aligned under ${what}`, () => {
    assert.equal(shown(code).slice(1), [`  1 | ${line}`, `    | ${marker}`]);
  });
}

test('a range that ends inside a character leaves it whole', () => {
  assert.match(render(errorAt(0, 1), new Source(utf8('é'), 'a.rb')), '1 | é\n');
});

test('a long line is cut around the marker', () => {
  const [place, line, marker] = shown(`${'é'.repeat(5000)}«x»${'b'.repeat(5000)}`);
  assert.is(place, 'a.rb:1:5001: error: wrong');
  assert.is(line, `  1 | ...${'é'.repeat(40)}x${'b'.repeat(79)}...`);
  assert.is(marker.indexOf('^'), line.indexOf('x'));
  assert.is(shown(`${'a'.repeat(5000)}«»`)[1], `  1 | ...${'a'.repeat(120)}`);
  assert.is(shown(`«${'a'.repeat(5000)}»`)[2], `    | ^${'~'.repeat(119)}`);
});

test('a cut between the halves of an emoji loses no text at the end of the line', () => {
  assert.is(shown(`${'😀'.repeat(100)}«x»`)[1], `  1 | ...${'😀'.repeat(60)}x`);
});

test('thousands of diagnostics on one line of megabytes', () => {
  const source = new Source(utf8('é;'.repeat(1_000_000)), 'a.rb');
  for (let at = 0; at < 1_000_000; at += 500) {
    assert.ok(render(errorAt(at * 3, at * 3 + 2), source).startsWith(`a.rb:1:${at * 2 + 1}:`));
  }
});

test('an unclosed construct also shows its opener', () => {
  const message = new messages.UnexpectedToken('tRBRACK', '`]`', ['`)`'], new Loc(3, 4));
  const lines = render(new Diagnostic('error', message, new Loc(6, 7)), new Source(utf8('sum(1\n]'), 'a.rb')).split(
    '\n',
  );
  assert.equal(lines.slice(3), ['a.rb:1:4: note: this is still open', '  1 | sum(1', '    |    ^']);
});

test('the name and the message are escaped too', () => {
  assert.match(render(errorAt(0, 0, 'a\nb'), new Source(utf8(''), '\x1b[1m.rb')), '\\e[1m.rb:1:1: error: a\\nb\n');
  assert.is(escape_controls('é😀 \t\r\x7f\x9b\u2028\u2066'), 'é😀 \\t\\r\\x7F\\u009B\\u2028\\u2066');
});

test('colour adds nothing but colour', () => {
  const source = new Source(utf8('abc'), 'a.rb');
  const coloured = render(errorAt(1, 2), source, { color: true });
  assert.match(coloured, '\x1b[1;31merror:\x1b[0m');
  assert.is(stripVTControlCharacters(coloured), render(errorAt(1, 2), source));
});

test('a wrong argument is named', () => {
  const source = new Source(utf8('abc'), 'a.rb');
  // @ts-expect-error: the list instead of one of its items.
  assert.throws(() => render([], source), /diagnostic must be a Diagnostic, not an Array/);
  // @ts-expect-error: the code instead of its Source.
  assert.throws(() => render(errorAt(0, 1), 'abc'), /source must be a Source/);
  // @ts-expect-error: not a boolean.
  assert.throws(() => render(errorAt(0, 1), source, { color: 'auto' }), /color must be a boolean, not a string/);
});

test.run();
