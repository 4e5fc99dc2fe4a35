// Long and deep input. Nothing here is timed: work that grew with the square of these sizes would not end.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { to_kuniri } from '../../src/addons/kuniri/index.js';
import { MAX_DIAGNOSTICS, MAX_INPUT_BYTES, MAX_NESTING } from '../../src/base/limits.js';
import { attach_comments, find_all, node_at, parse, to_json, to_sexp } from '../../src/index.js';

const LINKS = 100_000;
const errorsOf = (result) =>
  result.diagnostics.filter(({ level }) => level === 'error').map(({ message }) => message.type);

for (const [name, source] of Object.entries({
  operators: `1${' + 1'.repeat(LINKS)}`,
  calls: `a${'.b'.repeat(LINKS)}`,
  conditions: `go if a${' && a'.repeat(LINKS)}`,
  'right-hand operators': `${'2 ** '.repeat(LINKS)}2`,
  'elsif branches': `x = if a then 1 ${'elsif a then return '.repeat(LINKS)} else 1 end`,
})) {
  test(`a chain of 100,000 ${name} is parsed, and every tool takes its tree`, () => {
    const result = parse(`${source} # done`);
    assert.equal(errorsOf(result), []);
    assert.ok(find_all(result.ast, 'Send').length >= LINKS);
    assert.ok(node_at(result.ast, 0));
    assert.is(attach_comments(result).size, 1);
    for (const text of [to_json(result.ast), to_sexp(result.ast)]) assert.ok(text.length > LINKS);
    assert.match(to_kuniri(result), '</kuniri>');
  });
}

test('the nesting that the limit promises fits, even of the construct that takes the most room', () => {
  const source = `${'begin; 0; rescue; rescue A => e; 0; '.repeat(MAX_NESTING)}1${' end'.repeat(MAX_NESTING)}`;
  assert.equal(errorsOf(parse(source)), []);
});

test('deeper nesting is refused, with and without recovery', () => {
  for (const recover of [false, true]) {
    const result = parse('['.repeat(1_000_000), { recover });
    assert.equal(errorsOf(result), ['NestingTooDeep']);
    assert.is(result.ast, null);
  }
});

test('brackets keep their meaning for a do at any depth', () => {
  const { ast } = parse(`run ${'['.repeat(100)}1${']'.repeat(100)}, step do end`);
  assert.is(ast.call.method_name, 'run');
});

test('local variables are told from calls among any number of names', () => {
  const names = Array.from({ length: 20_000 }, (_, i) => `name${i}`);
  const { ast } = parse(`${names.map((name) => `${name} = other_${name}\n`).join('')}[${names}, other_name19999]`);
  assert.equal(
    ast.statements.at(-1).elements.map(({ type }) => type),
    [...names.map(() => 'Lvar'), 'Send'],
  );
});

test('input at the size limit is parsed, and one byte more is refused', () => {
  const bytes = new Uint8Array(MAX_INPUT_BYTES + 1).fill(0x23);
  assert.equal(errorsOf(parse(bytes.subarray(1))), []);
  assert.equal(errorsOf(parse(bytes)), ['InputTooLarge']);
  assert.equal(errorsOf(parse('é'.repeat(MAX_INPUT_BYTES / 2 + 1))), ['InputTooLarge']);
});

test('an input whose result would not fit in the heap is refused, and a sparse one of that size is not', () => {
  const refusalOf = (source, options) => parse(source, options).diagnostics.map(({ message }) => message.text);
  const refusal = ['the result could hold more than 3300 megabytes, which is the limit'];
  assert.equal(refusalOf(`${'b*'.repeat(12e6)}b`, { recover: true }), refusal);
  assert.equal(refusalOf(`${'b*'.repeat(6e6)}b`, { record_tokens: true }), refusal);
  assert.equal(refusalOf(`%w[${'b '.repeat(14e6)}]`), refusal);
  const { tokens } = parse(`size = '${'b*'.repeat(12e6)}' + b + b`, { record_tokens: true });
  assert.equal(
    tokens.slice(-5, -1).map(({ value, loc }) => [String.fromCharCode(...value), loc.end - loc.begin]),
    [...'+b+b'].map((text) => [text, 1]),
  );
});

test('so is one with too many diagnostics', () => {
  const { diagnostics } = parse(`"${'\\xZ'.repeat(MAX_DIAGNOSTICS + 1)}"`);
  assert.equal(
    diagnostics.map(({ message }) => [message.type, message.unit]),
    [['InputTooDense', 'diagnostics']],
  );
});

for (const line of ['if ready', 'end', 'puts "hi', 'notify(first,', 'puts "#{name']) {
  test(`each of 5,000 methods with \`${line}\` has its error and stays in its class`, () => {
    const result = parse(`class Shop\n${`  def open\n    ${line}\n    @size = 1\n  end\n`.repeat(5000)}end\n`, {
      recover: true,
    });
    assert.is(errorsOf(result).length, 5000);
    assert.is(result.ast.body.statements.length, 5000);
  });
}

for (const [name, source] of Object.entries({
  'heredocs without a terminator': `class Shop\n${'  go <<~A, ]\n'.repeat(10_000)}end\n`,
  'one long line of mistakes': 'go ) 1 2;'.repeat(20_000),
  'unclosed brackets': '[('.repeat(20_000),
  'unfinished ternaries': `case ${'1 ? '.repeat(20_000)}`,
  'stray closers under a deep stack': `${'a = '.repeat(20_000)}1${' ]'.repeat(20_000)}`,
  'a mistake on every line': 'total = 1 + ]\ngo 1, 2\n'.repeat(3000),
})) {
  test(`recovery ends on ${name}`, () => {
    const result = parse(source, { recover: true });
    assert.ok(result.ast);
    assert.match(errorsOf(result)[0], /^(UnexpectedToken|UnterminatedHeredoc)$/);
  });
}

test.run();
