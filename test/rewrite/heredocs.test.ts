import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Loc, Rewriter } from '../../src/index.js';
import { type Editing, edited, open } from './editing.js';

const TWO = 'pair(<<A, <<~B)\na\nA\n  b\n  B\nrest\n';
const NESTED = "outer <<A\nx #{inner(<<'B')} y\nb\nB\nz\nA\nrest\n";
const AROUND = 'mix(<<A, [\na\nA\n1, <<B])\nb\nB\nrest\n';

const cases: [title: string, code: string, edit: (editing: Editing) => unknown, expected: string][] = [
  [
    'an interpolation as new text',
    '"#{<<A}"\na\nA\n',
    (e) => e.rewriter.replace(e.node('#{'), '#{<<A.b}'),
    '"#{<<A.b}"\na\nA\n',
  ],
  ['remove takes the bodies', TWO, (e) => e.rewriter.remove(e.node('pair')), '\nrest\n'],
  [
    'replace leaves a later body',
    TWO,
    (e) => e.rewriter.replace(e.node('<<A'), '1'),
    'pair(1, <<~B)\n  b\n  B\nrest\n',
  ],
  ['replace leaves an earlier body', TWO, (e) => e.rewriter.replace(e.node('<<~B'), '2'), 'pair(<<A, 2)\na\nA\nrest\n'],
  ['an empty body goes too', 'go <<`A`\nA\nrest\n', (e) => e.rewriter.replace(e.node('<<'), '1'), 'go 1\nrest\n'],
  ['a location is just its bytes', TWO, (e) => e.rewriter.remove(e.node('pair').expression_l), TWO.slice(15)],
  ['a nested body goes with the outer', NESTED, (e) => e.rewriter.remove(e.node('outer')), '\nrest\n'],
  [
    'a nested body goes alone',
    NESTED,
    (e) => e.rewriter.replace(e.node('inner'), '1'),
    'outer <<A\nx #{1} y\nz\nA\nrest\n',
  ],
  ['a heredoc in an interpolation', '"#{<<A}"\na\nA\nrest\n', (e) => e.rewriter.replace(e.node('"'), '1'), '1\nrest\n'],
  [
    "another node's body in the range stays",
    AROUND,
    (e) => e.rewriter.replace(e.node('['), '2'),
    'mix(<<A, 2)\na\nA\nrest\n',
  ],
  ['also in a string', 'f(<<A, "x\na\nA\ny")\n', (e) => e.rewriter.replace(e.node('"'), '2'), 'f(<<A, 2)\na\nA\n'],
  [
    'a new line comes after the bodies',
    TWO,
    (e) => e.rewriter.insert_after(e.node('pair'), '\nflush'),
    TWO.replace('rest', 'flush\nrest'),
  ],
  [
    'text for the same line stays on it',
    TWO,
    (e) => e.rewriter.insert_after(e.node('pair'), ' if ok\nflush'),
    'pair(<<A, <<~B) if ok\na\nA\n  b\n  B\nflush\nrest\n',
  ],
  [
    'a line break between two openers parts their bodies',
    TWO,
    (e) => e.rewriter.insert_before(e.node('<<~B'), '\n'),
    'pair(<<A, \na\nA\n<<~B)\n  b\n  B\nrest\n',
  ],
  [
    'a node without heredocs on the line of one',
    'a <<A; b\nx\nA\n',
    (e) => e.rewriter.insert_after(e.node('b'), '\nc'),
    'a <<A; b\nx\nA\nc\n',
  ],
  [
    'a new line in an interpolation',
    NESTED,
    (e) => e.rewriter.insert_after(e.node('inner'), '\n1'),
    "outer <<A\nx #{inner(<<'B')\nb\nB\n1} y\nz\nA\nrest\n",
  ],
  [
    'wrap over lines',
    'go <<A\na\nA\n',
    (e) => e.rewriter.wrap(e.node('go'), 'begin\n', '\nend'),
    'begin\ngo <<A\na\nA\nend\n',
  ],
  [
    'a comment that gets a second line',
    'go <<A # c\na\nA\n',
    (e) => e.rewriter.replace(e.result.comments[0], '# d\n# e'),
    'go <<A # d\na\nA\n# e\n',
  ],
  [
    'a body moves with the edits in it',
    'go <<A\n#{old}\nA\n',
    (e) => e.rewriter.replace(e.node('old'), 'new').insert_after(e.node('go'), '\nb'),
    'go <<A\n#{new}\nA\nb\n',
  ],
  [
    'data stays',
    'go <<A\na\nA\n__END__\nA\n',
    (e) => e.rewriter.insert_after(e.node('go'), '\nb'),
    'go <<A\na\nA\nb\n__END__\nA\n',
  ],
  [
    'new text with a heredoc, in the middle of a line',
    'f(1, <<B)\nb\nB\n',
    (e) => e.rewriter.replace(e.node('1'), '<<A\na\nA'),
    'f(<<A, <<B)\na\nA\nb\nB\n',
  ],
  [
    'new text with a heredoc, after another',
    'f(<<A, 1)\na\nA\n',
    (e) => e.rewriter.replace(e.node('1'), '<<B\nb\nB'),
    'f(<<A, <<B)\na\nA\nb\nB\n',
  ],
  [
    'new text with its own body of the same name',
    'f <<A\na\nA\n',
    (e) => e.rewriter.replace(e.node('f'), 'g <<A\nb\nA'),
    'g <<A\nb\nA\n',
  ],
  [
    'nodes as new text',
    TWO,
    (e) => e.rewriter.replace(e.node('pair'), ['swap ', e.node('<<~B'), ', ', e.node('<<A')]),
    'swap <<~B, <<A\n  b\n  B\na\nA\nrest\n',
  ],
  [
    'a node as the text for a location',
    'f(<<A, 1)\na\nA\ng <<B\nb\nB\n',
    (e) => e.rewriter.replace(e.node('1').expression_l, e.node('<<B')),
    'f(<<A, <<B)\na\nA\nb\nB\ng <<B\nb\nB\n',
  ],
  [
    'an opener in new text keeps its body',
    'f <<-A\na\nA\n',
    (e) => e.rewriter.replace(e.node('f'), 'begin\ng(<<~A)\nend'),
    'begin\ng(<<~A)\na\nA\nend\n',
  ],
  [
    'openers that change places',
    TWO,
    (e) => e.rewriter.replace(e.node('<<A'), '<<~B').replace(e.node('<<~B'), '<<A'),
    'pair(<<~B, <<A)\n  b\n  B\na\nA\nrest\n',
  ],
  [
    'an opener in a comment or a string is none',
    'f <<A\na\nA\n',
    (e) => e.rewriter.replace(e.node('f'), '"<<A" # <<A'),
    '"<<A" # <<A\n',
  ],
  [
    'a range put back as it was',
    AROUND,
    (e) => e.rewriter.replace(e.node('['), e.result.source.text(e.node('[').expression_l)),
    AROUND,
  ],
  [
    'a heredoc that is renamed',
    'f <<A\na\nA\n',
    (e) =>
      e.rewriter
        .replace(e.heredocs[0], '<<B')
        .replace(e.heredocs[0].heredoc_body_l, 'b\n')
        .replace(e.heredocs[0].heredoc_end_l, 'B'),
    'f <<B\nb\nB\n',
  ],
];

