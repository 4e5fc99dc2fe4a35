// The generated scanner against moo, running the same rules. moo takes the first rule that matches and the scanner the
// longest match, so a difference means a fault in the generator, or that a longer form must move up in lexemes.ts.

import fc from 'fast-check';
import moo from 'moo';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildDfa } from '../../codegen/scanner/dfa.js';
import { lexemeNames, mooRules } from '../../codegen/scanner/rules.js';
import { lexemes } from '../../grammar/lexemes.js';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { Input } from '../../src/base/source/input.js';
import { Lexer } from '../../src/lexer/lexer.js';
import { scan, scanUpTo } from '../../src/lexer/scan.js';

const STRAY = 'stray byte';
const NAMES = [STRAY, ...lexemeNames(lexemes)];
const BYTES = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
const reference = moo.compile({ ...mooRules(lexemes), [STRAY]: { match: /[\s\S]/, lineBreaks: true } });

/** One character of `text` is one byte. */
function cutByScanner(text: string, next: (lexer: Lexer, begin: number) => number): string[] {
  const lexer = new Lexer(new Input(Buffer.from(text, 'latin1')), 'utf-8', new Reporter(40));
  const cuts: string[] = [];
  for (let begin = 0; begin < text.length; begin = lexer.end) {
    cuts.push(`${NAMES[next(lexer, begin)]} ${text.slice(begin, lexer.end)}`);
  }
  return cuts;
}

/** Returns the names of the lexemes that it met. */
function compare(texts: readonly string[]): Set<string> {
  const met = new Set<string>();
  for (const text of texts) {
    const tokens = [...reference.reset(text)];
    const expected = tokens.map((token) => `${token.type} ${token.text}`);
    assert.equal(
      cutByScanner(text, (lexer, begin) => scan(lexer, begin, text.length)),
      expected,
      JSON.stringify(text),
    );
    assert.equal(
      cutByScanner(text, (lexer, begin) => scanUpTo(lexer, begin, text.length)),
      expected,
      JSON.stringify(text),
    );
    for (const { type } of tokens) met.add(type ?? STRAY);
  }
  return met;
}

function joined(pieces: fc.Arbitrary<string>, seed: number): string[] {
  return fc
    .sample(fc.array(pieces, { minLength: 20, maxLength: 60 }), { seed, numRuns: 300, unbiased: true })
    .map((list) => list.join(''));
}

test('random bytes', () => {
  compare(joined(fc.constantFrom(...BYTES), 1));
});

test('pieces of Ruby, run together', () => {
  const fixed = fc.constantFrom(...lexemes.keywords, ...lexemes.punctuation);
  const open = fc.constantFrom(...'x Xy _ \xc3\xa9 0 7 19 1.5 e3 r i 0x1f <<~ $1 $-w'.split(' '), ' ', '\n');
  compare(joined(fc.oneof(fixed, open), 2));
});

test('what is nearly a number', () => {
  compare(joined(fc.constantFrom(...'00001178_..++-eErrixXbBdDoOf  '), 3));
});

test('every byte in every state of the scanner, which meets every lexeme', () => {
  const { rows, classOfByte } = buildDfa(lexemes, String);
  const ways = new Map([[1, '']]);
  for (const [state, way] of ways) {
    for (const [byte, column] of classOfByte.entries()) {
      const next = rows[state][column];
      if (next !== 0 && !ways.has(next)) ways.set(next, way + BYTES[byte]);
    }
  }
  const met = compare([...ways.values()].map((way) => BYTES.map((byte) => way + byte).join(' ')));
  assert.equal([...met].sort(), NAMES.toSorted());
});

test.run();
