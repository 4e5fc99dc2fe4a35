# Keywords that leave the code around them.

@{% import * as build from '../src/parser/builders/jumps.js'; %}

#: Node
jump_with_value ->
    %kRETURN call_arguments             {% ([keyword, values], p) => build.returnJump(p, keyword, values) %}
  | %kBREAK call_arguments              {% ([keyword, values], p) => build.breakJump(p, keyword, values) %}
  | %kNEXT call_arguments               {% ([keyword, values], p) => build.nextJump(p, keyword, values) %}

#: Node
bare_jump ->
    %kRETURN                            {% ([keyword], p) => build.returnJump(p, keyword, []) %}
  | %kBREAK                             {% ([keyword], p) => build.breakJump(p, keyword, []) %}
  | %kNEXT                              {% ([keyword], p) => build.nextJump(p, keyword, []) %}
  | %kREDO                              {% ([keyword], p) => build.redoJump(p, keyword) %}
  | %kRETRY                             {% ([keyword], p) => build.retryJump(p, keyword) %}
