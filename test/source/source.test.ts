import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Loc, parse, Source } from '../../src/index.js';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const sourceOf = (text: string): Source => new Source(utf8(text), 'a.rb');

test('columns and indexes count UTF-16 units', () => {
  const source = sourceOf('é = 1\n"😀" + b');
  assert.equal(source.position(3), { line: 1, column: 2, index: 2 });
  assert.equal(source.position(16), { line: 2, column: 7, index: 13 });
  assert.is(source.text(new Loc(7, 13)), '"😀"');
});

test('a place inside a character stands for that character', () => {
  const source = sourceOf('a😀b');
  assert.equal(
    [1, 2, 4, 5].map((offset) => source.position(offset).index),
    [1, 1, 1, 3],
  );
  assert.equal(
    [1, 2, 3, 4].map((index) => source.offset_of_index(index)),
    [1, 1, 5, 6],
  );
});

test('a byte order mark counts in the index, but takes no column', () => {
  const source = sourceOf('\ufeffab');
  assert.equal(source.position(0), { line: 1, column: 0, index: 0 });
  assert.equal(source.position(4), { line: 1, column: 1, index: 2 });
  assert.is(source.offset_at(1, 0), 3);
  assert.is(source.text(new Loc(0, 4)), '\ufeffa');
});

test('a line ends at LF or CRLF, not at CR', () => {
  const source = sourceOf('a\r\n\r\nb\rc\n');
  assert.is(source.line_count, 4);
  assert.equal(
    [1, 2, 3, 4].map((line) => source.text(source.line_loc(line))),
    ['a', '', 'b\rc', ''],
  );
  assert.equal(source.position(9), { line: 4, column: 0, index: 9 });
  assert.is(source.offset_at(1, 80), 1);
});

test('empty input has one line', () => {
  assert.equal(sourceOf('').position(0), { line: 1, column: 0, index: 0 });
  assert.equal(sourceOf('').line_loc(1), new Loc(0, 0));
});

test('every look-up agrees with the string, on any text', () => {
  const pieces = fc.array(fc.constantFrom('a', 'é', '語', '😀', '\n', '\ufeff'), { maxLength: 300, size: 'max' });
  const property = fc.property(pieces, (characters) => {
    const source = sourceOf(`x${characters.join('')}`);
    let before = 'x';
    for (const character of characters) {
      before += character;
      const offset = utf8(before).length;
      const lines = before.split('\n');
      const expected = { line: lines.length, column: lines[lines.length - 1].length, index: before.length };
      assert.equal(source.position(offset), expected);
      assert.is(source.offset_at(expected.line, expected.column), offset);
      assert.is(source.offset_of_index(expected.index), offset);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('invalid bytes count as they do in the decoded text', () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  const property = fc.property(fc.array(byte, { maxLength: 300, size: 'max' }), (values) => {
    const source = new Source(Uint8Array.from(values), 'a.rb');
    assert.is(source.position(values.length).index, source.text(new Loc(0, values.length)).length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('every place in a line of megabytes can be looked up', () => {
  const source = sourceOf('é😀'.repeat(500_000));
  for (let pair = 0; pair <= 500_000; pair += 10) {
    assert.is(source.position(pair * 6).column, pair * 3);
    assert.is(source.offset_at(1, pair * 3), pair * 6);
  }
});

test('text and lsp_range take a node as well as a location', () => {
  const { ast, source } = parse('\ufeffa(\r\n"😀", b)');
  assert.is(source.text(ast.args[0]), '"😀"');
  assert.equal(source.lsp_range(ast), { start: { line: 0, character: 0 }, end: { line: 1, character: 8 } });
  assert.equal(source.lsp_range(ast.end_l).start, { line: 1, character: 7 });
  assert.is(source.offset_of_lsp({ line: 1, character: 7 }), ast.end_l.begin);
  assert.is(source.offset_of_lsp({ line: 0, character: 99 }), ast.begin_l.end);
  assert.is(source.offset_of_lsp({ line: 99, character: 0 }), ast.end_l.end);
});

test('to the protocol, a carriage return on its own ends a line', () => {
  const { ast, source } = parse('[1,\r2,\n3]');
  const starts = ast.elements.map((node) => source.lsp_range(node).start);
  assert.equal(starts.map(Object.values), [
    [0, 1],
    [1, 0],
    [2, 0],
  ]);
  assert.equal(
    starts.map((start) => source.offset_of_lsp(start)),
    [1, 4, 7],
  );
  assert.is(source.offset_of_lsp({ line: 0, character: 99 }), 3);
});

test("the protocol's lines follow first_line, and are never negative", () => {
  const { ast, source } = parse('a', { first_line: 10 });
  assert.is(source.lsp_range(ast).start.line, 9);
  assert.equal(
    [8, 9].map((line) => source.offset_of_lsp({ line, character: 1 })),
    [0, 1],
  );
  assert.equal(parse('a', { first_line: 0 }).source.lsp_range(ast).end, { line: 0, character: 0 });
});

test('a wrong argument is named', () => {
  const source = sourceOf('abc');
  assert.throws(() => source.position(4), /offset must be an integer from 0 to 3, not 4/);
  assert.throws(() => source.position(0.5), /offset must be an integer/);
  assert.throws(() => source.line_loc(0), /line must be an integer from 1 to 1/);
  assert.throws(() => source.offset_at(1, -1), /column must be/);
  assert.throws(() => source.offset_of_index(4), /index must be/);
  assert.throws(() => source.text(new Loc(2, 1)), /loc.end must be an integer from 2 to 3/);
  // @ts-expect-error: an absent location, such as the `begin_l` of a call without parentheses.
  assert.throws(() => source.text(null), /loc must be a Loc or a node, not null/);
  // @ts-expect-error: a location is not an offset.
  assert.throws(() => source.position(new Loc(0, 1)), /offset must be a number, not a Loc/);
  // @ts-expect-error: a string has no byte offsets.
  assert.throws(() => new Source('abc', 'a.rb'), /input must be a Uint8Array, not a string/);
});

test.run();
