// The built package, as a program that depends on it sees it.

import { execFileSync } from 'node:child_process';
import { bytes_to_utf8_lossy, parse } from 'ruby-syntax';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const NAMES = '{ parse, bytes_to_utf8_lossy, nodes, Comment, Int, Loc, ParserResult, Range, Send, Token }';
const LOADERS = {
  import: ['module', `import ${NAMES} from 'ruby-syntax';`],
  require: ['commonjs', `const ${NAMES} = require('ruby-syntax');`],
};
const HELPERS = `
  const bytes = (text) => new TextEncoder().encode(text);
  const span = (range) => range && [range.begin_pos, range.end_pos];`;

for (const [loader, [type, statement]] of Object.entries(LOADERS)) {
  /** What `body` returns, in a plain Node process: the test runner has a `require` of its own. */
  const run = (body: string): unknown => {
    const program = `${statement}${HELPERS}\nconsole.log(JSON.stringify((() => {${body}})()));`;
    const env = { ...process.env, NODE_OPTIONS: '' };
    return JSON.parse(
      execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { encoding: 'utf8', env }),
    );
  };

  test(`with ${loader}, a result holds the tree, tokens, comments and input`, () => {
    const found = run(`
      const result = parse(bytes('10 * 4 # ok'), { record_tokens: true });
      const { ast, tokens, comments, diagnostics, magic_comments, input } = result;
      const fields = (node) => Object.entries(node).map(([name, value]) =>
        [name, name.endsWith('_l') ? span(value) : typeof value === 'string' ? value : value.constructor.name]);
      return {
        keys: Object.keys(result),
        call: fields(ast),
        operands: [ast.recv, ...ast.args].map(fields),
        tokens: tokens.map(({ name, value, loc }) => [name, [...value], loc.begin, loc.end]),
        comments: comments.map(({ kind, location }) => [kind, span(location)]),
        others: [diagnostics, magic_comments],
        input: [input instanceof Uint8Array, bytes_to_utf8_lossy(input)],
      };`);
    assert.equal(found, {
      keys: ['ast', 'tokens', 'diagnostics', 'comments', 'magic_comments', 'input', 'encoding'],
      call: Object.entries({
        recv: 'Int',
        method_name: '*',
        args: 'Array',
        dot_l: null,
        selector_l: [3, 4],
        begin_l: null,
        end_l: null,
        operator_l: null,
        expression_l: [0, 6],
      }),
      operands: [
        Object.entries({ value: '10', operator_l: null, expression_l: [0, 2] }),
        Object.entries({ value: '4', operator_l: null, expression_l: [5, 6] }),
      ],
      tokens: [
        ['tINTEGER', [49, 48], 0, 2],
        ['tSTAR2', [42], 3, 4],
        ['tINTEGER', [52], 5, 6],
        ['tNL', [10], 10, 11],
        ['EOF', [], 10, 10],
      ],
      comments: [['inline', [7, 11]]],
      others: [[], []],
      input: [true, '10 * 4 # ok'],
    });
  });

  test(`with ${loader}, each part is an instance of a class that can be extended`, () => {
    const found = run(`
      const result = parse('1.succ # next', { record_tokens: true });
      const { ast, tokens: [token], comments: [comment] } = result;
      Send.prototype.shout = function () { return this.method_name.toUpperCase(); };
      const pairs = [
        [result, ParserResult], [ast, Send], [ast, nodes.Send], [ast.recv, Int], [ast.selector_l, Range],
        [token, Token], [token.loc, Loc], [token.value, Uint8Array], [comment, Comment], [comment.location, Range],
      ];
      return [pairs.filter(([part, Class]) => !(part instanceof Class)).length, ast instanceof Int, ast.shout()];`);
    assert.equal(found, [0, false, 'SUCC']);
  });

  test(`with ${loader}, a node has its own fields, null where one is absent`, () => {
    const found = run(`
      const { ast } = parse('class Tea; def brew cup; end; end');
      const { args } = ast.body;
      return [Object.keys(ast), ast.superclass, ast.operator_l, span(ast.end_l), Object.keys(args), args.begin_l];`);
    assert.equal(found, [
      ['name', 'superclass', 'body', 'keyword_l', 'operator_l', 'end_l', 'expression_l'],
      null,
      null,
      [30, 33],
      ['args', 'expression_l', 'begin_l', 'end_l'],
      null,
    ]);
  });

  test(`with ${loader}, strings and symbols are bytes, which can be read as text with a loss`, () => {
    const found = run(String.raw`
      const [text, symbol] = parse(bytes('["t\\xE9a", :thé]')).ast.elements;
      return [text.value, symbol.name].map((value) => [value instanceof Uint8Array, [...value], bytes_to_utf8_lossy(value)]);`);
    assert.equal(found, [
      [true, [116, 0xe9, 97], 't\uFFFDa'],
      [true, [116, 104, 0xc3, 0xa9], 'thé'],
    ]);
  });

  test(`with ${loader}, a custom decoder gets the declared encoding and gives the code to parse`, () => {
    const found = run(String.raw`
      const calls = [];
      const custom_decoder = (encoding, input) => {
        calls.push([encoding, bytes_to_utf8_lossy(input)]);
        return bytes('# coding: us-ascii\n70 - 1');
      };
      const { ast, input } = parse(bytes('# coding: us-ascii\n5 - 1'), { custom_decoder });
      parse(bytes('# coding: utf-8\n5'), { custom_decoder });
      parse(bytes('# coding: binary\n5'), { custom_decoder });
      return [calls, ast.recv.value, bytes_to_utf8_lossy(input)];`);
    assert.equal(found, [[['US-ASCII', '# coding: us-ascii\n5 - 1']], '70', '# coding: us-ascii\n70 - 1']);
  });
}

