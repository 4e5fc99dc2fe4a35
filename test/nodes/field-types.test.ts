// Every tree keeps to the types of grammar/nodes.yaml, a recovered one too. The compiler cannot see to that, since a
// constructor takes any node. For a longer run with other inputs, set FUZZ_RUNS and FUZZ_SEED.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Def, Int, Loc, parse, ruby_versions } from '../../src/index.js';
import { fragmentSoup, mutatedPrograms } from '../properties/programs.js';
import { breaches, schema } from './schema.js';

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 3000), seed: Number(process.env.FUZZ_SEED ?? 1) };

/** The source of each example in test/syntax/, which between them use every rule of the grammar. */
const syntaxExamples = readdirSync('test/syntax').flatMap((file) =>
  Array.from(readFileSync(`test/syntax/${file}`, 'utf8').matchAll(/(?:^ +>.*\n)+/gm), ([lines]) =>
    lines.replace(/^ +> ?/gm, ''),
  ),
);
const programs = [...schema.nodes.map(({ example }) => example), ...syntaxExamples];

function check(code: string, ruby_version = ruby_versions.at(-1)): void {
  assert.equal(breaches(parse(code, { ruby_version, recover: true }).ast), [], code);
}

test('the examples of the nodes and of the syntax', () => {
  assert.ok(syntaxExamples.length > 500);
  for (const code of programs) for (const version of ruby_versions) check(code, version);
});

test('errors that leave a node where it does not belong', () => {
  for (const target of ['nil', 'self', 'true', 'false', '__FILE__', '__LINE__', '__ENCODING__', '$1', '$&']) {
    check(`X = 1; X += 1; X ||= 1; X, *X = 1; for X in a do end; begin; rescue => X; end`.replaceAll('X', target));
  }
  check('a in ^unknown; alias $a $1; a in { "#{b}": }; def m = yield 1 do end; return def m = call 1 do end');
});

for (const [name, inputs] of Object.entries({
  'programs with random edits': mutatedPrograms(programs),
  'random fragments of Ruby': fragmentSoup,
})) {
  test(name, () => fc.assert(fc.property(inputs, fc.constantFrom(...ruby_versions), check), settings));
}

test('a breach is seen', () => {
  const loc = new Loc(0, 0);
  const def = new Def('m', new Int('1', null, loc), null, loc, loc, null, null, loc);
  assert.equal(breaches(def), ['Def.args holds Int']);
});

test.run();
