import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { warnings, warnings_of, warnings_visitor } from '../../src/addons/analysis/index.js';
import { Diagnostic, messages, parse, walk } from '../../src/index.js';

/** Each warning of that `type` is marked «so» in its code; code without a mark gets none. */
function check(type, cases, options) {
  for (const marked of cases) {
    test(`${type}: ${JSON.stringify(marked)}`, () => {
      const code = marked.replace(/[«»]/g, '');
      const result = parse(code, options);
      assert.ok(options?.recover || result.diagnostics.every(({ level }) => level === 'warning'));
      const index = (offset) => result.source.position(offset).index;
      const found = warnings_of(result).filter(({ message }) => message.type === type);
      const mark = (text, { loc }) => {
        const [begin, end] = [index(loc.begin), index(loc.end)];
        return `${text.slice(0, begin)}«${text.slice(begin, end)}»${text.slice(end)}`;
      };
      assert.is(found.reduceRight(mark, code), marked);
    });
  }
}

const OLD = { ruby_version: '3.3' };

check('UnusedVariable', [
  '«a» = 1; a = 2; _b = 1; c = 1; c += 1; d ||= 1',
  '«a», *«b» = f; for «c» in f do end; begin; rescue => «d»; end',
  'f in [«a», { «b»: }]; /(?<«c»>.)/ =~ f',
  'def f(a, b: 1) = each { |c; d| «e» = 1 }',
  'a = 1; f(a:); b = 1; each { b }; «c» = 1; each { |c| c }',
  'f(a = 1); g if b = f; «c» = d = 1; def f(x = (e = 1)) end',
  'f((a = 1) && («b» = 2), f ? (c = 1) : («d» = 2), («e» = 1; g = 2), "#{«h» = 1}")',
  '@v = begin a = 1; f end; @v ||= begin «b» = 1; f end',
]);
check('UnusedVariable', ['each { |; «a»| }', '@v = begin «a» = 1; f end'], OLD);
check('UnusedVariable', ['user = 1'], { locals: ['user'] });
check('UnusedVariable', ['a = 1; «b» = 1\n] a\nf'], { recover: true });

check('UselessExpression', [
  '«1»; «"a#{b}"»; «:a»; «/a/»; «nil»; «self»; «A::B»; «@a»; «$1»; «1..2»; «defined?(a)»; «a == b»; «-a»',
  'a << b; a =~ b; !a; a.+(b); []; {}; `a`; (1); :"a#{b}"; f',
  'def f; «1»; 2; end; each { it; 1 }; if a then «1»; 2 end; f',
  'def f; 1; ensure; «2»; end; begin; ensure; f; «2»; end',
]);
check('UselessExpression', ['def f; ensure; 2; end'], OLD);
check('UselessExpression', ['def f\n  @a\n  ]\nend'], { recover: true });

check('UnreachableStatement', [
  'def f; return; «a»; b; end',
  'each { next; «a»; break; «b» }',
  'def f; return if a; b; end',
]);

check('LiteralInCondition', [
  'f if «1»; f while «"a"»; «:a» ? b : c; f unless a || («1.5»); f if «"a"»..b',
  'case a; in b if «1» then b end',
  'f if true; f if nil; f if []; f(!"a"); f("a" && b); f(!(«"a"» && b))',
]);
check('RegexpInCondition', ['f if «/a/»; f if «/#{a}/» && b; f(!/a/); f if /a/ =~ b']);
check('IntegerInFlipFlop', ['f if «1»..«2»; f(!(«1»...a)); f(1..2)']);
check('LiteralAssignedInCondition', [
  'f if @a = «1»; f while a && ($b = «[nil, { c: "d" }]»); f(!(A = «:a»)); f if (a, b = «1, 2»)',
  'f if @a = b; f if @a = "#{b}"; f if @a = [b]; f if a.b = 1; f if @a ||= 1; f((@a = 1) && b)',
]);

check('DuplicateWhenValue', [
  'case a when 1, 1.0, 1r, "1", :"1" then b when «0x1», «1.00», «1.0r», «?1» then c end',
  'case a when nil, /a/, /a/i, A, 1..2 then b when «nil», «/a/», A, 1..2 then c end',
  'case a when 1 then case b when 1 then c end end',
  '# encoding: iso-8859-1\ncase a when "é", "\\xC3\\xA9", «"é"» then b end',
]);
check('DuplicateHashKey', ['f({ nil => 1, «nil» => 2 }, true => 1, **{ «true» => 2 })', 'f(a: 1, a: 2)']);

