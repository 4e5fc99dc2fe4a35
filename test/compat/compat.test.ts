// Each test does the same with the real package and with ours, and compares.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse as parseYaml } from 'yaml';
import whole, * as compat from '../../src/addons/compat/index.js';

type Package = typeof whole;

const real: Package = createRequire(import.meta.url)('lib-ruby-parser');
const unchanged: compat.Decode = (_encoding, bytes) => Buffer.from(bytes);

/** `value` as plain data that keeps its classes' names and the order of its fields, less the lexer's states. */
function outline(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(outline);
  if (value instanceof Uint8Array) return `${value.constructor.name} ${value.join()}`;
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    key.startsWith('lex_state') ? null : outline(field),
  ]);
  return [value.constructor.name, ...fields];
}

function assertSame(use: (library: Package) => unknown): void {
  assert.equal(outline(use(whole)), outline(use(real)));
}

test('the same names are exported, one by one and as a whole', () => {
  assert.equal(Object.keys(whole).sort(), Object.keys(real).sort());
  assert.is(compat.parse, whole.parse);
  assert.equal(compat.tokens, real.tokens);
});

test('every constructor takes the same arguments and has the same base', () => {
  const classesOf = (library: Package): Map<string, unknown> =>
    new Map([library, library.nodes, library.messages].flatMap((group) => Object.entries(group)));
  const ours = classesOf(whole);
  const build = (made: unknown): unknown =>
    typeof made === 'function' && [Object.getPrototypeOf(made).name, Reflect.construct(made, [...'abcdefghijkl'])];
  for (const [name, theirs] of classesOf(real)) {
    if (name !== 'parse') assert.equal(outline(build(ours.get(name))), outline(build(theirs)), name);
  }
});

/** Where the real package is at fault: it has no regexp support. */
const MISREAD = ['MatchWithLvasgn'];
const examples: Record<string, { example: string }> = parseYaml(readFileSync('grammar/nodes.yaml', 'utf8'));

for (const name of Object.keys(real.nodes).filter((one) => !MISREAD.includes(one))) {
  test(`the example of ${name} gives the same result`, () => {
    assertSame(({ parse }) => parse(examples[name].example, '(eval)', unchanged));
  });
}

for (const source of ['', '# frozen_string_literal: true\r\n=begin\n=end\n"é\\xFF" # note\n', 'sum -1\n']) {
  test(`${JSON.stringify(source)} gives the same result`, () => {
    assertSame(({ parse }) => parse(source, '(eval)', unchanged));
  });
}

for (const source of ['sum(1 2)', 'def go', 'count = 1_', 'def go(a, a) end']) {
  test(`${JSON.stringify(source)} gives the same first error`, () => {
    assertSame(({ parse }) => parse(source, '(eval)', unchanged).diagnostics[0]);
  });
}

test('tokens know their names', () => {
  assertSame(({ parse }) => parse('a + 1', '(eval)', unchanged).tokens.map((token) => token.name()));
});

test('wrong arguments get the same errors', () => {
  for (const given of [[], [Buffer.from('1'), 'a.rb', unchanged], ['1'], ['1', 'a.rb'], ['1', 'a.rb', {}]]) {
    assertSame(({ parse }) => {
      try {
        return Reflect.apply(parse, null, given);
      } catch (error) {
        return String(error);
      }
    });
  }
});

test('the decoder gets the same arguments, and its bytes are parsed', () => {
  for (const name of ['Koi8-r', 'us-ascii', 'euc-jp-unix', 'house.style', 'UTF-8', 'binary']) {
    assertSame(({ parse }) => {
      const calls: unknown[] = [];
      const result = parse(`# coding: ${name}\n1`, '(eval)', (...given) => {
        calls.push(given);
        return Buffer.from(`# coding: ${name}\n22`);
      });
      return [calls, result];
    });
  }
});

test('a decoder that fails gets the same diagnostic', () => {
  const throwing = (): never => {
    throw new Error('no "table"');
  };
  for (const decode of [throwing, (): string => 'text']) {
    assertSame(({ parse }) => Reflect.apply(parse, null, ['# coding: gbk\n1', '(eval)', decode]).diagnostics);
  }
});

test('the buffer name is kept, which the real package drops', () => {
  assert.is(compat.parse('1', 'a.rb', unchanged).input.name, 'a.rb');
});

test('syntax from after Ruby 3.1 is refused', () => {
  assert.is(compat.parse('def go(*) = run(*)', 'a.rb', unchanged).diagnostics[0].level, 'error');
});

test('a location or a string can be changed without changing another', () => {
  const { ast, tokens, input } = compat.parse('go "a"', 'a.rb', unchanged);
  assert.ok(ast instanceof compat.nodes.Send && ast.args[0] instanceof compat.nodes.Str);
  assert.is.not(ast.selector_l, tokens[0].loc);
  ast.args[0].value.fill(0);
  tokens[0].token_value.fill(0);
  assert.is(new TextDecoder().decode(input.bytes), 'go "a"');
});

test('a long chain of calls does not overflow the stack', () => {
  assert.instance(compat.parse(`a${'.b'.repeat(50_000)}`, 'a.rb', unchanged).ast, compat.nodes.Send);
});

test.run();
