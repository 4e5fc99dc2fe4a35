// A conflict names both rules, and shows a shortest text on which they part.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { follow, type State } from '../../codegen/lalr/automaton.js';
import { refuseConflicts } from '../../codegen/lalr/conflicts.js';
import { ExampleFinder } from '../../codegen/lalr/examples.js';
import { NumberedGrammar, type Rule } from '../../codegen/lalr/numbering.js';
import { buildTable, type Conflict } from '../../codegen/lalr/table.js';
import { inSmallProject } from './project.js';
import { plainGrammar, type Rules, randomRules } from './random-grammar.js';

/** Each rule is written as `a b | c`. A letter that names no rule is a token, and `m` one without a spelling. */
function reportOn(written: Record<string, string>): string {
  const rules: Rules = Object.fromEntries(
    Object.entries(written).map(([name, text]) => [name, text.split('|').map((part) => part.match(/\w+/g) ?? [])]),
  );
  const grammar = new NumberedGrammar(plainGrammar(rules, [...'mabcdexy']));
  try {
    refuseConflicts(grammar, buildTable(grammar), (token) => (token === 'm' ? '<missing>' : token));
    return '';
  } catch (error) {
    return String(error);
  }
}

test('an operator without precedence', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/ruby.ne', '#: left tPLUS', '');
    assert.fixture(
      (await project.refusal()).message,
      `grammar/sums.ne:9: Two rules conflict.

At the dot in  1 + 1 • +  the parser could
  end a rule: ‹1 + 1› +
    grammar/sums.ne:9: sum -> sum %tPLUS sum •
  read on:    1 + ‹1 + 1›
    grammar/sums.ne:9: sum -> sum • %tPLUS sum
To choose one, give tPLUS a place in the precedence lines. If a later token tells them apart, add it to the rules.`,
    );
  }));

test('two rules for one text, one of them from a macro', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/sums.ne', '    term\n', '    term\n  | %tLPAREN sum %tRPAREN {% () => 0 %}\n');
    assert.fixture(
      (await project.refusal()).message,
      `grammar/sums.ne:16: Two rules conflict.

At the dot in  ( 1 ) • <end of input>  the parser could
  end a rule: ‹( 1 )› <end of input>
    grammar/sums.ne:16: term -> %tLPAREN sum %tRPAREN •
    written out from grammar/sums.ne:4
  end a rule: ‹( 1 )› <end of input>
    grammar/sums.ne:9: sum -> %tLPAREN sum %tRPAREN •
If both mean the same text, remove one. If a later token tells them apart, make term \`inline\`.`,
    );
  }));

test('the cure names what lacks a precedence', () => {
  assert.match(reportOn({ S: 'S x a | y S | a' }), 'give y and x a place in the precedence lines.');
  assert.match(
    reportOn({ S: 'S S | a' }),
    'give a a place in the precedence lines, and the first rule a `/* prec TOKEN */`',
  );
});

test('the example is one in which the token can follow', () => {
  assert.match(reportOn({ S: 'S x | I | c c I e', I: 'a | a e' }), 'in  c c a • e  the');
});

test('the example avoids the tokens of error recovery, however short they are', () => {
  assert.match(reportOn({ S: 'S x S | V', V: 'm | a b' }), 'in  a b x a b • x  the');
  assert.not.match(reportOn({ S: 'E m | m | E a | a', E: '' }), 'missing');
});

test('a conflict that only the merging of states makes is called so', () => {
  assert.match(
    reportOn({ S: 'a E c | a F d | b E d | b F c', E: 'e', F: 'e' }),
    /LALR\(1\) tables cannot tell.*`inline`/,
  );
});

test('a grammar that needs the lookahead of each state, and not just of each rule, has no conflict', () => {
  assert.is(reportOn({ S: 'L e R | R', L: 'x R | a', R: 'L' }), '');
});

/** Tries every reading of every text of up to `longest` tokens, with no lookahead at all. */
function shortestByTrial(start: State, grammar: NumberedGrammar, conflict: Conflict, longest: number): number {
  const reduce = (stack: State[], { symbols, target }: Rule): State[] => {
    const rest = stack.slice(0, stack.length - symbols.length);
    return [...rest, follow(rest[rest.length - 1], target)];
  };
  const settle = (stacks: State[][]): State[][] => {
    const all = new Map(stacks.map((stack) => [stack.map(({ id }) => id).join(), stack]));
    for (const stack of all.values()) {
      for (const rule of stack[stack.length - 1].reductions.filter(({ id }) => id > 0)) {
        const next = reduce(stack, rule);
        all.set(next.map(({ id }) => id).join(), next);
      }
    }
    return [...all.values()];
  };
  const shift = (stacks: State[][], terminal: number): State[][] =>
    stacks.flatMap((stack) => {
      const next = stack[stack.length - 1].transitions.get(terminal);
      return next ? [[...stack, next]] : [];
    });
  const { state, terminal, reduction, rival } = conflict;
  const parts = (stack: State[]): boolean =>
    stack.at(-1) === state &&
    [reduction, rival ?? reduction].every((rule) => shift(settle([reduce(stack, rule)]), terminal).length > 0);
  let stacks = settle([[start]]);
  for (let length = 0; length <= longest; length++) {
    if (stacks.some(parts)) return length;
    stacks = settle(grammar.names.slice(1, grammar.terminalCount).flatMap((_, i) => shift(stacks, i + 1)));
  }
  return Number.POSITIVE_INFINITY;
}

/** Then a text has endless readings, and they cannot all be tried. */
function loopsOnNothing(start: State, grammar: NumberedGrammar): boolean {
  const steps = (state: State): State[] =>
    [...state.transitions].flatMap(([symbol, next]) => (grammar.isNullable(symbol) ? [next] : []));
  const reached = new Set(steps(start));
  for (const state of reached) for (const next of steps(state)) reached.add(next);
  return reached.has(start);
}

test('on random grammars, trying every text finds no shorter example', () => {
  const LONGEST = 4;
  let compared = 0;
  for (const rules of randomRules(1, 400)) {
    const grammar = new NumberedGrammar(plainGrammar(rules));
    const table = buildTable(grammar);
    if (table.states.some((state) => loopsOnNothing(state, grammar))) continue;
    const finder = new ExampleFinder(grammar, table, () => true);
    for (const conflict of table.conflicts.slice(-3)) {
      const { stack, hasBothReadings } = finder.shortest([conflict]);
      const length = hasBothReadings && stack.flat().length <= LONGEST ? stack.flat().length : Number.POSITIVE_INFINITY;
      assert.is(length, shortestByTrial(table.states[0], grammar, conflict, LONGEST), JSON.stringify(rules));
      if (length <= LONGEST) compared++;
    }
  }
  assert.ok(compared > 100, `only ${compared} examples`);
});

test.run();
