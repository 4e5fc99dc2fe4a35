import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { assertFinds, parsed, rulesOf } from './helpers.js';

const rules = rulesOf({ name: 'a', pattern: 'a($$$)', rewrite: 'c' }, { name: 'Lint/B b', pattern: 'b($$$)' });

for (const code of [
  'a; «b» # ruby-syntax:disable a\n«a»',
  'a; b #ruby-syntax:disable Lint/B b,a\n«a»',
  'a; b # ruby-syntax:disable\n«a»',
  'a; «b» # ruby-syntax:disable a -- Lint/B b is wrong',
  'a; b # ruby-syntax:disable -- it is old',
  'a # rubocop:disable Style/A # ruby-syntax:disable a',
  'a( # ruby-syntax:disable a\n  «a»)\n«a(\n)» # ruby-syntax:disable a',
  '«a»\n  # ruby-syntax:disable a\na; «b»\n# ruby-syntax:enable a\n«a»',
  '\ufeff# ruby-syntax:disable a\r\na\r\n# ruby-syntax:enable\r\n«a»',
  '# ruby-syntax:disable\na; b\n# ruby-syntax:enable a\n«a»; b',
  '# Write # ruby-syntax:disable to turn it off\n«a»',
  '«a» # ruby-syntax:disabled\n«a» # ruby-syntax:disable ab',
  '«a("# ruby-syntax:disable")»\n=begin\n# ruby-syntax:disable\n=end\n«a»',
]) {
  test(JSON.stringify(code), () => assertFinds(rules, code));
}

for (const template of [
  '<%= a %> <%# ruby-syntax:disable a %>\n<%= «a» %>',
  '<%# ruby-syntax:disable a %><%= a %>\n<%= «a» %>',
  '  <%# ruby-syntax:disable a -%>\n<%= a %>\n<%# ruby-syntax:enable a %>\n<%= «a» %>',
  '<% # ruby-syntax:disable a %>\n<%= a %><%= «b» %>',
  '<% a # ruby-syntax:disable a %>\n<%= «a» %>',
  '<%#\n  ruby-syntax:disable a\n%>\n<%= a %>',
  '# ruby-syntax:disable a\n<%= «a» %>',
]) {
  test(JSON.stringify(template), () => assertFinds(rules, template, parse_erb));
}

test('a match that is silenced is not rewritten', () => {
  assert.is(rules.rewrite(parsed('a # ruby-syntax:disable a\na')).text, 'a # ruby-syntax:disable a\nc');
});

test.run();
