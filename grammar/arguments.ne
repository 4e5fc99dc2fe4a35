# The arguments of a call: values, then keywords, then a block.

@{%
import * as build from '../src/parser/builders/arguments.js';
import { appendToChunks, joinChunks } from '../src/parser/builders/lists.js';
import { not } from '../src/parser/builders/operators.js';
%}

#: Node[]
call_arguments ->
    values_and_keywords
  | values_and_keywords %tCOMMA block_argument {% ([list, _, block]) => append(list, block) %}
  | block_argument                      {% ([block]) => [block] %}
  | command                             {% ([only], p) => [build.value(p, only)] %}
  | endless_method_argument             {% ([only], p) => [build.endlessCommand(p, only)] %}

#: inline Node[]
values_and_keywords ->
    positional_arguments
  | pairs                               {% ([pairs], p) => [build.keywords(p, pairs)] %}
  | positional_arguments %tCOMMA pairs  {% ([list, _, pairs], p) => append(list, build.keywords(p, pairs)) %}

#: Node[]
index_arguments ->
    null                                {% () => [] %}
  | call_arguments
  | values_and_keywords %tCOMMA         {% ([list, _]) => list %}
  | command_with_block                  {% ([only], p) => [build.looseArgument(p, only, 'a call with a `do` block')] %}
  | %kNOT operand                       {% ([keyword, value], p) => [build.looseArgument(p, not(p, keyword, value), '`not`')] %}

#: Node[]
enclosed_arguments ->
    index_arguments
  | %tBDOT3                             {% ([dots], p) => [build.forwarded(p, dots)] %}
  | positional_arguments %tCOMMA %tBDOT3 {% ([list, _, dots], p) => append(list, build.forwarded(p, dots)) %}

# Between the brackets of an array literal.
#: Node[]
elements ->
    null                                {% () => [] %}
  | element_list %tCOMMA:?              {% ([list, _]) => joinChunks(list) %}
  | element_list %tCOMMA pairs %tCOMMA:? {% ([list, _, pairs, __], p) => append(joinChunks(list), build.bareHash(p, pairs)) %}
  | pairs %tCOMMA:?                     {% ([pairs, _], p) => [build.bareHash(p, pairs)] %}

#: Node[][]
element_list ->
    positional_argument                 {% ([first]) => [[first]] %}
  | element_list %tCOMMA positional_argument {% ([list, _, next]) => appendToChunks(list, next) %}

#: Node[]
command_arguments -> command_start call_arguments {% ([_, args], p) => build.closeCommand(p, args) %}

#: void
command_start -> null                   {% (_, p) => build.openCommand(p) %}

#: Node[]
positional_arguments ->
    positional_argument                 {% ([first]) => [first] %}
  | positional_arguments %tCOMMA positional_argument {% ([list, _, next]) => append(list, next) %}

#: inline Node
positional_argument ->
    listed_value
  | %tSTAR                              {% ([star], p) => build.anonymousSplat(p, star) %}

# After `=`, `when` and `rescue`, where nothing anonymous can be passed on.
#: Node[]
listed_values ->
    listed_value                        {% ([first]) => [first] %}
  | listed_values %tCOMMA listed_value  {% ([list, _, next]) => append(list, next) %}

#: inline Node
listed_value ->
    operand                             {% ([value], p) => build.value(p, value) %}
  | splat

#: Node
value -> operand                        {% ([value], p) => build.value(p, value) %}

#: Node
splat -> %tSTAR value                   {% ([star, value]) => build.splat(star, value) %}

#: Node
block_argument -> %tAMPER value:?       {% ([ampersand, value], p) => build.blockPass(p, ampersand, value) %}
