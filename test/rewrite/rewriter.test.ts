import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_INPUT_BYTES } from '../../src/base/limits.js';
import { find_all, Loc, parse, Rewriter } from '../../src/index.js';
import { refuses } from '../support/trees.js';

const rewriterOf = (code: string): Rewriter => new Rewriter(parse(code));
const bytes = (latin1: string): Uint8Array => Buffer.from(latin1, 'latin1');
const latin1 = (content: Uint8Array): string => Buffer.from(content).toString('latin1');

/** `file`, one character a byte, with each integer in it replaced by `text`. */
function replaceInts(file: string, text: string): string {
  const result = parse(bytes(file));
  const rewriter = new Rewriter(result, bytes(file));
  for (const node of find_all(result.ast, 'Int')) rewriter.replace(node, text);
  return latin1(rewriter.to_bytes());
}

test('keeps a byte order mark, CRLF, accents and comments', () => {
  const result = parse('\ufeffé = "😀"\r\nold(é, 1) # old\r\n');
  const [call] = find_all(result.ast, 'Send');
  const rewriter = new Rewriter(result).remove(call.args[1]).replace(call.selector_l ?? call, 'ñew');
  rewriter.insert_before(new Loc(0, 0), '# top\r\n');
  const expected = '\ufeff# top\r\né = "😀"\r\nñew(é, ) # old\r\n';
  assert.is(rewriter.to_string(), expected);
  assert.equal(rewriter.to_bytes(), new TextEncoder().encode(expected));
});

test('edits() gives the changes in order, joined where they touch, with the bodies of heredocs', () => {
  const result = parse('é(<<A, b)\ntext\nA\nc\n');
  const [first, , last] = find_all(result.ast, 'Send');
  const rewriter = new Rewriter(result);
  assert.equal(rewriter.edits(), []);
  rewriter.replace(last, 'd').insert_after(last, '!').replace(first.args[0], 'nil');
  const edits = rewriter.edits().map(({ loc, text }) => [result.source.text(loc), text]);
  assert.equal(edits, [
    ['<<A', 'nil'],
    ['text\nA\nc', 'd!'],
  ]);
});

test('insertions nest as their targets do, in whatever order they are made', () => {
  const edits = [
    (r: Rewriter) => r.insert_before(new Loc(0, 3), '(').insert_after(new Loc(0, 3), ')'),
    (r: Rewriter) => r.insert_before(new Loc(0, 1), '[').insert_after(new Loc(0, 1), ']'),
    (r: Rewriter) => r.insert_before(new Loc(1, 3), '{').insert_after(new Loc(1, 3), '}'),
    (r: Rewriter) => r.replace(new Loc(0, 1), 'x'),
  ];
  for (const order of [edits, edits.toReversed()]) {
    assert.is(order.reduce((rewriter, edit) => edit(rewriter), rewriterOf('a+b')).to_string(), '([x]{+b})');
  }
});

test('insertions for one target keep the order of the calls', () => {
  const all = new Loc(0, 1);
  const rewriter = rewriterOf('a').insert_before(all, '1').insert_after(all, '3');
  assert.is(rewriter.to_string(), '1a3');
  assert.is(rewriter.insert_before(all, '2').insert_after(all, '4').to_string(), '12a34');
});

test('insertions nest where a node has the range of its child', () => {
  const result = parse('f a: 1');
  const [kwargs, pair] = find_all(result.ast, ['Kwargs', 'Pair']);
  const edits = [
    (r: Rewriter) => r.insert_before(kwargs, '{').insert_after(kwargs, '}'),
    (r: Rewriter) => r.insert_before(pair, '<').insert_after(pair, '>'),
  ];
  for (const order of [edits, edits.toReversed()]) {
    assert.is(order.reduce((rewriter, edit) => edit(rewriter), new Rewriter(result)).to_string(), 'f {<a: 1>}');
  }
  assert.is(new Rewriter(result).wrap(kwargs, '{', '}').wrap(pair, '<', '>').to_string(), 'f {<a: 1>}');
});

test('wrap goes around what is there, and later text around that', () => {
  const all = new Loc(0, 1);
  const rewriter = rewriterOf('a').insert_before(all, '-').insert_after(all, '.b').wrap(all, '(', ')');
  assert.is(rewriter.wrap(all, '[', ']').insert_before(all, '*').insert_after(all, '.c').to_string(), '*[(-a.b)].c');
});

