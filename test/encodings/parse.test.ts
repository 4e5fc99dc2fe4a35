// Encodings and positions as a caller of `parse` meets them.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bytes_to_utf8_lossy, find_all, type ParserResult, parse, render } from '../../src/index.js';
import { file } from './bytes.js';

const faults = ({ diagnostics }: ParserResult): string[] => diagnostics.map(({ message }) => message.type);

function strings(result: ParserResult): string[] {
  assert.equal(faults(result), []);
  return find_all(result.ast, 'Str').map(({ value }) => bytes_to_utf8_lossy(value));
}

test('a trail byte that looks like a backslash does not escape the quote', () => {
  assert.equal(strings(parse(file('# coding: shift_jis\r\nsay "\x95\x5c", "b"\r\n'))), ['表', 'b']);
});

test('a file and the string read from it give the same tree', () => {
  const fromBytes = parse(file('# coding: koi8-r\n\xd1 = "\xc4\xc1"; \xd1'));
  assert.equal(strings(fromBytes), ['да']);
  assert.equal(fromBytes.ast, parse('# coding: koi8-r\nя = "да"; я').ast);
});

test('a character without a Unicode mapping can be in a name', () => {
  const result = parse(file('# coding: sjis\n\x85\x40 = 1\n\x85\x40 + \x85\x41'));
  assert.equal([faults(result), find_all(result.ast, 'Lvar').length], [[], 1]);
});

for (const comment of ['', '# coding: utf-8\n', '# coding: us-ascii\n', '# coding: euc-jp\n', '# coding: big5\n']) {
  test(`after ${JSON.stringify(comment)}, a stray byte is an error only in code`, () => {
    assert.equal(strings(parse(file(`${comment}# \xe9\n=begin\n\xe9\n=end\n"a" # \xe9\n__END__\n\xe9`))), ['a']);
    for (const code of [
      'caf\xe9 = 1',
      '"\xe9"',
      "'\xe9'",
      ':\xe9',
      '@\xe9',
      '?\xe9',
      '%w[\xe9 ]',
      '/\xe9/',
      '<<A\n\xe9\nA\n',
    ]) {
      assert.is(faults(parse(file(comment + code)))[0], 'InvalidMultibyteChar', JSON.stringify(code));
    }
  });
}

test('binary takes any byte, and US-ASCII not even valid UTF-8', () => {
  assert.equal(find_all(parse(file('# coding: binary\n"\xff"')).ast, 'Str')[0].value, file('\xff'));
  assert.equal(faults(parse('# coding: us-ascii\n"é"')), ['InvalidMultibyteChar']);
});

test("the result has Ruby's own name for the encoding, for bytes and for a string", () => {
  for (const [declared, name] of [
    ['cp65001', 'UTF-8'],
    ['binary', 'ASCII-8BIT'],
    ['646', 'US-ASCII'],
    ['sjis', 'Windows-31J'],
    ['ibm850', 'CP850'],
    ['cp852', 'CP852'],
    ['cp437', 'IBM437'],
    ['MACGREEK', 'macGreek'],
    ['euc-cn-unix', 'GB2312'],
    ['ucs-2be', 'UTF-16BE'],
    ['klingon', 'UTF-8'],
  ]) {
    const code = `# coding: ${declared}\n1`;
    assert.equal([parse(code).encoding, parse(file(code)).encoding], [name, name]);
  }
  assert.is(parse('1').encoding, 'UTF-8');
  assert.is(parse(file('# coding: house\n'), { custom_decoder: (_, bytes) => bytes }).encoding, 'house');
});

test('a comma may follow the name from Ruby 3.4 on', () => {
  assert.equal(faults(parse('# encoding: utf-8,\n1')), []);
  assert.equal(faults(parse('# encoding: utf-8,\n1', { ruby_version: '3.3' })), ['EncodingError']);
});

test('which letters are capitals depends on the encoding', () => {
  const isConstant = (name: string, letter: string): boolean => {
    const uses = [`def m; ${letter}a = 1; end`, `def m(${letter}a:) end`, `1 in { ${letter}a: }`];
    const refused = uses.filter((code) => parse(file(`# coding: ${name}\n${code}`)).ast === null);
    assert.ok(refused.length === 0 || refused.length === uses.length);
    return refused.length > 0;
  };
  assert.ok(isConstant('utf-8', '\xc3\x96') && isConstant('iso-8859-1', '\xd6') && isConstant('euc-jp', '\xa3\xc1'));
  assert.not.ok(isConstant('binary', '\xc3\x96') || isConstant('cp850', '\x99') || isConstant('gbk', '\xa3\xc1'));
});

