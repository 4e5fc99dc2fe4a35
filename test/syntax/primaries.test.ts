import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

const PRIMARIES = {
  '@size': 'Ivar',
  'Net::HTTP': 'Const',
  '-4': 'Int',
  '"text"': 'Str',
  '`date`': 'Xstr',
  '%w[a b]': 'Array',
  ':name': 'Sym',
  '/a+/': 'Regexp',
  '[1]': 'Array',
  '{ a: 1 }': 'Hash',
  'fetch(1)': 'Send',
  'loop do end': 'Block',
  '-> {}': 'Block',
  'defined?(1)': 'Defined',
  '(1)': 'Begin',
  'begin end': 'KwBegin',
  'if 1 then 2 end': 'If',
  'case 1; in 2; end': 'CaseMatch',
  'while 1 do end': 'While',
  'def run; end': 'Def',
  'class Car; end': 'Class',
};

for (const [source, type] of Object.entries(PRIMARIES)) {
  test(`${source} can be a receiver`, () => {
    assert.is(parse(source).ast?.type, type);
    assert.is(treeOf(`${source}.itself`), `(Send ${treeOf(source)} itself)`);
  });
}

test(
  'an operation or a command is no primary, so a call after it goes to its last operand',
  examples`
    > 1 + 2.abs
      (Send (Int 1) + (Send (Int 2) abs))

    > puts 1.abs
      (Send nil puts (Send (Int 1) abs))

    > !1.abs
      (Send (Send (Int 1) abs) !)
  `,
);

test.run();