test('a wrap that is refused on one side adds nothing on the other', () => {
  const rewriter = rewriterOf('abcd').remove(new Loc(1, 3));
  assert.throws(() => rewriter.wrap(new Loc(0, 2), '(', ')'), /overlaps/);
  assert.is(rewriter.to_string(), 'ad');
});

test('an overlap is found across any distance', () => {
  const size = 100_000;
  for (const at of [1, 15, 16, 511, 512, 16_384, size - 2]) {
    const rewriter = rewriterOf('a'.repeat(size)).insert_before(new Loc(at, at), '!');
    assert.throws(() => rewriter.remove(new Loc(0, size)), `earlier edit of ${at}...${at}`);
    assert.is(rewriter.remove(new Loc(at, size)).remove(new Loc(0, at)).to_string(), '!');
  }
});

test('an overlapping edit is refused and leaves no trace', () => {
  const rewriter = rewriterOf('abcdefgh').replace(new Loc(1, 4), '-').insert_after(new Loc(5, 6), '+');
  for (const [begin, end] of [
    [1, 4],
    [0, 2],
    [3, 5],
    [2, 3],
    [0, 5],
    [2, 2],
  ]) {
    assert.throws(() => rewriter.replace(new Loc(begin, end), '?'), /overlaps the earlier edit of 1\.\.\.4/);
  }
  assert.throws(() => rewriter.remove(new Loc(5, 7)), /bytes 5\.\.\.7 overlaps the earlier edit of 6\.\.\.6/);
  assert.is(rewriter.remove(new Loc(0, 1)).remove(new Loc(4, 6)).to_string(), '-+gh');
});

test('ranges outside the input or inside a character are refused', () => {
  const rewriter = rewriterOf('"😀"');
  for (const end of [2, 3, 4]) assert.throws(() => rewriter.remove(new Loc(1, end)), /splits a character/);
  for (const [begin, end] of [
    [-1, 0],
    [1, 0],
    [0, 7],
    [0, 0.5],
  ]) {
    assert.throws(() => rewriter.remove(new Loc(begin, end)), /not a range in the input/);
  }
  assert.throws(() => rewriter.replace(new Loc(0, 1), '\ud83d'), /surrogate/);
});

test('wrong arguments are named', () => {
  const rewriter = rewriterOf('a');
  refuses((result) => new Rewriter(result), ['a'], /result must be what parse returns, not a string/);
  refuses((original) => new Rewriter(parse('a'), original), ['a'], /original must be a Uint8Array/);
  refuses((target) => rewriter.remove(target), [null], /target must be a Comment, a node or a Loc, not null/);
  refuses((text) => rewriter.replace(new Loc(0, 1), text), [1], /text must be a string or a Uint8Array/);
});

test('stray bytes are kept as bytes, and refused as a string', () => {
  assert.is(replaceInts('1 # \xff\xa9', '2'), '2 # \xff\xa9');
  assert.throws(() => new Rewriter(parse(bytes('1 # \xff'))).to_string(), /use to_bytes/);
});

test('a legacy file keeps its own bytes, even for a character with two codes', () => {
  // 87 90 and 81 E0 are both "≒"; the second byte of 95 5C is a backslash in ASCII.
  const around = (middle: string): string =>
    `# coding: cp932\n["\x87\x90\x81\xe0\x95\x5c", ${middle}] # \xff\n${middle}`;
  assert.is(replaceInts(around('1'), 'two'), around('two'));
  assert.is(replaceInts(around('1'), ':あ'), around(':\x82\xa0'));
});

test('new text is encoded, also in a legacy file that was all ASCII', () => {
  const result = parse(bytes('# coding: koi8-r\nf'));
  assert.is(latin1(new Rewriter(result).replace(new Loc(17, 18), 'я').to_bytes()), '# coding: koi8-r\n\xd1');
});

test('to_bytes refuses what would be misread', () => {
  const file = bytes('# coding: iso-8859-1\n"\xe9"');
  const result = parse(file);
  assert.is(new Rewriter(result).to_string(), '# coding: iso-8859-1\n"é"');
  assert.throws(() => new Rewriter(result).to_bytes(), /is in iso-8859-1: pass its bytes/);
  assert.throws(() => new Rewriter(result, bytes('other')).to_bytes(), /what was parsed/);
  assert.throws(() => new Rewriter(result, file).insert_before(new Loc(0, 0), '\n').to_bytes(), /move or change/);
  assert.throws(() => replaceInts('# coding: iso-8859-1\n1', '"あ"'), /あ, which cannot be written in iso-8859-1/);
  const custom = parse(file, { custom_decoder: () => Buffer.from('# coding: iso-8859-1\n"e"') });
  assert.throws(() => new Rewriter(custom, file).to_bytes(), /encode it yourself/);
});

