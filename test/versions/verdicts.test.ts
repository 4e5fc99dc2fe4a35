// Corners where the versions of Ruby differ in what they refuse. Each row was put to the real ones: 3.1 and 3.2 parsed
// it, and the later ones compiled it.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, ruby_versions } from '../../src/index.js';

/** A verdict for each version from 3.1 on: `+` valid, `-` refused. */
const VERDICTS: [verdicts: string, error: string, source: string][] = [
  ['------', 'UnexpectedToken', 'left\n  &&= 2'],
  ['----++', 'RubyVersionTooLow', 'left\nand::Right'],
  ['----++', 'RubyVersionTooLow', 'left\nor:right'],
  ['++++++', '', '=begin\n=end\x04'],
  ['++++++', '', 'def (-> { _1 }).tag; end'],
  ['------', 'SingletonLiteral', 'def (__LINE__).tag; end'],
  ['++----', 'SingletonLiteral', 'def (begin 4 end).tag; end'],
  ['+++---', 'MisplacedParameter', 'def pass(a, b = 1, c, d, ...) end'],
  ['++++++', '', 'def pass(a, b = 1, ...) end'],

  ['++----', 'InvalidJump', 'begin; rescue; -> { retry }; end'],
  ['++----', 'InvalidJump', 'begin; rescue; for a in b do retry end; end'],
  ['++----', 'InvalidJump', 'begin; rescue; begin; ensure; retry; end; end'],
  ['++----', 'InvalidJump', 'begin; rescue; END { retry }; end'],
  ['++++++', '', 'begin; rescue; while a do retry end; end'],
  ['++++++', '', 'begin; rescue; defined?(a { retry }); end'],
  ['++++++', '', 'while a do module B; break; end end'],
  ['++----', 'InvalidJump', 'while a do class << b; break; end end'],
  ['++----', 'InvalidJump', 'module B; redo; end'],
  ['+++++-', 'InvalidJump', 'a { END { break } }'],
  ['++++++', '', 'END { a { next } }'],

  ['+++---', 'VoidValueExpression', 'x = begin; return; rescue A; return; rescue B; return; end'],
  ['++++++', '', 'x = begin; return; rescue A; return; rescue B; 1; end'],
  ['++++++', '', 'x = begin; return; rescue; return; else 1; end'],
  ['+++--+', 'VoidValueExpression', 'x = begin; return; rescue; 1; else return; end'],
  ['+++++-', 'VoidValueExpression', 'x = begin; 1; rescue; return; else return; end'],
  ['+++---', 'VoidValueExpression', 'x = begin; 1; ensure return; end'],
  ['+++---', 'VoidValueExpression', 'x = begin; return; rescue; 1; ensure 1; end'],
  ['++++++', '', 'x = (return rescue return)'],
  ['+++++-', 'VoidValueExpression', 'x = [(1; return; 2)]'],
  ['++++++', '', 'x = ((return; 1); 2)'],
  ['+++++-', 'VoidValueExpression', 'x = case y; in 1 then return else return end'],
  ['++++++', '', 'x = case y; in 1 then return end'],
  ['++++++', '', 'x = case y when 1 then 2 else return end'],
];

for (const [verdicts, error, source] of VERDICTS) {
  test(JSON.stringify(source), () => {
    const found = ruby_versions.map((ruby_version) => {
      const { diagnostics } = parse(source, { ruby_version, whole_file: ruby_version >= '3.3' });
      return diagnostics.find(({ level }) => level === 'error')?.message.type ?? '+';
    });
    assert.equal(
      found,
      [...verdicts].map((verdict) => (verdict === '+' ? verdict : error)),
    );
  });
}

test('in 4.1, not even a fragment can jump out of END', () => {
  const errors = (source) => parse(source, { ruby_version: '4.1' }).diagnostics.map(({ message }) => message.type);
  assert.equal(errors('END { next }'), ['InvalidJump']);
  assert.equal(errors('next; def f = yield; break'), []);
});

test.run();
