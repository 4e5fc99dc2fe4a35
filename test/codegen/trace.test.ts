import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { NumberedGrammar } from '../../codegen/lalr/numbering.js';
import { buildTable } from '../../codegen/lalr/table.js';
import type { Production, Value } from '../../codegen/syntax/grammar.js';
import { findUnreduced } from '../../codegen/trace/reductions.js';
import { replay } from '../../codegen/trace/replay.js';
import { spell } from '../../codegen/trace/spelling.js';

const PASS: Value = { kind: 'symbol', index: 0 };
const ACTION: Value = {
  kind: 'action',
  action: { bindings: [], parserName: null, expression: '0', file: 'sums.ne', where: 'sums.ne:1' },
  args: [],
  type: 'number',
};

function production(name: string, symbols: string, value: Value, ...lines: number[]): Production {
  const includes = lines.map((line) => `sums.ne:${line}`);
  return { name, symbols: symbols.split(' '), value, precedence: null, where: includes[0], includes };
}

/** Line 2 has an inline rule, whose alternatives are on lines 4 and 5. Line 3 has two alternatives. */
const productions = [
  production('sum', 'term', PASS, 1),
  production('sum', 'sum plus term', ACTION, 2, 4),
  production('sum', 'sum minus term', ACTION, 2, 5),
  production('term', 'one', PASS, 3),
  production('term', 'two', PASS, 3),
];

function stepsOf(text: string): string[] {
  const terminals = ['EOF', 'plus', 'minus', 'one', 'two'];
  const types = new Map(['sum', 'term'].map((name) => [name, 'number']));
  const grammar = new NumberedGrammar({ terminals, types, productions, precedences: new Map() });
  const tokens = text.split(' ').map((name) => ({ name }));
  return Array.from(replay(grammar, buildTable(grammar), tokens), (step) => {
    if (step.kind === 'reduce') return spell(step.rule.production);
    return `${step.kind} ${step.token.name}${step.kind === 'error' ? ` after ${step.stack.join(' ')}` : ''}`;
  });
}

function unreducedBy(...reduced: number[]): string[] {
  return findUnreduced(productions, new Set(reduced)).map((found) => `${found.where} ${spell(found.production)}`);
}

function trace(...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ['--import', 'tsx', 'codegen/trace/trace.ts', ...args], { encoding: 'utf8' });
}

test('a replay gives each shift and reduction in order', () => {
  assert.equal(stepsOf('one plus two EOF'), [
    'shift one',
    'term -> one',
    'sum -> term',
    'shift plus',
    'shift two',
    'term -> two',
    'sum -> sum plus term',
    'accept EOF',
  ]);
});

test('a replay stops at a token that does not fit, and gives the stack', () => {
  assert.equal(stepsOf('one plus minus two EOF').slice(-2), ['shift plus', 'error minus after sum plus']);
});

test('coverage lists an alternative that is inlined, or shares its line, and each only once', () => {
  assert.equal(unreducedBy(0, 1, 2, 3, 4), []);
  assert.equal(unreducedBy(0, 1, 3), ['sums.ne:5 sum -> sum minus term', 'sums.ne:3 term -> two']);
  assert.equal(unreducedBy(0), [
    'sums.ne:2 sum -> sum plus term',
    'sums.ne:4 sum -> sum plus term',
    'sums.ne:5 sum -> sum minus term',
    'sums.ne:3 term -> one',
    'sums.ne:3 term -> two',
  ]);
});

test('the command traces Ruby, with the line of each rule', () => {
  const { status, stdout } = trace('-e', '[self]');
  assert.is(status, 0);
  assert.match(stdout, /^shift +tLBRACK "\[" +1:1\nshift +kSELF "self" +1:2\nreduce +keyword_value -> kSELF /);
  assert.match(stdout, /\naccept +EOF "" +1:7\n$/);
  const [, file, line] = /kSELF +(grammar\S+):(\d+)/.exec(stdout) ?? [];
  assert.match(readFileSync(file, 'utf8').split('\n')[Number(line) - 1], '%kSELF');
});

test('the command names a file that it cannot read', () => {
  const { status, stderr } = trace('absent.rb');
  assert.is(status, 2);
  assert.match(stderr, 'cannot read absent.rb: no such file or directory');
});

test.run();
