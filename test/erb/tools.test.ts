// The other entry points take a template's result.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scopes_of, warnings_of } from '../../src/addons/analysis/index.js';
import { parse_erb } from '../../src/addons/erb/index.js';
import { to_kuniri } from '../../src/addons/kuniri/index.js';
import { Pattern } from '../../src/addons/search/index.js';
import { fields_of, find_all, from_json, Rewriter, render, to_json } from '../../src/index.js';

const WARNINGS = [
  ['<%= a == b %><%= 1 %><%= @title %>x'],
  ['<%= total = 1 %>x'],
  ['<%# locals: (unused:) %><% local_assigns = 1 %>'],
  ['<%\n  if a\n%>x<%\n    end\n%>'],
  ['<% # frozen_string_literal: true %>\n'],
  ['#!/usr/bin/env ruby\r\n<%= a %>'],
  ['<% shown = a ? 1 : 2 %>x<%= shown %><% @last %>'],
  ['<b><% @title %></b>', 'UselessExpression @title'],
  ['<% if a %><% b == 1 %>x<% end %>', 'UselessExpression b == 1'],
  ['<% @title %><%= @name %>', 'UselessExpression @title'],
  ['<%= @title; @name %>x', 'UselessExpression @title'],
  ['<% total = 1 %>', 'UnusedVariable total'],
  ['<% return %><%= a %>', 'UnreachableStatement a'],
  ['<%\n  if a\n    end\n%>', 'MismatchedIndentation end'],
];

for (const [template, ...expected] of WARNINGS) {
  test(`warnings of ${JSON.stringify(template)}`, () => {
    const result = parse_erb(template);
    assert.equal(result.diagnostics, []);
    assert.equal(
      warnings_of(result).map(({ message, loc }) => `${message.type} ${result.source.text(loc)}`),
      expected,
    );
  });
}

test('a variable is one across tags', () => {
  const template = '<%# locals: (rows:) %><% rows.each do |row| %>row <%= row %><% end %>';
  const scopes = scopes_of(parse_erb(template));
  assert.is(scopes.variable_at(template.indexOf('rows.'))?.kind, 'external');
  assert.is(scopes.variable_at(template.indexOf('row %'))?.declaration?.loc.begin, template.indexOf('row|'));
  assert.is(scopes.variable_at(template.indexOf('row <')), null);
});

test('a pattern finds code, and neither text nor what an output tag is read in', () => {
  const result = parse_erb('User.current "é" <%= User.current %><%# User.current %><%= (1) %>');
  const find = (pattern) => new Pattern(pattern).find_all(result).map(({ loc }) => [loc.begin, loc.end]);
  assert.equal([find('User.current'), find('"é"'), find('~$X'), find('($X)')], [[[22, 34]], [], [], [[60, 63]]]);
});

test('Rewriter edits the template, in its encoding', () => {
  for (const [head, encoding] of [
    ['\ufeff', 'utf8'],
    ['<%# coding: iso-8859-1 %>', 'latin1'],
  ]) {
    const bytes = Buffer.from(`${head}é <%= old %>\r\n`, encoding);
    const result = parse_erb(bytes);
    const edited = new Rewriter(result, bytes).replace(find_all(result.ast, 'Send').at(-1), '"ü"').to_bytes();
    assert.is(Buffer.from(edited).toString(encoding), `${head}é <%= "ü" %>\r\n`);
  }
});

test('Kuniri outlines a template', () => {
  assert.match(to_kuniri(parse_erb('<% def price(item) %>x<% end %>')), 'name="price"');
});

test('on any mix of marks and code, every location is in a tag, and no tool fails', () => {
  const marks = ['<%', '<%=', '<%#', '<%%', '%>', '-%>', '%>\n', '\r\n', ' ', 'é😀'];
  const code = [' a', ' if ', ' do ', ' end', ' case ', ' when ', '(', ')', '"', '#', ',', '.', '=', '<<A', '\nA\n'];
  const templates = fc.array(fc.constantFrom(...marks, ...marks, ...code), { maxLength: 30, size: 'max' });
  const property = fc.property(templates, (pieces) => {
    const result = parse_erb(pieces.join(''), { recover: true });
    const isInTag = (offset) => result.tags.some(({ code_l }) => code_l.begin <= offset && offset <= code_l.end);
    for (const node of find_all(result.ast, () => true)) {
      const locs = fields_of(node.type).flatMap(({ name, kind }) => (kind === 'loc' && node[name]) || []);
      assert.ok(locs.every(({ begin, end }) => begin <= end && isInTag(begin) && isInTag(end)));
    }
    assert.equal(from_json(to_json(result.ast)), result.ast);
    for (const diagnostic of [...result.diagnostics, ...warnings_of(result)]) render(diagnostic, result.source);
    to_kuniri(result);
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test.run();
