import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { constant_name, scopes_of } from '../../src/addons/analysis/index.js';
import { find_all, parse } from '../../src/index.js';

/** In `marked`, a superscript after a name numbers its variable. Every other byte must belong to none. */
function checkVariables(marked, options) {
  const code = marked.replace(/[¹²³]/g, '');
  const result = parse(code, options);
  assert.ok(result.ast);
  const scopes = scopes_of(result);
  const seen = [];
  let found = '';
  let offset = 0;
  for (const character of code) {
    const variable = scopes.variable_at(offset);
    offset += Buffer.byteLength(character);
    if (variable && !seen.includes(variable)) seen.push(variable);
    found += character + (variable && scopes.variable_at(offset) !== variable ? '¹²³'[seen.indexOf(variable)] : '');
  }
  assert.is(found, marked);
}

for (const marked of [
  'sum¹ = 0; each { |é²| sum¹ += é² }; sum¹; é',
  'each { n¹ = 1 }; n² = 2; each { n² = 3 }',
  'n¹ = each { n¹ = 1 }',
  'each { n¹ = 1 } if n² = 2',
  'n¹ = 1; each { |n²| n² }; each { |; n³| n³ = 1 }; n¹',
  'n¹ = 1; ->(m² = n¹) { m² }; def f = n',
  'n¹ = 1; class n¹::A < n¹; n² = 2; end; module n¹::B; n; end',
  'n¹ = 1; def n¹.f(n²) = n²; class << n¹; n³ = 1; end',
  'n¹ = 1; n¹.each(n¹) { |n²| n² }',
  'for a¹, b² in list do c³ = a¹ end; [a¹, b², c³]',
  'BEGIN { a¹ = 1 }; END { b² = a¹ }; b²',
  'begin; rescue => e¹; end; e¹',
  'def f(a¹:, b²: a¹, **c³) = { a¹:, b: b², **c³, d: }',
  'def f((a¹, *b²), &c³) = g(a¹, *b², &c³)',
  'each { |_¹, _¹| _¹ }',
  'row in [a¹, { "b²": }, *c³]; row in { a¹:, **c³ }; row in ^a¹ => b²',
  'each { it¹; each { it² }; it¹; it³ = 1; it³ }',
  'it¹ = 1; each { it¹ }',
  'each { _1¹ + _2² + _1¹ }; each { _1³ }',
  "/(?<y¹>.)(?'m²'.)(?<y¹>.)(?<Big>.)(?<end>.)\\k<y>/ =~ text; y¹ + m²",
  '/\\(?<a>\\)[](?<b>](?#(?<c>)(?<=d>)(?<é¹>.)/ =~ text',
  '/# (?<a>.)\n(?-x:#(?<b¹>.)) # (?<c>.)\n/x =~ text; /#(?<d²>.)(?x)#(?<e>.)\n/ =~ text',
  '/(?<n¹>.)/ =~ each { n² = 1 }; n¹',
  'def f(end¹:) = /(?<end¹>.)/ =~ text',
  'show(<<A, each { n¹ = 1 })\n#{n¹ = 2}\nA\n',
]) {
  test(JSON.stringify(marked), () => checkVariables(marked));
}

test('the option locals', () => {
  checkVariables('each { user¹ = 1 }; user¹; def f = user', { locals: ['user'] });
  const { variables } = scopes_of(parse('', { locals: ['a', 'a'] }));
  assert.equal(
    variables.map(({ name, kind, declaration }) => [name, kind, declaration]),
    [['a', 'external', null]],
  );
});

test('a recovered tree', () => {
  checkVariables('def f(a¹)\n  b² = a¹ +\nend\ndef g(a³)\n  show(a³\nend', { recover: true });
});

test('kinds, reads and writes', () => {
  const code = 'def f(a, b:) = each { |;c| d = 1; d += a; a in e; /(?<g>.)/ =~ b; map { it } }';
  assert.equal(
    scopes_of(parse(code)).variables.map(
      (v) => `${v.name} ${v.kind} ${v.scope.kind} ${v.reads.length} ${v.writes.length}`,
    ),
    [
      'a parameter method 2 1',
      'b keyword_parameter method 1 1',
      'c block_local block 0 0',
      'd assignment block 1 2',
      'e pattern block 0 1',
      'g named_capture block 0 1',
      'it implicit_parameter block 1 0',
    ],
  );
});

test('shadows and shorthands', () => {
  const result = parse('n = 1; each { |n| f(n:, m: n); x in { "n": } }; def f(n) end');
  const [outer, inner, apart] = scopes_of(result).variables;
  assert.ok(inner.shadows === outer && outer.shadows === null && apart.shadows === null);
  assert.equal(
    inner.references.map(({ shorthand }) => shorthand && result.source.text(shorthand)),
    [null, 'n:', null, '"n":'],
  );
});

test('look-ups by node', () => {
  const result = parse('n = 1; class A < n; def f(n) = -> { n }; end');
  const scopes = scopes_of(result);
  const reads = find_all(result.ast, 'Lvar');
  assert.equal(
    reads.map((node) => [scopes.scope_of(node).kind, scopes.variable_of(node).kind]),
    [
      ['program', 'assignment'],
      ['lambda', 'parameter'],
    ],
  );
  assert.is(scopes.scope_of(find_all(result.ast, 'Def')[0]).kind, 'class');
  assert.is(scopes.variable_of(result.ast), null);
  assert.throws(() => scopes.scope_of(parse('1').ast), /not a node of the tree/);
});

test('the scope at an offset', () => {
  const code = 'class A < B\n\n  def a.f()\n    g(<<T) {  }\n#{x}\nT\n  end\nend\n';
  const scopes = scopes_of(parse(code));
  assert.equal(
    ['B', '\n  def', 'a.f', '()', 'g(', '  }', 'x'].map((text) => scopes.scope_at(code.indexOf(text)).kind),
    ['program', 'class', 'class', 'method', 'method', 'block', 'method'],
  );
  assert.is(scopes.scope_at(code.length), scopes.root);
});

test('the names of constants, and of the classes around', () => {
  const names = ['A', 'A:: B::C', '::A::B', 'A::B = 1', 'a::B', 'A.b'].map((code) => constant_name(parse(code).ast));
  assert.equal(names, ['A', 'A::B::C', '::A::B', 'A::B', null, null]);
  const { all } = scopes_of(
    parse('module A; class B::C; class << self; end; end; class ::D; def f; end; end; class a::E; end; end'),
  );
  assert.equal(
    all.map(({ namespace }) => namespace),
    [null, 'A', 'A::B::C', 'A::B::C', 'D', 'D', 'A::?::E'],
  );
});

test('20,000 nested blocks', () => {
  const scopes = scopes_of(parse(`n = 1; ${'f { n; '.repeat(20_000)}${'}'.repeat(20_000)}`));
  assert.equal([scopes.all.length, scopes.variables[0].reads.length], [20_001, 20_000]);
});

test('wrong arguments are named', () => {
  const result = parse('n = 1');
  assert.throws(() => scopes_of(result.ast), /^result must be what parse returns/);
  assert.throws(() => scopes_of(result).variable_at('0'), /^offset must be a number/);
  assert.throws(() => scopes_of(result).variable_at(-1), /^offset must be an integer/);
  assert.throws(() => constant_name(result), /^node must be a node/);
});

test.run();