test('different names in a binary file stay different', () => {
  const names = ['\xe4', '\xf6', '\xef\xbf\xbd', '\xf3\xb0\x83\xa4', '\xc3\xa4'];
  const result = parse(file(`# coding: binary\ndef m(${names}) ${names[1]} end`));
  const texts = find_all(result.ast, 'Arg').map(({ name }) => name);
  assert.equal([faults(result), new Set(texts).size, texts[4]], [[], names.length, 'ä']);
  assert.is(find_all(result.ast, 'Lvar')[0].name, texts[1]);
});

test('keys are repeated only if they are the same text', () => {
  const warnings = (name: string, ...keys: string[]): number =>
    parse(file(`# coding: ${name}\n{ ${keys.map((key) => `${key} => 1`)} }`)).diagnostics.length;
  assert.is(warnings('iso-8859-1', '"\xfc"', '"\\xC3\\xBC"', '"\\u00fc"'), 0);
  assert.is(warnings('iso-8859-1', '"\xfc"', '"\\xC3\\xBC"', "'\xfc'"), 1);
  assert.is(warnings('binary', '"\xc3\xbc"', '"\\xC3\\xBC"', '"\\u00fc"'), 1);
  assert.is(warnings('utf-8', '"\xc3\xbc"', '"\\xC3\\xBC"', '"\\u00fc"'), 2);
});

test('outside UTF-8, one string cannot have both a Unicode escape and other bytes beyond ASCII', () => {
  const refused = [
    '"\\u{fc 41}\\374"',
    '"\\M-a\\u00fc"',
    ':"\\u00fc\\xFC"',
    '"\\u00fc" "a" \\\n"\\xFC"',
    '<<~A\n \\u00fc\n \\xFC\n \\xFC\nA',
  ];
  const taken = [
    '"\\u0041\\xFC"',
    '"\\u00fc#{1}\\xFC"',
    '%W[\\u00fc \\xFC]',
    '["\\u00fc","\\xFC"]',
    '"\\u00fc"\n"\\xFC"',
    '[?\\u00fc, "\\xFC"]',
  ];
  for (const name of ['binary', 'us-ascii', 'koi8-r']) {
    for (const code of refused) assert.equal(faults(parse(`# coding: ${name}\n${code}`)), ['MixedEncodings'], code);
    for (const code of taken) assert.equal(faults(parse(`# coding: ${name}\n${code}`)), [], code);
  }
  assert.equal(faults(parse(file('# coding: koi8-r\n"\xd1\\u00fc"'))), ['MixedEncodings']);
  assert.equal(faults(parse(refused[0])), []);
});

test('custom_decoder decides what is parsed', () => {
  const result = parse(file('# coding: us-ascii\n"old"'), { custom_decoder: () => file('# coding: us-ascii\n"new"') });
  assert.equal(strings(result), ['new']);
});

test("the caller's bytes stay as they were, and the result does not share them", () => {
  for (const text of ['"a\r\nb"\r\n', '# coding: cp1252\n"\x80"']) {
    const input = Buffer.from(file(text));
    parse(input).input.fill(0);
    assert.is(input.toString('latin1'), text);
  }
});

test('a file that cannot be decoded has no tree, even with recover, and its error can be shown', () => {
  const result = parse('#!ruby\n# é -*- coding: utf8 -*-\n1', { buffer_name: 'a.rb', recover: true });
  assert.equal([result.ast, faults(result)], [null, ['EncodingError']]);
  assert.match(render(result.diagnostics[0], result.source), /^a\.rb:2:17: error: .*\n.*\n {4}\| {17}\^~~~$/);
  const wide = parse(Buffer.from('\ufeffputs 1\n', 'utf16le'));
  assert.match(render(wide.diagnostics[0], wide.source), /^\(eval\):1:1: error: the file is in UTF-16[^\0]*$/);
});

test('an index slices the string that was parsed', () => {
  const code = '\ufeffé = "😀\ud800"\r\nshow é, "語",\r\n  last';
  const { ast, source } = parse(code);
  const sliced = find_all(ast, 'Send')[0].args.map(({ expression_l: { begin, end } }) =>
    code.slice(source.position(begin).index, source.position(end).index),
  );
  assert.equal(sliced, ['é', '"語"', 'last']);
});

test.run();
