// Nodes whose range is not quite their code.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, type Node, parse, Rewriter } from '../../src/index.js';

type Pair = Extract<Node, { type: 'Pair' }>;

const shorthands: [edit: (rewriter: Rewriter, pair: Pair) => Rewriter, expected: string][] = [
  [(r, { value }) => r.replace(value, 'count'), 'size: count'],
  [(r, { key }) => r.replace(key, 'count'), 'count: size'],
  [(r, { key, value }) => r.replace(value, 'b').replace(key, 'a'), 'a: b'],
  [(r, { value }) => r.wrap(value, 'f(', ')'), 'size: f(size)'],
  [(r, pair) => r.wrap(pair, '{', '}').insert_after(pair.key, 's').insert_after(pair.value, '.b'), '{sizes: size.b}'],
  [(r, pair) => r.replace(pair.key, 'count').insert_after(pair, ' size'), 'count: size'],
  [(r, pair) => r.replace(pair, [pair.value, ' => 1']), 'size => 1'],
  [(r, { key }) => r.replace(key.expression_l, 'count'), 'count:'],
];

for (const [edit, expected] of shorthands) {
  test(`size: becomes ${expected}`, () => {
    const result = parse('show(size:, last: 1)');
    assert.is(edit(new Rewriter(result), find_all(result.ast, 'Pair')[0]).to_string(), `show(${expected}, last: 1)`);
  });
}

test('a branch without a body has its then', () => {
  for (const keyword of ['when', 'in']) {
    const result = parse(`case a\n${keyword} 1 then\n${keyword} 2\n${keyword} 3 then b\nend`);
    const [first, second] = find_all(result.ast, ['When', 'InPattern']);
    assert.is(new Rewriter(result).remove(first).remove(second).to_string(), `case a\n\n\n${keyword} 3 then b\nend`);
  }
});

test.run();
