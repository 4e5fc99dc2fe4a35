// With `recover`, broken code gives a tree of all that can be read, and one error for each mistake.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, parse } from '../../src/index.js';
import { notation } from '../support/notation.js';

function recovers(source, tree, ...errorLines) {
  const result = parse(source, { recover: true });
  assert.is(notation(result.ast), tree);
  assert.equal(
    result.diagnostics.map(({ loc }) => result.source.position(loc.begin).line),
    errorLines,
  );
  return result;
}

test('a missing expression is a Missing node where it should have stood', () => {
  const { ast } = recovers('total =  \n', '(Lvasgn total (Missing))', 2);
  assert.equal([ast.value.expression_l.begin, ast.value.expression_l.end], [9, 9]);
  recovers('{ size: 1, 2 }', '(Hash (Pair (Sym "size") (Int 1)) (Pair (Int 2) (Missing)))', 1);
});

test('source that cannot be read is a Skipped node', () => {
  const result = recovers('total = 1 + ] )\n2', '(Begin (Lvasgn total (Send (Int 1) + (Skipped))) (Int 2))', 1);
  assert.is(result.source.text(find_all(result.ast, 'Skipped')[0].expression_l), '] )');
  recovers('1 ] + 2\n3', '(Begin (Send (Int 1) + (Int 2)) (Skipped) (Int 3))', 1);
  recovers('end', '(Skipped)', 1);
});

test('a missing closer is an empty location', () => {
  const { ast } = recovers('def run\n  go(1,\nend', '(Def run nil (Send nil go (Int 1)))', 2);
  assert.is(ast.body.end_l.begin, ast.body.end_l.end);
});

test('a file that is cut short is one error, however much is open', () => {
  recovers(
    'class Shop\n  def open\n    each { [1',
    '(Class (Const nil Shop) nil (Def open nil (Block (Send nil each) nil (Array (Int 1)))))',
    3,
  );
});

test('a missing end is placed by the indentation, so that nothing after it is misread', () => {
  const source = 'class Shop\n  def open\n    if 1\n      2\n  end\n\n  SIZE = 3\nend\n';
  const result = recovers(
    source,
    '(Class (Const nil Shop) nil (Begin (Def open nil (If (Int 1) (Int 2))) (Casgn nil SIZE (Int 3))))',
    4,
  );
  assert.is(result.source.text(result.diagnostics[0].message.opener), 'if');
  recovers('def open\n  1\n\ndef close\n  2\nend\n', '(Begin (Def open nil (Int 1)) (Def close nil (Int 2)))', 2);
});

test('an extra end is found by the indentation too', () => {
  const source = 'class Shop\n  def open\n    1\n    end\n  end\n  def close() end\nend\n';
  recovers(
    source,
    '(Class (Const nil Shop) nil (Begin (Def open nil (Begin (Int 1) (Skipped))) (Def close (Args))))',
    4,
  );
});

test('an indented line after a missing comma stays in its list, and another one ends it', () => {
  recovers('[\n  1\n  2,\n  3\n]', '(Array (Int 1) (Int 2) (Int 3))', 2);
  recovers('go(1\n2\n3', '(Begin (Send nil go (Int 1)) (Int 2) (Int 3))', 1);
});

test('separate mistakes are reported separately', () => {
  const source = 'def open\n  go(1 2)\nend\n\ndef close\n  size = * \nend\n';
  recovers(
    source,
    '(Begin (Def open nil (Send nil go (Int 1) (Int 2))) (Def close nil (Lvasgn size (Array (Splat (Missing))))))',
    2,
    6,
  );
});

test('a mistake inside an interpolation stays inside it', () => {
  recovers('"#{go(1}"\n2', '(Begin (Dstr (Begin (Send nil go (Int 1)))) (Int 2))', 1);
});

test('an unfinished line ends where it ends, and the next ones are read as they are', () => {
  const after = (line) => `def open\n  ${line}\nend\ndef close\n  "done"\nend\n`;
  const tree = (body) => `(Begin (Def open nil ${body}) (Def close nil (Str "done")))`;
  recovers(after('user.'), tree('(Send (Send nil user) )'), 2);
  recovers(after('puts "hi'), tree('(Send nil puts (Str "hi"))'), 2);
  recovers(after('"#{@a"'), tree('(Dstr (Begin (Ivar @a) (Str "")))'), 2);
  recovers(after('puts "hi').replaceAll('\n', '\r\n'), tree('(Send nil puts (Str "hi"))'), 2);
  recovers(
    'def go(a = 1\n  @a = a\n  @b = 2\nend',
    '(Def go (Args (Optarg a (Int 1))) (Begin (Ivasgn @a (Lvar a)) (Ivasgn @b (Int 2))))',
    1,
  );
});

test('a half-typed def is one mistake, though it lacks its end as well', () => {
  const result = parse('class Shop\n  def op(a\n  def close\n    1\n  end\nend\n', { recover: true });
  assert.equal(
    result.ast.body.statements.map(({ name }) => name),
    ['op', 'close'],
  );
  assert.is(result.diagnostics.length, 1);
});

test('a comma can be missing before a symbol', () => {
  recovers('{\n  :a => 1\n  :b => 2\n}', '(Hash (Pair (Sym "a") (Int 1)) (Pair (Sym "b") (Int 2)))', 2);
});

test('the markers of a merge conflict are skipped, as one mistake', () => {
  const { diagnostics } = recovers(
    '<<<<<<< ours\n1\n=======\n2\n>>>>>>> theirs\n',
    '(Begin (Skipped) (Int 1) (Skipped) (Int 2) (Skipped))',
    1,
  );
  assert.is(diagnostics[0].message.text, 'unexpected marker of a merge conflict');
});

test('a repair brings no errors of its own', () => {
  assert.is(parse('each { |a a }', { recover: true }).diagnostics.length, 1);
});

test('an error that is not one of syntax keeps the tree as it is', () => {
  recovers('def go(a, a) end', '(Def go (Args (Arg a) (Arg a)))', 1);
});

test('tokens and comments are those of the source, each once', () => {
  const { tokens, comments } = parse('go(1 # one\n] # two\n', { recover: true, record_tokens: true });
  assert.equal(
    tokens.map(({ name }) => name),
    ['tIDENTIFIER', 'tLPAREN2', 'tINTEGER', 'tNL', 'tRBRACK', 'tNL', 'EOF'],
  );
  assert.is(comments.length, 2);
});

test.run();
