// A mistake in lexemes.ts, readings.ts or tokens.ts is reported with its line and its cure.

import { test } from 'uvu';
import { testMistakes } from './project.js';

const many = (count: number, write: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => write(i)).join('');
const byte = (i: number): string => `\\x${(0x80 + i).toString(16)}`;

testMistakes('lexemes.ts', [
  ['+/,', '+/', 4, /not TypeScript: ',' expected/],
  ['/[a-z]+/', "new RegExp('[a-z')", 4, /Running the file fails.*Invalid regular expression/],
  ['const lexemes', 'const rules', 1, /must `export const lexemes`/],
  ['[a-z]+', '([a-z])+', 4, /cannot match `\(\[a-z\]\)`. Use .*\(\?:groups\)/],
  ['[a-z]+', '[a-z]+(?!:)', 4, /cannot match `\(\?!:\)`.*in a handler/],
  ['[a-z]+', '[a-z]{2,3}', 4, /cannot match `\[a-z\]\{2,3\}`/],
  ['[a-z]+/', '[a-z]+/i', 4, /cannot match `\/i`.*without flags/],
  ['[a-z]+', '[a-zé]+', 4, /cannot match `é`. Use ASCII, bytes like/],
  ["'+'", "'→'", 7, /cannot match `→`/],
  ['[a-z]+', '[a-z]*', 4, /matches empty text/],
  ['[a-z]+', '[a-z][^ ]*', 4, /can hold a NUL.*Leave \\x00 out/],
  ['[a-z]+/,', '[a-z]+/,\n    letter: /[a-z]/,', 5, /take all that letter matches. Move it up/],
  ["'(', ", "'(', '(', ", 7, /\( is listed twice/],
  ["['nil']", "['nil', 'nil?']", 6, /keyword nil\?. List it as punctuation/],
  ["'(', ", "'(', '*', ", 'readings.ts:2', /\* has no readings. Add/],
  ['[0-9]+', many(128, byte), 2, /room for 127 classes of bytes/],
]);

testMistakes('readings.ts', [
  ["nil: [{ token: 'kNIL' }]", "nil: keyword('kNIL')", 5, /keyword is not defined/],
  ["nil: [{ token: 'kNIL' }]", "nil: { token: 'kNIL' }", 5, /not a list/],
  ['nil:', 'null:', 5, /no lexeme null. Add it to grammar\/lexemes.ts/],
  ["'number'", "'numeral'", 3, /no handler numeral. Export it from src\/lexer\/handlers.ts/],
  ["'Odd'", "'Even'", 4, /no message Even. Add it to grammar\/diagnostics.yaml/],
  ["'Odd', 1", "'Odd'", 4, /wrong fields. Write \['Odd', count: number\]/],
  ["'Odd', 1", "'Odd', 'one'", 4, /wrong fields/],
  ['next:', 'then:', 6, /unknown key `then`. Use in, spaces/],
  ['Mode.Operand', 'Mode.Operant', 6, /unknown mode/],
  ['next: Mode.Operand', 'in: Mode.Operand', 6, /`in` lists modes/],
  ['next: Mode.Operand', 'in: [Mode.Operand]', 6, /no token in some modes. End its readings with/],
  ['next: Mode.Operand', "spaces: 'around'", 6, /Use 'before', 'after' or 'before only'/],
  ["token: 'tPLUS', ", '', 6, /needs either `token` or `shorten`/],
  ["nil: [{ token: 'kNIL' }]", 'nil: [{ shorten: 3 }]', 5, /for ever.*less than 3/],
  ["nil: [{ token: 'kNIL' }]", "nil: [{ token: 'kNILL' }]", 5, /No rule uses the token kNILL.*mend the spelling/],
  ["'tPLUS'", "'+'", 6, /cannot name a token/],
  [
    'nil: [',
    `nil: [${many(256, (i) => `{ token: 'kNIL', warning: ['Odd', ${i}] }, `)}`,
    5,
    /255 handlers and warnings/,
  ],
]);

testMistakes('tokens.ts', [
  [", sample: '1'", '', 3, /needs a `phrase` and a `sample`/],
  ['tINTEGER', 'tINT', 3, /No rule uses the token tINT\./],
  ['EOF', 'tFIRST', 2, /first token must be EOF/],
  ['  tINTEGER', `${many(256, (i) => `t${i}: { phrase: 'a', sample: 'a' },\n`)}  tINTEGER`, 258, /room for 256 tokens/],
]);

test.run();
