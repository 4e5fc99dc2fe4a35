# Symbols.

@{% import * as build from '../src/parser/builders/symbols.js'; %}

#: Node
symbol ->
    %tSYMBEG (method_name | %tIVAR | %tGVAR | %tCVAR) {% ([colon, name], p) => build.symbol(p, colon, name) %}
  | %tSYMBEG string_parts:? %tSTRING_END {% ([open, parts, close], p) => build.quotedSymbol(p, open, parts ?? [], close.loc) %}

# A name after `alias` or `undef`.
#: Node
bare_symbol -> method_name              {% ([name], p) => build.bareSymbol(p, name.value, name.loc) %}