for (const [title, code, edit, expected] of cases) {
  test(title, () => {
    assert.is(edited(code, edit), expected);
    assert.is(edited(`\ufeff${code}`, edit), `\ufeff${expected}`);
    assert.is(edited(code.slice(0, -1), edit), expected.slice(0, -1));
    assert.is(edited(code.replaceAll('\n', '\r\n'), edit).replaceAll('\r\n', '\n'), expected);
  });
}

test('CRLF leaves no stray byte', () => {
  assert.is(
    edited(TWO.replaceAll('\n', '\r\n'), (e) => e.rewriter.replace(e.node('<<A'), '<<C\r\nc\r\nC')),
    'pair(<<C, <<~B)\r\nc\r\nC\r\n  b\r\n  B\r\nrest\r\n',
  );
});

test('text_of has the bodies of the node, and no others', () => {
  const { rewriter, node } = open(AROUND);
  assert.is(rewriter.text_of(node('<<A')), '<<A\na\nA');
  assert.is(rewriter.text_of(node('[')), '[\n1, <<B]\nb\nB');
  assert.is(rewriter.text_of(node('mix')), AROUND.replace('\nrest\n', ''));
  assert.is(rewriter.text_of(node('<<A').expression_l), '<<A');
  assert.is(rewriter.replace(node('rest'), 'other').text_of(node('rest')), 'rest');
});

