// `also: any_order` finds a call whatever the order of its pairs, and a rewrite leaves them in that order.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { parse } from '../../src/index.js';

const KEYS = ['a', 'b', 'c', 'd', 'e'];
const keys = fc.shuffledSubarray(KEYS, { minLength: 1 });

test('a rewrite renames one key, and moves nothing', () => {
  const property = fc.property(keys, keys, fc.nat(), fc.boolean(), (inFile, inPattern, restAt, hasBlock) => {
    const call = (pairs: string[]): string => `go(x, ${pairs.join(', ')})`;
    const wanted = inPattern.map((key) => `${key}: $${key.toUpperCase()}`);
    const pattern = call(wanted.toSpliced(1 + (restAt % wanted.length), 0, '$$$REST'));
    const code = call([...inFile.map((key, at) => `${key}: ${at}`), ...(hasBlock ? ['&blk'] : [])]);
    const renamed = (text: string): string => text.replace(`${inPattern[0]}:`, 'renamed:');
    const { rewriter } = new Pattern(pattern, { also: 'any_order' }).rewrite(parse(code), renamed(pattern));
    const takesBlock = pattern.endsWith('$$$REST)');
    const matches = inPattern.every((key) => inFile.includes(key)) && (takesBlock || !hasBlock);
    assert.is(rewriter.to_string(), matches ? renamed(code) : code);
  });
  fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) });
});

test.run();