test('a string and its bytes give the same tree', () => {
  const source = 'puts "thé", 1';
  assert.is(parse(source).ast?.type, 'Send');
  assert.equal(parse(Buffer.from(source)).ast, parse(source).ast);
});

test('bad Ruby gives a diagnostic and no tree, under the name of the buffer', () => {
  const { ast, diagnostics, source } = parse('nil = 1', { buffer_name: 'tea.rb' });
  assert.is(ast, null);
  assert.equal(
    diagnostics.map(({ level, message, loc }) => [level, message.type, loc.begin, loc.end]),
    [['error', 'CantAssignToNil', 0, 3]],
  );
  assert.equal([source.name, parse('').source.name], ['tea.rb', '(eval)']);
});

test('by default, the code is a fragment of Ruby 4.0', () => {
  assert.is(parse('yield\n&& 1').ast?.type, 'And');
});

const WRONG_CALLS: [unknown[], string][] = [
  [[], 'input must be a string or a Uint8Array, not undefined'],
  [[null], 'input must be a string or a Uint8Array, not null'],
  [[7], 'input must be a string or a Uint8Array, not a number'],
  [[[49]], 'input must be a string or a Uint8Array, not an Array'],
  [[new ArrayBuffer(1)], 'input must be a string or a Uint8Array, not an ArrayBuffer'],
  [[new Uint16Array(1)], 'input must be a string or a Uint8Array, not a Uint16Array'],
  [['1', 'tea.rb'], 'options must be an object, not a string'],
  [['1', null], 'options must be an object, not null'],
  [['1', []], 'options must be an object, not an Array'],
  [['1', { buffer_name: 1 }], 'buffer_name must be a string, not a number'],
  [['1', { record_tokens: 'yes' }], 'record_tokens must be a boolean, not a string'],
  [['1', { whole_file: 1 }], 'whole_file must be a boolean, not a number'],
  [['1', { recover: null }], 'recover must be a boolean, not null'],
  [['1', { custom_decoder: 'latin1' }], 'custom_decoder must be a function, not a string'],
  [['1', { ruby_version: 3.4 }], 'ruby_version must be a string, not a number'],
  [['1', { ruby_version: '2.7' }], 'ruby_version must be one of 3.1, 3.2, 3.3, 3.4, 4.0, 4.1, not "2.7"'],
  [['1', { locals: 'tea' }], 'locals must be an array of strings, not a string'],
  [['1', { locals: [Symbol()] }], 'each of locals must be a string, not a symbol'],
  [['1', { locals: ['@tea'] }], 'locals holds "@tea", which cannot name a local variable'],
  [['1', { first_line: '2' }], 'first_line must be a number, not a string'],
  [['1', { first_line: 1.5 }], 'first_line must be a 32-bit integer, not 1.5'],
  [['1', { firstLine: 2 }], 'the option firstLine is spelled first_line'],
];

for (const [args, message] of WRONG_CALLS) {
  test(`a wrong call is a TypeError: ${message}`, () => {
    assert.throws(
      () => Reflect.apply(parse, null, args),
      (error: Error) => error instanceof TypeError && error.message === message,
    );
  });
}

test('only bytes can be read as text', () => {
  assert.throws(
    () => Reflect.apply(bytes_to_utf8_lossy, null, ['tea']),
    (error: Error) => error instanceof TypeError && error.message === 'bytes must be a Uint8Array, not a string',
  );
});

test('an option in camel case is refused, and not passed over', () => {
  assert.throws(() => parse('1', { rubyVersion: '3.1' }), /the option rubyVersion is spelled ruby_version/);
});

test.run();
