# Regexp literals. Their own syntax is checked by src/base/regexp/.

@{% import * as build from '../src/parser/builders/regexps.js'; %}

#: Node
regexp -> %tREGEXP_BEG string_parts:? %tREGEXP_END {% ([open, parts, close], p) => build.regexp(p, open, parts ?? [], close) %}
