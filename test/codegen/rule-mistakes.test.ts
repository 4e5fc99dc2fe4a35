// A mistake in a .ne file is reported with its line and its cure. The grammar that is spoilt is in project.ts.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inSmallProject, testMistakes } from './project.js';

const NIL = '%kNIL {% () => 0 %}';
const LAST = 'enclosed[sum]\n';

// The notation
testMistakes('sums.ne', [
  ['  | %kNIL', '    %kNIL', 14, /missing `\|`.*\n {6}%kNIL .*\n {6}\^$/],
  ['sum ->', 'sum :', 7, /not nearley's notation/],
  ['digits.end %}', 'digits.end', 13, /still open.*Close it with `%}`/],
  ['=> 0 %}', '=> 0', 14, /missing .*`%}`/],
  [LAST, `${LAST}  |\n`, 16, /Finish the rule.*`null`/],
  ['%kNIL', '"nil"', 14, /Name its token/],
  ['%kNIL', '"nil"i', 14, /Name its token/],
  ['%kNIL', '[a-z]', 14, /Name its token/],
  ['%kNIL', '%kNIL:+', 14, /`:\+` is not supported. Write a list as a rule/],
  ['%kNIL', '%kNIL:*', 14, /`:\*` is not supported/],
  ['%kNIL', '%kNIL?', 14, /optional symbol ends in `:\?`/],
  [NIL, `(${NIL})`, 14, /cannot have an action. Make it an `inline` rule/],
  [NIL, '(%kNIL term):? %kNIL {% ([pair, _]) => pair %}', 14, /several symbols has no value/],
  [NIL, '(%kNIL term)', 14, /several symbols has no value/],
]);

// Names
testMistakes('sums.ne', [
  ['%kNIL', '%kNULL', 14, /no token %kNULL. Give it a reading/],
  ['%kNIL', 'kNIL', 14, /A token is written %kNIL/],
  ['%kNIL', '%sum', 14, /A rule is written without the %/],
  ['%kNIL', '%kNIL %EOF', 14, /Remove it here/],
  ['    term', '    trem', 8, /no rule trem. Define it/],
  ['    term', '    (term | (%kNIL trem):?)', 8, /no rule trem/],
  ['[sum]', '[sun]', 15, /no rule sun/],
  ['term ->', 'term? ->', 12, /cannot name a rule/],
  [LAST, `${LAST}#: void\ntPLUS -> %kNIL`, 17, /is a token. Give the rule another name/],
  [LAST, `${LAST}#: void\nprogram -> %kNIL`, 17, /also defined at grammar\/ruby.ne:6/],
  [LAST, `${LAST}#: void\nlist -> %kNIL | list %kNIL`, 17, /uses the rule list. Use it in another rule, or remove it/],
  [LAST, `${LAST}#: inline void\nspare -> %kNIL`, 17, /uses the rule spare/],
  [LAST, `${LAST}  | %kNIL ring {% () => 0 %}\n#: void\nring -> %kNIL ring`, 18, /ring never ends/],
  ['    term\n', '    sum term {% () => 0 %}\n', 8, /sum never ends/],
  ['#: number\nsum', '#: inline number\nsum', 8, /inline rule sum leads back to itself/],
]);

// Macros
testMistakes('sums.ne', [
  ['enclosed[sum]', 'enclose[sum]', 15, /no macro enclose above this rule/],
  ['$Inner', 'enclosed[$Inner]', 4, /no macro enclosed above this rule/],
  ['enclosed[sum]', 'enclosed[sum, sum]', 15, /takes 1 argument\(s\), not 2. Write enclosed\[Inner\]/],
  ['enclosed[sum]', 'enclosed', 15, /is a macro. Give it its arguments/],
  ['$Inner', '$Iner', 4, /no parameter \$Iner/],
  ['$Inner', 'Inner', 4, /does not use Inner. Write \$Inner/],
  ['  | enclosed[sum]', '', 4, /uses the macro enclosed/],
]);

// Types and actions
testMistakes('sums.ne', [
  ['#: number\nterm', '# number\nterm', 12, /term has no result type. Put one on the line above/],
  ['#: number\nterm', '#: inline\nterm', 11, /term has no result type/],
  ['#: number\nterm', '#: number |\nterm', 11, /result type of term is not TypeScript/],
  ['#: number\nterm', '#: number\n#: inline\nterm', 11, /No rule follows `#: number`/],
  ['[left, _, right]', '[left, right]', 9, /takes 2 symbol\(s\), but the alternative has 3. Name each one/],
  ['[_, inner, __]', '[_, inner, __, ___]', 4, /takes 4 symbol\(s\), but the alternative has 3/],
  [NIL, '%kNIL %kNIL', 14, /2 symbols need an action/],
  ['add(left, right)', 'add(left right)', 9, /not TypeScript: ',' expected.*\n {2}.*\n {33}\^$/],
  ['add(left, right)', 'add(left, right', 9, /not TypeScript: '\)' expected/],
  ['add(left, right)', 'add(left, // first\n right)', 9, /cannot hold a `\/\/` comment/],
  ['[left, _, right]', '[left, _, left]', 9, /two things `left`. Rename one/],
  ['[left, _, right]', '[left, ...rest]', 9, /`...rest` is not a plain name/],
  ['([digits])', '(digits)', 13, /not named one by one/],
  ['([digits])', '([digits], { build })', 13, /parser needs a plain name/],
  ['([digits])', '([digits], p, reject)', 13, /Write it as `\(\[first, second\], p\) => expression`/],
  ['() => 0', 'zero', 14, /not `id` or an arrow function/],
  ['() => 0', '() => { return 0; }', 14, /Move its statements to a function in src\/parser\/builders/],
  ['() => 0', '/* prec tMINUS */ () => 0', 14, /`tMINUS` has no precedence/],
  ['() => 0', '/* prec %tPLUS */ () => 0', 14, /`%tPLUS` has no precedence. Use a name from/],
]);

// The size of the tables
testMistakes('sums.ne', [
  ['%kNIL', '%kNIL '.repeat(16), 14, /has 16 symbols, and the tables have room for 15. Move some/],
  ['%kNIL', '(%kNIL | %tPLUS) '.repeat(40), 14, /more ways than the tables can hold. Make rules/],
  ['%kNIL', '(%kNIL | %tPLUS) '.repeat(12), 14, /room for 8463 states and rules.*This alternative is the largest/],
]);

// Includes, imports and precedence lines
testMistakes('ruby.ne', [
  ['sums.ne', 'sum.ne', 8, /no grammar grammar\/sum.ne. Create it/],
  ['@include "sums.ne"', '', 'sums.ne:1', /Add `@include "sums.ne"` to grammar\/ruby.ne/],
  ['@include', '@builtin', 8, /no directive but/],
  ['@include', '@lexer moo\n@include', 8, /no directive but/],
  ['Loc, type', 'Loc type', 2, /block is not TypeScript/],
  ['#: number', '#: inline number', 6, /first rule is the whole program/],
  ['left tPLUS', 'lefty tPLUS', 10, /start a precedence line with `left`/],
  ['left tPLUS', 'left %tPLUS', 10, /by their bare names/],
  ['left tPLUS', 'left tPLUS tPULS', 10, /tPULS is not a token/],
  ['left tPLUS', 'left tPLUS\n#: right tPLUS', 11, /already has a precedence, at grammar\/ruby.ne:10/],
]);

test('an inline action in another file, whose imports are not there', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/sums.ne', '#: number\nterm', '#: inline number\nterm');
    project.replace('grammar/ruby.ne', '-> sum', '-> sum | %tPLUS term {% ([_, value]) => value %}');
    assert.match(
      (await project.refusal()).message,
      /^grammar\/ruby.ne:6: .*sums.ne:13.*Move it here, or drop `inline`/,
    );
  }));

test('an alternative that precedence always overrules', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/sums.ne', NIL, `${NIL}\n  | %kNIL %tPLUS %tRPAREN {% () => 1 %}`);
    project.replace('grammar/ruby.ne', 'left tPLUS', 'left tPLUS kNIL');
    assert.match((await project.refusal()).message, /^grammar\/sums.ne:15: .*precedence always prefers another/);
  }));

test('lines are counted alike with a BOM and CRLF', () =>
  inSmallProject(async (project) => {
    project.write('grammar/sums.ne', `\uFEFF${project.read('grammar/sums.ne').replaceAll('\n', '\r\n')}`);
    project.replace('grammar/sums.ne', '%kNIL', '%kNULL');
    assert.is((await project.refusal()).where, 'grammar/sums.ne:14');
  }));

test.run();
