// What Ruby a template stands for.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { find_all, ParserResult } from '../../src/index.js';
import { problemsOf, rubyTree, treeOf } from './helpers.js';

const SAME_AS_RUBY = [
  ['<h1><%= title %></h1>', 'title'],
  ['<%=a%><%==b%><%-c-%><%=d=%>', 'a; b; c; d'],
  ['<% if paid? %>Thanks<% else %><%= due %><% end %>', 'if paid? then else due end'],
  ['<%= form do |f| %>\n  <%= f.submit %>\n<% end %>\n', 'form do |f| f.submit end'],
  ['<%= wrap(capture { %>x<% }) %>', 'wrap(capture { })'],
  ['<% case size %>\n<%# small first %>\n<% when 1 %>one<% end %>', 'case size when 1 then end'],
  ['<%= log; total %><%= tax %>', 'log; total; tax'],
  ['<%= (total) %>', '(total)'],
  ['<%= ~(mask) %>', '~(mask)'],
  ['<%= %><% run %><%= # nothing\n%>', 'run'],
  ['<%= list %><% [1] %><%= -2 %>', 'list; [1]; -2'],
  ['<% note(first, %>\n  <% second) %>\n', 'note(first, second)'],
  ['<% note(first,\n%><% second) %>', 'note(first, second)'],
  ['<% rows %>\n  <% .sort %>\n', 'rows.sort'],
  ['<% rows %>\n<% # by name %>\n<% .sort %>\n', 'rows.sort'],
  ['<% %w[a %>\n<% b] %>\n', '%w[a b]'],
  ['<%= show(<<~A)\n  Hi\nA\n%>', 'show(<<~A)\n  Hi\nA\n'],
  ['<% show <<A\nHi\nA%>\n<% go %>\n', 'show <<A\nHi\nA\ngo'],
  ['<%\n=begin %>\n<%= old( %>\n<%\n=end %>\n<%= now %>', 'now'],
  ['<%# a (\nb %><%%= c ) %><%= d %><% e', 'd'],
  ['<% if open # for now %>\n  <%= "#{a}" %>\n<% end # open %>\n<%= b %>', 'if open then "#{a}" end; b'],
  ['<% # note %>\n<%= "#a" %><%= "#b" %>', '"#a"; "#b"'],
  ['\ufeff<% case a %>\r\n\t<% when 1 %>\r\né\r\n<% end %>\r\n', 'case a when 1 then end'],
  ['only text, with an end', ''],
  ['', ''],
];

for (const [template, ruby] of SAME_AS_RUBY) {
  test(`reads ${JSON.stringify(template)}`, () => {
    assert.equal(problemsOf(template), []);
    assert.is(treeOf(template), rubyTree(ruby));
  });
}

test('is a ParserResult with the tags and the text', () => {
  const result = parse_erb('é<%== a -%>\n  <%- b %>\n<%# c %> <%% d %>\n', { buffer_name: 'a.erb', first_line: 7 });
  const { tags, texts, source } = result;
  assert.instance(result, ParserResult);
  assert.equal(
    tags.map(({ kind, loc, code_l }) => [kind, source.text(loc), source.text(code_l)]),
    [
      ['output', '<%== a -%>', ' a '],
      ['code', '<%- b %>', ' b '],
      ['comment', '<%# c %>', ' c '],
    ],
  );
  assert.equal(
    texts.map((loc) => source.text(loc)),
    ['é', ' <%% d %>\n'],
  );
  assert.equal([source.name, source.position(tags[1].loc.begin)], ['a.erb', { line: 8, column: 2, index: 14 }]);
});

test('a range starts and ends with code', () => {
  const { ast, source } = parse_erb('😀<%= a %><% case b when 1 %>x<%= c %>y<% when 2 %>z<% end %><%= d %>!');
  assert.equal(
    find_all(ast, ['Begin', 'When']).map((node) => source.text(node)),
    ['a %><% case b when 1 %>x<%= c %>y<% when 2 %>z<% end %><%= d', 'when 1 %>x<%= c', 'when 2'],
  );
});

test('has only the tokens and comments that are written', () => {
  const { tokens, comments, source } = parse_erb('<%= a %>#b\n<% c # d %>\n<% e; # f\n%>\n', { record_tokens: true });
  assert.equal(
    tokens.map(({ name, loc }) => `${name} ${source.text(loc)}`),
    ['tIDENTIFIER a', 'tIDENTIFIER c', 'tIDENTIFIER e', 'tSEMI ;', 'EOF '],
  );
  assert.equal(
    comments.map(({ location }) => source.text(location)),
    ['# d ', '# f\n'],
  );
});

test('declares the strict locals, those of the option, and the two of Rails', () => {
  const template = '<%# locals: (title:,\n  count: max(1), **rest) -%>\n<%= title; count; rest; user; local_assigns %>';
  const locals = ['user', 'local_assigns', 'output_buffer', 'title', 'count', 'rest'];
  assert.is(treeOf(template, { locals: ['user'] }), rubyTree('title; count; rest; user; local_assigns', locals));
  assert.equal(parse_erb(template, { locals: ['user'] }).locals, locals);
  assert.equal(problemsOf('<%# locals: (class: nil, **) %><%= tag.p(self.class, **) %>'), []);
});

test("is a method's body", () => {
  assert.equal(problemsOf('<%= yield %><% return if done %>', { whole_file: true }), []);
  assert.equal(problemsOf('<% MAX = 1 %>'), ['error at 1:3 «MAX»: a constant cannot be assigned inside a method']);
});

test('decodes by the tag at its start', () => {
  const result = parse_erb(Buffer.from('<%# coding: iso-8859-1 %>caf\xe9 <%= "\xe9" %>', 'latin1'));
  assert.equal([result.encoding, result.source.text(result.ast)], ['ISO-8859-1', '"é"']);
  assert.is(parse_erb('<%# coding: klingon %>').diagnostics[0].message.type, 'EncodingError');
  assert.is(treeOf('# encoding: <%= name %>\n'), rubyTree('name'));
});

test('checks its arguments as parse does', () => {
  assert.throws(() => parse_erb(1), /input must be a string or a Uint8Array/);
  assert.throws(() => parse_erb('', null), /options must be an object/);
  assert.throws(() => parse_erb('', { locals: 'a' }), /locals must be an array/);
});

test('reads a megabyte of `<%` as text, and refuses more tags than fit in memory', () => {
  const { tags, texts, diagnostics } = parse_erb('<%'.repeat(500_000));
  assert.equal([tags.length, texts.length, diagnostics], [0, 1, []]);
  assert.match(problemsOf('<%#%>'.repeat(1_000_001))[0], 'more than 1000000 tags');
});

test.run();