test('a program that removes the bodies itself gets what it always did', () => {
  const {
    heredocs: [a, b],
    result,
    node,
  } = open(TWO);
  const whole = ({ heredoc_body_l, heredoc_end_l }: typeof a, before: number, after: number): Loc =>
    new Loc(heredoc_body_l.begin - before, heredoc_end_l.end + after);
  const ways = [
    [whole(a, 0, 0), whole(b, 0, 0)],
    [whole(a, 0, 1), whole(b, 0, 1)],
    [whole(a, 1, 0), whole(b, 1, 0)],
    [new Loc(a.heredoc_body_l.begin, b.heredoc_end_l.end)],
    [new Loc(a.heredoc_body_l.begin - 1, b.heredoc_end_l.end + 1)],
    [a.heredoc_body_l, a.heredoc_end_l, b.heredoc_body_l, b.heredoc_end_l],
  ];
  const removing = (targets: Parameters<Rewriter['remove']>[0][]): string =>
    targets.reduce((rewriter, target) => rewriter.remove(target), new Rewriter(result)).to_string();
  for (const ranges of ways) {
    const expected = removing([node('pair').expression_l, ...ranges]);
    assert.is(removing([node('pair'), ...ranges]), expected);
    assert.is(removing([...ranges, node('pair')]), expected);
  }
  assert.is(removing([node('pair'), a.heredoc_body_l]), '\nrest\n');
});

test("taking a terminator's indentation away does not keep its body", () => {
  const dedent = (e: Editing): Rewriter => {
    const { begin } = e.heredocs[1].heredoc_end_l;
    return e.rewriter.remove(new Loc(begin, begin + 2));
  };
  assert.is(
    edited(TWO, (e) => dedent(e).remove(e.node('pair'))),
    '\nrest\n',
  );
});

test('an edit in a body that goes is refused, in either order', () => {
  const { result, node, heredocs } = open(NESTED);
  const inBody = [
    (r: Rewriter) => r.replace(node('inner'), '1'),
    (r: Rewriter) => r.insert_before(heredocs[0].heredoc_body_l, 'text\n'),
    (r: Rewriter) => r.replace(heredocs[0].heredoc_body_l, 'text\n'),
  ];
  for (const edit of inBody) {
    const removed = new Rewriter(result).remove(node('outer'));
    assert.throws(() => edit(removed), /overlaps the earlier edit/);
    assert.is(removed.to_string(), '\nrest\n');
    const changed = edit(new Rewriter(result));
    assert.throws(() => changed.remove(node('outer')), /overlaps the earlier edit/);
    assert.is(changed.to_string(), edit(new Rewriter(result)).to_string());
  }
  const other = new Rewriter(result).replace(node('<<A'), '<<OTHER').replace(node('inner'), '1');
  assert.throws(() => other.to_string(), /inside a heredoc whose opener another edit removes/);
});

test('the input alone will do for a result', () => {
  const { result, node } = open(TWO);
  assert.is(new Rewriter({ input: result.input }).remove(node('pair')).to_string(), '\nrest\n');
});

test('heredocs nest deeper than the call stack', () => {
  const depth = 8000;
  const code = `go <<A\n${'#{<<A}\n'.repeat(depth)}${'A\n'.repeat(depth + 1)}`;
  const { rewriter, result } = open(code);
  assert.ok(rewriter.insert_after(result.ast ?? new Loc(0, 0), '\nb').to_string() === `${code}b\n`);
});

test.run();
