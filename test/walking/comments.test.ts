import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attach_comments, parse } from '../../src/index.js';

/** Each comment's text, its place, and the type and first line of its node; in source order. */
function attached(code: string): string[] {
  const result = parse(code);
  assert.equal(
    result.diagnostics.filter(({ level }) => level === 'error'),
    [],
  );
  const firstLine = (loc: { begin: number; end: number }): string => result.source.text(loc).split('\n')[0].trim();
  const found = [...attach_comments(result)].flatMap(([node, lists]) =>
    (['leading', 'trailing', 'inner'] as const).flatMap((place) =>
      lists[place].map((comment) => ({
        comment,
        place,
        owner: node && `${node.type} ${firstLine(node.expression_l)}`,
      })),
    ),
  );
  found.sort((a, b) => a.comment.location.begin - b.comment.location.begin);
  assert.is(found.length, result.comments.length, 'each comment is attached exactly once');
  return found.map(({ comment, place, owner }) => `${firstLine(comment.location)} | ${place} | ${owner}`);
}

const cases: Record<string, [string, ...string[]]> = {
  'own-line comments lead the next statement, not the list of statements': [
    '# a\n\n# b\nfirst\n=begin\nc\n=end\nsecond',
    '# a | leading | Send first',
    '# b | leading | Send first',
    '=begin | leading | Send second',
  ],
  'the largest node at an edge takes the comment': [
    '# a\nx = y.z + 1 # b\nw',
    '# a | leading | Lvasgn x = y.z + 1',
    '# b | trailing | Lvasgn x = y.z + 1',
  ],
  'a comma or semicolon does not part a node from its comment': [
    'f(1, # a\n  # b\n  k: 2, # c\n); # d',
    '# a | trailing | Int 1',
    '# b | leading | Pair k: 2',
    '# c | trailing | Pair k: 2',
    '# d | trailing | Send f(1, # a',
  ],
  'comments with no node beside them are inner': [
    'def f # a\n  g( # b\n  )\n  # c\nend',
    '# a | inner | Def def f # a',
    '# b | inner | Send g( # b',
    '# c | inner | Def def f # a',
  ],
  'a comment does not jump over a keyword or a dot': [
    'if a\n  b\n  # a\nelse\n  c\n    # b\n    .d\nend',
    '# a | inner | If if a',
    '# b | inner | Send c',
  ],
  'a clause takes the comment above it, and leaves the last one to its statement': [
    'case a\n# a\nwhen 1\n  b # b\nend\nif c\nelsif d\n  e # c\nend\nbegin\n  # d\n  f\nrescue\n  g # e\nend',
    '# a | leading | When when 1',
    '# b | trailing | Send b',
    '# c | trailing | Send e',
    '# d | leading | Send f',
    '# e | trailing | Send g',
  ],
  'comments below the last statement trail the root': [
    'a # a\n# b\n__END__\n# data',
    '# a | trailing | Send a',
    '# b | trailing | Send a',
  ],
  'a file without code keeps its comments under null': ['# a\n# b', '# a | inner | null', '# b | inner | null'],
  'comments in a heredoc stay in it': [
    'f(<<A, [ # a\n#{ # b\n  # c\n  x\n}\nA\n# d\n])',
    '# a | inner | Array [ # a',
    '# b | inner | Begin #{ # b',
    '# c | leading | Send x',
    '# d | inner | Array [ # a',
  ],
  'a byte order mark and CRLF change nothing': [
    '\ufeff# é\r\na # b\r\n\r\n# c\r\nd\r\n',
    '# é | leading | Send a',
    '# b | trailing | Send a',
    '# c | leading | Send d',
  ],
};

for (const [name, [code, ...expected]] of Object.entries(cases))
  test(name, () => assert.equal(attached(code), expected));

test('a chain of 50,000 calls with a comment in each', () => {
  const lists = [...attach_comments(parse(`a${'\n# c\n.b'.repeat(50_000)}`)).values()];
  assert.is(lists.length, 50_000);
  assert.ok(lists.every(({ inner }) => inner.length === 1));
});

test('a wrong argument is named', () => {
  // @ts-expect-error
  assert.throws(() => attach_comments(parse('a').ast), /result must be what parse returns, not a Send/);
});

test.run();
