// What the indentation decides in broken code, and what it must leave alone.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, parse } from '../../src/index.js';
import { notation } from '../support/notation.js';
import { PROGRAM } from './program.js';

const indented = (text, by) => text.replace(/^/gm, ' '.repeat(by));
const errorsOf = ({ diagnostics, source }) =>
  diagnostics.map(({ loc, message }) => `${source.position(loc.begin).line}: ${message.text}`);
const LACKS_END = 'unexpected end of the indented code; expected `end`';

for (const [typed, tree, error] of [
  ['if @a', '(If (Ivar @a))', `3: ${LACKS_END}`],
  ['if @a\n  1\n  # later', '(If (Ivar @a) (Int 1))', `4: ${LACKS_END}`],
  [
    'case @a',
    '(Case (Ivar @a) [(When [(Missing)])])',
    '3: unexpected end of the line; expected `in`, `when`, a line break or `;`',
  ],
  [
    '@a.map { |b|',
    '(Block (Send (Ivar @a) map) (Args (Procarg0 (Arg b))))',
    '3: unexpected end of the indented code; expected `}`',
  ],
  ['go <<~SQL', '(Send nil go (Heredoc))', '3: this heredoc is never closed by a line with `SQL`'],
  [
    'go <<~SQL\n  one',
    '(Send nil go (Heredoc (Str "one\\n")))',
    '3: this heredoc is never closed by a line with `SQL`',
  ],
  [
    '<<~A\n  #{@a\n  two\nA',
    '(Heredoc (Begin (Ivar @a)) (Str "\\n") (Str "two\\n"))',
    '4: unexpected end of the line; expected `}`',
  ],
  ['%w[a\n  b', '(Array (Str "a") (Str "b"))', '4: this list is never closed'],
  ['@a = end', '(Ivasgn @a (Skipped))', '3: unexpected `end`; expected an expression'],
  [
    '@a.each |b|\n  b\nend',
    '(Block (Send (Ivar @a) each) (Args (Procarg0 (Arg b))) (Lvar b))',
    '3: unexpected `|`; expected `do`',
  ],
  ['try 1\n  2\nend', '(Block (Send nil try (Int 1)) nil (Int 2))', '3: unexpected line break; expected `do`'],
  [
    'if go(1\n  2\n  3\nend',
    '(If (Send nil go (Int 1)) (Begin (Int 2) (Int 3)))',
    '3: unexpected end of the line; expected `)`',
  ],
  ['[\n  go(1,\n  2\n]', '(Array (Send nil go (Int 1)) (Int 2))', '4: unexpected end of the line; expected `)`'],
]) {
  test(`in a method: ${JSON.stringify(typed)}`, () => {
    const source = `class Shop\n  def open\n${indented(typed, 4)}\n    @b = 1\n  end\n\n  def close\n    "#{@c}"\n  end\nend\n`;
    const result = parse(source, { recover: true });
    assert.equal(errorsOf(result), [error]);
    const [open, close] = result.ast.body.statements;
    assert.equal(open.body.statements.map(notation), [tree, '(Ivasgn @b (Int 1))']);
    assert.is(notation(close), '(Def close nil (Dstr (Begin (Ivar @c))))');
  });
}

for (const [typed, tree] of [
  ['class', '(Class (Const nil ))'],
  ['module', '(Module (Const nil ))'],
  ['class Draft', '(Class (Const nil Draft))'],
  ['def draft', '(Def draft)'],
  ['include Billing::', '(Send nil include (Send (Const nil Billing) ))'],
  ['end', '(Skipped)'],
]) {
  test(`in a class: ${JSON.stringify(typed)}`, () => {
    const result = parse(`class Shop\n  ${typed}\n  def open\n    1\n  end\nend\n`, { recover: true });
    assert.equal(result.ast.body.statements.map(notation), [tree, '(Def open nil (Int 1))']);
    assert.match(errorsOf(result).join('\n'), /^2: .*$/);
  });
}

