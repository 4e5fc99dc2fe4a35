import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { SAMPLE, WarmUp } from '../../src/warm-up.js';

/** For each input, whether the sample was parsed before it. */
function waits(sizes: number[]): boolean[] {
  let samples = 0;
  const warmUp = new WarmUp(() => samples++);
  return sizes.map((size) => {
    samples = 0;
    warmUp.before(size);
    return samples > 0;
  });
}

test('the sample is valid, so that it reaches its last line', () => {
  assert.equal(parse(SAMPLE).diagnostics, []);
});

test('it is parsed once, and never for the first input or for a few small ones', () => {
  assert.equal(waits([100, 100, 100]), [false, false, false]);
  assert.equal(waits([100, 100, 50_000, 50_000]), [false, false, true, false]);
  assert.equal(waits([1_000_000, 100, 100]), [false, true, false]);
});

test.run();