check('MismatchedIndentation', [
  'if a\n «elsif» b\n  «else»\n  end\nunless a\nelse\n «end»',
  'class A\n  def f\n   «rescue»\n  else\n «ensure»\n  end\n  «end»',
  '  case a\n«when» 1\n    when 2\nelse\n   «end»',
  'while a\n «end»\nfor a in b\n «end»\nbegin\n «end»\n-> {\n «}»',
  'if a\nelse if b\n«end»\nend',
  '@a = if b\n end\neach do\n end\nif a\n b end\nbegin\n a \\\n rescue b\nend',
  '\tif a\n        end\n\tif a\n    «end»',
  '\ufeffif a\r\nend\r\nif a\r\n «end»\r\n',
  '# warn_indent: false\nif a\n end\n# warn_indent: true\nif a\n «end»',
]);
check('MismatchedIndentation', ['  case a\nin 1\n«else»\n  end'], OLD);
check('MismatchedIndentation', ['class A\n  def f\n    g\nend\n'], { recover: true });

check('FloatOutOfRange', [
  'f «1e309», «-1e309», «1e309i», 1e308, 1e-400',
  `f 1${'0'.repeat(400)}, 1${'0'.repeat(400)}.5ri`,
]);
check('FloatOutOfRange', ['f «1e-400», 0e-400, 5e-324'], OLD);
check('BlankInEscape', ['f «"\\C- "», «"\\M-\\c\t"», "\\C-\\s", "\\\\C- ", \'\\C- \'']);

check('MagicCommentAfterCode', [
  '\ufeff# a\n\n=begin\n=end\n# frozen_string_literal: true\nf # «frozen_string_literal»: true',
  '# frozen_string_literal: true',
]);
check('MagicCommentBesideCode', ['f\n  # shareable_constant_value: none\nf # «shareable_constant_value»: none']);
check('InvalidMagicCommentValue', [
  '# frozen_string_literal: «yes»\n# warn_indent: TRUE\n# shareable_constant_value: «true»\n# shareable_constant_value: Literal',
]);
check('CarriageReturnInShebang', ['«#!/usr/bin/env ruby»\r\nf', '#!/usr/bin/env ruby\nf\r\n', '# ruby\r\n']);

test('lines count from first_line', () => {
  const found = warnings_of(parse('case a\nwhen 1\nwhen 1\n end', { first_line: 10 }));
  assert.equal(
    found.map(({ message }) => message.text),
    [
      'this value is already listed on line 11, so it never matches here',
      'this `end` is not indented like its `case` on line 10',
    ],
  );
});

test('they are diagnostics, which the core neither gives nor holds', () => {
  const result = parse('a = 1');
  const [warning] = warnings_of(result);
  assert.ok(warning instanceof Diagnostic && warning.message instanceof warnings.UnusedVariable);
  assert.equal([warning.level, result.diagnostics, 'UnusedVariable' in messages], ['warning', [], false]);
  assert.is(JSON.stringify(warning.message), '{"type":"UnusedVariable","name":"a"}');
});

test('a result without a tree, and a deep one', () => {
  assert.equal(warnings_of(parse('a = 1; def')), []);
  assert.is(warnings_of(parse(`f if ${'(1 && '.repeat(20_000)}a${')'.repeat(20_000)}`)).length, 20_000);
  assert.throws(() => warnings_of('a = 1'), /^result must be what parse returns/);
});

test("a program's own walk can find them", () => {
  const result = parse('def f\n  a = go(1)\n  2\n  go\n end');
  const visitor = warnings_visitor(result);
  const calls = [];
  walk(result.ast, { enter: (node, path) => visitor.enter(node, path), Send: (node) => calls.push(node.method_name) });
  const types = () => visitor.warnings().map(({ message }) => message.type);
  assert.equal(calls, ['go', 'go']);
  assert.equal(types(), ['UnusedVariable', 'UselessExpression', 'MismatchedIndentation']);
  assert.equal(types(), types());
});

test.run();
