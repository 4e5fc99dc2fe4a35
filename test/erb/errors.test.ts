// Errors name the place in the template, and `recover` keeps the rest of it.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { problemsOf, rubyTree, treeOf } from './helpers.js';

const HIDES = 'this comment runs on past `%>`, and hides the rest of the line; write it as `<%# ... %>`';
const AFTER_CASE = 'unexpected text after `case`, where not even white space can be printed';

const ERRORS = [
  ['é<% if a %>\r\nx', '2:1 «»: unexpected end of the input; expected `end`, opened at 1:4 «if»'],
  [
    '<% if a %>\n  <% b.each do %>\n    x\n<% end %>\n',
    '5:0 «»: unexpected end of the input; expected `end`, opened at 2:12 «do»',
  ],
  [
    '<% if a -%>\n<%   if b -%>\n<% end -%>\n',
    '4:0 «»: unexpected end of the input; expected `end`, opened at 2:5 «if»',
  ],
  ['<p><% end %></p>', '1:6 «end»: unexpected `end`, with nothing open to close'],
  ['<% if a %><%= end %>', '1:14 «end»: unexpected `end`, with nothing open to close'],
  ['<%= a) %>', '1:5 «)»: unexpected `)`, with nothing open to close'],
  ['<% if a %>\n  <%= go(b -%>\n<% end %>', '2:11 «-%>»: unexpected `%>`; expected `)`, opened at 2:8 «(»'],
  ['<%= if a; b %>x<% end %>', '1:12 «%>»: unexpected `%>`; expected `end`, opened at 1:4 «if»'],
  ['<%= a + %>', '1:8 «%>»: unexpected `%>`; expected an expression'],
  ['<% a + %><% b %>', '1:7 «%>»: unexpected `%>`; expected an expression'],
  ['<% a + %>\ntext\n<% b %>\n', '1:7 «%>»: unexpected text after this tag; expected an expression'],
  ['<% a %>\n\n<% .b %>\n', '3:3 «.»: unexpected `.`; expected an expression'],
  ['<%= "a %>\n<%= "b" %>', '1:7 «»: this string is never closed, opened at 1:4 «"»'],
  ['<% case a %> <% when 1 %><% end %>', `1:12 « »: ${AFTER_CASE}; expected \`when\``],
  ['<% case a %>\nx<% in 1 %><% end %>', `2:0 «x»: ${AFTER_CASE}; expected \`in\``],
  ['<%= total # gross %>', `1:10 «# gross »: ${HIDES}`],
  ['<%= return %>', '1:4 «return»: this expression jumps away and never gives a value'],
  ['<% BEGIN { } %>', '1:3 «BEGIN»: `BEGIN` can only stand at the top level'],
  ['x\n<%# locals: (a:, a:) %>', '2:17 «a»: another parameter already has this name'],
];

for (const [template, error] of ERRORS) {
  test(`refuses ${JSON.stringify(template)}`, () => {
    assert.equal(problemsOf(template), [`error at ${error}`]);
    assert.is(parse_erb(template).ast, null);
  });
}

test('ends a comment at `%>`, and warns if Rails would lose something', () => {
  const template = '<p><% a # note %><%= b %></p>';
  assert.equal(problemsOf(template), [`warning at 1:8 «# note »: ${HIDES}`]);
  assert.is(treeOf(template), rubyTree('a; b'));
  assert.equal(problemsOf('<p></p><% a # last %>'), []);
});

const RECOVERED = [
  ['<% if a %>\n  <%= go(b %>\n  <%= c %>\n<% end %>\n<%= d %>', 'if a then go(b); c end; d'],
  ['<ul>\n  <% a.each do %>\n    <li><%= b %></li>\n</ul>\n<%= c %>\n', 'a.each do b end; c'],
  ['<% if a # why %>\n  <% b do %>\n    x\n<% end %>\n<%= c %>\n', 'if a then b do end end; c'],
  ['<% if a(1 %>\n<%= b %>\n<% end %>\n<%= c %>\n', 'if a(1) then b end; c'],
  ['<%= a # b %><%= c %>', 'a; c'],
  ['<% case a %> <% when 1 %><%= b %><% end %>', 'case a when 1 then b end'],
];

for (const [template, ruby] of RECOVERED) {
  test(`recovers ${JSON.stringify(template)}`, () => {
    assert.is(problemsOf(template, { recover: true }).length, 1);
    assert.is(treeOf(template, { recover: true }), rubyTree(ruby));
  });
}

test('recovers from thousands of output tags that each leave a bracket open', () => {
  assert.is(parse_erb('<%= ( %>'.repeat(20_000), { recover: true }).tags.length, 20_000);
});

test.run();
