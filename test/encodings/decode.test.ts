import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { type CustomDecoder, decode } from '../../src/base/encodings/decode.js';
import { parse } from '../../src/index.js';
import { file } from './bytes.js';

function refusal(input: string | Uint8Array, decoder: CustomDecoder | null = null): string {
  const { content, error } = decode(input, decoder);
  assert.is(content, input);
  assert.is(error?.message.type, 'EncodingError');
  return `${error?.loc.begin}..${error?.loc.end} ${error?.message.text}`;
}

const neverCalled: CustomDecoder = () => {
  throw new Error('called');
};

for (const [source, encoding] of [
  ['go', 'utf-8'],
  ['# coding: UTF-8\n"\xff"', 'utf-8'],
  ['# coding: cp65001\n', 'utf-8'],
  ['# coding: UTF8-MAC\n"e\xcc\x81"', 'utf-8'],
  ['# coding: ascii-8bit\n"\xff"', 'binary'],
  ['# coding: 646\n"\xff"', 'us-ascii'],
  ['# coding: euc-jp\ngo', 'other'],
  ['# coding: EUC-TW\ngo', 'other'],
  ['go\0\0\0\0', 'utf-8'],
  ['x\0 the program ends at a zero byte', 'utf-8'],
]) {
  test(`${JSON.stringify(source)} is passed on as ${encoding}`, () => {
    const input = file(source);
    const decoded = decode(input, null);
    assert.is(decoded.content, input);
    assert.equal([decoded.encoding, decoded.error], [encoding, null]);
  });
}

test('a string is never decoded again', () => {
  for (const source of ['# coding: sjis\n"表"', '# coding: IBM437\n"é"']) {
    const { content, encoding, error } = decode(source, neverCalled);
    assert.equal([content, encoding, error], [source, 'other', null]);
  }
});

test('a name that Ruby does not know is refused, in a string too', () => {
  assert.match(refusal(file('# coding: latin1\n')), /^10\.\.16 .*"latin1"; correct the name/);
  assert.match(refusal('# coding: utf8\n', neverCalled), /^10\.\.14 .*"utf8"/);
  assert.match(refusal('# coding: ſjis\n'), 'no encoding named');
  assert.match(refusal('# coding: locale\n'), 'no encoding named');
});

test('an encoding that is not ASCII compatible is refused', () => {
  assert.match(refusal('# coding: ISO-2022-JP\n'), 'cannot read source in ISO-2022-JP');
});

test('a runtime without the table is named as the cause', () => {
  const original = TextDecoder;
  globalThis.TextDecoder = class extends original {
    constructor() {
      super('no such table');
    }
  };
  try {
    assert.match(refusal(file('# coding: gbk\n"\xd6\xd0"')), "runtime's TextDecoder cannot read gbk");
  } finally {
    globalThis.TextDecoder = original;
  }
});

for (const source of ['\ufeffputs 1\n', 'puts 1\n', '#日本語\nputs 1\n']) {
  test(`${JSON.stringify(source)} in UTF-16 is refused`, () => {
    for (const bytes of [Buffer.from(source, 'utf16le'), Buffer.from(source, 'utf16le').swap16()]) {
      assert.match(refusal(bytes), /is in UTF-16.*save it as UTF-8/);
      if (!source.includes('日')) assert.match(refusal(bytes.toString()), 'is in UTF-16');
    }
  });
}

test('a run of one bad byte is no byte order mark', () => {
  const types = parse(new Uint8Array(500).fill(0xff)).diagnostics.map(({ message }) => message.type);
  assert.equal(types, ['InvalidMultibyteChar']);
});

test('UTF-32 is refused', () => {
  for (const bytes of ['\xff\xfe\0\0p\0\0\0', '\0\0\xfe\xff\0\0\0p', 'p\0\0\0\n\0\0\0', '\0\0\0p\0\0\0\n']) {
    assert.match(refusal(file(bytes)), 'is in UTF-32');
  }
});

test('a custom decoder gets the name in capitals, for any encoding but UTF-8 and binary', () => {
  const seen: string[] = [];
  for (const name of ['utf-8', 'binary', 'ascii-8bit', 'us-ascii', 'sjis-dos', 'house-style']) {
    decode(file(`# coding: ${name}\n`), (encoding, bytes) => {
      seen.push(encoding);
      return bytes;
    });
  }
  assert.equal(seen, ['US-ASCII', 'SJIS', 'HOUSE-STYLE']);
});

test("a custom decoder cannot change the caller's bytes", () => {
  const input = Buffer.from('# coding: gbk\n');
  const { content } = decode(input, (_encoding, bytes) => bytes.fill(0x20));
  assert.equal(content, file(' '.repeat(14)));
  assert.is(input.toString(), '# coding: gbk\n');
});

test('a custom decoder that fails gives a diagnostic', () => {
  const input = file('# coding: gbk\n');
  const throwing = (value: unknown) => (): never => {
    throw value;
  };
  assert.is(refusal(input, throwing(new Error('no table'))), '10..13 custom_decoder failed on gbk: no table');
  assert.match(refusal(input, throwing('no table')), ': no table');
  assert.match(refusal(input, throwing(Object.create(null))), 'it threw an object');
  // @ts-expect-error: a caller in JavaScript can return anything.
  const returningText: CustomDecoder = () => 'text';
  assert.match(refusal(input, returningText), 'must return a Uint8Array in UTF-8, not a string');
});

test.run();
