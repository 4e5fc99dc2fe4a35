// Whatever the input, `parse` ends, does not throw, and keeps every location inside it.
// For a longer run with other inputs: FUZZ_RUNS=250000 FUZZ_SEED=7 npm run fuzz

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Loc, parse, ruby_versions, to_json, walk } from '../../src/index.js';
import { PROGRAM } from '../recovery/program.js';
import { fragmentSoup, mutatedPrograms, randomBytes } from './programs.js';

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: Number(process.env.FUZZ_SEED ?? 1) };

const hasError = (result) => result.diagnostics.some(({ level }) => level === 'error');

function checkLocations(result) {
  const holders = [...result.tokens, ...result.comments, ...result.magic_comments, ...result.diagnostics];
  holders.push(...result.diagnostics.map(({ message }) => message));
  walk(result.ast, { enter: (node) => void holders.push(node) });
  for (const loc of holders.flatMap(Object.values).filter((value) => value instanceof Loc)) {
    assert.ok(loc.begin >= 0 && loc.begin <= loc.end && loc.end <= result.input.length, `${loc.begin}..${loc.end}`);
  }
}

function check(input, ruby_version, whole_file) {
  const options = { ruby_version, whole_file, record_tokens: true };
  const [plain, recovered] = [parse(input, options), parse(input, { ...options, recover: true })];
  checkLocations(plain);
  checkLocations(recovered);
  assert.is(hasError(recovered), hasError(plain), 'recovery does not change the verdict');
  if (!hasError(plain)) return assert.is(to_json(recovered.ast), to_json(plain.ast));
  assert.is(plain.ast, null);
  const isRead = recovered.tokens.at(-1)?.name === 'EOF';
  assert.ok(isRead || recovered.diagnostics[0].message.type === 'EncodingError', 'recovery reads to the end');
  const comments = recovered.comments.map(({ location }) => location.begin);
  assert.is(new Set(comments).size, comments.length, 'recovery reads each comment once');
  const isBroken = recovered.diagnostics.some(({ message }) => message.type === 'UnexpectedToken');
  assert.ok(recovered.ast !== null || !isBroken, 'recovery gives a tree');
}

for (const [name, inputs] of Object.entries({
  'random bytes': randomBytes,
  'random fragments of Ruby': fragmentSoup,
  'programs with random edits': mutatedPrograms(),
  'parts of an indented file with random edits': mutatedPrograms(PROGRAM.split('\n\n')),
})) {
  test(`parse copes with ${name}`, () => {
    fc.assert(fc.property(inputs, fc.constantFrom(...ruby_versions), fc.boolean(), check), settings);
  });
}

test.run();
