// Rewriting the Ruby of an ERB template leaves its text alone.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse_erb } from '../../src/addons/erb/index.js';
import { Pattern } from '../../src/addons/search/index.js';

function rewrites(pattern: string, template: string, before: string, after: string, reason?: RegExp): void {
  test(`${pattern} to ${template} in ${before}`, () => {
    const { rewriter, skipped } = new Pattern(pattern).rewrite(parse_erb(before), template);
    assert.is(rewriter.to_string(), after);
    assert.is(skipped.length, reason ? 1 : 0);
    if (reason) assert.match(skipped[0].reason, reason);
  });
}

const leaves = (pattern: string, template: string, code: string, reason: RegExp): void =>
  rewrites(pattern, template, code, code, reason);

rewrites(
  '$X.nil?',
  '$X == nil',
  'é a.nil? <% if !a.nil? %>\r\n<%= b.nil? -%><% end %>',
  'é a.nil? <% if !(a == nil) %>\r\n<%= b == nil -%><% end %>',
);
rewrites(
  'form_for($X) { |$F| $$$B }',
  'form_with(model: $X) { |$F| $$$B }',
  '<%= form_for @a do |f| %>\n  <p><%= f.b %></p>\n<% end %>',
  '<%= form_with model: @a do |f| %>\n  <p><%= f.b %></p>\n<% end %>',
);
// A comment with a tag of its own stays in it.
rewrites(
  '$X.each { |$$$P| $$$B }',
  '$X.reverse_each { |$$$P| $$$B }',
  '<% rows.each do |row| %>\n  <% # first %>\n  <%= row %>\n  <%- # last -%>\n<% end %>\n',
  '<% rows.reverse_each do |row| %>\n  <% # first %>\n  <%= row %>\n  <%- # last -%>\n<% end %>\n',
);
rewrites('byebug', '', '<%\n  byebug\n  a\n%>\n', '<%\n  a\n%>\n');
// A tag that is left empty goes, and so does its line unless that is printed.
rewrites('byebug', '', 'a\r\n  <% byebug # here %>  \r\nb', 'a\r\nb');
rewrites('byebug', '', 'a <% byebug; byebug %> b', 'a  b');
rewrites('byebug', '', 'a\n<%= byebug %>\n<%= byebug -%>\nb', 'a\n\nb');
rewrites('byebug', '', '<% if a %>\n<%\n  # why\n  byebug\n%>\n<% end %>\n', '<% if a %>\n<% end %>\n');
leaves('byebug', '', '<% a %><% byebug %>\nb', /text would change/);
leaves('byebug', '', '<% byebug %>\n<%# coding: iso-8859-1 %>\n<%= a %>', /encoding/);
// Rails puts a statement where the text is, and an assignment before an output.
leaves('$K: $K', '$K:', '<% unless may? id: id %>\nno\n<% end %>\n', /take the text below as a value/);
rewrites('$K: $K', '$K:', '<%= row id: id %>\ntext', '<%= row id: %>\ntext');
rewrites('$A..nil', '$A..', '<% r = 1..nil %>\ntext', '<% r = (1..) %>\ntext');
leaves('$A || $B', '$A or $B', '<%= cached || card do %>text<% end %>', /print only a part/);
leaves('self.$M', '$M', '<%# locals: (title:) %><%= self.title %>', /`title`, a method call on line 1/);
leaves(
  'if !$C then $$$A else $$$B end',
  'if $C then $$$B else $$$A end',
  '<% if !a %>no<% else %>yes<% end %>',
  /several tags/,
);
leaves('if new? then $$$A end', '$$$A', '<% if new? %>text<%= a %><% end %>', /several tags/);
leaves('$A; $B', '$B; $A', '<% a %>text<%= b %>', /several tags/);
leaves('f($X)', 'g($X, $X)', '<%= f(capture do %>text<% end) %>', /text would change/);
leaves('f($X)', 'g("%>", $X)', '<%= f(1) %>', /fit in its tag/);
leaves('f($X)', 'g($X) # new', '<%= f(1) %> text\n', /text would change/);

test.run();
