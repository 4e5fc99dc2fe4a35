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
