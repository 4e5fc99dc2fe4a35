import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkRegexp } from '../../src/base/regexp/check.js';
import { isOrdinary } from '../../src/base/regexp/ordinary.js';
import { accepts, check, list, refuses } from './verdicts.js';

const SYNTAX = list`( ) (?: (?= (?<= (?<n> (?x) [ [^ ] - && [:word:] | * ? { } {2} {2,1} , 1 a z # \ \d \] \1 \g<n> \xc3 \u é`;
const patterns = fc.array(fc.constantFrom(...SYNTAX, ' ', '\n'), { maxLength: 7 }).map((parts) => parts.join(''));

test("Ruby's limits on nesting and groups", () => {
  const nested = (depth: number): string => '('.repeat(depth) + ')'.repeat(depth);
  accepts([nested(4095), '()'.repeat(32767)], { version: 31 });
  refuses('nested too deeply', [nested(4096), '('.repeat(100_000)]);
  refuses('too many groups', ['()'.repeat(32768)]);
});

test('long patterns do not overflow the stack', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `(a\\g<${index + 2}>)`).join('');
  accepts([`${chain}(b)`, `(?<=${'a|'.repeat(200_000)}b)`, `(?<n>a\\g<n>${'?'.repeat(100_000)})`]);
  refuses('class is not closed', ['['.repeat(100_000), '[:\\\\'.repeat(50_000)]);
});

test('a long name is cut short in the message', () => {
  assert.is(check(`\\g<${'n'.repeat(500)}>`).error, `there is no group <${'n'.repeat(40)}...> to call`);
});

test('what the quick path accepts, the full check accepts too', () => {
  let ordinary = 0;
  const property = fc.property(patterns, fc.constantFrom('', 'x'), (pattern, flags) => {
    if (!isOrdinary(new TextEncoder().encode(pattern), flags === 'x')) return;
    ordinary++;
    accepts([`(?#)${pattern}`], { flags });
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
  assert.ok(ordinary > 1000);
});

test('any bytes get a verdict', () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    patterns.map((pattern) => new TextEncoder().encode(pattern)),
  );
  const sources = fc.constantFrom('utf-8', 'binary', 'us-ascii', 'other');
  const property = fc.property(bytes, fc.constantFrom('', 'x', 'n', 'e'), sources, (pattern, flags, source) => {
    const { error, names } = checkRegexp(pattern, flags, source, 40);
    assert.ok(error === null || (error.length > 0 && names.length === 0));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.run();