for (const [typed, tree] of [
  ['def a\n  if @b', '(Def a nil (If (Ivar @b)))'],
  [
    'def a\n  @b.each do\n    while go(1,',
    '(Def a nil (Block (Send (Ivar @b) each) nil (While (Send nil go (Int 1)))))',
  ],
  ['def a\n  @b =', '(Def a nil (Ivasgn @b (Missing)))'],
  ['def a\n  if @b\n    :', '(Def a nil (If (Ivar @b) (Skipped)))'],
  ['it 1 do\n  if @b', '(Block (Send nil it (Int 1)) nil (If (Ivar @b)))'],
  ['it 1 do\n  @b +', '(Block (Send nil it (Int 1)) nil (Send (Ivar @b) + (Missing)))'],
  ['def a\n  @b = [\n<<1]\n  if @b', '(Def a nil (Begin (Ivasgn @b (Array (Int 1))) (If (Ivar @b))))'],
]) {
  test(`several open constructs end together: ${JSON.stringify(typed)}`, () => {
    for (const below of ['def c\nend', 'def c\nend\n\ndef d\nend', 'it 2 do\nend', 'private\n\n  def c\n  end']) {
      // `<<` marks a line at the left margin.
      const source = `class Shop\n${indented(`${typed}\n\n${below}`, 2)}\nend\n`.replace(/ *<<| +$/gm, '');
      const result = parse(source, { recover: true });
      const others = find_all(parse(`0\n${below}`).ast, 'Begin')[0].statements.slice(1);
      assert.equal(result.ast.body.statements.map(notation), [tree, ...others.map(notation)]);
      assert.match(errorsOf(result).join('\n'), new RegExp(`^${typed.split('\n').length + 1}: .*$`));
    }
  });
}

test('a heredoc does not take the terminator of a later one', () => {
  const source = 'def one\n  go <<~A\nend\nif 1\n  def two\n    <<~A\n      text\n    A\n  end\nend\n';
  const result = parse(source, { recover: true });
  assert.equal(errorsOf(result), ['2: this heredoc is never closed by a line with `A`']);
  assert.is(find_all(result.ast, 'Def').length, 2);
});

test('a variable is not declared by a reading that was taken back', () => {
  const { ast } = parse('each do\n  go(1,\n  size\n  size = 2\nend\n', { recover: true });
  assert.is(notation(ast.body), '(Begin (Send nil go (Int 1)) (Send nil size) (Lvasgn size (Int 2)))');
});

for (const [style, code] of Object.entries({
  'an ordinary file': PROGRAM.replace(/^.*\n/, ''),
  'no indentation at all': PROGRAM.replace(/^.*\n/, '').replace(/^ +/gm, ''),
  tabs: PROGRAM.replace(/^.*\n/, '').replace(/^( {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2)),
  'modules that are not indented': 'module A\nmodule B\nclass C\n  def d\n    1\n  end\nend\nend\nend\n',
  '`private` level with its class': 'class A\n  def b\n  end\nprivate\n  def c\n  end\nend\n',
  'text at the left margin':
    'class A\n  def b\n    puts <<C, "\nend\nC\none\n"\n=begin\nend\n=end\n    1 # two\n  end\nend\n',
  'lines that go on at the same level': 'def a\n  b = 1 +\n  2\n  c(b,\n  3)\n  .d\n  e "f" \\\n  "g"\nend\n',
  'an `end` that is not level': 'class A\n  def b\n    if c\n      1\n   end\n    2\n   end\n\n  def d() end\nend\n',
  'a warning in a method': 'class A\n  def b\n    go -1\n  end\nend\n',
})) {
  test(`a mistake leaves sound code as it is: ${style}`, () => {
    for (const place of ['before', 'after']) {
      const [sound, broken] = ['1', ')'].map((line) =>
        parse(place === 'before' ? `${line}\n${code}` : `${code}${line}\n`, { recover: true, record_tokens: true }),
      );
      const others = (list) => (place === 'before' ? list.slice(1) : list.slice(0, -1));
      assert.equal(others(broken.ast.statements), others(sound.ast.statements));
      assert.equal(others(broken.diagnostics), sound.diagnostics);
      assert.equal(broken.comments, sound.comments);
      const placesOf = ({ tokens }) => tokens.flatMap(({ name, loc }) => (name === 'tNL' ? [] : [loc]));
      assert.equal(placesOf(broken), placesOf(sound));
    }
  });
}

test.run();