test('to_bytes refuses edits that change how the file is read', () => {
  const change = (file: string, from: string, to: string): string => {
    const begin = file.indexOf(from);
    const rewriter = new Rewriter(parse(bytes(file)), bytes(file));
    return latin1(rewriter.replace(new Loc(begin, begin + from.length), to).to_bytes());
  };
  for (const [file, from, to] of [
    ['# coding: binary\n"\xff"', '', '# licence\n'],
    ['# coding: binary\n"a"', '', '# licence\n'],
    ['# coding: koi8-r\n"\\xD1"', '', '# licence\n'],
    ['# coding: utf-8\n"\xc3\xbc"', 'utf-8', 'koi8-r'],
    ['# coding: utf-8\n"a"', 'utf-8', 'klingon'],
    ['# note\n# coding: koi8-r\n"\xc3\xbc"', '# note\n', ''],
    ['# note\n# coding: binary\n"a"', '# note\n', ''],
  ]) {
    assert.throws(() => change(file, from, to), /move or change the encoding comment/, file);
  }
  assert.throws(() => change('# coding: us-ascii\n"a"', '"a"', '"ü"'), /ü, which cannot be written in us-ascii/);
  assert.throws(() => change('\xff\xfea\0', '', 'b'), /is in UTF-16/);
  assert.is(change('# coding: utf-8\n"\xc3\xbc"', '# coding: utf-8\n', ''), '"\xc3\xbc"');
  assert.is(change('# coding: us-ascii\n"a"', 'us-ascii\n"a"', 'utf-8\n"ü"'), '# coding: utf-8\n"\xc3\xbc"');
  assert.is(change('# coding: koi8-r\n"a"', '# coding: koi8-r\n', ''), '"a"');
  assert.is(change('# coding: utf8\n"a"', 'utf8', 'utf-8'), '# coding: utf-8\n"a"');
  assert.is(change('# coding: sjis\n"\x82\xa0"', 'sjis', 'cp932'), '# coding: cp932\n"\x82\xa0"');
});

test('an input that was too large has no text to give', () => {
  const rewriter = new Rewriter(parse(new Uint8Array(MAX_INPUT_BYTES + 1)));
  assert.throws(() => rewriter.to_bytes(), /no text to rewrite/);
  assert.throws(() => rewriter.to_string(), /no text to rewrite/);
});

for (const [name, text] of [
  ['cp437', '\x80\xff'],
  ['macThai', '\xa1\xff'],
  ['GB1988', '\xa4'],
  ['cp932', '\xfa\x5c'],
  ['GB18030', '\x94\x39\xfc\x36'],
  ['EUC-TW', '\xc4\xa1\x8e\xa2\xa1\xa1'],
  ['Emacs-Mule', '\x81\xe9\x92\xc6\xfc\x9c\xf0\xa1\xa1'],
  ['CESU-8', '\xed\xa0\xbd\xed\xb8\x80'],
]) {
  test(`text in ${name} keeps its bytes when it is moved or written again`, () => {
    const [comment, string, heredoc] = [`# coding: ${name}\n`, `"${text}"\n`, `<<A\n${text}\nA\n`];
    const file = bytes(comment + string + heredoc);
    const result = parse(file);
    const [first, second] = find_all(result.ast, (_, { depth }) => depth === 1);
    const swapped = new Rewriter(result, file);
    swapped.replace(first, swapped.text_of(second)).replace(second, swapped.text_of(first));
    assert.is(latin1(swapped.to_bytes()), comment + heredoc + string);
    assert.is(latin1(new Rewriter(result, file).move_before(second, first).to_bytes()), comment + heredoc + string);
  });
}

test('to_bytes refuses text that would join a stray lead byte', () => {
  const file = bytes('# coding: cp932\n# \x95');
  const result = parse(file);
  const rewriter = new Rewriter(result, file).insert_after(new Loc(0, result.input.length), 'A');
  assert.throws(() => rewriter.to_bytes(), /would be misread in cp932/);
});

test('takes very many edits, last first', () => {
  const rewriter = rewriterOf('a;'.repeat(100_000));
  for (let at = 199_998; at >= 0; at -= 2) rewriter.replace(new Loc(at, at + 1), 'bc');
  assert.ok(rewriter.to_string() === 'bc;'.repeat(100_000));
});

test.run();
