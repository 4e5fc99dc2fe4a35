# Strings, heredocs, shell commands and word lists. The lexer hands a heredoc over as if it stood in one place.

@{%
import { group } from '../src/parser/builders/statements.js';
import * as build from '../src/parser/builders/strings.js';
%}

#: Node
string ->
    first_string
  | adjacent_strings                    {% ([list]) => build.concatenation(list) %}

#: inline Node
first_string ->
    quoted_string
  | character

#: Node
character -> %tCHAR                     {% ([character]) => build.character(character) %}

#: Node[]
adjacent_strings ->
    first_string quoted_string          {% ([first, second]) => [first, second] %}
  | adjacent_strings quoted_string      {% ([list, next]) => append(list, next) %}

#: Node
quoted_string -> %tSTRING_BEG string_parts:? %tSTRING_END
    {% ([open, parts, close], p) => build.string(p, open, parts ?? [], close) %}

#: Node
shell_command -> %tXSTRING_BEG string_parts:? %tSTRING_END
    {% ([open, parts, close], p) => build.shellCommand(p, open, parts ?? [], close) %}

#: Node[]
string_parts ->
    string_part                         {% ([first]) => [first] %}
  | string_parts string_part            {% ([list, next]) => append(list, next) %}

#: inline Node
string_part ->
    %tSTRING_CONTENT                    {% ([text]) => build.text(text) %}
  | interpolation

#: Node
interpolation ->
    %tSTRING_DBEG body %tSTRING_DEND    {% ([open, body, close]) => group(open, body, close) %}
  | %tSTRING_DVAR (sigil_variable | match_reference) {% ([_, variable]) => variable %}

#: Node
word_list ->
    (%tWORDS_BEG | %tQWORDS_BEG) words %tSTRING_END {% ([open, words, close]) => build.wordList(open, words, close) %}
  | (%tSYMBOLS_BEG | %tQSYMBOLS_BEG) words %tSTRING_END
    {% ([open, words, close], p) => build.symbolList(p, open, words, close) %}

#: Node[]
words ->
    %tSPACE                             {% () => [] %}
  | words string_parts %tSPACE          {% ([list, parts, _]) => append(list, build.word(parts)) %}
