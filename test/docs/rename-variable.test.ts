// The recipe in examples/, against the built package. `▸` is the cursor.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { renameVariable } from '../../examples/rename-variable.js';

const rename = (code, name = 'size') => renameVariable(code.replace('▸', ''), code.indexOf('▸'), name);

for (const [before, after] of [
  ['▸n = 1; show(n:)', 'size = 1; show(n: size)'],
  ['row in { n: }; ▸n += row.n', 'row in { n: size }; size += row.n'],
  ['def a(▸n) = each { |x| x * n.size }\ndef b(n) = size', 'def a(size) = each { |x| x * size.size }\ndef b(n) = size'],
  ['▸n = 1; each { |n| n }; n', 'size = 1; each { |n| n }; size'],
  ['\ufeff"😀é" # n\r\n▸n = 1\r\n<<A\r\nn #{n}\r\nA\r\n', '\ufeff"😀é" # n\r\nsize = 1\r\n<<A\r\nn #{size}\r\nA\r\n'],
]) {
  test(JSON.stringify(before), () => assert.is(rename(before), after));
}

for (const [code, name, reason] of [
  ['▸n = (', 'size', /unexpected/],
  ['▸n', 'size', /no local variable/],
  ['def pad(▸n: 8) = n', 'size', /callers pass n/],
  ['each { ▸it }', 'size', /Ruby chooses/],
  ['▸n = 1; /(?<n>.)/ =~ text', 'size', /group sets n/],
  ['▸n = 1', 'Size', /no name for a variable/],
  ['▸n = 1', 'a = b', /no name for a variable/],
  ['each { |▸n| n }; each { size = 1 }', 'size', /variable already/],
  ['▸n = 1; n + size', 'size', /is a method/],
  ['▸n = 1; template.result(binding)', 'size', /binding may use n/],
]) {
  test(`refuses ${name} in ${code}`, () => assert.throws(() => rename(code, name), reason));
}

test.run();
