// Each way in which the format repeats text ends in a refusal, and depth alone does not.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { OutlineTooLarge, to_kuniri, to_outline } from '../../src/addons/kuniri/index.js';
import { parse } from '../../src/index.js';

const nested = (open, inner, close, depth = 3000) => open.repeat(depth) + inner + close.repeat(depth);
const numbered = (text, separator) => Array.from({ length: 3000 }, (_, n) => text.replace('N', n)).join(separator);
const long = 'x'.repeat(3000);

const repeating = {
  'a chain of assignments': `${'a='.repeat(3000)}"あ${long}"`,
  'nested conditions': nested('if (', 'a', ') then 1 end'),
  'conditions that hold only comments': nested(`if (${'#\n'.repeat(5)}`, 'a', ') then 1 end'),
  'nested superclasses': nested('class A < (', 'B', '); end'),
  'nested defaults': nested('def f(a = (', '1', ')); end'),
  'nested values': nested('a = module A\n', '', 'end\n'),
  'the comment of many accessors': `class A\n# ${long}\nattr ${numbered(':aN', ',')}\nend`,
  'the comment of many fields': `class A\n# ${long}\n${numbered('@aN', ',')} = 1\nend`,
  'the comment of many methods': `class A\n# ${long}\nprivate ${numbered('def aN; end', ',')}\nend`,
  'the receiver of many methods': `class << ${long}\n${numbered('def aN; end', '\n')}\nend`,
};

for (const [name, code] of Object.entries(repeating)) {
  test(`refuses ${name}`, () => {
    assert.throws(
      () => to_kuniri(parse(code)),
      (error) => error instanceof OutlineTooLarge && error.limit === 4 * 2 ** 20 && error.message.includes('4194304'),
    );
  });
}

test('the limit grows with the file', () => {
  const value = `"${'x'.repeat(2 ** 20)}"`;
  assert.is(to_outline(parse(`${'a='.repeat(15)}${value}`)).globals.length, 15);
  assert.throws(() => to_outline(parse(`${'a='.repeat(17)}${value}`)), /more than 16777792 characters/);
});

test('a long value is collapsed and escaped as a short one is', () => {
  const xml = to_kuniri(parse(`a = "${'😀<\t \n'.repeat(5000)}"`));
  assert.is(xml.split('\n')[2], `  <globalVariableData name="a" value="'${'😀&lt; '.repeat(5000)}'"/>`);
});

test('20,000 nested classes, each with a private method', () => {
  const { classes } = to_outline(parse(nested('class A; def f; end; private :f; ', '', 'end; ', 20_000)));
  assert.is(classes.filter(({ methods }) => methods[0].visibility === 'private').length, 20_000);
  assert.is(classes[2].full_name, 'A::A::A');
});

test.run();
