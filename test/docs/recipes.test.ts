// The recipes are taken from the manual itself, and tried on harder input than it shows.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../src/index.js';

const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');

function recipe(name: string): (...args: unknown[]) => unknown {
  const code = page.match(new RegExp(`^export (function ${name}\\(.*?^})`, 'ms'));
  assert.ok(code, `docs/recipes.md has no function ${name}`);
  return new Function('api', `const { find_all, parse, Rewriter, walk } = api; return ${code[1]}`)(api);
}

test('lists methods wherever they stand', () => {
  const code =
    '\ufeff# é\r\nclass << self\r\n  def ==(o) = tap { def o.b; end }\r\nend\r\n<<A\r\n#{def c; end}\r\nA\r\n';
  assert.equal(recipe('list_methods')(code), ['3: ==', '3: b', '6: c']);
});

test('flags calls, and nothing else of the same name', () => {
  const code = '"😀"; call :call # call\njob.()\ncall = 1; call\ndef call; end';
  assert.equal(recipe('flag_calls')(code, 'call'), ['1:7', '2:4']);
});

test('renames calls in every form', () => {
  const before =
    'call\r\n  .call(call:) { é&.call += 1 } # call\r\nf(call => call, a: call)\r\nj.(<<A)\r\ncall #{call}\r\nA\r\n';
  const after =
    'run\r\n  .run(call: run) { é&.run += 1 } # call\r\nf(run => run, a: run)\r\nj.run(<<A)\r\ncall #{run}\r\nA\r\n';
  assert.is(recipe('rename_calls')(before, 'call', 'run'), after);
  assert.ok(api.parse(after).ast);
});

test('renames in a file of another encoding, and refuses a broken one', () => {
  const file = (name: string): Uint8Array =>
    new Uint8Array(Buffer.from(`# coding: sjis\n"\x95\x5c".${name}`, 'latin1'));
  assert.equal(recipe('rename_calls')(file('size'), 'size', 'length'), file('length'));
  assert.throws(() => recipe('rename_calls')('size(', 'size', 'length'), /unexpected/);
});

test.run();
