import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decode } from '../../src/base/encodings/decode.js';
import { file } from './bytes.js';

/** What `bytes` become under the encoding `name`, with U+FFFD wherever the result is not UTF-8. */
function read(name: string, bytes: string): string {
  const comment = `# encoding: ${name}\n`;
  const { content, error } = decode(file(comment + bytes), null);
  assert.is(error, null);
  return typeof content === 'string' ? content : new TextDecoder().decode(content.subarray(comment.length));
}

/** The text of each row is what Ruby's `String#encode` gives. */
const characters: [name: string, bytes: string, text: string][] = [
  ['Shift_JIS', '\x95\x5c\x8e\xa6\xb1\\~\x1a\x7f', '表示ｱ\\~\x1a\x7f'],
  ['Shift_JIS', '\x81\x60\x81\x7c\x81\x91', '\u301c\u2212¢'],
  ['SJIS', '\x81\x60\x81\x7c\x81\x91\x87\x40', '\uff5e\uff0d\uffe0①'],
  ['EUC-JP', '\xc6\xfc\x8e\xb1\x8f\xb0\xa1\xa1\xc1', '日ｱ丂\u301c'],
  ['CP51932', '\xa1\xc1', '\uff5e'],
  ['EUC-KR', '\xc7\xd1\xa2\xe6', '한€'],
  ['CP949', '\x81\x41\x8c\x63\xc6\x52\xc7\xd1', '갂똠힣한'],
  ['GB2312', '\xd6\xd0', '中'],
  ['GBK', '\xd6\xd0\x81\x40\x80', '中丂€'],
  ['GB18030', '\xd6\xd0\x94\x39\xfc\x36\xa6\xd9', '中😀\ue78d'],
  ['Big5', '\xb3\x5c\xa4\xa4\xc6\xa1\xc8\xfe\xf9\xfe', '許中\uf6b1\uf848▓'],
  ['CP950', '\xfa\x40\xfe\xfe', '\ue000\ue310'],
  ['ISO-8859-1', '\x80\xe9', '\x80é'],
  ['ISO8859-2', '\xb3', 'ł'],
  ['ISO-8859-9', '\x80\xf0\xfd', '\x80ğı'],
  ['ISO-8859-11', '\x85\xa1', '\x85ก'],
  ['ISO-8859-15', '\xa4', '€'],
  ['ISO-8859-16', '\xaa\xc3\xfe', 'ȘĂț'],
  ['Windows-1251', '\xdf', 'Я'],
  ['cp1252', '\x80\x93\x9f\xe9', '€“Ÿé'],
  ['Windows-1255', '\xe0\xca', '\u05d0\u05ba'],
  ['KOI8-R', '\xf1', 'Я'],
  ['KOI8-U', '\xa7\xae', 'ї╝'],
  ['IBM866', '\x9f', 'Я'],
  ['macRoman', '\x8e\xdb', 'é¤'],
  ['IBM437', '\x80\x9b\xe1\xff', 'Ç¢ß\xa0'],
  ['IBM850', '\x9b\xd0', 'øð'],
  ['CP737', '\x80\x90\x91\x97', 'ΑΡΣΩ'],
  ['IBM862', '\x80\x89\x8a\x9a', '\u05d0\u05d9\u05da\u05ea'],
  ['macCyrillic', '\x84\xe0', 'Да'],
  ['Big5-HKSCS', '\xa4\xa4\xa2\x47', '中£'],
  ['eucJP-ms', '\xc6\xfc\xa1\xc1', '日\uff5e'],
  ['EUC-JIS-2004', '\xc6\xfc\xa1\xc1', '日\u301c'],
  ['SJIS-KDDI', '\x95\x5c', '表'],
  ['stateless-ISO-2022-JP', '\x92\xc6\xfc', '日'],
  ['CESU-8', '\xc3\xa9\xe6\x97\xa5\xed\xa0\xbd\xed\xb8\x80', 'é日😀'],
];

for (const [name, bytes, text] of characters) {
  test(`${name} gives ${JSON.stringify(text)}`, () => assert.is(read(name, bytes), text));
}

test('a character that Unicode lacks gets a private code point of its own', () => {
  assert.is(read('Shift_JIS', '\x85\x40\x85\x41'), '\u{f8540}\u{f8541}');
  assert.is(read('EUC-JP', '\xa9\xa1\x8f\xa1\xa1'), '\u{fa9a1}\u{10a1a1}');
  assert.is(read('ISO-8859-3', '\xa5'), '\u{f00a5}');
});

test('characters that differ only in their plane stay distinct', () => {
  const planes = (first: string, from: number, to: number): string[] =>
    Array.from({ length: to - from + 1 }, (_, n) => first + String.fromCharCode(from + n));
  for (const [name, leads] of [
    ['EUC-TW', ['', ...planes('\x8e', 0xa1, 0xb0)]],
    ['Emacs-Mule', [...planes('', 0x90, 0x9b), ...planes('\x9c', 0xf0, 0xf4), ...planes('\x9d', 0xf5, 0xfe)]],
  ] as const) {
    const text = read(name, leads.map((lead) => `${lead}\xe0\xa1${lead}\xef\xfe`).join(''));
    assert.is(new Set(text.replaceAll('\ufffd', '')).size, 2 * leads.length);
  }
});

test('a lead byte without its trail does not swallow the line break or the quote after it', () => {
  assert.is(read('Shift_JIS', '\x95\n\x95"\x95'), '\ufffd\n\ufffd"\ufffd');
});

test('stray bytes never join into valid UTF-8', () => {
  assert.is(read('EUC-JP', '\xc3\x89'), '\ufffd\ufffd');
});

test('a byte order mark stays in front of transcoded text', () => {
  const { content } = decode(file('\xef\xbb\xbf# coding: koi8-r\n\xf1'), null);
  assert.equal(content, new TextEncoder().encode('\ufeff# coding: koi8-r\nЯ'));
});

test.run();
